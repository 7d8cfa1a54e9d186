import { type CallOptions, type ClientOptions, HttpClient } from '@wellhead/http';
import type {
  GmeOperator,
  GmeUnit,
  OfferUpsert,
  OperatorSearch,
  Page,
  UnitConfiguration,
  UnitSearch,
} from '@wellhead/protocol';
import { CALLS } from '#chunks';
import { allItems } from './all-items.js';
import { type OfferStep, PublicOfferQuery } from './public-offer-query.js';

/**
 * The public offers of the Italian power markets. Lists give page 1, of 1000 items, by default.
 *
 * @example
 * const { data } = await new GMEPublicOfferService({ baseUrl: 'http://127.0.0.1:4750/' })
 *   .createQuery()
 *   .forDate('2024-01-15')
 *   .forPurpose('OFF')
 *   .forStatus('ACC')
 *   .execute();
 */
export class GMEPublicOfferService {
  readonly #http: HttpClient;

  /** Give an `HttpClient` to share its connection with other services. */
  constructor(options: ClientOptions | HttpClient) {
    this.#http = HttpClient.from(options);
  }

  /** A query for offers. It needs a date, a purpose and a status. */
  createQuery(): PublicOfferQuery<OfferStep> {
    return new PublicOfferQuery(this.#http, {});
  }

  /** One page of the operators. */
  readOperators(search: OperatorSearch = {}, options?: CallOptions): Promise<Page<GmeOperator>> {
    return CALLS.call('readOperators', this.#http, search, options);
  }

  /** All the operators, read a page at a time. */
  iterateOperators(
    search: Omit<OperatorSearch, 'page'> = {},
    options?: CallOptions,
  ): AsyncIterable<GmeOperator> {
    return allItems(search, (page) => this.readOperators(page, options));
  }

  /** One page of the units. */
  readUnits(search: UnitSearch = {}, options?: CallOptions): Promise<Page<GmeUnit>> {
    return CALLS.call('readUnits', this.#http, search, options);
  }

  /** All the units, read a page at a time. */
  iterateUnits(
    search: Omit<UnitSearch, 'page'> = {},
    options?: CallOptions,
  ): AsyncIterable<GmeUnit> {
    return allItems(search, (page) => this.readUnits(page, options));
  }

  /** One page of the units that have mappings. */
  readUnitConfigurationMappings(
    search: UnitSearch = {},
    options?: CallOptions,
  ): Promise<Page<UnitConfiguration>> {
    return CALLS.call('readConfigurations', this.#http, search, options);
  }

  /** All the units that have mappings, read a page at a time. */
  iterateUnitConfigurationMappings(
    search: Omit<UnitSearch, 'page'> = {},
    options?: CallOptions,
  ): AsyncIterable<UnitConfiguration> {
    return allItems(search, (page) => this.readUnitConfigurationMappings(page, options));
  }

  /** A unit's mappings, or null if it has none. */
  readUnitConfigurationMapping(
    unit: string,
    options?: CallOptions,
  ): Promise<UnitConfiguration | null> {
    return CALLS.call('readConfiguration', this.#http, unit, options);
  }

  /**
   * Replaces all of a unit's mappings, and returns them with their new `eTag`.
   * @throws `ConflictError` if an `eTag` is given and is out of date.
   */
  upsertUnitConfigurationMapping(
    configuration: UnitConfiguration,
    options?: CallOptions,
  ): Promise<UnitConfiguration> {
    return CALLS.call('upsertConfiguration', this.#http, configuration, options);
  }

  /** @throws `NotFoundError` if the unit has no mappings. */
  deleteUnitConfigurationMapping(unit: string, options?: CallOptions): Promise<void> {
    return CALLS.call('deleteConfiguration', this.#http, unit, options);
  }

  /** Writes groups of offers. Both defer switches are on unless they are set. */
  upsertData(upsert: OfferUpsert, options?: CallOptions): Promise<void> {
    return CALLS.call('upsertOffers', this.#http, upsert, options);
  }
}
