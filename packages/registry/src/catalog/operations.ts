import * as api from '@wellhead/protocol';
import { knownFields } from '@wellhead/protocol/internal';
import { type UnitLike, withoutAliases } from '@wellhead/units';
import { checkFields } from '../fields.js';

/** One change to a curve's entry. Where `value` can be null, that clears the field. */
export type Operation = api.Operation<UnitLike>;
/** Changes to make, in order, to each of some curves. */
export type Operations = api.Operations<UnitLike>;

const METHOD = 'performOperations';

/** Checks the operations' fields, and resolves unit aliases. The route refuses any other fault. */
export function operationsBody(operations: Operations): api.Operations {
  checkFields(operations, METHOD, {
    fields: knownFields(api.performOperations, 'body'),
    example: '{ ids, operationList }',
  });
  const { ids, operationList: list } = operations;
  // A misspelt eTag would turn off the check for concurrent changes.
  for (const target of Array.isArray(ids) ? ids : [])
    checkFields(target, METHOD, {
      fields: knownFields(api.performOperations, 'body', 'ids'),
      example: 'each of the ids as { id, eTag }',
    });
  return {
    ids,
    operationList: Array.isArray(list) ? list.map(resolveAlias) : list,
  } as api.Operations;
}

function resolveAlias(operation: Operation): Operation {
  if (operation?.type !== 'UpdateUnitOfMeasure' || !operation.params?.value) return operation;
  return { ...operation, params: { value: withoutAliases(operation.params.value) } };
}
