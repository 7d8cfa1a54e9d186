import type { PeriodParts, QueryWindow } from '@wellhead/protocol';
import type { Granularity } from '@wellhead/series';
import {
  DAY_MS,
  END_WALL,
  FIRST_WALL,
  formatDate,
  Grid,
  HOUR_MS,
  stepOf,
  Zone,
} from '@wellhead/series/calendar';
import type { InstantRange } from '../builders/steps.js';

/** What decides where a query's periods begin. Quotes and auctions have no granularity. */
interface Layout {
  readonly timeZone?: string;
  readonly granularity?: Granularity;
  /** How much later the query's time transform starts periods. */
  readonly shift?: Partial<PeriodParts>;
}

/** No zone has ever been further from UTC. */
const LARGEST_OFFSET_MS = 16 * HOUR_MS;
const LARGEST_CLOCK_CHANGE_MS = 3 * HOUR_MS;
const OWN_SHIFT_DAYS: Partial<Record<Granularity, number>> = {
  Day: 2,
  Week: 8,
  Month: 32,
  Quarter: 93,
  Year: 340,
};
const MADE_OF_MONTHS: readonly Granularity[] = ['Month', 'Quarter', 'Year'];

/**
 * The dates to ask a server for, so that its answer holds every period that begins in `range`.
 * They are the bounds of whole periods, because a server may total only the days asked for.
 */
export function coveringDates(range: InstantRange, layout: Layout): QueryWindow {
  const { timeZone, granularity = 'Hour', shift } = layout;
  const walls = [range.from, range.to - 1].flatMap((instant) => wallsNear(instant, timeZone));
  // A transform shifts some granularities and not others, so cover both the shifted and the plain
  // periods.
  const labels = shift
    ? [...walls, ...walls.map((wall) => unshift(wall, shift, granularity))]
    : walls;
  const margin = ownShiftLimit(granularity);
  const [earliest, latest] = [Math.min(...labels) - margin, Math.max(...labels) + margin];

  const isSubDaily = stepOf(granularity) !== null;
  const options = { granularity: isSubDaily ? 'Day' : granularity, zone: Zone.of('UTC') } as const;
  const first = Grid.containingDate(earliest, options);
  const last = Grid.containingDate(latest, options);
  const beginsTooEarly = !isSubDaily && first.labelAt(0) < earliest;
  const start = first.labelAt(beginsTooEarly ? 1 : 0);
  return {
    kind: 'dates',
    start: formatDate(Math.max(start, FIRST_WALL)),
    end: formatDate(Math.min(last.labelAt(1), END_WALL - DAY_MS)),
  };
}

/**
 * The furthest that a curve's own time transform is expected to move a period from its label, in
 * milliseconds. A curve of gas days or thermal years has such a transform, and the query cannot see
 * it.
 */
export function ownShiftLimit(granularity: Granularity = 'Hour'): number {
  return (OWN_SHIFT_DAYS[granularity] ?? 0) * DAY_MS;
}

/** Whether `dates` start and end exactly where `range` does. */
export function isSameWindow(range: InstantRange, dates: QueryWindow, timeZone: string): boolean {
  if (dates.kind !== 'dates') return false;
  const startOf = (date: string): number => Zone.of(timeZone).startOf(Date.parse(date));
  return startOf(dates.start) === range.from && startOf(dates.end) === range.to;
}

/**
 * The earliest and latest local time that an instant may have: in any zone if none is given, and
 * otherwise on either side of a clock change.
 */
function wallsNear(instant: number, timeZone: string | undefined): number[] {
  if (timeZone === undefined) return [instant - LARGEST_OFFSET_MS, instant + LARGEST_OFFSET_MS];
  const zone = Zone.of(timeZone);
  return [-LARGEST_CLOCK_CHANGE_MS, LARGEST_CLOCK_CHANGE_MS].map(
    (away) => instant + zone.offsetAt(instant + away),
  );
}

/** The label of a period that the shift would start at `wall`. */
function unshift(wall: number, shift: Partial<PeriodParts>, granularity: Granularity): number {
  const { months = 0, days = 0, milliseconds = 0 } = shift;
  const moved = new Date(wall - days * DAY_MS - milliseconds);
  if (!MADE_OF_MONTHS.includes(granularity)) return moved.getTime();
  // Limiting the day to 28 avoids overflowing a short month, and only the month matters here.
  return moved.setUTCMonth(moved.getUTCMonth() - months, Math.min(moved.getUTCDate(), 28));
}
