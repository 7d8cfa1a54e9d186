import {
  createUnitRegistry,
  Unit,
  UnitError,
  type UnitLike,
  type UnitRegistry,
  unit,
} from '@wellhead/units';

/** Reads the units of requests and stored curves, which a program's aliases must not reach. */
export const WIRE_UNITS: Omit<UnitRegistry, 'aliases'> = /* @__PURE__ */ createUnitRegistry();

/** A caller's unit as it is sent: as it was typed, unless it holds an alias. */
export function toWireUnit(source: UnitLike): string {
  if (source instanceof Unit) return source.toJSON();
  // Text that nobody can read goes on as it is, for the route's own check to refuse.
  return tryToRead(source, WIRE_UNITS.unit)
    ? source
    : (tryToRead(source, unit)?.toJSON() ?? source);
}

function tryToRead(text: string, read: (text: string) => Unit): Unit | null {
  try {
    return read(text);
  } catch (error) {
    if (error instanceof UnitError) return null;
    throw error;
  }
}
