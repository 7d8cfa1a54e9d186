import type { Unit } from '@wellhead/units';
import { UnitError } from '../errors.js';
import { showUnit } from './units.js';

export function checkTickUnit(unit: Unit | null): Unit {
  const dimension = unit?.dimension ?? {};
  if (unit && Object.keys(dimension).length === 1 && unit.dimension.time === 1) return unit;
  throw new UnitError(
    `A datetime cannot count in ${showUnit(unit)}. Give a unit of time, such as s or ms.`,
  );
}
