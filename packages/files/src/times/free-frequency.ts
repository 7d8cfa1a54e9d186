import type { Granularity } from '@wellhead/series';
import { DAY_MS, formatLocal, Grid, midnightOf, Zone } from '@wellhead/series/calendar';
import { normalGranularity } from '@wellhead/series/internal';
import type { Timeline } from './granularity.js';
import { gridOfOtherSeason } from './other-season.js';
import { durationsOf, spanOfLength } from './spans.js';
import type { WrittenTimes } from './written-times.js';

/** One of this many rows is clear of any clock change, and so shows the usual length and start. */
const SAMPLE_ROWS = 4;

/**
 * The grid of rows whose own ends show periods that have no name, such as `PT4H` or `P2D`. Null
 * unless every row fills exactly one period, and most rows follow each other.
 */
export function findFreeGrid(
  { instants, zone }: Timeline,
  written: WrittenTimes,
  dayStartsAt: string | undefined,
): Grid | null {
  const { lengths, walls, datesOnly } = written;
  // One row of dates does not show whether its last date is included.
  if (!lengths || (datesOnly && walls.every((wall) => wall === walls[0]))) return null;
  const sample = lengths.subarray(0, SAMPLE_ROWS).keys();
  const isNamed = (row: number): boolean =>
    hasName(walls[row] as number, lengths[row] as number, datesOnly);
  // Between dates, six days may be a week that names its last day.
  const isContiguous = (row: number): boolean =>
    datesOnly && (walls[row] as number) + (lengths[row] as number) === walls[row + 1];
  for (const row of sample) {
    const [start, length] = [instants[row] as number, lengths[row] as number];
    if (Number.isNaN(start) || (isNamed(row) && !isContiguous(row))) continue;

    for (const duration of durationsOf(length)) {
      const granularity: Granularity = normalGranularity(duration);
      if (!isUnnamed(granularity)) continue;
      const grid = gridFrom(start, granularity, zone, datesOnly ? undefined : dayStartsAt);
      if (fills(grid, instants, lengths)) return grid;
    }
  }
  return null;
}

/** The grid of periods with no name that the `granularity` option gives, laid where most rows start. */
export function layFreeGrid(
  { instants, zone }: Timeline,
  { datesOnly }: WrittenTimes,
  granularity: Granularity,
  dayStartsAt: string | undefined,
): Grid {
  const starts = instants.filter(Number.isFinite).sort();
  const grids = Array.from(starts.subarray(0, SAMPLE_ROWS), (start) =>
    gridFrom(start, granularity, zone, datesOnly ? undefined : dayStartsAt),
  );
  const fits = grids.map(
    (grid) => starts.filter((start) => grid.edge(grid.indexAt(start)) === start).length,
  );
  return grids[fits.indexOf(Math.max(...fits))] as Grid;
}

export function isUnnamed(granularity: Granularity): boolean {
  return granularity.startsWith('P');
}

/** The length in milliseconds of a period that is shorter than a day, if the clocks do not change. */
export function usualStepOf(granularity: Granularity): number | null {
  const grid = Grid.containing(0, { granularity, zone: Zone.of('UTC') });
  return grid.isDated ? null : grid.edge(1) - grid.edge(0);
}

/** The grid whose days and years start so that one of its periods starts at an instant. */
function gridFrom(
  start: number,
  granularity: Granularity,
  zone: Zone,
  dayStartsAt: string | undefined,
): Grid {
  const wall = zone.wallAt(start);
  const timeOfDay = (wall - midnightOf(wall)) % (usualStepOf(granularity) ?? DAY_MS);
  const months = /^P(\d)M$/.exec(granularity)?.[1];
  const shape = {
    granularity,
    zone,
    dayStartsAt: dayStartsAt ?? formatLocal(timeOfDay).slice(11, 16),
    yearStartsIn: months ? (new Date(wall).getUTCMonth() % Number(months)) + 1 : undefined,
  };
  return gridOfOtherSeason(start, granularity, zone) ?? Grid.containing(start, shape);
}

/** Four weeks are as long as a February, but a month starts and ends near the first. */
function hasName(wall: number, length: number, datesOnly: boolean): boolean {
  const isNearFirst = (time: number): boolean => new Date(time + DAY_MS).getUTCDate() <= 3;
  const span = spanOfLength(length, datesOnly);
  if (!span) return false;
  return span.shortest < 8 * DAY_MS || (isNearFirst(wall) && isNearFirst(wall + length));
}

/** A length is elapsed time if the rows have offsets, and else it is counted on the clock. */
function fills(grid: Grid, instants: Float64Array, lengths: Float64Array): boolean {
  const { zone } = grid;
  const indexes = new Set<number>();
  for (const [row, start] of instants.entries()) {
    if (Number.isNaN(start)) continue;
    const index = grid.indexAt(start);
    const end = grid.edge(index + 1);
    const own = [end - start, zone.wallAt(end) - zone.wallAt(start)];
    if (grid.edge(index) !== start || !own.includes(lengths[row] as number)) return false;
    indexes.add(index);
  }
  // Rows from 08:00 to 20:00 on each day are daily peaks, and not every second block of 12 hours.
  const followed = [...indexes].filter((index) => indexes.has(index + 1)).length;
  return followed * 2 >= indexes.size - 1;
}
