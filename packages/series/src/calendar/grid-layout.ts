import { SeriesError, show } from '../series-error.js';
import { DAY_MS, HOUR_MS, MINUTE_MS, monthOf, startOfMonth } from './arithmetic.js';
import { type Granularity, monthsIn, stepOf } from './granularity.js';
import type { Zone } from './zone.js';

/** When days and years begin. Unless a series or curve sets them: at midnight, and in January. */
export interface PeriodStarts {
  /**
   * The local time at which `Day` and coarser periods begin: `'06:00'` for a gas day, or `'-01:00'`
   * for a British power day, which begins at 23:00 on the day before its date.
   */
  readonly dayStartsAt?: string | undefined;
  /** The month, 1 to 12, in which years and their first quarter begin. */
  readonly yearStartsIn?: number | undefined;
}

/** The settings that decide where a grid's periods begin. */
export interface GridOptions {
  readonly granularity: Granularity;
  readonly zone: Zone;
  /** The local `HH:MM` at which days begin, as in `PeriodStarts`. Default: `00:00`. */
  readonly dayStartsAt?: string | undefined;
  /** The month, 1 to 12, in which years and their first quarter begin. Default: 1. */
  readonly yearStartsIn?: number | undefined;
}

/** Checked `GridOptions`. Sub-daily grids have a `step`, and the others have `periods`. */
export interface GridLayout extends GridOptions {
  readonly dayStartsAt: string;
  readonly dayStartMs: number;
  readonly yearStartsIn: number;
  readonly step: number | null;
  readonly periods: Periods | null;
}

export function layoutOf(options: GridOptions): GridLayout {
  const { granularity, zone, dayStartsAt = '00:00', yearStartsIn = 1 } = options;
  const step = stepOf(granularity);
  const dayStartMs = readDayStart(dayStartsAt);
  checkYearStart(yearStartsIn);
  const periods = step === null ? periodsOf(granularity, zone, yearStartsIn) : null;
  return { granularity, zone, dayStartsAt, dayStartMs, yearStartsIn, step, periods };
}

/** A day's start as milliseconds from its date's midnight. */
export function readDayStart(text: string): number {
  const match = typeof text === 'string' ? /^(-?)([01]\d|2[0-3]):([0-5]\d)$/.exec(text) : null;
  if (match !== null && text !== '-00:00') {
    const size = Number(match[2]) * HOUR_MS + Number(match[3]) * MINUTE_MS;
    return match[1] ? -size : size;
  }
  throw new SeriesError(
    'INVALID_OPTION',
    `dayStartsAt is ${show(text)}. Give a local time from "00:00" to "23:59", such as "06:00", ` +
      'or a time before midnight, such as "-01:00" for 23:00 on the day before.',
  );
}

export function checkYearStart(month: number): void {
  if (Number.isInteger(month) && month >= 1 && month <= 12) return;
  throw new SeriesError(
    'INVALID_OPTION',
    `yearStartsIn is ${show(month)}. Give a month's number from 1 to 12, such as 10 for October.`,
  );
}

/** Numbers the periods of a calendar consecutively. A label is the midnight of a first date. */
interface Periods {
  labelOf(ordinal: number): number;
  /** The last period whose label is not after `wall`. */
  ordinalOf(wall: number): number;
}

const WEEK_MS = 7 * DAY_MS;
const A_MONDAY = Date.UTC(1970, 0, 5);

const weeks: Periods = {
  labelOf: (ordinal) => A_MONDAY + ordinal * WEEK_MS,
  ordinalOf: (wall) => Math.floor((wall - A_MONDAY) / WEEK_MS),
};

/** The periods of `Day` or a coarser granularity. Quarters are counted from the year's start. */
function periodsOf(granularity: Granularity, zone: Zone, yearStartsIn: number): Periods {
  if (granularity === 'Day') return daysWithout(zone.skippedDates);
  if (granularity === 'Week') return weeks;
  return months(monthsIn(granularity), granularity === 'Month' ? 0 : yearStartsIn - 1);
}

function daysWithout(skippedDates: readonly number[]): Periods {
  return {
    labelOf: (ordinal) =>
      skippedDates.reduce(
        (label, skipped) => (label >= skipped ? label + DAY_MS : label),
        ordinal * DAY_MS,
      ),
    ordinalOf: (wall) =>
      Math.floor(wall / DAY_MS) - skippedDates.filter((skipped) => skipped <= wall).length,
  };
}

function months(size: number, first: number): Periods {
  return {
    labelOf: (ordinal) => startOfMonth(first + ordinal * size),
    ordinalOf: (wall) => Math.floor((monthOf(wall) - first) / size),
  };
}
