import { DateTime } from 'luxon';
import { startOfMonth } from '../calendar/arithmetic.js';
import { formatDate } from '../calendar/format-time.js';
import { Grid } from '../calendar/grid.js';
import type { GridOptions } from '../calendar/grid-layout.js';
import { parseTime } from '../calendar/parse-time.js';
import { Zone } from '../calendar/zone.js';
import { SeriesError, show } from '../series-error.js';
import type { Placement, TimeSeriesInit } from './options.js';

const FIRST_WALL = startOfMonth(1 * 12);
const END_WALL = startOfMonth(10_000 * 12);

/** The grid on which a caller's `length` values lie. */
export function readGrid(init: TimeSeriesInit, length: number): Grid {
  if ('grid' in init && init.grid !== undefined) return checkGrid(init.grid);
  return placeGrid(init as Placement, length);
}

/** The grid whose period 0 begins at a caller's start. */
export function placeGrid(placement: Placement, length: number): Grid {
  const { start, granularity, timeZone, dayStartsAt, yearStartsIn } = placement;
  const options = { granularity, zone: Zone.of(timeZone), dayStartsAt, yearStartsIn };
  const grid = gridFrom(start, options);
  checkYears(grid, length);
  return grid;
}

/** Refuses periods whose times could not be read back from ISO text. */
export function checkYears(grid: Grid, length: number): void {
  if (grid.labelAt(0) >= FIRST_WALL && grid.labelAt(length - 1) < END_WALL) return;
  throw new SeriesError(
    'INVALID_TIME',
    `${length} ${grid.granularity} values from ${grid.zone.format(grid.edge(0))} leave the years ` +
      '0001 to 9999. Check the start, the granularity and the number of values.',
  );
}

export function checkGrid(grid: unknown): Grid {
  if (grid instanceof Grid) return grid;
  throw new SeriesError(
    'INVALID_OPTION',
    `The grid is ${show(grid)}. Pass a Grid, such as the grid of another series.`,
  );
}

function gridFrom(start: unknown, options: GridOptions): Grid {
  if (DateTime.isDateTime(start) && start.isValid) return fromInstant(start.toMillis(), options);
  const time = typeof start === 'string' ? parseTime(start) : null;
  if (time === null) {
    throw new SeriesError(
      'INVALID_TIME',
      `The start is ${DateTime.isDateTime(start) ? 'an invalid DateTime' : show(start)}. ` +
        'Give a real date or time as ISO text, such as "2024-01-31" or ' +
        '"2024-01-31T06:00:00+01:00", or as a luxon DateTime.',
    );
  }
  const text = show(start);
  if (time.offset !== null) return fromInstant(time.wall - time.offset, options, text);
  return (time.hasClock ? fromLocalTime : fromDate)(time.wall, options, text);
}

function fromInstant(instant: number, options: GridOptions, text?: string): Grid {
  const grid = Grid.containing(instant, options);
  if (grid.edge(0) !== instant) throw offGrid(text ?? options.zone.format(instant), grid);
  return grid;
}

function fromDate(date: number, options: GridOptions, text: string): Grid {
  const { zone } = options;
  const grid = Grid.containingDate(date, options);
  if (zone.skippedDates.includes(date)) throw skipped(text, date, zone);
  if (grid.step !== null) return fromInstant(zone.startOf(date), options, text);
  if (grid.labelAt(0) !== date) throw offGrid(text, grid);
  return grid;
}

function fromLocalTime(wall: number, options: GridOptions, text: string): Grid {
  const { zone } = options;
  const [first, second] = zone.instantsAt(wall);
  if (first === undefined) throw skipped(text, wall, zone);
  const grid = fromInstant(first, options, text);
  // A day begins only at the earlier of two equal clock readings, which leaves no doubt.
  if (second === undefined || grid.step === null) return grid;
  throw new SeriesError(
    'REPEATED_TIME',
    `The start ${text} occurs twice in ${zone.name}. ` +
      `Add the offset: ${zone.format(first)} or ${zone.format(second)}.`,
  );
}

function skipped(text: string, wall: number, zone: Zone): SeriesError {
  return new SeriesError(
    'SKIPPED_TIME',
    `The start ${text} does not exist in ${zone.name}, where the clocks skip it. ` +
      `Use a time that does: they resume at ${zone.format(zone.startOf(wall))}.`,
  );
}

function offGrid(text: string, grid: Grid): SeriesError {
  const { granularity, zone } = grid;
  const [before, after] = [0, 1].map((index) =>
    grid.step === null ? formatDate(grid.labelAt(index)) : zone.format(grid.edge(index)),
  );
  const dayStart = grid.step === null ? `, whose days begin at ${grid.dayStartsAt}` : '';
  return new SeriesError(
    'OFF_GRID',
    `The start ${text} is not on the ${granularity} grid of ${zone.name}${dayStart}. ` +
      `Start at ${before} or ${after}.`,
  );
}
