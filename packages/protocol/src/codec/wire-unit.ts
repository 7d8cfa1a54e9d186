import { createUnitRegistry, type UnitRegistry } from '@wellhead/units';
import type { ActualQuerySpec } from '../query/query-specs.js';
import { checkText, faultOf } from './value-checks.js';

/**
 * Reads the units of requests and stored curves. It ignores the aliases that a program defines.
 * @internal
 */
export const WIRE_UNITS: Omit<UnitRegistry, 'aliases'> = /* @__PURE__ */ createUnitRegistry();

export function findUnitFault(text: string): string | undefined {
  return faultOf(() => WIRE_UNITS.unit(text));
}

/** Throws a `ProtocolError` if a query's `unitOfMeasure` is not a unit. The query routes take any text. */
export function checkQueryUnit({ unitOfMeasure }: Pick<ActualQuerySpec, 'unitOfMeasure'>): void {
  if (unitOfMeasure !== undefined) checkText(unitOfMeasure, 'unitOfMeasure', findUnitFault);
}
