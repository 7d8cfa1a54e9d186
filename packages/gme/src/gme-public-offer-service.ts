import { type CallOptions, type ClientOptions, HttpClient, ValidationError } from '@wellhead/http';
import {
  deleteUnitConfiguration,
  findFieldsFault,
  type GmeOperator,
  type GmeUnit,
  OFFER_DATUM_FIELDS,
  OFFER_GROUP_FIELDS,
  type OfferUpsert,
  type OperatorSearch,
  type Page,
  readOperators,
  readUnitConfiguration,
  readUnitConfigurations,
  readUnits,
  type UnitConfiguration,
  type UnitSearch,
  upsertOffers,
  upsertUnitConfiguration,
} from '@wellhead/protocol';
import { allItems, withPaging } from './all-items.js';
import { type OfferStep, PublicOfferQuery } from './public-offer-query.js';

const LISTING_FIELDS = ['page', 'pageSize', 'sort'];
const UPSERT_FIELDS = ['gmePublicOffer', 'deferCommandExecution', 'deferDataGeneration'];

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
  async readOperators(
    search: OperatorSearch = {},
    options?: CallOptions,
  ): Promise<Page<GmeOperator>> {
    requireKnownFields(search, ['operatorFilter', ...LISTING_FIELDS], 'The search');
    return this.#http.call(readOperators, withPaging(search), options);
  }

  /** All the operators, read a page at a time. */
  iterateOperators(
    search: Omit<OperatorSearch, 'page'> = {},
    options?: CallOptions,
  ): AsyncIterable<GmeOperator> {
    return allItems(search, (page) => this.readOperators(page, options));
  }

  /** One page of the units. */
  async readUnits(search: UnitSearch = {}, options?: CallOptions): Promise<Page<GmeUnit>> {
    requireKnownFields(search, ['unitFilter', ...LISTING_FIELDS], 'The search');
    return this.#http.call(readUnits, withPaging(search), options);
  }

  /** All the units, read a page at a time. */
  iterateUnits(
    search: Omit<UnitSearch, 'page'> = {},
    options?: CallOptions,
  ): AsyncIterable<GmeUnit> {
    return allItems(search, (page) => this.readUnits(page, options));
  }

  /** One page of the units that have mappings. */
  async readUnitConfigurationMappings(
    search: UnitSearch = {},
    options?: CallOptions,
  ): Promise<Page<UnitConfiguration>> {
    requireKnownFields(search, ['unitFilter', ...LISTING_FIELDS], 'The search');
    return this.#http.call(readUnitConfigurations, withPaging(search), options);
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
    return this.#http.find(readUnitConfiguration, { unit }, options);
  }

  /**
   * Replaces all of a unit's mappings, and returns them with their new `eTag`.
   * @throws `ConflictError` if an `eTag` is given and is out of date.
   */
  async upsertUnitConfigurationMapping(
    configuration: UnitConfiguration,
    options?: CallOptions,
  ): Promise<UnitConfiguration> {
    requireKnownFields(configuration, ['unit', 'mappings', 'eTag'], 'The configuration');
    return this.#http.call(
      upsertUnitConfiguration,
      { unit: configuration.unit, body: configuration },
      options,
    );
  }

  /** @throws `NotFoundError` if the unit has no mappings. */
  deleteUnitConfigurationMapping(unit: string, options?: CallOptions): Promise<void> {
    return this.#http.call(deleteUnitConfiguration, { unit }, options);
  }

  /** Writes groups of offers. Both defer switches are on unless they are set. */
  async upsertData(upsert: OfferUpsert, options?: CallOptions): Promise<void> {
    requireKnownFields(upsert, UPSERT_FIELDS, 'The upsert');
    for (const group of [upsert.gmePublicOffer ?? []].flat()) {
      requireKnownFields(group, OFFER_GROUP_FIELDS, 'A group');
      for (const datum of [group.data ?? []].flat())
        requireKnownFields(datum, OFFER_DATUM_FIELDS, 'An offer');
    }
    const body = {
      ...upsert,
      deferCommandExecution: upsert.deferCommandExecution ?? true,
      deferDataGeneration: upsert.deferDataGeneration ?? true,
    };
    return this.#http.call(upsertOffers, { body }, options);
  }
}

function requireKnownFields(given: unknown, known: readonly string[], subject: string): void {
  const fault = findFieldsFault(given, subject, known);
  if (fault) throw new ValidationError(fault);
}
