import type { Granularity } from '@wellhead/series';
import { DAY_MS, Grid, stepOf, type Zone } from '@wellhead/series/calendar';

/**
 * The grid that starts at an instant which the zone's clock change has moved off the clock's marks.
 * On Lord Howe Island the clocks change by half an hour, so winter's hours start at half past in
 * summer. Null for any other instant.
 */
export function gridOfOtherSeason(
  start: number,
  granularity: Granularity,
  zone: Zone,
): Grid | null {
  const step = stepOf(granularity);
  if (step === null) return null;
  const isOnMarkAt = (days: number): boolean =>
    (start + zone.offsetAt(start + days * DAY_MS)) % step === 0;
  const isMoved = !isOnMarkAt(0) && [-91, -182, -273].some(isOnMarkAt);
  return isMoved ? Grid.stepping(start, { granularity, zone }) : null;
}
