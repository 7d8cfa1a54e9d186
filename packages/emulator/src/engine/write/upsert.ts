import type { Upsert } from '@wellhead/protocol';
import { hasProducts } from '../points/lanes.js';
import { isSubDaily } from '../registry/curve.js';
import type { Tenant } from '../tenant.js';
import { CurveWriter } from './curve-writer.js';
import { type LaneEdit, laneEditsOf } from './lane-edits.js';
import { requireWritable } from './writable.js';

/** Writes all of the payload, or none. */
export function upsert(tenant: Tenant, write: Upsert): Promise<void> {
  return tenant.write(async (writing) => {
    const curve = await requireWritable(writing, write.id);
    const dropsProducts = hasProducts(curve.type) && write.upsertMode === 'Replace';
    const rivals = dropsProducts ? await writing.listLanes(curve.marketDataId) : [];
    const edits = [
      ...laneEditsOf(
        curve,
        write,
        rivals.map(({ lane }) => lane),
      ),
    ];
    const anchor = curve.anchor ?? (isSubDaily(curve) ? earliestOf(edits) : undefined);
    const writer = new CurveWriter(writing, { ...curve, anchor }, tenant.now());
    for (const { lane, points, removal } of edits) await writer.set(lane, points, removal);
    await writer.finish();
  });
}

function earliestOf(edits: readonly LaneEdit[]): number | undefined {
  return edits.flatMap(({ points }) => points.positions[0] ?? []).sort((a, b) => a - b)[0];
}
