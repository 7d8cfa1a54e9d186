import type { Transaction } from '../../store/store.js';
import type { Curve } from '../registry/curve.js';
import { CurveWriter, WHOLE_LANE } from './curve-writer.js';

/** Deletes all of a curve's points, and logs that. The caller deletes its metadata. */
export async function dropCurveData(
  writing: Transaction,
  curve: Curve,
  now: number,
): Promise<void> {
  const writer = new CurveWriter(writing, curve, now);
  for (const { lane } of await writing.listLanes(curve.marketDataId))
    await writer.delete(lane, WHOLE_LANE);
  await writer.log();
}
