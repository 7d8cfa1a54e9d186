import { type CallOptions, type ClientConfig, HttpClient } from '@wellhead/http';
import { allPages } from '@wellhead/http/internal';
import * as api from '@wellhead/protocol';
import { readPage, save, type WholeListing, withDefaults } from './calls.js';
import { ResultMethods } from './result-methods.js';

/**
 * Rules that check curves for missing, late and outlying points, their results, and alerts. A paged
 * list gives its first 100 items by default, and has an `iterate…` method that gives them all.
 *
 * @example
 * ```ts
 * import { DataQualityService, outlierRule } from '@wellhead/sdk';
 *
 * const quality = new DataQualityService({ baseUrl: 'http://127.0.0.1:4750/' });
 * const rule = await quality.registerDataQualityRule(outlierRule({ name: 'Load', lowerBound: 0 }));
 * await quality.registerDataQualityRuleAssignment({ marketDataId: 100000001, dataQualityRuleId: rule.id });
 * ```
 */
export class DataQualityService extends ResultMethods {
  readonly #http: HttpClient;

  /** Give an `HttpClient` to share its connection with other services. */
  constructor(options: ClientConfig | HttpClient) {
    const http = HttpClient.from(options);
    super(http);
    this.#http = http;
  }

  /** Saves a rule, such as one from `completenessRule` or `outlierRule`. It checks nothing until it is assigned. */
  async registerDataQualityRule(
    rule: api.QualityRuleInput,
    options?: CallOptions,
  ): Promise<api.QualityRule> {
    return save(
      this.#http,
      api.createQualityRule,
      { body: rule },
      'registerDataQualityRule',
      options,
    );
  }

  /** The rule with this id, or null if there is none. */
  async readDataQualityRuleById(
    id: number,
    options?: CallOptions,
  ): Promise<api.QualityRule | null> {
    return this.#http.find(api.readQualityRule, { id }, options);
  }

  /** One page of the rules. */
  async readDataQualityRule(
    listing: Partial<api.QualityRuleListing> = {},
    options?: CallOptions,
  ): Promise<api.Page<api.QualityRule>> {
    return readPage(this.#http, api.readQualityRules, listing, 'readDataQualityRule', options);
  }

  /** All the rules. */
  iterateDataQualityRules(
    listing: WholeListing<api.QualityRuleListing> = {},
    options?: CallOptions,
  ): AsyncIterable<api.QualityRule> {
    return allPages(listing, api.readQualityRules, 'iterateDataQualityRules', (page) =>
      this.readDataQualityRule(page, options),
    );
  }

  /**
   * Replaces a rule, and raises its `version`. A new configuration recomputes its results and drops
   * its earlier events.
   *
   * @throws `ConflictError` if the rule has changed since its `eTag` was read.
   */
  async updateDataQualityRule(
    id: number,
    rule: api.QualityRuleInput,
    options?: CallOptions,
  ): Promise<api.QualityRule> {
    return save(
      this.#http,
      api.updateQualityRule,
      { id, body: rule },
      'updateDataQualityRule',
      options,
    );
  }

  /**
   * Deletes a rule.
   * @throws `ConflictError` while it has assignments.
   */
  async deleteDataQualityRule(id: number, options?: CallOptions): Promise<void> {
    return this.#http.call(api.deleteQualityRule, { id }, options);
  }

  /**
   * Makes a rule check a curve, beginning an ISO period ago: `P30D` by default. A second assignment
   * of the pair is a `ConflictError`, and an unknown id a `ValidationError`. Deleting the curve
   * deletes the assignment.
   */
  async registerDataQualityRuleAssignment(
    assignment: api.QualityAssignmentInput,
    initializationLookbackPeriod?: string,
    options?: CallOptions,
  ): Promise<api.QualityAssignment> {
    const input = { initializationLookbackPeriod, body: assignment };
    return save(
      this.#http,
      api.createQualityAssignment,
      input,
      'registerDataQualityRuleAssignment',
      options,
    );
  }

  /** The rule assignment with this id, or null if there is none. */
  async readDataQualityRuleAssignmentById(
    id: number,
    options?: CallOptions & api.WithMarketData,
  ): Promise<api.QualityAssignment | null> {
    return this.#http.find(api.readQualityAssignment, withDefaults({ ...options, id }), options);
  }

  /** One page of the rule assignments. */
  async readDataQualityRuleAssignment(
    listing: Partial<api.QualityAssignmentListing> = {},
    options?: CallOptions,
  ): Promise<api.Page<api.QualityAssignment>> {
    return readPage(
      this.#http,
      api.readQualityAssignments,
      listing,
      'readDataQualityRuleAssignment',
      options,
    );
  }

  /** All the rule assignments. */
  iterateDataQualityRuleAssignments(
    listing: WholeListing<api.QualityAssignmentListing> = {},
    options?: CallOptions,
  ): AsyncIterable<api.QualityAssignment> {
    return allPages(
      listing,
      api.readQualityAssignments,
      'iterateDataQualityRuleAssignments',
      (page) => this.readDataQualityRuleAssignment(page, options),
    );
  }

  /**
   * Drops an assignment's results, and checks again from an ISO period ago.
   * @throws `ConflictError` if an `eTag` is given and is out of date.
   */
  async updateDataQualityRuleAssignment(
    id: number,
    initializationLookbackPeriod: string,
    eTag?: string,
    options?: CallOptions,
  ): Promise<api.QualityAssignment> {
    const input = { id, initializationLookbackPeriod, eTag };
    return this.#http.call(api.resetQualityAssignment, input, options);
  }

  /** Stops a rule from checking a curve, and drops its results. */
  async deleteDataQualityRuleAssignment(id: number, options?: CallOptions): Promise<void> {
    return this.#http.call(api.deleteQualityAssignment, { id }, options);
  }
}
