import { isRecord } from '@wellhead/protocol';
import type { HttpClient } from '../http-client.js';

/** The part of a luxon `DateTime` that is used here. */
interface ZonedTime {
  toISO(): string | null;
  getPossibleOffsets?(): readonly unknown[];
}

const OFFSET = /[+-]\d\d:\d\d$/;

/**
 * Warns if one of `versions` is a `DateTime` that is not in UTC, or lies in a repeated hour. A
 * version keeps only the clock reading: 06:00+01:00 becomes 06:00. Converting it to UTC instead
 * would miss the versions that are already stored. Call this before any request, so that
 * `onWarning: 'throw'` leaves nothing written.
 */
export function warnOfVersionOffset(
  http: HttpClient,
  versions: readonly unknown[],
  role = 'version',
): void {
  const time = versions.filter(isZonedTime).find((each) => isOffUtc(each) || isRepeated(each));
  if (!time) return;
  const text = String(time.toISO()).replace('.000', '');
  const clock = text.replace(OFFSET, '');
  const repeated = isRepeated(time)
    ? ' The clocks show that time twice on this day, so two versions an hour apart get one name, and the later write overwrites the earlier.'
    : '';
  http.warn({
    code: 'VERSION_OFFSET',
    message:
      `The ${role} ${text} loses its offset and is taken as ${clock}, because versions have no zone.${repeated} ` +
      'knownTime and knownTo take versions as UTC, and a backtest that mixes the two can see the future. ' +
      `Give dateTime.toUTC() in writes and reads alike or, if the curve's versions are local times, text such as '${clock}'.`,
  });
}

function isZonedTime(time: unknown): time is ZonedTime {
  return isRecord(time) && typeof time.toISO === 'function';
}

function isOffUtc(time: ZonedTime): boolean {
  return /[1-9]/.test(OFFSET.exec(time.toISO() ?? '')?.[0] ?? '');
}

/** London's second 01:30 in October has the offset of UTC, yet shares its name with the first. */
function isRepeated(time: ZonedTime): boolean {
  return (time.getPossibleOffsets?.().length ?? 1) > 1;
}
