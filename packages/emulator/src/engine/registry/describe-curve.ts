import type { MarketData } from '@wellhead/protocol';
import type { Snapshot } from '../../store/store.js';
import { datesOf } from '../points/lane-dates.js';
import type { Curve } from './curve.js';
import { findTimeTransform } from './find-transform.js';

/** A curve's entry with its time transform and the range of its data. */
export async function describeCurve(snapshot: Snapshot, curve: Curve): Promise<MarketData> {
  const transform = curve.transformId ? await findTimeTransform(snapshot, curve.transformId) : null;
  const entry = { ...curve, transform: transform ?? undefined };
  const lanes = await snapshot.listLanes(curve.marketDataId);
  if (lanes.length === 0) return entry;
  const { start, end } = datesOf(curve, {
    first: lanes.reduce((first, lane) => Math.min(first, lane.first), Infinity),
    last: lanes.reduce((last, lane) => Math.max(last, lane.last), -Infinity),
  });
  return { ...entry, dataRangeStart: start, dataRangeEnd: end };
}
