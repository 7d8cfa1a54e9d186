import type { Upsert, UpsertRow } from '@wellhead/protocol';
import { latestByPosition, type Points, slicePoints } from '../points/points.js';
import { Refusal } from '../refusal.js';
import { isSubDaily, labelOf, ONLY_LANE, requireCurveNamed } from '../registry/curve.js';
import type { Tenant } from '../tenant.js';
import { CurveWriter } from './curve-writer.js';
import { periodStartReader } from './period-starts.js';

/** Writes all of the rows, or none. */
export function upsert(tenant: Tenant, write: Upsert): Promise<void> {
  return tenant.write(async (writing) => {
    const curve = await requireCurveNamed(writing, write.id);
    if (curve.type !== 'ActualTimeSerie')
      throw new Refusal(
        'unsupported',
        `${labelOf(curve)} is a ${curve.type}. The emulator stores data for ActualTimeSerie only.`,
      );
    const positionOf = periodStartReader(curve, write.timezone);
    const points = toPoints(write.rows, positionOf, write.keepNulls ?? false);
    const anchor = curve.anchor ?? (isSubDaily(curve) ? points.positions[0] : undefined);
    const writer = new CurveWriter(writing, { ...curve, anchor }, tenant.now());
    await writer.set(ONLY_LANE, points);
    await writer.finish();
  });
}

function toPoints(
  rows: readonly UpsertRow[],
  positionOf: (time: string) => number,
  keepNulls: boolean,
): Points {
  const positions = new Float64Array(rows.length);
  const values = new Float64Array(rows.length);
  let count = 0;
  for (const [time, value] of rows) {
    positions[count] = positionOf(time);
    if (value !== null || keepNulls) values[count++] = value ?? NaN;
  }
  return latestByPosition(slicePoints({ positions, columns: [values] }, 0, count));
}
