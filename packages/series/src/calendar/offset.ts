import { DAY_MS, MINUTE_MS } from './arithmetic.js';
import { formatClock } from './format-time.js';
import { type Granularity, isMadeOf, monthsIn, stepOf } from './granularity.js';
import { checkYearStart, type PeriodStarts, readDayStart } from './grid-layout.js';

/**
 * A signed distance on the calendar. As a "shift", it says how far periods lie from the dates that
 * label them: 6 hours for gas days, and -3 months for thermal years.
 */
export interface CalendarOffset {
  readonly months: number;
  readonly days: number;
  readonly milliseconds: number;
}

export const NO_OFFSET: CalendarOffset = { months: 0, days: 0, milliseconds: 0 };

/** Adds months first, and stops at the end of a shorter month: 31 March less a month is 28 February. */
export function addOffset(wall: number, offset: Partial<CalendarOffset>): number {
  const { months = 0, days = 0, milliseconds = 0 } = offset;
  const moved = new Date(wall);
  const day = moved.getUTCDate();
  moved.setUTCMonth(moved.getUTCMonth() + months);
  if (moved.getUTCDate() !== day) moved.setUTCDate(0);
  return moved.getTime() + days * DAY_MS + milliseconds;
}

export function isSameShift(one = NO_OFFSET, other = NO_OFFSET): boolean {
  return (['months', 'days', 'milliseconds'] as const).every((key) => one[key] === other[key]);
}

/**
 * `plus` less `minus`, as a shift of periods of one granularity. Its milliseconds are less than a
 * day, and keep their sign. Null if the shift has seconds, or would move days or weeks by months.
 */
export function subtractShifts(
  plus: CalendarOffset,
  minus: CalendarOffset,
  granularity: Granularity,
): CalendarOffset | null {
  const months = plus.months - minus.months;
  const ms = (plus.days - minus.days) * DAY_MS + plus.milliseconds - minus.milliseconds;
  if (ms % MINUTE_MS !== 0 || (months !== 0 && !monthsIn(granularity))) return null;
  const days = Math.trunc(ms / DAY_MS) || 0;
  return { months, days, milliseconds: ms - days * DAY_MS };
}

/**
 * The shift of the periods that a curve is read in, or undefined if there is none. Fields that
 * `asked` leaves out come from the curve's own shift, so a month of gas days starts at 06:00.
 */
export function shiftOnCurve(
  asked: Partial<CalendarOffset>,
  granularity: Granularity,
  curve: { readonly originalGranularity: Granularity; readonly shift?: CalendarOffset },
): CalendarOffset | undefined {
  const own = (stepOf(granularity) === null && curve.shift) || NO_OFFSET;
  const dates = isMadeOf(granularity, curve.originalGranularity) ? own : NO_OFFSET;
  const shift = {
    months: asked.months ?? dates.months,
    days: asked.days ?? dates.days,
    milliseconds: asked.milliseconds ?? own.milliseconds,
  };
  return isSameShift(shift, NO_OFFSET) ? undefined : shift;
}

/** When days and years begin after a shift: 6 hours gives `06:00`, and -3 months gives month 10. */
export function startsAfter({ months = 0, milliseconds = 0 }: Partial<CalendarOffset> = {}): {
  dayStartsAt: string;
  yearStartsIn: number;
} {
  return {
    dayStartsAt: formatClock(milliseconds),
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
