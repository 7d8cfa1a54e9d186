import { type CallOptions, type ClientOptions, HttpClient, ValidationError } from '@wellhead/http';
import type {
  ConversionAnswer,
  CurveRange,
  CustomFilter,
  CustomFilterInput,
  DeleteData,
  DerivedCfg,
  MarketData,
  MarketDataIdentifier,
  Page,
  Paging,
  Search,
  SearchResults,
  TimeTransform,
  TimeTransformInput,
  TimeTransformListing,
  Upsert,
} from '@wellhead/protocol';
import * as api from '@wellhead/protocol';
import type { TimeSeries } from '@wellhead/series';
import type { UnitLike } from '@wellhead/units';
import { asGiven } from './as-given.js';
import type { BatchInput, InsertBatchOptions } from './batch/index.js';
import { filterBody, transformBody } from './catalog/bodies.js';
import {
  type MarketDataUpdate,
  type Registration,
  registerEntry,
  updateDerived,
  updateEntry,
} from './catalog/entries.js';
import {
  type AllPages,
  curveRanges,
  FILTERS,
  iterate,
  type RangeListing,
  readPage,
  SEARCH,
  TRANSFORMS,
} from './catalog/lists.js';
import { type Operations, sendOperations } from './catalog/operations.js';
import { requireObject } from './fields.js';
import { MarketDataReference } from './handle/market-data-reference.js';
import { callHistory, type HistoryTime } from './history/call-history.js';
import { sendDelete } from './writing/send-delete.js';
import { sendUpsert } from './writing/send-upsert.js';
import type { WriteSeriesOptions } from './writing/write-series.js';

