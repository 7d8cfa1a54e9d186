import { DAY_MS, HOUR_MS, midnightOf, monthOf } from '../calendar/arithmetic.js';
import { formatClock } from '../calendar/format-time.js';
import { Granularity } from '../calendar/granularity.js';
import { Grid, isEdge } from '../calendar/grid.js';
import { type GridOptions, readDayStart } from '../calendar/grid-layout.js';
import { SeriesError } from '../series-error.js';

export type Calendar = Omit<GridOptions, 'granularity'>;

export const SHORTEST_DAY_MS = 21 * HOUR_MS;
/** A step this many times as common as the finest one makes the finer points strays. */
const STRAY_RATIO = 4;

/**
 * The coarsest grid that holds all the instants, which must rise. If their usual step says
 * otherwise, it is that step's grid: one stray time must be an error, and not turn hours into
 * minutes that are nearly all missing.
 */
export function inferGrid(instants: readonly number[], calendar: Calendar): Grid {
  const [first] = instants;
  if (first === undefined || instants.length < 2) {
    throw new SeriesError(
      'CANNOT_INFER',
      'Cannot infer the granularity from a single time. Pass granularity, such as "Hour".',
    );
  }
  const wall = calendar.zone.wallAt(first);
  const clock = wall - midnightOf(wall);
  const dayStarts = [0, clock, clock - DAY_MS].map(formatClock).filter((text) => text !== '-00:00');
  const candidates = candidatesAt(first, calendar, dayStarts)
    // A month from 23:00 is read as a British one, which starts an hour early. A day is not.
    .filter(
      (grid) =>
        grid.granularity !== 'Day' || grid.dayStartMs >= 0 || calendar.dayStartsAt !== undefined,
    )
    .map((grid) => ({ grid, steps: countSteps(grid, instants) }));
  const usual = candidates.reduce((best, next) => (next.steps > best.steps ? next : best));
  const fitting = candidates.find(({ grid }) => instants.every((at) => isEdge(grid, at)));
  if (fitting !== undefined && fitting.steps * STRAY_RATIO >= usual.steps) return fitting.grid;
  return usual.steps > 0
    ? usual.grid
    : Grid.containing(first, { ...calendar, granularity: 'Second' });
}

/**
 * Coarsest first. Unless the calendar says when they begin, days may begin at any of `dayStarts`
 * and years where the first time lies, as gas days and years do.
 */
export function candidatesAt(
  first: number,
  calendar: Calendar,
  dayStarts: readonly string[],
): Grid[] {
  const wall = calendar.zone.wallAt(first);
  const choices = calendar.dayStartsAt === undefined ? new Set(dayStarts) : [calendar.dayStartsAt];
  const gridOf = (granularity: Granularity, dayStartsAt: string): Grid => {
    const month = monthOf(wall - readDayStart(dayStartsAt)) % 12;
    const yearStarts: Partial<Record<Granularity, number>> = {
      Year: month + 1,
      Quarter: (month % 3) + 1,
    };
    const yearStartsIn = calendar.yearStartsIn ?? yearStarts[granularity];
    return Grid.containing(first, { ...calendar, granularity, dayStartsAt, yearStartsIn });
  };
  return Object.values(Granularity)
    .reverse()
    .flatMap((granularity) =>
      [...choices]
        .map((dayStartsAt) => gridOf(granularity, dayStartsAt))
        .filter((grid, index) => index === 0 || grid.step === null),
    );
}

/** How many neighbours lie exactly one period apart. */
function countSteps(grid: Grid, instants: readonly number[]): number {
  let count = 0;
  for (let index = 1; index < instants.length; index++) {
    if (isOneStep(grid, instants[index - 1] as number, instants[index] as number)) count++;
  }
  return count;
}

function isOneStep(grid: Grid, from: number, to: number): boolean {
  if (grid.step !== null) return to - from === grid.step;
  if (to - from < SHORTEST_DAY_MS) return false;
  const index = grid.indexAt(from);
  return grid.edge(index) === from && grid.edge(index + 1) === to;
}
