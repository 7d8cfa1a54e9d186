import { formatLocal } from './format-time.js';
import type { Granularity } from './granularity.js';
import { checkYearStart, readDayStart } from './grid-layout.js';
import type { CalendarOffset } from './offset.js';

/** When days and years begin. */
export interface PeriodStarts {
  /** A local time such as `06:00`. `-01:00` is 23:00 on the day before. Default `00:00`. */
  readonly dayStartsAt?: string | undefined;
  /** The month, 1 to 12, in which years and their first quarter begin. Default 1. */
  readonly yearStartsIn?: number | undefined;
}

/** When days and years begin after a shift: 6 hours gives `06:00`, and -3 months gives month 10. */
export function startsAfter({ months = 0, milliseconds = 0 }: Partial<CalendarOffset> = {}): {
  dayStartsAt: string;
  yearStartsIn: number;
} {
  return {
    dayStartsAt: (milliseconds < 0 ? '-' : '') + formatLocal(Math.abs(milliseconds)).slice(11, 16),
    yearStartsIn: (((months % 12) + 12) % 12) + 1,
  };
}

/**
 * The reverse of `startsAfter`. It sets only the fields that the given starts decide for this
 * granularity. A year takes the label of the calendar year that holds most of it, so a year from
 * October is shifted by -3 months, and one from April by 3.
 */
export function shiftOfStarts(
  { dayStartsAt, yearStartsIn }: PeriodStarts,
  granularity: Granularity,
): Partial<CalendarOffset> {
  const clock = dayStartsAt !== undefined && { days: 0, milliseconds: readDayStart(dayStartsAt) };
  if (yearStartsIn === undefined) return { ...clock };
  checkYearStart(yearStartsIn);
  const late = yearStartsIn - 1;
  const months = { Quarter: late % 3, Year: late > 6 ? late - 12 : late }[granularity as string];
  return { ...clock, ...(months !== undefined && { days: 0, months }) };
}
