import type { HttpClient } from '@wellhead/http';
import type { Revision } from '@wellhead/protocol';
import { parseTime } from '@wellhead/series/calendar';
import { isLuxonTime } from '../writing/times.js';

/**
 * `knownTo` takes versions as UTC. West of Greenwich, that lets in versions later than the clock of
 * its `DateTime`. If they were written by that clock, as `forMUV` assumes, they are the future.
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