export type { Registration };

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
    return registerEntry(this.#http, input, options);
  }

  /**
   * Replaces a curve's entry, so a field that is left out is cleared. Type and granularity cannot
   * change. A new unit or zone relabels the curve, and converts no stored value.
   * @throws `ConflictError` if the entry has changed since its `eTag` was read.
   */
  updateMarketData(entry: MarketDataUpdate, options?: CallOptions): Promise<MarketData> {
    return updateEntry(this.#http, entry, options);
  }

  /** Changes a derived curve's sources, not its algorithm. `force` overrides a running rebuild. */
  updateDerivedConfiguration(
    id: number,
    cfg: DerivedCfg,
    force = false,
    options?: CallOptions,
  ): Promise<MarketData> {
    return updateDerived(this.#http, { id, cfg, force }, options);
  }

  /** Makes the same changes to several curves, and gives their new entries. */
  performOperations(operations: Operations, options?: CallOptions): Promise<readonly MarketData[]> {
    return sendOperations(this.#http, operations, options);
  }

  /**
   * Deletes a curve and its data.
   * @throws `NotFoundError` if there is no such curve.
   */
  deleteMarketData(id: number, options?: CallOptions): Promise<void> {
    return this.#http.call(api.deleteMarketData, { id }, options);
  }

  /** The curve with this id, or null if there is none. */
  readMarketDataRegistryById(id: number, options?: CallOptions): Promise<MarketData | null> {
    return this.#http.find(api.readMarketDataById, { id }, options);
  }

  /** The curve with these names, or null if there is none. */
  readMarketDataRegistryByName(
    provider: string,
    name: string,
    options?: CallOptions,
  ): Promise<MarketData | null> {
    return this.#http.find(api.readMarketDataByName, { provider, name }, options);
  }

  /** One page of the curves that match, by default in order of id, and the facets of all that do. */
  searchFacet(search: Partial<Search> = {}, options?: CallOptions): Promise<SearchResults> {
    return readPage(this.#http, SEARCH, search, options);
  }

  /** Every curve that matches. */
  iterateMarketData(
    search: AllPages<Search> = {},
    options?: CallOptions,
  ): AsyncIterable<MarketData> {
    return iterate(this.#http, SEARCH, search, options);
  }

  /** One page of the date ranges that a curve holds: one for each version or product. */
  readCurveRange(
    id: number,
    listing: Partial<RangeListing> = {},
    options?: CallOptions,
  ): Promise<Page<CurveRange>> {
    return readPage(this.#http, curveRanges(id), listing, options);
  }

  /** Every date range that a curve holds. */
  iterateCurveRange(
    id: number,
    listing: AllPages<RangeListing> = {},
    options?: CallOptions,
  ): AsyncIterable<CurveRange> {
    return iterate(this.#http, curveRanges(id), listing, options);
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
    await sendDelete(this.#http, request, options);
  }

  /**
   * Writes rows as they are, in one request. `downloadedAt` is the present by default.
   * @throws `NotFoundError` if the curve is not registered.
   */
  async upsertData(upsert: Upsert, options?: CallOptions): Promise<void> {
    requireObject(upsert, 'upsertData', '{ id, timezone, rows }');
    await sendUpsert(this.#http, upsert, options);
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
    const given = [asGiven(id), series, asGiven(options)] as const;
    // Loaded on first use, here and below, so that other programs do without TimeSeries.
    const { writeSeries } = await import('./writing/write-series.js');
    await writeSeries(this.#http, ...given);
  }

  /**
   * Writes several series at once or not at all. New curves are registered, and each series is
   * converted to its curve's unit.
   * @throws `ValidationError`, with nothing written, if any series does not fit its curve.
   */
  async insertBatch(table: BatchInput, options?: InsertBatchOptions): Promise<api.BatchResult> {
    const given = [asGiven(table), asGiven(options)] as const;
    const { insertBatch } = await import('./batch/insert-batch.js');
    return insertBatch(this.#http, ...given);
  }

  /**
   * The latest known value for each period. Like all of the history methods, it needs a Wellhead server.
   * @throws `ValidationError` if the answer depends on history that was pruned.
   */
  readFlat(
    query: api.RevisionQuery<HistoryTime>,
    options?: CallOptions,
  ): Promise<readonly api.Revision[]> {
    return callHistory(this.#http, 'readFlat', api.readFlat, query, options);
  }

  /** Every revision of each period, earliest known first. */
  readOverlapping(
    query: api.RevisionQuery<HistoryTime>,
    options?: CallOptions,
  ): Promise<readonly api.Revision[]> {
    return callHistory(this.#http, 'readOverlapping', api.readOverlapping, query, options);
  }

  /** Every value that each point has had, with who wrote it, when, in which run and why. */
  readHistory(
    query: api.HistoryQuery<HistoryTime>,
    options?: CallOptions,
  ): Promise<readonly api.HistoryEntry[]> {
    return callHistory(this.#http, 'readHistory', api.readHistory, query, options);
  }

  /**
   * Changes the value, annotation or tags of stored points: all of them, or none.
   * @throws `NotFoundError` if a curve or a point does not exist.
   */
  updateRecords(
    updates: api.RecordUpdates<HistoryTime>,
    options?: CallOptions,
  ): Promise<api.UpdateOutcome> {
    return callHistory(this.#http, 'updateRecords', api.updateRecords, updates, options);
  }

  /** Forgets, for good, a curve's values that were replaced or deleted before an instant. */
  pruneHistory(
    pruning: api.Pruning<HistoryTime>,
    options?: CallOptions,
  ): Promise<api.PruneOutcome> {
    return callHistory(this.#http, 'pruneHistory', api.pruneHistory, pruning, options);
  }

  /** Asks the service which of the units it can turn into the target. */
  async checkConversion(
    inputs: readonly UnitLike[],
    target: UnitLike,
    options?: CallOptions,
  ): Promise<ConversionAnswer> {
    if (!Array.isArray(inputs))
      throw new ValidationError(`The inputs are ${api.quote(inputs)}. Give a list such as ['MW'].`);
    const question = {
      inputUnitsOfMeasure: inputs.map(api.toWireUnit),
      targetUnitOfMeasure: api.toWireUnit(target),
    };
    return this.#http.call(api.checkConversion, question, options);
  }

  /** Adds a time transform, which queries can then name. */
  async registerTimeTransformBase(
    transform: TimeTransformInput,
    options?: CallOptions,
  ): Promise<TimeTransform> {
    const body = transformBody(transform, 'registerTimeTransformBase');
    return this.#http.call(api.registerTimeTransform, { body }, options);
  }

  /** The time transform with this id, or null if there is none. */
  readTimeTransformBase(id: number, options?: CallOptions): Promise<TimeTransform | null> {
    return this.#http.find(api.readTimeTransform, { id }, options);
  }

  /** One page of the time transforms. */
  readTimeTransforms(
    listing: Partial<TimeTransformListing> = {},
    options?: CallOptions,
  ): Promise<Page<TimeTransform>> {
    return readPage(this.#http, TRANSFORMS, listing, options);
  }

  /** Every time transform. */
  iterateTimeTransforms(
    listing: AllPages<TimeTransformListing> = {},
    options?: CallOptions,
  ): AsyncIterable<TimeTransform> {
    return iterate(this.#http, TRANSFORMS, listing, options);
  }

  /** Replaces a user's time transform. A stale `eTag` is a `ConflictError`. */
  async updateTimeTransformBase(
    transform: TimeTransformInput & { readonly id: number },
    options?: CallOptions,
  ): Promise<TimeTransform> {
    const body = transformBody(transform, 'updateTimeTransformBase');
    return this.#http.call(api.updateTimeTransform, { id: transform.id, body }, options);
  }

  /** Deletes a user's time transform. */
  deleteTimeTransformSimpleShift(id: number, options?: CallOptions): Promise<void> {
    return this.#http.call(api.deleteTimeTransform, { id }, options);
  }

  /** Saves a search, for a query's `forFilterId()`. */
  async createFilter(filter: CustomFilterInput, options?: CallOptions): Promise<CustomFilter> {
    return this.#http.call(api.createFilter, { body: filterBody(filter, 'createFilter') }, options);
  }

  /** The saved search with this id, or null if there is none. */
  readFilter(id: number, options?: CallOptions): Promise<CustomFilter | null> {
    return this.#http.find(api.readFilter, { id }, options);
  }

  /** One page of the saved searches. */
  readFilters(paging: Partial<Paging> = {}, options?: CallOptions): Promise<Page<CustomFilter>> {
    return readPage(this.#http, FILTERS, paging, options);
  }

  /** Every saved search. */
  iterateFilters(
    paging: AllPages<Paging> = {},
    options?: CallOptions,
  ): AsyncIterable<CustomFilter> {
    return iterate(this.#http, FILTERS, paging, options);
  }

  /** Replaces a saved search. A stale `eTag` is a `ConflictError`. */
  async updateFilter(
    id: number,
    filter: CustomFilterInput,
    options?: CallOptions,
  ): Promise<CustomFilter> {
    const body = { ...filterBody(filter, 'updateFilter'), id };
    return this.#http.call(api.updateFilter, { id, body }, options);
  }

  /** Deletes a saved search, and none of the curves that it finds. */
  removeFilter(id: number, options?: CallOptions): Promise<void> {
    return this.#http.call(api.removeFilter, { id }, options);
  }
}
