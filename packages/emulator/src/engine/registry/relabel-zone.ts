import { formatDate, formatLocal, Zone } from '@wellhead/series/calendar';
import type { Lane, Snapshot } from '../../store/store.js';
import { readPoints } from '../points/read-points.js';
import { Refusal } from '../refusal.js';
import { type Curve, gridOf, isSubDaily, labelOf } from './curve.js';

/**
 * The curve's anchor after its zone changes to `zone`. Stored points keep their instants (or dates),
 * so this refuses a zone in which they would not start a period.
 */
export async function anchorInZone(
  snapshot: Snapshot,
  curve: Curve,
  zone: string,
): Promise<number | undefined> {
  if (Zone.of(zone).equals(Zone.of(curve.originalTimezone))) return curve.anchor;
  const lanes = await snapshot.listLanes(curve.marketDataId);
  const moved = { ...curve, originalTimezone: zone, anchor: undefined };
  if (lanes.length === 0) return undefined;
  const stray = isSubDaily(curve)
    ? findStrayInstant(moved, lanes)
    : await findSkippedDate(snapshot, moved, lanes);
  if (stray === undefined) return curve.anchor;
  throw new Refusal(
    'invalid',
    `${labelOf(curve)} has a point at ${stray}, which starts no ${curve.originalGranularity} in ${zone}. Keep ${curve.originalTimezone}, or delete the data that does not fit.`,
  );
}

/** Sub-daily points are whole steps apart, so it is enough to check each lane's first. */
function findStrayInstant(moved: Curve, lanes: readonly Lane[]): string | undefined {
  const first = lanes.reduce((least, lane) => Math.min(least, lane.first), Infinity);
  return gridOf(moved, first).edge(0) === first ? undefined : `${formatLocal(first)} UTC`;
}

async function findSkippedDate(
  snapshot: Snapshot,
  moved: Curve,
  lanes: readonly Lane[],
): Promise<string | undefined> {
  if (moved.originalGranularity !== 'Day') return undefined;
  for (const date of Zone.of(moved.originalTimezone).skippedDates)
    for (const { lane } of lanes) {
      const { positions } = await readPoints(snapshot, moved, lane, { from: date, to: date + 1 });
      if (positions.length > 0) return formatDate(date);
    }
  return undefined;
}
