import { type CallOptions, type ClientConfig, HttpClient, ValidationError } from '@wellhead/http';
import { allPages, mayLackRoute, onePage, requireObject } from '@wellhead/http/internal';
import * as api from '@wellhead/protocol';
import type { TimeSeries } from '@wellhead/series';
import { type ConversionCheck, type UnitLike, withoutAliases } from '@wellhead/units';
import { insertBatch } from './batch/insert-batch.js';
import type { BatchEntry, BatchInput, InsertBatchOptions, RecordsEntry } from './batch/options.js';
import {
  entryBody,
  entryUpdateBody,
  type MarketDataUpdate,
  type Operations,
  operationsBody,
  type Registration,
  updateDerived,
  validationBody,
} from './catalog/bodies.js';
import type { AllPages, RangeListing } from './catalog/lists.js';
import { SavedItemMethods } from './catalog/saved-item-methods.js';
import { MarketDataReference } from './handle/market-data-reference.js';
import { unsupported } from './unsupported.js';
import { deleteBody, upsertBody } from './writing/bodies.js';
import { type WriteSeriesOptions, writeSeries } from './writing/write-series.js';

/**
 * Registers, finds, changes and writes curves. Its reads are never cached. A paged list gives its
 * first 100 items by default, and has an `iterate…` method that gives them all.
 *
 * @example
 * ```ts
 * import { MarketDataService } from '@wellhead/sdk';
 *
 * const registry = new MarketDataService({ baseUrl: 'http://127.0.0.1:4750/' });
 * const curve = await registry.readMarketDataRegistryByName('Acme', 'load');
 * ```
 */
export class MarketDataService extends SavedItemMethods {
  readonly #http: HttpClient;

  /** Give an `HttpClient` to share its connection and cache with other services. */
  constructor(options: ClientConfig | HttpClient) {
    const http = HttpClient.from(options);
    super(http);
    this.#http = http;
  }

  /**
   * Adds a curve with no data. Its rule is `Undefined` unless one is given.
   * @throws `ConflictError` if the provider already has a curve of this name.
   *
   * @example
   * ```ts
   * import type { Client } from '@wellhead/sdk';
   *
   * declare const client: Client;
   * const { marketDataId } = await client.registry.registerMarketData({
   *   providerName: 'Acme', marketDataName: 'load', type: 'ActualTimeSerie',
   *   originalGranularity: 'Hour', originalTimezone: 'Europe/Berlin',
   *   aggregationRule: 'AverageAndReplicate', unitOfMeasure: 'MW',
   * });
   * ```
   */
  async registerMarketData(input: Registration, options?: CallOptions): Promise<api.MarketData> {
    const body = entryBody(input, 'registerMarketData');
    return this.#http.call(api.registerMarketData, { body }, options);
  }

  /**
   * Replaces a curve's entry, so a field that is left out is cleared. Type and granularity cannot
   * change. A new unit or zone relabels the curve, and converts no stored value.
   *
   * `derivedCfg` is kept if it is left out. A plain curve can be given sources only while it holds
   * no data. A unit that would no longer convert between a derived curve and its sources is
   * refused. An assessment's `aggregationRule`, which no query uses, becomes `Undefined`.
   *
   * @throws `ConflictError` if the entry has changed since its `eTag` was read.
   */
  async updateMarketData(entry: MarketDataUpdate, options?: CallOptions): Promise<api.MarketData> {
    const body = entryUpdateBody(entry);
    return this.#http.call(api.updateMarketData, { id: entry.marketDataId, body }, options);
  }

