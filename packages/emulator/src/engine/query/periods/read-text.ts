import { type PeriodParts, parsePeriod } from '@wellhead/protocol';
import { parseTime } from '@wellhead/series/calendar';
import { NO_OFFSET } from '@wellhead/series/internal';

/** Reads a period that a codec has checked. Empty text is no offset. */
export function offsetOf(period: string): PeriodParts {
  return parsePeriod(period) ?? NO_OFFSET;
}

/** A checked date or local time as a wall time. */
export function wallOf(text: string): number {
  return parseTime(text)?.wall ?? NaN;
}
