import { type Grid, timeAt } from '../calendar/grid.js';
import { checkPeriods } from '../checks.js';
import { type Column, copyRange, type Measured } from '../resample/column.js';
import { SeriesError } from '../series-error.js';
import { gridAdvice } from './grid-advice.js';

/** The periods [from, to) of a column's grid. Those outside the column are missing. */
export function windowOf(column: Column, from: number, to: number): Column {
  if (from === 0 && to === column.values.length) return column;
  const grid = column.grid.from(from);
  checkPeriods(grid, to - from);
  const coverage = column.coverage && copyRange(column.coverage, from, to - from, 1);
  return { grid, values: copyRange(column.values, from, to - from, Number.NaN), coverage };
}

/** Both columns on the left one's grid, from the earlier start to the later end. */
export function align(own: Measured, other: Measured, method: string): [Column, Column] {
  const offset = offsetOf(own, other, method);
  const [left, right] = [own.column, other.column];
  const spans = [
    { start: 0, length: left.values.length },
    { start: offset, length: right.values.length },
  ].filter(({ length }) => length > 0);
  const from = spans.length === 0 ? 0 : Math.min(...spans.map(({ start }) => start));
  const to = Math.max(from, ...spans.map(({ start, length }) => start + length));
  const moved = { ...right, grid: left.grid.from(offset) };
  return [windowOf(left, from, to), windowOf(moved, from - offset, to - offset)];
}

/** The index on the left grid at which the right column begins. */
export function offsetOf(own: Measured, other: Measured, method: string): number {
  const [left, right] = [own.column, other.column];
  const offset = sharedOffset(left.grid, right);
  if (offset !== null) return offset;
  throw new SeriesError(
    'GRID_MISMATCH',
    `${method} needs both series on one grid, but this one is ${describe(left.grid)} and the ` +
      `other is ${describe(right.grid)}. ${gridAdvice(own, other)}`,
  );
}

/** Null unless each period of the column is also one of the grid, whatever their zones. */
export function sharedOffset(grid: Grid, { grid: own, values }: Column): number | null {
  if (grid.granularity !== own.granularity) return null;
  const offset = grid.indexAt(own.edge(0));
  const lastToCheck = grid.step === null ? values.length : 0;
  for (let index = 0; index <= lastToCheck; index++) {
    if (grid.edge(offset + index) !== own.edge(index)) return null;
  }
  return offset;
}

function describe(grid: Grid): string {
  return `${grid.granularity} in ${grid.zone.name} from ${timeAt(grid, 0)}`;
}
