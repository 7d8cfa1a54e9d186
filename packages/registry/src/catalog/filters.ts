import * as api from '@wellhead/protocol';
import { knownFields } from '@wellhead/protocol/internal';
import { checkFields } from '../fields.js';

/** Checks a saved search, and adds what the official SDKs always send. */
export function filterBody(input: api.CustomFilterInput, method: string): api.CustomFilterInput {
  checkFields(input, method, {
    fields: knownFields(api.createFilter, 'body'),
    example: '{ name, searchText, filters }',
  });
  return { ...input, id: input.id ?? 0, eTag: input.eTag || undefined };
}
