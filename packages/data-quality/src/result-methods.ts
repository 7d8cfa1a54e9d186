import type { CallOptions, HttpClient } from '@wellhead/http';
import { allPages } from '@wellhead/http/internal';
import * as api from '@wellhead/protocol';
import { AlertMethods } from './alert-methods.js';
import { query, readPage, type WholeListing } from './calls.js';

/** The methods of `DataQualityService` that read what the checks have found. */
export class ResultMethods extends AlertMethods {
  readonly #http: HttpClient;

  constructor(http: HttpClient) {
    super(http);
    this.#http = http;
  }

  /**
   * An assignment's changes of status in the last 8 days, or only those after the instant
   * `afterTimestamp`. The look-back is checked at once, and gives one event.
   */
  async readDataQualityRuleAssignmentEventsFeed(
    id: number,
    feed: api.WithMarketData & { readonly afterTimestamp?: string } = {},
    options?: CallOptions,
  ): Promise<readonly api.QualityEvent[]> {
    const checked = query(feed, api.readQualityEvents, 'readDataQualityRuleAssignmentEventsFeed');
    return this.#http.call(api.readQualityEvents, { ...checked, id }, options);
  }

  /** The number of issues in each period of actual curves. */
  async getDataQualityCheckResultExtractTs(
    extract: api.CheckExtract,
    options?: CallOptions,
  ): Promise<readonly api.CheckRow[]> {
    return this.#ask(
      api.extractActualChecks,
      extract,
      'getDataQualityCheckResultExtractTs',
      options,
    );
  }

  /**
   * The number of issues in each period of one version of versioned curves. For a completeness
   * rule, any time in a window of versions gives that window's results.
   */
  async getDataQualityCheckResultExtractVts(
    extract: api.VersionedCheckExtract,
    options?: CallOptions,
  ): Promise<readonly api.CheckRow[]> {
    return this.#ask(
      api.extractVersionedChecks,
      extract,
      'getDataQualityCheckResultExtractVts',
      options,
    );
  }

  /** The number of issues in each period and product of market assessments. */
  async getDataQualityCheckResultExtractMas(
    extract: api.QuoteCheckExtract,
    options?: CallOptions,
  ): Promise<readonly api.CheckRow[]> {
    return this.#ask(
      api.extractAssessmentChecks,
      extract,
      'getDataQualityCheckResultExtractMas',
      options,
    );
  }

  /** The number of issues in each period and product of bid/ask curves. */
  async getDataQualityCheckResultExtractBidAsk(
    extract: api.QuoteCheckExtract,
    options?: CallOptions,
  ): Promise<readonly api.CheckRow[]> {
    return this.#ask(
      api.extractBidAskChecks,
      extract,
      'getDataQualityCheckResultExtractBidAsk',
      options,
    );
  }

  /** One page of the summaries: one for each assignment and version or product. */
  async getDataQualityCheckResultCheckSummary(
    listing: Partial<api.CheckSummaryListing> = {},
    options?: CallOptions,
  ): Promise<api.Page<api.CheckSummary>> {
    return readPage(
      this.#http,
      api.readCheckSummaries,
      listing,
      'getDataQualityCheckResultCheckSummary',
      options,
    );
  }

  /** All the summaries: one for each assignment and version or product. */
  iterateCheckSummaries(
    listing: WholeListing<api.CheckSummaryListing> = {},
    options?: CallOptions,
  ): AsyncIterable<api.CheckSummary> {
    return allPages(listing, api.readCheckSummaries, 'iterateCheckSummaries', (page) =>
      this.getDataQualityCheckResultCheckSummary(page, options),
    );
  }

  /** Curves' statuses, the latest check first. It gives 10 unless `limit` says otherwise. */
  async getMarketDataDqStatusSummary(
    listing: api.CurveStatusListing = {},
    options?: CallOptions,
  ): Promise<readonly api.CurveStatus[]> {
    return this.#ask(api.readCurveStatuses, listing, 'getMarketDataDqStatusSummary', options);
  }

  /** Rules' statuses, the latest check first. It gives 10 unless `limit` says otherwise. */
  async getDqRuleDqStatusSummary(
    listing: api.RuleStatusListing = {},
    options?: CallOptions,
  ): Promise<readonly api.RuleStatus[]> {
    return this.#ask(api.readRuleStatuses, listing, 'getDqRuleDqStatusSummary', options);
  }

  #ask<Input extends object, Output>(
    route: api.Endpoint<Input, Output>,
    input: Input,
    method: string,
    options?: CallOptions,
  ): Promise<Output> {
    return this.#http.call(route, query(input, route, method), options);
  }
}
