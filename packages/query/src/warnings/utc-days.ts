import type { Warning } from '@wellhead/http';
import { isFixedLength } from '@wellhead/series';
import { DAY_MS, parseTime } from '@wellhead/series/calendar';
import type { QueryPlan } from '../builders/steps.js';
import { type SeenCurve, zoneOrNull } from './seen-curve.js';
import { listSome, nameOf } from './wording.js';

const DAYS_TO_PROBE = [0, 60, 120, 180, 240, 300];

/**
 * Warns that days are cut in UTC: with no `inTimeZone`, those of an hourly curve in Berlin start at
 * 01:00 or 02:00 local time.
 */
export function utcDays(
  curves: readonly SeenCurve[],
  { timeZone, granularity }: QueryPlan,
): Warning | null {
  if (timeZone !== undefined || !granularity || isFixedLength(granularity)) return null;
  const affected = curves.flatMap(({ entry, firstRow }) =>
    entry &&
    isFixedLength(entry.originalGranularity) &&
    isOffUtc(entry.originalTimezone, firstRow.time)
      ? [{ ...firstRow, zone: entry.originalTimezone }]
      : [],
  );
  const [first] = affected;
  if (!first) return null;
  const listed = affected.map((curve) => `${nameOf(curve)} (${curve.id}, ${curve.zone})`);
  return {
    code: 'UTC_DAYS',
    message:
      `The query names no zone, so each ${granularity} of ${listSome(listed)} is cut in UTC, not in the curve's zone. ` +
      `Add .inTimeZone('${first.zone}'), or .inTimeZone('UTC') if that is what you mean.`,
  };
}

/**
 * Whether the zone differs from UTC within a year of `time`. Reykjavik never does, and London does
 * in summer.
 */
function isOffUtc(name: string, time: string): boolean {
  const zone = zoneOrNull(name);
  const { wall: from = 0, offset } = parseTime(time) ?? {};
  // A row with an offset shows that the server did not cut in UTC.
  if (!zone || offset !== 0) return false;
  return DAYS_TO_PROBE.some((days) => zone.offsetAt(from + days * DAY_MS) !== 0);
}
