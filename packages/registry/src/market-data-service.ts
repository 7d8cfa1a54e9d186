import { type CallOptions, type ClientOptions, HttpClient, ValidationError } from '@wellhead/http';
import {
  type ConversionAnswer,
  checkConversion,
  isRecord,
  type MarketData,
  type MarketDataIdentifier,
  type MarketDataInput,
  quote,
  readMarketDataById,
  readMarketDataByName,
  registerMarketData,
  type Search,
  type SearchResults,
  searchFacet,
  toWireUnit,
  type Upsert,
} from '@wellhead/protocol';
import type { TimeSeries } from '@wellhead/series';
import type { UnitLike } from '@wellhead/units';
import {
  REGISTRATION_FIELDS,
  refuseUnknownFields,
  SEARCH_FIELDS,
  UPSERT_FIELDS,
} from './fields.js';
import { sendUpsert } from './writing/send-upsert.js';
import { writeSeries } from './writing/write-series.js';

/** A curve to register. */
export interface Registration extends Omit<MarketDataInput, 'unitOfMeasure'> {
  /** The unit of the stored values, such as `MW` or `EUR/MWh`. */
  readonly unitOfMeasure?: UnitLike;
}

const DEFAULT_PAGE_SIZE = 100;

/**
 * Registers, finds and writes curves. Its reads always ask the service.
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
  async registerMarketData(input: Registration, options?: CallOptions): Promise<MarketData> {
    requireObject(input, 'registerMarketData', '{ providerName, marketDataName, type, … }');
    refuseUnknownFields(input, REGISTRATION_FIELDS, 'registerMarketData');
    const body = {
      ...input,
      marketDataId: input.marketDataId ?? 0,
      aggregationRule: input.aggregationRule ?? 'Undefined',
      unitOfMeasure: input.unitOfMeasure && toWireUnit(input.unitOfMeasure),
    };
    return this.#http.call(registerMarketData, { body }, options);
  }

  /** The curve with this id, or null if there is none. */
  readMarketDataRegistryById(id: number, options?: CallOptions): Promise<MarketData | null> {
    return this.#http.find(readMarketDataById, { id }, options);
  }

  /** The curve with these names, or null if there is none. */
  readMarketDataRegistryByName(
    provider: string,
    name: string,
    options?: CallOptions,
  ): Promise<MarketData | null> {
    return this.#http.find(readMarketDataByName, { provider, name }, options);
  }

  /** One page of the curves that match: by default the first 100 of all, in order of id. */
  async searchFacet(search: Partial<Search> = {}, options?: CallOptions): Promise<SearchResults> {
    requireObject(search, 'searchFacet', "{ searchText: 'load' }");
    refuseUnknownFields(search, SEARCH_FIELDS, 'searchFacet');
    const { page = 1, pageSize = DEFAULT_PAGE_SIZE } = search;
    return this.#http.call(searchFacet, { ...search, page, pageSize }, options);
  }

  /**
   * Writes rows as they are, in one request. `downloadedAt` is the present by default.
   * @throws `NotFoundError` if the curve is not registered.
   */
  async upsertData(upsert: Upsert, options?: CallOptions): Promise<void> {
    requireObject(upsert, 'upsertData', '{ id, timezone, rows }');
    refuseUnknownFields(upsert, UPSERT_FIELDS, 'upsertData');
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
    options?: CallOptions,
  ): Promise<void> {
    requireObject(id, 'writeSeries', '{ provider, name }');
    await writeSeries(this.#http, id, series, options);
  }

  /** Asks the service which of the units it can turn into the target. */
  async checkConversion(
    inputs: readonly UnitLike[],
    target: UnitLike,
    options?: CallOptions,
  ): Promise<ConversionAnswer> {
    if (!Array.isArray(inputs))
      throw new ValidationError(`The inputs are ${quote(inputs)}. Give a list such as ['MW'].`);
    const question = {
      inputUnitsOfMeasure: inputs.map(toWireUnit),
      targetUnitOfMeasure: toWireUnit(target),
    };
    return this.#http.call(checkConversion, question, options);
  }
}

function requireObject(value: unknown, method: string, example: string): void {
  if (!isRecord(value))
    throw new ValidationError(`${method}() was given ${quote(value)}. Give ${example}.`);
}
