import type { Lane } from '../../store/store.js';
import type { Check } from './check.js';

/** The lanes of the versions from one name up to another. */
export type ListVersions = (from: string, to: string) => Promise<Lane[]>;

const READ_AHEAD = 128;

/** For ranges that move forward. From the second one on, a read also serves those that follow. */
export function versionListerOf({ snapshot, curve, pace }: Check): ListVersions {
  const id = curve.marketDataId;
  let held: { readonly from: string; readonly lanes: Lane[] } | undefined;
  let isFirst = true;
  const heldIn = (from: string, to: string): Lane[] | undefined => {
    const last = held?.lanes[READ_AHEAD - 1]?.lane;
    if (!held || from < held.from || (last !== undefined && last < to)) return undefined;
    return held.lanes.filter(({ lane }) => lane >= from && lane < to);
  };
  return async (from, to) => {
    await pace();
    if (!isFirst && !heldIn(from, to))
      held = { from, lanes: await snapshot.listLanes(id, { from, limit: READ_AHEAD }) };
    isFirst = false;
    return heldIn(from, to) ?? snapshot.listLanes(id, { from, to });
  };
}