  /**
   * Changes a derived curve's sources or SQL, not its algorithm. `force` overrides a running
   * rebuild, and has no effect on the emulator.
   */
  async updateDerivedConfiguration(
    id: number,
    cfg: api.DerivedCfg,
    force = false,
    options?: CallOptions,
  ): Promise<api.MarketData> {
    return updateDerived(this.#http, { id, cfg, force }, options);
  }

  /**
   * Makes the same changes to several curves, and gives their new entries. If one change is
   * refused, no curve changes.
   */
  async performOperations(
    operations: Operations,
    options?: CallOptions,
  ): Promise<readonly api.MarketData[]> {
    return this.#http.call(api.performOperations, { body: operationsBody(operations) }, options);
  }

  /**
   * Deletes a curve and its data. Its name is then free, but its id is never given again.
   *
   * @throws `NotFoundError` if there is no such curve.
   */
  async deleteMarketData(id: number, options?: CallOptions): Promise<void> {
    return this.#http.call(api.deleteMarketData, { id }, options);
  }

  /** The curve with this id, or null if there is none. `options` can ask for more, such as its data quality. */
  async readMarketDataRegistryById(
    id: number,
    options?: CallOptions & api.Enrichment,
  ): Promise<api.MarketData | null> {
    return this.#http.find(api.readMarketDataById, { ...options, id }, options);
  }

  /** The curve with these names, or null if there is none. */
  async readMarketDataRegistryByName(
    provider: string,
    name: string,
    options?: CallOptions & api.Enrichment,
  ): Promise<api.MarketData | null> {
    return this.#http.find(api.readMarketDataByName, { ...options, provider, name }, options);
  }

  /**
   * One page of the curves that match, by default in order of id, and the facets of all that do.
   *
   * @example
   * ```ts
   * import type { Client } from '@wellhead/sdk';
   *
   * declare const client: Client;
   * const { results } = await client.registry.searchFacet({ searchText: 'load', pageSize: 20 });
   * for (const curve of results) console.log(curve.marketDataId, curve.marketDataName);
   * ```
   */
  async searchFacet(
    search: Partial<api.Search> = {},
    options?: CallOptions,
  ): Promise<api.SearchResults> {
    const page = onePage(search, api.searchFacet, 'searchFacet');
    return this.#http.call(api.searchFacet, page, options);
  }

  /** Every curve that matches. */
  iterateMarketData(
    search: AllPages<api.Search> = {},
    options?: CallOptions,
  ): AsyncIterable<api.MarketData> {
    return allPages(search, api.searchFacet, 'iterateMarketData', async (page) => {
      const { results, countResults } = await this.searchFacet(page, options);
      return { data: results, total: countResults };
    });
  }

  /** One page of the date ranges that a curve holds: one for each version or product. */
  async readCurveRange(
    id: number,
    listing: Partial<RangeListing> = {},
    options?: CallOptions,
  ): Promise<api.Page<api.CurveRange>> {
    const page = onePage(listing, api.readCurveRange, 'readCurveRange');
    return this.#http.call(api.readCurveRange, { ...page, id }, options);
  }

  /** Every date range that a curve holds. */
  iterateCurveRange(
    id: number,
    listing: AllPages<RangeListing> = {},
    options?: CallOptions,
  ): AsyncIterable<api.CurveRange> {
    return allPages(listing, api.readCurveRange, 'iterateCurveRange', (page) =>
      this.readCurveRange(id, page, options),
    );
  }

  /** A handle for registering, changing and writing one curve. Making it sends no request. */
  getMarketDataReference(id: api.MarketDataIdentifier): MarketDataReference {
    requireObject(id, 'getMarketDataReference', '{ provider, name }');
    return new MarketDataReference(this, id);
  }

  /**
   * Deletes a curve's points from `rangeStart` up to, but not including, `rangeEnd`.
   * @throws `NotFoundError` if the curve is not registered.
   */
  async deleteData(request: api.DeleteData, options?: CallOptions): Promise<void> {
    return this.#http.call(api.deleteData, { body: deleteBody(this.#http, request) }, options);
  }

  /**
   * Writes rows in one request, with no conversion. `downloadedAt` is the current time by default.
   * The request may be up to 64 MiB. A curve that is derived by `Sum`, `Coalesce` or `Transform`
   * cannot be written.
   *
   * @throws `NotFoundError` if the curve is not registered.
   *
   * @example
   * ```ts
   * import type { Client } from '@wellhead/sdk';
   *
   * declare const client: Client;
   * await client.registry.upsertData({
   *   id: { provider: 'Acme', name: 'load' },
   *   timezone: 'UTC',
   *   rows: [['2025-01-01T00:00:00', 41.5]],
   * });
   * ```
   */
  async upsertData(upsert: api.Upsert, options?: CallOptions): Promise<void> {
    return this.#http.call(api.upsertData, { body: upsertBody(this.#http, upsert) }, options);
  }

  /**
   * Writes a series to a curve of the same granularity, converted to the curve's unit and zone. If
   * either has no unit, the values are not converted. A missing value does not overwrite a stored
   * one. A long series takes several requests; if one fails, the call is safe to repeat. The error
   * says how many values were written, and the client's `onProgress` hears the count after each
   * request.
   *
   * @throws `ValidationError`, with nothing written, if the series does not fit the curve.
   * @throws `NotFoundError` if the curve is not registered.
   *
   * @example
   * ```ts
   * import { type Client, TimeSeries } from '@wellhead/sdk';
   *
   * declare const client: Client;
   * const series = TimeSeries.from({
   *   start: '2025-01-01', granularity: 'Hour', timeZone: 'UTC', unit: 'kW', values: [900, 950],
   * });
   * await client.registry.writeSeries({ provider: 'Acme', name: 'load' }, series);
   * ```
   */
  async writeSeries(
    id: api.MarketDataIdentifier,
    series: TimeSeries,
    options?: WriteSeriesOptions,
  ): Promise<void> {
    return writeSeries(this.#http, id, series, options);
  }

  /**
   * Writes several series or lists of records, at once or not at all. New curves are registered,
   * and values are converted to their curve's unit.
   *
   * Units convert through each period's true length, unless the series or the curve has none. Daily
   * and longer series keep their dates in any zone. A missing value leaves the stored one. A curve
   * may be listed once for each version.
   *
   * Every request is retried, and after a 413 the call starts again with smaller parts. The
   * client's `onProgress` counts the values sent, and reaches its total only once the batch is
   * committed. If the parts expire or the tenant is reset before then, the call fails with a
   * `ConflictError`.
   *
   * @throws `ValidationError`, with nothing written, if any series does not fit its curve.
   *
   * @example
   * ```ts
   * import type { Client, TimeSeriesTable } from '@wellhead/sdk';
   *
   * declare const client: Client;
   * declare const forecast: TimeSeriesTable;
   * await client.registry.insertBatch(forecast, {
   *   provider: 'Acme',
   *   knownTime: '2025-01-01T06:00:00Z',
   * });
   * ```
   */
  async insertBatch(
    table: BatchInput<BatchEntry | RecordsEntry>,
    options?: InsertBatchOptions,
  ): Promise<api.BatchResult> {
    return insertBatch(this.#http, table, options);
  }

  /**
   * The latest requests that any client made of this tenant, oldest first.
   * @throws `UnsupportedError` if the server is not Wellhead's.
   */
  async readRequestLog(options?: CallOptions): Promise<readonly api.LoggedRequest[]> {
    return this.#http.call(api.readRequestLog, {}, options).catch((error: unknown) => {
      throw mayLackRoute(error) ? unsupported('readRequestLog', 'request log', error) : error;
    });
  }

  /** Asks the service which of the input units it can convert to the target unit. */
  async checkConversion(
    inputs: readonly UnitLike[],
    target: UnitLike,
    options?: CallOptions,
  ): Promise<ConversionCheck> {
    if (!Array.isArray(inputs))
      throw new ValidationError(`The inputs are ${api.quote(inputs)}. Give a list such as ['MW'].`);
    const question = {
      inputUnitsOfMeasure: inputs.map(withoutAliases),
      targetUnitOfMeasure: withoutAliases(target),
    };
    return this.#http.call(api.checkConversion, question, options);
  }

  /**
   * Tries a SQL transform on sample rows. Bad SQL does not throw: `valid` is false, and `error`
   * says why. It stores nothing, and cannot check the times against a curve's periods.
   */
  async derivedTransformQueryValidation(
    request: api.DerivedTransformQueryValidation,
    options?: CallOptions,
  ): Promise<api.DerivedTransformQueryValidationResponse> {
    const body = validationBody(request);
    return this.#http.call(api.derivedTransformQueryValidation, { body }, options);
  }
}
