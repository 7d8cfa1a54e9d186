import { invalidOption } from '../series-error.js';
import { type SeriesState, shareAt } from '../time-series/series-state.js';
import { sharedOffset } from './align.js';

export function areEqual(left: SeriesState, right: SeriesState, tolerance: number): boolean {
  if (typeof tolerance !== 'number' || !(tolerance >= 0)) {
    throw invalidOption('tolerance', tolerance, 'Give a number, 0 or more.');
  }
  const [own, other] = [left.column, right.column];
  const isSamePeriod = (value: number, index: number): boolean =>
    shareAt(own, index) === shareAt(other, index) &&
    !(Math.abs(value - (other.values[index] as number)) > tolerance);
  return (
    left.unit?.key === right.unit?.key &&
    left.rule === right.rule &&
    own.values.length === other.values.length &&
    own.grid.zone.equals(other.grid.zone) &&
    sharedOffset(own.grid, other) === 0 &&
    own.values.every(isSamePeriod)
  );
}
