import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from '@wellhead/series/calendar';
import { readSuffix, type ZoneLabel } from './zone-labels.js';

/** A time of day, with the zone or offset written after it. */
export interface Clock extends ZoneLabel {
  /** Milliseconds since midnight. `24:00` is a whole day. */
  readonly elapsed: number;
}

const LEAD = /^(?:T|[\s,_:]*(?:[-–]\s+|(?:at|um|à|klo|kl\.?)\s+)?)/i;
const CLOCK =
  /^(\d\d?)(?:[AB]?[:.h](\d\d)(?:[:.](\d\d)(?:[.,](\d{1,9}))?)?|(\d\d)(\d\d)?)?\s*(?:([ap])\.?\s?m\b\.?|uhr\b|h\b)?(.*)$/i;
const LONGEST_CLOCK = 70;

/** Reads `06:00`, `6:00:00 PM`, `T0600Z` and the like. */
export function readClock(text: string): Clock | null {
  const match = text.length > LONGEST_CLOCK ? null : CLOCK.exec(text.replace(LEAD, ''));
  if (!match) return null;
  const [, hour, minute = match[5] ?? 0, second = match[6] ?? 0, fraction = 0] = match;
  const hours = hourOfDay(Number(hour), match[7]?.toLowerCase());
  const seconds = Math.round(Number(`${second}.${fraction}`) * SECOND_MS);
  const elapsed = hours * HOUR_MS + Number(minute) * MINUTE_MS + seconds;
  const label = readSuffix(match[8] ?? '');
  if (!label || Number(minute) > 59 || Number(second) > 59 || !(elapsed <= DAY_MS)) return null;
  return { elapsed, offset: label.offset, region: label.region };
}

function hourOfDay(hour: number, half: string | undefined): number {
  if (half === undefined) return hour;
  return hour > 12 ? Number.NaN : (hour % 12) + (half === 'p' ? 12 : 0);
}
