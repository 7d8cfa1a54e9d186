import { type PeriodParts, parsePeriod } from '@wellhead/protocol';
import { DAY_MS, parseTime } from '@wellhead/series/calendar';

const NO_OFFSET: PeriodParts = { months: 0, days: 0, milliseconds: 0 };

/** Reads a period that a codec has checked. Empty text is no offset. */
export function offsetOf(period: string): PeriodParts {
  return parsePeriod(period) ?? NO_OFFSET;
}

/** Months come first, and stop at the end of a shorter month: 31 March less a month is in February. */
export function addOffset(wall: number, { months, days, milliseconds }: PeriodParts): number {
  const moved = new Date(wall);
  const day = moved.getUTCDate();
  moved.setUTCMonth(moved.getUTCMonth() + months);
  if (moved.getUTCDate() !== day) moved.setUTCDate(0);
  return moved.getTime() + days * DAY_MS + milliseconds;
}

/** A checked date or local time as a wall time. */
export function wallOf(text: string): number {
  return parseTime(text)?.wall ?? NaN;
}
