import type { CallOptions, HttpClient } from '@wellhead/http';
import { allPages } from '@wellhead/http/internal';
import * as api from '@wellhead/protocol';
import { type AlertEventPage, readRun } from './alert-events.js';
import { readPage, save, type WholeListing, withDefaults } from './calls.js';

/** The methods of `DataQualityService` for alerts. */
export class AlertMethods {
  readonly #http: HttpClient;

  constructor(http: HttpClient) {
    this.#http = http;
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
   * no offset is UTC. If the alert did not run at that time, the page has no `scheduleTime`.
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
}
