import type { CallOptions, HttpClient } from '@wellhead/http';
import * as api from '@wellhead/protocol';
import { checkFields, type FieldSet } from '../fields.js';

const FILTER_FIELDS: FieldSet<api.CustomFilterInput> = {
  name: 'read',
  searchText: 'read',
  filters: 'read',
  id: 'read',
  eTag: 'read',
};

export function createFilter(
  http: HttpClient,
  filter: api.CustomFilterInput,
  options?: CallOptions,
): Promise<api.CustomFilter> {
  return http.call(api.createFilter, { body: filterBody(filter, 'createFilter') }, options);
}

export function readFilter(
  http: HttpClient,
  id: number,
  options?: CallOptions,
): Promise<api.CustomFilter | null> {
  return http.find(api.readFilter, { id }, options);
}

export function updateFilter(
  http: HttpClient,
  id: number,
  filter: api.CustomFilterInput,
  options?: CallOptions,
): Promise<api.CustomFilter> {
  const body = { ...filterBody(filter, 'updateFilter'), id };
  return http.call(api.updateFilter, { id, body }, options);
}

export function removeFilter(http: HttpClient, id: number, options?: CallOptions): Promise<void> {
  return http.call(api.removeFilter, { id }, options);
}

function filterBody(input: api.CustomFilterInput, method: string): api.CustomFilterInput {
  checkFields(input, FILTER_FIELDS, method, '{ name, searchText, filters }');
  return { ...input, id: input.id ?? 0, eTag: input.eTag || undefined };
}
