import type { MarketData } from '@wellhead/protocol';
import { DAY_MS, formatDate } from '@wellhead/series/calendar';
import type { Lane, Snapshot } from '../../store/store.js';
import type { Curve } from './curve.js';
import { gridOf, indexOfPosition } from './curve-grid.js';
import { findTimeTransform } from './time-transforms.js';

const LAST_DATE = Date.UTC(9999, 11, 31);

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

/** The local dates that points touch. The end is excluded. */
export function datesOf(
  curve: Curve,
  { first, last }: Pick<Lane, 'first' | 'last'>,
): { start: string; end: string } {
  const grid = gridOf(curve, first);
  const after = indexOfPosition(grid, last) + 1;
  const [start, end] =
    grid.step === null
      ? [first, grid.labelAt(after)]
      : [grid.zone.wallAt(first), grid.zone.wallAt(grid.edge(after) - 1) + DAY_MS];
  // Other clients cannot read a five-digit year.
  return { start: formatDate(start), end: formatDate(Math.min(end, LAST_DATE)) };
}
