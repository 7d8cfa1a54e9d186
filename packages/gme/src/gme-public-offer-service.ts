import { type CallOptions, type ClientConfig, HttpClient, ValidationError } from '@wellhead/http';
import * as api from '@wellhead/protocol';
import { knownFields } from '@wellhead/protocol/internal';
import { allItems, withPaging } from './all-items.js';
import { type OfferStep, PublicOfferQuery } from './public-offer-query.js';

/**
 * The public offers of the Italian power markets. Lists give their first 1000 items by default.
 *
 * @example
 * ```ts
 * import { GMEPublicOfferService } from '@wellhead/sdk';
 *
 * const gme = new GMEPublicOfferService({ baseUrl: 'http://127.0.0.1:4750/' });
 * const accepted = gme.createQuery().forDate('2024-01-15').forPurpose('OFF').forStatus('ACC');
 * const { data } = await accepted.execute();
 * ```
 */
export class GMEPublicOfferService {
  readonly #http: HttpClient;

  /** Give an `HttpClient` to share its connection with other services. */
  constructor(options: ClientConfig | HttpClient) {
    this.#http = HttpClient.from(options);
  }

  /** A query for offers. It needs a date, a purpose and a status. */
  createQuery(): PublicOfferQuery<OfferStep> {
    return new PublicOfferQuery(this.#http, {});
  }

  /** One page of the operators. */
  async readOperators(
    search: api.OperatorSearch = {},
    options?: CallOptions,
  ): Promise<api.Page<api.GmeOperator>> {
    checkFields(search, knownFields(api.readOperators, 'params'), 'The search');
    return this.#http.call(api.readOperators, withPaging(search), options);
  }

  /** All the operators, read a page at a time. */
  iterateOperators(
    search: Omit<api.OperatorSearch, 'page'> = {},
    options?: CallOptions,
  ): AsyncIterable<api.GmeOperator> {
    return allItems(search, (page) => this.readOperators(page, options));
  }

  /** One page of the units. */
  async readUnits(
    search: api.UnitSearch = {},
    options?: CallOptions,
  ): Promise<api.Page<api.GmeUnit>> {
    checkFields(search, knownFields(api.readUnits, 'params'), 'The search');
    return this.#http.call(api.readUnits, withPaging(search), options);
  }

  /** All the units, read a page at a time. */
  iterateUnits(
    search: Omit<api.UnitSearch, 'page'> = {},
    options?: CallOptions,
  ): AsyncIterable<api.GmeUnit> {
    return allItems(search, (page) => this.readUnits(page, options));
  }

  /** One page of the units that have mappings. */
  async readUnitConfigurationMappings(
    search: api.UnitSearch = {},
    options?: CallOptions,
  ): Promise<api.Page<api.UnitConfiguration>> {
    checkFields(search, knownFields(api.readUnitConfigurations, 'params'), 'The search');
    return this.#http.call(api.readUnitConfigurations, withPaging(search), options);
  }

  /** All the units that have mappings, read a page at a time. */
  iterateUnitConfigurationMappings(
    search: Omit<api.UnitSearch, 'page'> = {},
    options?: CallOptions,
  ): AsyncIterable<api.UnitConfiguration> {
    return allItems(search, (page) => this.readUnitConfigurationMappings(page, options));
  }

  /** A unit's mappings, or null if it has none. */
  async readUnitConfigurationMapping(
    unit: string,
    options?: CallOptions,
  ): Promise<api.UnitConfiguration | null> {
    return this.#http.find(api.readUnitConfiguration, { unit }, options);
  }

  /**
   * Replaces all of a unit's mappings, and returns them with their new `eTag`.
   * @throws `ConflictError` if an `eTag` is given and is out of date.
   */
  async upsertUnitConfigurationMapping(
    configuration: api.UnitConfiguration,
    options?: CallOptions,
  ): Promise<api.UnitConfiguration> {
    checkFields(
      configuration,
      knownFields(api.upsertUnitConfiguration, 'body'),
      'The configuration',
    );
    const input = { unit: configuration.unit, body: configuration };
    return this.#http.call(api.upsertUnitConfiguration, input, options);
  }

  /**
   * Deletes all of a unit's mappings.
   * @throws `NotFoundError` if the unit has no mappings.
   */
  async deleteUnitConfigurationMapping(unit: string, options?: CallOptions): Promise<void> {
    return this.#http.call(api.deleteUnitConfiguration, { unit }, options);
  }

  /**
   * Writes groups of offers. `deferCommandExecution` and `deferDataGeneration` are true by default.
   * Set both to false to read straight after a write to a hosted service.
   */
  async upsertData(upsert: api.OfferUpsert, options?: CallOptions): Promise<void> {
    checkFields(upsert, knownFields(api.upsertOffers, 'body'), 'The upsert');
    const groupFields = knownFields(api.upsertOffers, 'body', 'gmePublicOffer');
    const offerFields = knownFields(api.upsertOffers, 'body', 'gmePublicOffer', 'data');
    for (const group of [upsert.gmePublicOffer ?? []].flat()) {
      checkFields(group, groupFields, 'A group');
      for (const offer of [group.data ?? []].flat()) checkFields(offer, offerFields, 'An offer');
    }
    const body = {
      ...upsert,
      deferCommandExecution: upsert.deferCommandExecution ?? true,
      deferDataGeneration: upsert.deferDataGeneration ?? true,
    };
    return this.#http.call(api.upsertOffers, { body }, options);
  }
}

function checkFields(given: unknown, known: readonly string[], subject: string): void {
  const fault = api.findFieldsFault(given, subject, known);
  if (fault) throw new ValidationError(fault);
}
