import type { Grid } from '../calendar/grid.js';
import { checkLength, checkYears } from '../checks.js';
import { SeriesError, show } from '../series-error.js';
import type { Range } from './options.js';
import { offGrid, placeGrid } from './read-grid.js';
import { readInstant, readTime, type TimeLike } from './read-instant.js';

/** A caller's time as an instant. From `Day` on, a date alone is the start of the grid's day. */
export function instantOn(grid: Grid, time: TimeLike, subject = 'The time'): number {
  const instant = readInstant(time, grid.zone, subject);
  const { hasClock, wall } = readTime(time, subject);
  if (hasClock || grid.step !== null) return instant;
  const index = grid.indexOfLabel(wall);
  // Within a longer period, any instant of it serves that is not its start.
  return grid.edge(index) + (grid.labelAt(index) === wall ? 0 : 1);
}

/** The first period that begins at or after a caller's time. */
export function indexFrom(grid: Grid, time: TimeLike, subject: string): number {
  return grid.indexAt(instantOn(grid, time, subject) - 1) + 1;
}

export function checkInteger(name: string, value: number): number {
  if (Number.isSafeInteger(value)) return value;
  throw new SeriesError('INVALID_OPTION', `${name} is ${show(value)}. Give a whole number.`);
}

/** The periods of a caller's range. */
export function readRange(range: Range): { grid: Grid; length: number } {
  if ((range.end === undefined) === (range.length === undefined)) {
    throw new SeriesError('INVALID_OPTION', 'A range takes an end or a length. Give one of them.');
  }
  const grid = placeGrid(range, 0);
  const length = range.end === undefined ? (range.length as number) : lengthUntil(grid, range.end);
  checkLength(length);
  checkYears(grid, length);
  return { grid, length };
}

function lengthUntil(grid: Grid, end: TimeLike): number {
  const instant = instantOn(grid, end, 'The end');
  const length = grid.indexAt(instant);
  const what = `The end ${show(String(end))}`;
  if (length < 0) {
    throw new SeriesError('UNORDERED_TIME', `${what} is before the start. Give a later end.`);
  }
  if (grid.edge(length) !== instant) throw offGrid(what, grid.from(length), 'End at');
  return length;
}
