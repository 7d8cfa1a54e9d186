// Aliases are resolved when a method is called, since they may have changed once its code is loaded.
import { isRecord, type Operations as WireOperations } from '@wellhead/protocol';
import { type UnitLike, withoutAliases } from '@wellhead/units';
import type { Operation, Operations } from './operations.js';

/** Faulty input passes as it is, here and below, for the later checks to name. */
export function entryInWireUnit<Entry extends { readonly unitOfMeasure?: UnitLike }>(
  entry: Entry,
): Entry & { readonly unitOfMeasure?: string } {
  if (!isRecord(entry) || !entry.unitOfMeasure) return entry as never;
  return { ...entry, unitOfMeasure: withoutAliases(entry.unitOfMeasure) };
}

export function operationsInWireUnits(operations: Operations): WireOperations {
  if (!Array.isArray(operations?.operationList)) return operations as WireOperations;
  return {
    ...operations,
    operationList: operations.operationList.map(inWireUnit),
  } as WireOperations;
}

function inWireUnit(operation: Operation): Operation {
  if (operation?.type !== 'UpdateUnitOfMeasure' || !operation.params?.value) return operation;
  return { ...operation, params: { value: withoutAliases(operation.params.value) } };
}
