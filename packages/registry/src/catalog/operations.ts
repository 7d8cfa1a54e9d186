import type { CallOptions, HttpClient } from '@wellhead/http';
import * as api from '@wellhead/protocol';
import type { UnitLike } from '@wellhead/units';
import { checkFields } from '../fields.js';

/** One change to a curve's entry. Where `value` can be null, that clears the field. */
export type Operation = api.Operation<UnitLike>;
/** Changes to make, in order, to each of some curves. */
export type Operations = api.Operations<UnitLike>;

const METHOD = 'performOperations';

export async function sendOperations(
  http: HttpClient,
  operations: api.Operations,
  options?: CallOptions,
): Promise<readonly api.MarketData[]> {
  checkFields(operations, { ids: 'read', operationList: 'read' }, METHOD, '{ ids, operationList }');
  const { ids, operationList } = operations;
  // A misspelt eTag would turn off the check that it asks for.
  for (const target of Array.isArray(ids) ? ids : [])
    checkFields(target, { id: 'read', eTag: 'read' }, METHOD, 'each of the ids as { id, eTag }');
  return http.call(api.performOperations, { body: { ids, operationList } }, options);
}
