import type * as api from '@wellhead/protocol';
import { checkFields } from '../fields.js';

/** Checks a saved search, and adds what the official SDKs always send. */
export function filterBody(input: api.CustomFilterInput, method: string): api.CustomFilterInput {
  checkFields(input, method, {
    fields: ['name', 'searchText', 'filters', 'id', 'eTag'],
    example: '{ name, searchText, filters }',
  });
  return { ...input, id: input.id ?? 0, eTag: input.eTag || undefined };
}
