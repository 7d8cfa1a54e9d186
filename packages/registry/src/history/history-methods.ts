import type { CallOptions, HttpClient } from '@wellhead/http';
import * as api from '@wellhead/protocol';
import { OverrideMethods } from '../writing/override-methods.js';
import { callHistory, type HistoryTime } from './call-history.js';

/** The methods of `MarketDataService` for a curve's history. */
export class HistoryMethods extends OverrideMethods {
  readonly #http: HttpClient;

  constructor(http: HttpClient) {
    super(http);
    this.#http = http;
  }

  /** `readFlat` for several curves, one after another. Each row names its curve and unit. */
  readFlat(
    query: api.CurvesQuery<HistoryTime> & { readonly id?: undefined },
    options?: CallOptions,
  ): Promise<readonly api.CurveRevision[]>;
  /**
   * The latest known value for each period. Like all of the history methods, it needs a Wellhead
   * server.
   *
   * A null in a forecast's newer version does not hide an older version's value. On other curves, a
   * write with no `knownTime` always wins. A deleted point is left out, except as of an earlier
   * instant.
   *
   * @throws `ValidationError` if the answer depends on history that was pruned.
   *
   * @example
   * ```ts
   * import type { Client } from '@wellhead/sdk';
   *
   * declare const client: Client;
   * // The forecast as it was known on the morning of 1 January.
   * const rows = await client.registry.readFlat({
   *   id: { provider: 'Acme', name: 'wind forecast' },
   *   knownTo: '2025-01-01T06:00:00Z',
   * });
   * ```
   */
  readFlat(
    query: api.RevisionQuery<HistoryTime>,
    options?: CallOptions,
  ): Promise<readonly api.WithValueId<api.Revision>[]>;
  /** The signature that a mock takes, so that its rows need no `valueId`. */
  readFlat(
    query: api.RevisionQuery<HistoryTime>,
    options?: CallOptions,
  ): Promise<readonly api.Revision[]>;
  async readFlat(query: object, options?: CallOptions): Promise<readonly api.Revision[]> {
    return callHistory(this.#http, api.readFlat, 'readFlat', query, options);
  }

  /** `readOverlapping` for several curves, one after another. Each row names its curve and unit. */
  readOverlapping(
    query: api.CurvesQuery<HistoryTime> & { readonly id?: undefined },
    options?: CallOptions,
  ): Promise<readonly api.CurveRevision[]>;
  /**
   * Every revision of each period, earliest known first. It takes longer the more often points were
   * rewritten. A deleted point has no revisions, except as of an earlier instant.
   */
  readOverlapping(
    query: api.RevisionQuery<HistoryTime>,
    options?: CallOptions,
  ): Promise<readonly api.WithValueId<api.Revision>[]>;
  /** The signature that a mock takes, so that its rows need no `valueId`. */
  readOverlapping(
    query: api.RevisionQuery<HistoryTime>,
    options?: CallOptions,
  ): Promise<readonly api.Revision[]>;
  async readOverlapping(query: object, options?: CallOptions): Promise<readonly api.Revision[]> {
    return callHistory(this.#http, api.readOverlapping, 'readOverlapping', query, options);
  }

  /**
   * Every value that each point has had, with who wrote it, when, in which run and why. Deleted
   * points are included. The changes of each version or product come oldest first.
   */
  readHistory(
    query: api.HistoryQuery<HistoryTime>,
    options?: CallOptions,
  ): Promise<readonly api.WithValueId<api.HistoryEntry>[]>;
  /** The signature that a mock takes, so that its rows need no `valueId`. */
  readHistory(
    query: api.HistoryQuery<HistoryTime>,
    options?: CallOptions,
  ): Promise<readonly api.HistoryEntry[]>;
  async readHistory(query: object, options?: CallOptions): Promise<readonly api.HistoryEntry[]> {
    return callHistory(this.#http, api.readHistory, 'readHistory', query, options);
  }

  /**
   * Changes the value, annotation or tags of stored points: all of them, or none. A point may be
   * named only once. Its annotation and tags outlast upserts, and go when it is deleted.
   *
   * @throws `NotFoundError` if a curve or a point does not exist.
   * @throws `ConflictError` if a `valueId` has been superseded.
   */
  async updateRecords(
    updates: api.RecordUpdates<HistoryTime, api.RevisionUpdate>,
    options?: CallOptions,
  ): Promise<api.UpdateOutcome> {
    return callHistory(this.#http, api.updateRecords, 'updateRecords', updates, options);
  }

  /**
   * Permanently removes from a curve's history the values that were replaced or deleted before an
   * instant. What stood at that instant stays, with its author and run. An instant in the future
   * counts as now.
   *
   * Afterwards an earlier `asOf` is a `ValidationError`, and so is a known range that ends among
   * the pruned revisions. Pruning looks at every version or product that was written since the last
   * one.
   */
  async pruneHistory(
    pruning: api.Pruning<HistoryTime>,
    options?: CallOptions,
  ): Promise<api.PruneOutcome> {
    return callHistory(this.#http, api.pruneHistory, 'pruneHistory', pruning, options);
  }
}
