import { formatDate } from '../calendar/format-time.js';
import { toGranularity } from '../calendar/granularity.js';
import { Grid } from '../calendar/grid.js';
import type { GridOptions } from '../calendar/grid-layout.js';
import { Zone } from '../calendar/zone.js';
import { checkGrid, checkYears } from '../checks.js';
import { SeriesError, show } from '../series-error.js';
import type { Placement, TimeSeriesInit } from './options.js';
import { instantsOf, readTime, repeatedTime, type TimeLike } from './read-instant.js';

export function readGrid(init: TimeSeriesInit, length: number): Grid {
  if ('grid' in init && init.grid !== undefined) return checkGrid(init.grid);
  return placeGrid(init as Placement, length);
}

export function placeGrid(placement: Placement, length: number): Grid {
  const { start, granularity, timeZone, dayStartsAt, yearStartsIn } = placement;
  const options = {
    granularity: toGranularity(granularity),
    zone: Zone.of(timeZone),
    dayStartsAt,
    yearStartsIn,
  };
  const grid = gridFrom(start, options);
  checkYears(grid, length);
  return grid;
}

function gridFrom(start: TimeLike, options: GridOptions): Grid {
  const { zone } = options;
  const time = readTime(start, 'The start');
  const [first, second] = instantsOf(time, zone, 'The start', start);
  const what = `The start ${show(String(start))}`;
  const grid = time.hasClock
    ? Grid.containing(first, options)
    : Grid.containingDate(time.wall, options);
  const isDated = !time.hasClock && grid.step === null;
  if (isDated ? grid.labelAt(0) !== time.wall : grid.edge(0) !== first)
    throw offGrid(what, grid, 'Start at');
  // A day begins only at the earlier of two equal clock readings, which leaves no doubt.
  if (second !== undefined && grid.step !== null) throw repeatedTime(what, zone, first, second);
  return grid;
}

/** The error for a time within period 0 of `grid`, which offers the edges on either side. */
export function offGrid(what: string, grid: Grid, verb: string): SeriesError {
  const { granularity, zone } = grid;
  const [before, after] = [0, 1].map((index) =>
    grid.step === null ? formatDate(grid.labelAt(index)) : zone.format(grid.edge(index)),
  );
  const dayStart = grid.step === null ? `, whose days begin at ${grid.dayStartsAt}` : '';
  return new SeriesError(
    'OFF_GRID',
    `${what} is not on the ${granularity} grid of ${zone.name}${dayStart}. ` +
      `${verb} ${before} or ${after}.`,
  );
}
