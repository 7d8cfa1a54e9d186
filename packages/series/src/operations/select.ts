import { checkPeriods } from '../checks.js';
import type { Column } from '../resample/column.js';
import { checkInteger, indexFrom, instantOn } from '../time-series/read-grid.js';
import type { TimeLike } from '../time-series/read-instant.js';
import { valueAt } from '../time-series/series-state.js';
import { windowOf } from './align.js';

/** A time, or an index, which counts from the end if negative. */
export type Position = TimeLike | number;

export function lookUp(column: Column, position: Position): number | null {
  const { grid } = column;
  const isIndex = typeof position === 'number';
  return valueAt(
    column,
    isIndex ? fromEnd(column, position) : grid.indexAt(instantOn(grid, position)),
  );
}

export function slice(column: Column, start: Position, end: Position): Column {
  const bound = (position: Position, subject: string): number => {
    const isIndex = typeof position === 'number';
    const index = isIndex ? fromEnd(column, position) : indexFrom(column.grid, position, subject);
    return Math.min(Math.max(index, 0), column.values.length);
  };
  const from = bound(start, 'The start');
  return windowOf(column, from, Math.max(from, bound(end, 'The end')));
}

export function shift(column: Column, periods: number): Column {
  const grid = column.grid.from(checkInteger('The shift', periods));
  checkPeriods(grid, column.values.length);
  return { ...column, grid };
}

function fromEnd({ values }: Column, index: number): number {
  return checkInteger('The index', index) < 0 ? values.length + index : index;
}
