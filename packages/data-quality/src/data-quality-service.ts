import { type CallOptions, type ClientConfig, HttpClient } from '@wellhead/http';
import { allPages } from '@wellhead/http/internal';
import * as api from '@wellhead/protocol';
import { type AlertEventPage, readRun } from './alert-events.js';
import { query, readPage, save, type WholeListing, withDefaults } from './calls.js';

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
export class DataQualityService {
  readonly #http: HttpClient;

  /** Give an `HttpClient` to share its connection with other services. */
  constructor(options: ClientConfig | HttpClient) {
    this.#http = HttpClient.from(options);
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

  /** Saves an alert. It reports nothing until it is assigned to a curve. */
  async registerQualityNotificationAlert(
    alert: api.QualityAlertInput,
    options?: CallOptions,
  ): Promise<api.QualityAlert> {
    return save(
      this.#http,
      api.createAlert,
      { body: alert },
      'registerQualityNotificationAlert',
      options,
    );
  }

  /** The alert with this id, or null if there is none. */
  async readQualityNotificationAlertById(
    id: number,
    options?: CallOptions,
  ): Promise<api.QualityAlert | null> {
    return this.#http.find(api.readAlert, { id }, options);
  }

  /** One page of the alerts. */
  async readQualityNotificationAlerts(
    listing: Partial<api.QualityAlertListing> = {},
    options?: CallOptions,
  ): Promise<api.Page<api.QualityAlert>> {
    return readPage(this.#http, api.readAlerts, listing, 'readQualityNotificationAlerts', options);
  }

  /** All the alerts. */
  iterateQualityNotificationAlerts(
    listing: WholeListing<api.QualityAlertListing> = {},
    options?: CallOptions,
  ): AsyncIterable<api.QualityAlert> {
    return allPages(listing, api.readAlerts, 'iterateQualityNotificationAlerts', (page) =>
      this.readQualityNotificationAlerts(page, options),
    );
  }

  /**
   * Replaces an alert, and raises its `version`. A new schedule forgets the old one's runs, and its
   * first run reports all since their last.
   *
   * @throws `ConflictError` if the alert has changed since its `eTag` was read.
   */
  async updateQualityNotificationAlert(
    id: number,
    alert: api.QualityAlertInput,
    options?: CallOptions,
  ): Promise<api.QualityAlert> {
    return save(
      this.#http,
      api.updateAlert,
      { id, body: alert },
      'updateQualityNotificationAlert',
      options,
    );
  }

  /**
   * Deletes an alert.
   * @throws `ConflictError` while it has assignments.
   */
  async deleteQualityNotificationAlert(id: number, options?: CallOptions): Promise<void> {
    return this.#http.call(api.deleteAlert, { id }, options);
  }

  /**
   * Makes an alert report the changes of status under all of a curve's rules. A second assignment
   * of the pair is a `ConflictError`. Deleting the curve deletes the assignment.
   */
  async registerQualityNotificationAlertAssignment(
    assignment: api.AlertAssignmentInput,
    options?: CallOptions,
  ): Promise<api.AlertAssignment> {
    return save(
      this.#http,
      api.createAlertAssignment,
      { body: assignment },
      'registerQualityNotificationAlertAssignment',
      options,
    );
  }

  /** The alert assignment with this id, or null if there is none. */
  async readQualityNotificationAlertAssignmentById(
    id: number,
    options?: CallOptions & api.WithMarketData,
  ): Promise<api.AlertAssignment | null> {
    return this.#http.find(api.readAlertAssignment, withDefaults({ ...options, id }), options);
  }

  /** One page of the alert assignments. */
  async readQualityNotificationAlertAssignments(
    listing: Partial<api.AlertAssignmentListing> = {},
    options?: CallOptions,
  ): Promise<api.Page<api.AlertAssignment>> {
    return readPage(
      this.#http,
      api.readAlertAssignments,
      listing,
      'readQualityNotificationAlertAssignments',
      options,
    );
  }

  /** All the alert assignments. */
  iterateQualityNotificationAlertAssignments(
    listing: WholeListing<api.AlertAssignmentListing> = {},
    options?: CallOptions,
  ): AsyncIterable<api.AlertAssignment> {
    return allPages(
      listing,
      api.readAlertAssignments,
      'iterateQualityNotificationAlertAssignments',
      (page) => this.readQualityNotificationAlertAssignments(page, options),
    );
  }

  /** Stops an alert from reporting on a curve. */
  async deleteQualityNotificationAlertAssignment(id: number, options?: CallOptions): Promise<void> {
    return this.#http.call(api.deleteAlertAssignment, { id }, options);
  }

  /**
   * The times of a scheduled alert's last runs, newest first, as ISO text in UTC. It gives 10 by
   * default. An alert runs at each cron time after it was created.
   */
  async readAlertScheduleList(
    id: number,
    lastN = 10,
    options?: CallOptions,
  ): Promise<readonly string[]> {
    return this.#http.call(api.readAlertSchedule, { id, lastN }, options);
  }

  /**
   * One page of what an alert reported at one of the times of `readAlertScheduleList`. A time with
   * no offset is UTC.
   *
   * A run reports the events since the run before, or since the alert was created, up to and
   * including its own time. It covers the curves that were assigned by then and still are. Events
   * are computed on reading, so an earlier run changes when a rule does.
   */
  async readAlertScheduleEvents(
    id: number,
    scheduleTime: string,
    listing: api.AlertEventListing = {},
    options?: CallOptions,
  ): Promise<AlertEventPage> {
    return readRun(this.#http, { id, scheduleTime }, listing, 'readAlertScheduleEvents', options);
  }

  /** One page of what an alert reported at its last run. It has no `scheduleTime` before the first. */
  async readAlertScheduleLastEvents(
    id: number,
    listing: api.AlertEventListing = {},
    options?: CallOptions,
  ): Promise<AlertEventPage> {
    const run = { id, scheduleTime: 'latest' };
    return readRun(this.#http, run, listing, 'readAlertScheduleLastEvents', options);
  }

  /** All that an alert reported at one time: by default, at its last run. */
  iterateAlertScheduleEvents(
    id: number,
    scheduleTime = 'latest',
    listing: WholeListing<api.AlertEventListing> = {},
    options?: CallOptions,
  ): AsyncIterable<api.QualityEvent> {
    let time = scheduleTime;
    return allPages(
      listing,
      api.readAlertLastEvents,
      'iterateAlertScheduleEvents',
      async (page) => {
        const run = await this.readAlertScheduleEvents(id, time, page, options);
        // Later pages stay with this run, even if the alert runs again meanwhile.
        time = run.scheduleTime ?? time;
        return run.events;
      },
    );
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
