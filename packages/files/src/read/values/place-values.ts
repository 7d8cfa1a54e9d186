import { show } from '@wellhead/units/internal';
import type { ReadOptions } from '../../table.js';
import type { readPeriods } from '../../times/index.js';
import type { Column } from '../column.js';
import type { Group } from '../columns/key-columns.js';

interface Placement {
  readonly group: Group;
  readonly periods: ReturnType<typeof readPeriods>;
  readonly duplicates: ReadOptions['duplicates'];
  /** Collects the lines that the `duplicates` option dropped. */
  readonly droppedLines: Set<number>;
}

/** Puts each row's number in its period. `duplicates` decides if two rows disagree on a period. */
export function placeValues(
  column: Column,
  numbers: Float64Array,
  placement: Placement,
): Float64Array {
  const { group, periods, duplicates = 'error', droppedLines } = placement;
  const values = new Float64Array(periods.length).fill(Number.NaN);
  const givenBy = new Int32Array(periods.length);
  for (let row = 0; row < group.rowIndexes.length; row++) {
    const index = periods.indexOfRow[row] as number;
    const value = numbers[group.rowIndexes[row] as number] as number;
    if (index < 0 || Number.isNaN(value)) continue;
    const before = values[index] as number;
    if (!Number.isNaN(before) && value !== before) {
      const earlier = group.rows[givenBy[index] as number]?.line ?? 0;
      if (duplicates === 'error') {
        throw periods.fault(
          'CONFLICTING_VALUES',
          row,
          `has the value ${value} in column ${show(column.header)}, ` +
            `but line ${earlier} gives ${before} for the same time.`,
          'Set {keyColumns} if the rows belong to different series, check {timeZone} if a clock ' +
            'change repeats the time, or set {duplicates} to first or last.',
        );
      }
      droppedLines.add(duplicates === 'last' ? earlier : (group.rows[row]?.line ?? 0));
      if (duplicates === 'first') continue;
    }
    values[index] = value;
    givenBy[index] = row;
  }
  return values;
}
