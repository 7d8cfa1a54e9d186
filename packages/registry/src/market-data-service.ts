import { type CallOptions, type ClientOptions, HttpClient, ValidationError } from '@wellhead/http';
import { iteratePages } from '@wellhead/http/internal';
import type {
  BatchResult,
  CurveRange,
  CustomFilter,
  CustomFilterInput,
  DeleteData,
  DerivedCfg,
  HistoryEntry,
  HistoryQuery,
  LoggedRequest,
  MarketData,
  MarketDataIdentifier,
  Page,
  Paging,
  PruneOutcome,
  Pruning,
  RecordUpdates,
  Revision,
  RevisionQuery,
  Search,
  SearchResults,
  TimeTransform,
  TimeTransformInput,
  TimeTransformListing,
  UpdateOutcome,
  Upsert,
} from '@wellhead/protocol';
import { quote } from '@wellhead/protocol';
import type { TimeSeries } from '@wellhead/series';
import { type ConversionCheck, type UnitLike, withoutAliases } from '@wellhead/units';
import { BATCHES, CALLS, SERIES_WRITES } from '#chunks';
import type { BatchInput, InsertBatchOptions } from './batch/index.js';
import type { MarketDataUpdate, Registration } from './catalog/entries.js';
import type { AllPages, RangeListing } from './catalog/lists.js';
import type { Operations } from './catalog/operations.js';
import { entryInWireUnit, operationsInWireUnits } from './catalog/wire-units.js';
import { requireObject } from './fields.js';
import { MarketDataReference } from './handle/market-data-reference.js';
import type { HistoryTime } from './history/call-history.js';
import type { WriteSeriesOptions } from './writing/write-series.js';

/**
 * Registers, finds, changes and writes curves. Its reads always ask the service.
 * A paged list gives its first 100 items by default, and has an `iterate…` twin that gives all.
 *
 * @example
 * const registry = new MarketDataService({ baseUrl: 'http://127.0.0.1:4750/' });
 * const curve = await registry.readMarketDataRegistryByName('Demo', 'load');
 */
export class MarketDataService {
  readonly #http: HttpClient;

  /** Give an `HttpClient` to share its connection and cache with other services. */
  constructor(options: ClientOptions | HttpClient) {
    this.#http = HttpClient.from(options);
  }

