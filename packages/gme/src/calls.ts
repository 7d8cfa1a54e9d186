import { type CallOptions, type HttpClient, ValidationError } from '@wellhead/http';
import * as api from '@wellhead/protocol';
import { withPaging } from './all-items.js';

const LISTING_FIELDS = ['page', 'pageSize', 'sort'];
const UPSERT_FIELDS = ['gmePublicOffer', 'deferCommandExecution', 'deferDataGeneration'];

export function readOperators(
  http: HttpClient,
  search: api.OperatorSearch,
  options?: CallOptions,
): Promise<api.Page<api.GmeOperator>> {
  requireKnownFields(search, ['operatorFilter', ...LISTING_FIELDS], 'The search');
  return http.call(api.readOperators, withPaging(search), options);
}

export function readUnits(
  http: HttpClient,
  search: api.UnitSearch,
  options?: CallOptions,
): Promise<api.Page<api.GmeUnit>> {
  requireKnownFields(search, ['unitFilter', ...LISTING_FIELDS], 'The search');
  return http.call(api.readUnits, withPaging(search), options);
}

export function readConfigurations(
  http: HttpClient,
  search: api.UnitSearch,
  options?: CallOptions,
): Promise<api.Page<api.UnitConfiguration>> {
  requireKnownFields(search, ['unitFilter', ...LISTING_FIELDS], 'The search');
  return http.call(api.readUnitConfigurations, withPaging(search), options);
}

export function readConfiguration(
  http: HttpClient,
  unit: string,
  options?: CallOptions,
): Promise<api.UnitConfiguration | null> {
  return http.find(api.readUnitConfiguration, { unit }, options);
}

export function upsertConfiguration(
  http: HttpClient,
  configuration: api.UnitConfiguration,
  options?: CallOptions,
): Promise<api.UnitConfiguration> {
  requireKnownFields(configuration, ['unit', 'mappings', 'eTag'], 'The configuration');
  return http.call(
    api.upsertUnitConfiguration,
    { unit: configuration.unit, body: configuration },
    options,
  );
}

export function deleteConfiguration(
  http: HttpClient,
  unit: string,
  options?: CallOptions,
): Promise<void> {
  return http.call(api.deleteUnitConfiguration, { unit }, options);
}

export function upsertOffers(
  http: HttpClient,
  upsert: api.OfferUpsert,
  options?: CallOptions,
): Promise<void> {
  requireKnownFields(upsert, UPSERT_FIELDS, 'The upsert');
  for (const group of [upsert.gmePublicOffer ?? []].flat()) {
    requireKnownFields(group, api.OFFER_GROUP_FIELDS, 'A group');
    for (const datum of [group.data ?? []].flat())
      requireKnownFields(datum, api.OFFER_DATUM_FIELDS, 'An offer');
  }
  const body = {
    ...upsert,
    deferCommandExecution: upsert.deferCommandExecution ?? true,
    deferDataGeneration: upsert.deferDataGeneration ?? true,
  };
  return http.call(api.upsertOffers, { body }, options);
}

export function readOffers(
  http: HttpClient,
  extract: api.OfferExtract,
  options?: CallOptions,
): Promise<api.Page<api.PublicOffer>> {
  return http.call(api.extractOffers, extract, options);
}

export async function offerRequests(
  http: HttpClient,
  extract: api.OfferExtract,
): Promise<api.WireRequest[]> {
  return [http.encode(api.extractOffers, extract)];
}

function requireKnownFields(given: unknown, known: readonly string[], subject: string): void {
  const fault = api.findFieldsFault(given, subject, known);
  if (fault) throw new ValidationError(fault);
}
