import { Granularity } from '@wellhead/series';
import { DAY_MS, formatLocal, Grid, HOUR_MS, midnightOf, Zone } from '@wellhead/series/calendar';
import { show } from '@wellhead/units/internal';
import type { Column } from '../read/column.js';
import type { Remark } from '../read/remarks.js';
import { TableError } from '../table-error.js';
import { saysGasDay } from './header-words.js';
import type { TimeSource } from './time-source.js';
import type { Fault, WrittenTimes } from './written-times.js';

/** A header or a remark that says that the dates name gas days. */
export interface GasDayClue {
  readonly text: string;
  /** Set for a remark, which may be about the file as a whole and not about its dates. */
  readonly line?: number;
}

const SIX_TO_SIX = /(?<![\d:])0?6[:h]00\s*(?:[-–]|\p{L}{1,5})\s*0?6[:h]00/u;

export function findGasDayClue(date: Column, remarks: readonly Remark[]): GasDayClue | undefined {
  if (saysGasDay(date.header)) return { text: date.header };
  return remarks.find(({ text }) => saysGasDay(text) || SIX_TO_SIX.test(text));
}

/** The `dayStartsAt` option in milliseconds. Throws if the dates are gas days and it is not set. */
export function dayStartOf({ gasDay, options: { dayStartsAt } }: TimeSource): number {
  if (dayStartsAt !== undefined)
    return Grid.containingDate(0, { granularity: 'Day', zone: Zone.of('UTC'), dayStartsAt })
      .dayStartMs;
  if (!gasDay) return 0;
  throw new TableError('MISSING_DAY_START', {
    line: gasDay.line,
    problem: `${show(gasDay.text)} says that the dates are gas days, but not when those start.`,
    remedy: 'Set {dayStartsAt} to their local start, such as 06:00, or to 00:00 for calendar days.',
  });
}

/**
 * The first row that goes on past midnight under the date of the row before it, as `00:00` and
 * `01:00` do after `23:00`. Such dates name days that start at another time. -1 if there is none.
 */
export function findNightRow(walls: Float64Array): number {
  return walls.findIndex((wall, row) => {
    const before = walls[row - 1] ?? wall;
    if (before - wall < DAY_MS / 2 || midnightOf(before) !== midnightOf(wall)) return false;
    if (walls[row + 1] !== 2 * wall + DAY_MS - before) return false;
    // Another key's rows start the same day again, at a time that it has had.
    let first = row - 1;
    while (
      midnightOf(walls[first - 1] ?? Number.NaN) === midnightOf(wall) &&
      (walls[first - 1] as number) <= (walls[first] as number)
    )
      first--;
    return (walls[first] as number) > wall;
  });
}

/** Moves times of day that are given under a gas day's date, and lie after its midnight. */
export function addGasDayNights(walls: Float64Array, source: TimeSource): void {
  const timeOf = (wall = 0): number => wall - midnightOf(wall);
  if (walls.every((wall) => timeOf(wall) === timeOf(walls[0]))) return;
  const start = dayStartOf(source);
  for (const [row, wall] of walls.entries()) {
    const time = timeOf(wall);
    // A 24:00 is already on the next date.
    const isMoved = time === 0 && (walls[row - 1] ?? wall) < wall && source.stamp === 'end';
    const isBefore = (edge: number): boolean =>
      source.stamp === 'end' ? time <= edge : time < edge;
    if (start < 0 && !isBefore(start + DAY_MS)) walls[row] = wall - DAY_MS;
    else if (start >= 0 && isBefore(start) && !isMoved) walls[row] = wall + DAY_MS;
  }
}

/** Refuses numbers that pass midnight within one gas day: they do not count from its start. */
export function checkGasHours(
  elapsed: (row: number) => number,
  dates: Float64Array,
  fault: Fault,
): void {
  const row = dates.findIndex(
    (date, at) => date === dates[at - 1] && Math.abs(elapsed(at) - elapsed(at - 1)) > 20 * HOUR_MS,
  );
  if (row < 0) return;
  const remedy = "Number the periods from the day's start, or give their times of day.";
  throw fault('AMBIGUOUS_TIME', row, 'starts the count again within its day.', remedy);
}

/** Whether the times name dates and not instants. Spreadsheets add a midnight to a date. */
export function namesDates({ datesOnly, midnightsOnly, offsets }: WrittenTimes): boolean {
  return datesOnly || (midnightsOnly && Number.isNaN(offsets[0]));
}

/** Finds when the file's days and years start: gas days at 06:00, and gas years in October. */
export function findDayAndYearStart(
  instants: Float64Array,
  zone: Zone,
  written: WrittenTimes,
  { granularity, dayStartsAt }: { granularity: Granularity; dayStartsAt: string | undefined },
): { dayStartsAt?: string; yearStartsIn?: number } {
  const walls = instants.filter(Number.isFinite).map((instant) => zone.wallAt(instant));
  const counts = new Map<number, number>();
  for (const time of walls.map((wall) => wall - midnightOf(wall)))
    counts.set(time, (counts.get(time) ?? 0) + 1);
  // In a tie take the earliest, since a day starts late if the clocks skip its usual start.
  const [timeOfDay = 0] = [...counts].sort((a, b) => b[1] - a[1] || a[0] - b[0])[0] ?? [];
  const given = namesDates(written) ? undefined : dayStartsAt;
  const month = new Date((walls[0] ?? 0) + (given?.startsWith('-') ? DAY_MS : 0)).getUTCMonth() + 1;
  return {
    ...(!written.datesOnly && { dayStartsAt: given ?? formatLocal(timeOfDay).slice(11, 16) }),
    ...(granularity === Granularity.Year && { yearStartsIn: month }),
    ...(granularity === Granularity.Quarter && { yearStartsIn: ((month - 1) % 3) + 1 }),
  };
}
