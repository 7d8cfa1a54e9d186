import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS, startOfMonth } from './arithmetic.js';

/** An ISO date or date-time, parsed but not yet placed in a zone. */
export interface ParsedTime {
  /** The clock reading, as epoch milliseconds read in UTC. */
  readonly wall: number;
  /** Milliseconds ahead of UTC, or null if the text has neither `Z` nor an offset. */
  readonly offset: number | null;
  /** False for a date alone. */
  readonly hasClock: boolean;
}

const DATE = /(?!0000)\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])/.source;
const CLOCK = /(?:[01]\d|2[0-4]):[0-5]\d(?::[0-5]\d(?:[.,]\d{1,9})?)?/.source;
const OFFSET = /Z|[+-](?:[01]\d|2[0-3])(?:[0-5]\d|(?::[0-5]\d){0,2})/.source;
const ISO_TIME = new RegExp(`^${DATE}(?:[T ]${CLOCK}(?:${OFFSET})?)?$`, 'i');

const ZERO = '0'.charCodeAt(0);
const SHORTEST_MONTH = 28;

/**
 * Reads an ISO date or date-time in the years 0001 to 9999: `T` or a space, then hours and
 * minutes, with optional seconds, fraction (cut to milliseconds) and `Z` or offset. `24:00` is
 * the end of the day. Returns null for anything else, and for a date such as 2023-02-30.
 */
export function parseTime(text: string): ParsedTime | null {
  // Once the shape is known, fields are read by position: capturing them is several times slower.
  if (typeof text !== 'string' || !ISO_TIME.test(text)) return null;
  const date = readDate(text);
  if (date === null) return null;
  if (text.length === 10) return { wall: date, offset: null, hasClock: false };

  let clock = pairAt(text, 11) * HOUR_MS + pairAt(text, 14) * MINUTE_MS;
  let position = 16;
  if (text[position] === ':') {
    clock += pairAt(text, 17) * SECOND_MS;
    position = 19;
  }
  if (text[position] === '.' || text[position] === ',') {
    position++;
    for (let worth = 100; isDigit(text, position); worth = Math.floor(worth / 10)) {
      clock += digitAt(text, position++) * worth;
    }
  }
  if (clock > DAY_MS) return null;
  return { wall: date + clock, offset: readOffset(text, position), hasClock: true };
}

function readDate(text: string): number | null {
  const month = (pairAt(text, 0) * 100 + pairAt(text, 2)) * 12 + pairAt(text, 5) - 1;
  const day = pairAt(text, 8);
  const date = startOfMonth(month) + (day - 1) * DAY_MS;
  return day <= SHORTEST_MONTH || date < startOfMonth(month + 1) ? date : null;
}

function readOffset(text: string, start: number): number | null {
  if (start === text.length) return null;
  let size = 0;
  for (let position = start + 1, worth = HOUR_MS; position < text.length; worth /= 60) {
    if (text[position] === ':') position++;
    size += pairAt(text, position) * worth;
    position += 2;
  }
  return text[start] === '-' && size > 0 ? -size : size;
}

function digitAt(text: string, position: number): number {
  return text.charCodeAt(position) - ZERO;
}

function isDigit(text: string, position: number): boolean {
  const digit = digitAt(text, position);
  return digit >= 0 && digit <= 9;
}

function pairAt(text: string, position: number): number {
  return digitAt(text, position) * 10 + digitAt(text, position + 1);
}