  /**
   * Adds a curve with no data. Its rule is `Undefined` unless one is given.
   * @throws `ConflictError` if the provider already has a curve of this name.
   */
  registerMarketData(input: Registration, options?: CallOptions): Promise<MarketData> {
    return CALLS.call('registerEntry', this.#http, entryInWireUnit(input), options);
  }

  /**
   * Replaces a curve's entry, so a field that is left out is cleared. Type and granularity cannot
   * change. A new unit or zone relabels the curve, and converts no stored value.
   * @throws `ConflictError` if the entry has changed since its `eTag` was read.
   */
  updateMarketData(entry: MarketDataUpdate, options?: CallOptions): Promise<MarketData> {
    return CALLS.call('updateEntry', this.#http, entryInWireUnit(entry), options);
  }

  /** Changes a derived curve's sources, not its algorithm. `force` overrides a running rebuild. */
  updateDerivedConfiguration(
    id: number,
    cfg: DerivedCfg,
    force = false,
    options?: CallOptions,
  ): Promise<MarketData> {
    return CALLS.call('updateDerived', this.#http, { id, cfg, force }, options);
  }

  /** Makes the same changes to several curves, and gives their new entries. */
  performOperations(operations: Operations, options?: CallOptions): Promise<readonly MarketData[]> {
    return CALLS.call('sendOperations', this.#http, operationsInWireUnits(operations), options);
  }

  /**
   * Deletes a curve and its data.
   * @throws `NotFoundError` if there is no such curve.
   */
  deleteMarketData(id: number, options?: CallOptions): Promise<void> {
    return CALLS.call('deleteEntry', this.#http, id, options);
  }

  /** The curve with this id, or null if there is none. */
  readMarketDataRegistryById(id: number, options?: CallOptions): Promise<MarketData | null> {
    return CALLS.call('readEntryById', this.#http, id, options);
  }

  /** The curve with these names, or null if there is none. */
  readMarketDataRegistryByName(
    provider: string,
    name: string,
    options?: CallOptions,
  ): Promise<MarketData | null> {
    return CALLS.call('readEntryByName', this.#http, { provider, name }, options);
  }

  /** One page of the curves that match, by default in order of id, and the facets of all that do. */
  searchFacet(search: Partial<Search> = {}, options?: CallOptions): Promise<SearchResults> {
    return CALLS.call('readCurves', this.#http, search, options);
  }

  /** Every curve that matches. */
  iterateMarketData(
    search: AllPages<Search> = {},
    options?: CallOptions,
  ): AsyncIterable<MarketData> {
    return iteratePages((page) => CALLS.call('nextCurves', this.#http, search, page, options));
  }

  /** One page of the date ranges that a curve holds: one for each version or product. */
  readCurveRange(
    id: number,
    listing: Partial<RangeListing> = {},
    options?: CallOptions,
  ): Promise<Page<CurveRange>> {
    return CALLS.call('readRanges', this.#http, id, listing, options);
  }

  /** Every date range that a curve holds. */
  iterateCurveRange(
    id: number,
    listing: AllPages<RangeListing> = {},
    options?: CallOptions,
  ): AsyncIterable<CurveRange> {
    return iteratePages((page) => CALLS.call('nextRanges', this.#http, id, listing, page, options));
  }

  /** A handle for registering, changing and writing one curve. Making it sends no request. */
  getMarketDataReference(id: MarketDataIdentifier): MarketDataReference {
    requireObject(id, 'getMarketDataReference', '{ provider, name }');
    return new MarketDataReference(this, id);
  }

  /**
   * Deletes a curve's points from `rangeStart` up to, but not including, `rangeEnd`.
   * @throws `NotFoundError` if the curve is not registered.
   */
  async deleteData(request: DeleteData, options?: CallOptions): Promise<void> {
    requireObject(request, 'deleteData', '{ id, rangeStart, rangeEnd }');
    await CALLS.call('sendDelete', this.#http, request, options);
  }

  /**
   * Writes rows as they are, in one request. `downloadedAt` is the present by default.
   * @throws `NotFoundError` if the curve is not registered.
   */
  async upsertData(upsert: Upsert, options?: CallOptions): Promise<void> {
    requireObject(upsert, 'upsertData', '{ id, timezone, rows }');
    await CALLS.call('sendUpsert', this.#http, upsert, options);
  }

  /**
   * Writes a series to a curve of the same granularity, converted to the curve's unit and zone.
   * If either has no unit, the values go as they are. A missing value leaves what is stored.
   * A long series takes several requests; if one fails, the call is safe to repeat.
   *
   * @throws `ValidationError`, with nothing written, if the series does not fit the curve.
   * @throws `NotFoundError` if the curve is not registered.
   */
  async writeSeries(
    id: MarketDataIdentifier,
    series: TimeSeries,
    options?: WriteSeriesOptions,
  ): Promise<void> {
    requireObject(id, 'writeSeries', '{ provider, name }');
    await SERIES_WRITES.call('writeSeries', this.#http, id, series, options);
  }

  /**
   * Writes several series at once or not at all. New curves are registered, and each series is
   * converted to its curve's unit.
   * @throws `ValidationError`, with nothing written, if any series does not fit its curve.
   */
  insertBatch(table: BatchInput, options?: InsertBatchOptions): Promise<BatchResult> {
    return BATCHES.call('insertBatch', this.#http, table, options);
  }

  /**
   * The latest known value for each period. Like all of the history methods, it needs a Wellhead server.
   * @throws `ValidationError` if the answer depends on history that was pruned.
   */
  readFlat(query: RevisionQuery<HistoryTime>, options?: CallOptions): Promise<readonly Revision[]> {
    return CALLS.call('readFlat', this.#http, query, options);
  }

  /** Every revision of each period, earliest known first. */
  readOverlapping(
    query: RevisionQuery<HistoryTime>,
    options?: CallOptions,
  ): Promise<readonly Revision[]> {
    return CALLS.call('readOverlapping', this.#http, query, options);
  }

  /** Every value that each point has had, with who wrote it, when, in which run and why. */
  readHistory(
    query: HistoryQuery<HistoryTime>,
    options?: CallOptions,
  ): Promise<readonly HistoryEntry[]> {
    return CALLS.call('readHistory', this.#http, query, options);
  }

  /**
   * Changes the value, annotation or tags of stored points: all of them, or none.
   * @throws `NotFoundError` if a curve or a point does not exist.
   */
  updateRecords(
    updates: RecordUpdates<HistoryTime>,
    options?: CallOptions,
  ): Promise<UpdateOutcome> {
    return CALLS.call('updateRecords', this.#http, updates, options);
  }

  /** Forgets, for good, a curve's values that were replaced or deleted before an instant. */
  pruneHistory(pruning: Pruning<HistoryTime>, options?: CallOptions): Promise<PruneOutcome> {
    return CALLS.call('pruneHistory', this.#http, pruning, options);
  }

  /**
   * The latest requests that any client made of this tenant, oldest first.
   * @throws `UnsupportedError` if the server is not Wellhead's.
   */
  readRequestLog(options?: CallOptions): Promise<readonly LoggedRequest[]> {
    return CALLS.call('readRequestLog', this.#http, options);
  }

  /** Asks the service which of the units it can turn into the target. */
  async checkConversion(
    inputs: readonly UnitLike[],
    target: UnitLike,
    options?: CallOptions,
  ): Promise<ConversionCheck> {
    if (!Array.isArray(inputs))
      throw new ValidationError(`The inputs are ${quote(inputs)}. Give a list such as ['MW'].`);
    const question = {
      inputUnitsOfMeasure: inputs.map(withoutAliases),
      targetUnitOfMeasure: withoutAliases(target),
    };
    return CALLS.call('checkConversion', this.#http, question, options);
  }

  /** Adds a time transform, which queries can then name. */
  registerTimeTransformBase(
    transform: TimeTransformInput,
    options?: CallOptions,
  ): Promise<TimeTransform> {
    return CALLS.call('registerTransform', this.#http, transform, options);
  }

  /** The time transform with this id, or null if there is none. */
  readTimeTransformBase(id: number, options?: CallOptions): Promise<TimeTransform | null> {
    return CALLS.call('readTransform', this.#http, id, options);
  }

  /** One page of the time transforms. */
  readTimeTransforms(
    listing: Partial<TimeTransformListing> = {},
    options?: CallOptions,
  ): Promise<Page<TimeTransform>> {
    return CALLS.call('readTransforms', this.#http, listing, options);
  }

  /** Every time transform. */
  iterateTimeTransforms(
    listing: AllPages<TimeTransformListing> = {},
    options?: CallOptions,
  ): AsyncIterable<TimeTransform> {
    return iteratePages((page) => CALLS.call('nextTransforms', this.#http, listing, page, options));
  }

  /** Replaces a user's time transform. A stale `eTag` is a `ConflictError`. */
  updateTimeTransformBase(
    transform: TimeTransformInput & { readonly id: number },
    options?: CallOptions,
  ): Promise<TimeTransform> {
    return CALLS.call('updateTransform', this.#http, transform, options);
  }

  /** Deletes a user's time transform. */
  deleteTimeTransformSimpleShift(id: number, options?: CallOptions): Promise<void> {
    return CALLS.call('deleteTransform', this.#http, id, options);
  }

  /** Saves a search, for a query's `forFilterId()`. */
  createFilter(filter: CustomFilterInput, options?: CallOptions): Promise<CustomFilter> {
    return CALLS.call('createFilter', this.#http, filter, options);
  }

  /** The saved search with this id, or null if there is none. */
  readFilter(id: number, options?: CallOptions): Promise<CustomFilter | null> {
    return CALLS.call('readFilter', this.#http, id, options);
  }

  /** One page of the saved searches. */
  readFilters(paging: Partial<Paging> = {}, options?: CallOptions): Promise<Page<CustomFilter>> {
    return CALLS.call('readFilters', this.#http, paging, options);
  }

  /** Every saved search. */
  iterateFilters(
    paging: AllPages<Paging> = {},
    options?: CallOptions,
  ): AsyncIterable<CustomFilter> {
    return iteratePages((page) => CALLS.call('nextFilters', this.#http, paging, page, options));
  }

  /** Replaces a saved search. A stale `eTag` is a `ConflictError`. */
  updateFilter(
    id: number,
    filter: CustomFilterInput,
    options?: CallOptions,
  ): Promise<CustomFilter> {
    return CALLS.call('updateFilter', this.#http, id, filter, options);
  }

  /** Deletes a saved search, and none of the curves that it finds. */
  removeFilter(id: number, options?: CallOptions): Promise<void> {
    return CALLS.call('removeFilter', this.#http, id, options);
  }
}
