import { DateTime } from 'luxon';
import { type ParsedTime, parseTime } from '../calendar/parse-time.js';
import type { Zone } from '../calendar/zone.js';
import { SeriesError, show } from '../series-error.js';

/** ISO text or a luxon `DateTime`. Text with no offset is read in the zone of the series. */
export type TimeLike = string | DateTime;

/**
 * A caller's time in epoch milliseconds. A date alone is its first instant in `zone`.
 *
 * @param subject - What an error calls the time.
 * @throws {@link SeriesError} `INVALID_TIME`, `SKIPPED_TIME` or `REPEATED_TIME`
 */
export function readInstant(time: TimeLike, zone: Zone, subject = 'The time'): number {
  const [first, second] = instantsOf(readTime(time, subject), zone, subject, time);
  if (second === undefined) return first;
  throw repeatedTime(`${subject} ${show(time)}`, zone, first, second);
}

/** What a caller's time says, before any zone is applied. */
export function readTime(time: unknown, subject: string): ParsedTime {
  if (DateTime.isDateTime(time) && time.isValid) {
    const offset = Math.round(time.offset * 60_000);
    return { wall: time.toMillis() + offset, offset, hasClock: true };
  }
  const parsed = typeof time === 'string' ? parseTime(time) : null;
  if (parsed !== null) return parsed;
  throw new SeriesError(
    'INVALID_TIME',
    `${subject} is ${DateTime.isDateTime(time) ? 'an invalid DateTime' : show(time)}. ` +
      'Give a real date or time as ISO text, such as "2024-01-31" or ' +
      '"2024-01-31T06:00:00+01:00", or as a luxon DateTime.',
  );
}

/** The instant that a time means, or both if the clocks show it twice. */
export function instantsOf(
  { wall, offset, hasClock }: ParsedTime,
  zone: Zone,
  subject: string,
  given: unknown,
): [number, number?] {
  if (offset !== null) return [wall - offset];
  if (!hasClock && !zone.skippedDates.includes(wall)) return [zone.startOf(wall)];
  const instants = hasClock ? zone.instantsAt(wall) : [];
  if (instants.length > 0) return instants as [number, number?];
  throw new SeriesError(
    'SKIPPED_TIME',
    `${subject} ${show(given)} does not exist in ${zone.name}, where the clocks skip it. ` +
      `Use a time that does: they resume at ${zone.format(zone.startOf(wall))}.`,
  );
}

export function repeatedTime(what: string, zone: Zone, first: number, second: number): SeriesError {
  return new SeriesError(
    'REPEATED_TIME',
    `${what} occurs twice in ${zone.name}. ` +
      `Add the offset: ${zone.format(first)} or ${zone.format(second)}.`,
  );
}
