import { createUnitRegistry, type UnitRegistry } from '@wellhead/units';

/**
 * Reads the units of requests and stored curves. It ignores the aliases that a program defines.
 * @internal
 */
export const WIRE_UNITS: Omit<UnitRegistry, 'aliases'> = /* @__PURE__ */ createUnitRegistry();
