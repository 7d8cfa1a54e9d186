import { type PeriodParts, parsePeriod } from '@wellhead/protocol';
import { parseTime } from '@wellhead/series/calendar';
import { NO_OFFSET } from '@wellhead/series/internal';

/** Reads an ISO period that the protocol has already validated. Empty text is no offset. */
export function offsetOf(period: string): PeriodParts {
  return parsePeriod(period) ?? NO_OFFSET;
}

/** Reads a validated date or local time, as a wall time. */
export function wallOf(text: string): number {
  return parseTime(text)?.wall ?? NaN;
}
