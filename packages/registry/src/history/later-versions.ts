import type { HttpClient } from '@wellhead/http';
import type { Revision } from '@wellhead/protocol';
import { parseTime } from '@wellhead/series/calendar';
import { isLuxonTime } from '../writing/times.js';

/**
 * Warns of versions that may lie after `knownTo`, which compares them as UTC. With `knownTo` at
 * 08:00 in New York (13:00 UTC), the version 12:00 is included. If versions are New York times, as
 * `forMUV` would take them, that one is in the future.
 */
export function warnOfLaterVersions(
  http: HttpClient,
  knownTo: unknown,
  rows: readonly Revision[],
): void {
  if (!isLuxonTime(knownTo)) return;
  const limit = parseTime(knownTo.toISO() ?? '');
  if (!limit || (limit.offset ?? 0) >= 0) return;
  const later = rows.find(({ version = '' }) => (parseTime(version)?.wall ?? NaN) > limit.wall);
  if (!later) return;
  http.warn({
    code: 'VERSION_OFFSET',
    message:
      `knownTo is ${knownTo.toISO()}, and the result has the version ${later.version}, which is taken as UTC. ` +
      "If the curve's versions are local times, that one is in the future: give dateTime.setZone('UTC', { keepLocalTime: true }). " +
      'If they are UTC, give dateTime.toUTC().',
  });
}
