import { createUnitRegistry, type UnitRegistry } from '@wellhead/units';
import type { ActualQuerySpec } from '../query/query-specs.js';
import { checkText, faultOf } from './value-checks.js';

/** Reads the units of requests and stored curves, which a program's aliases must not reach. */
export const WIRE_UNITS: Omit<UnitRegistry, 'aliases'> = /* @__PURE__ */ createUnitRegistry();

export function findUnitFault(text: string): string | undefined {
  return faultOf(() => WIRE_UNITS.unit(text));
}

/** Apart from the query routes, since a query that sets no unit does without the unit tables. */
export function checkQueryUnit({ unitOfMeasure }: Pick<ActualQuerySpec, 'unitOfMeasure'>): void {
  if (unitOfMeasure !== undefined) checkText(unitOfMeasure, 'unitOfMeasure', findUnitFault);
}
