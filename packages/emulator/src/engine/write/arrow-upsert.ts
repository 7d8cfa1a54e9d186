import type { Upsert } from '@wellhead/protocol';
import type { UpsertColumns } from '@wellhead/protocol/arrow';
import { formatLocal } from '@wellhead/series/calendar';
import { indexOfPosition, positionAt } from '@wellhead/series/internal';
import { isSubDaily } from '../registry/curve.js';
import { gridOf } from '../registry/curve-grid.js';
import type { Tenant } from '../tenant.js';
import { CurveWriter } from './curve-writer.js';
import { laneEditsOf } from './lane-edits.js';
import { periodStartReader } from './period-starts.js';
import { refuseForType, requireWritable } from './writable.js';

/** Like `upsert`, but with the data in Arrow columns. `head` has the request's other fields. */
export function upsertColumns(
  tenant: Tenant,
  head: Upsert,
  { time, value }: UpsertColumns,
): Promise<void> {
  return tenant.write(async (writing) => {
    const curve = await requireWritable(writing, head.id);
    const [edit] = laneEditsOf(curve, head, []);
    if (!edit || !head.rows?.length) throw refuseForType(curve, 'Send its data as JSON.');

    const first = time[0] as number;
    const grid = gridOf(curve, first);
    const stray = time.find((wall) => positionAt(grid, indexOfPosition(grid, wall)) !== wall);
    if (stray !== undefined) {
      const positionOf = periodStartReader(curve, head.timezone);
      // This throws the same refusal that a JSON upsert gets.
      for (const wall of [first, stray]) positionOf(formatLocal(wall));
      throw refuseForType(curve, `Give ${formatLocal(stray)} as a date, at midnight.`);
    }

    const anchor = curve.anchor ?? (isSubDaily(curve) ? first : undefined);
    const writer = new CurveWriter(writing, { ...curve, anchor }, tenant.now());
    await writer.set(edit.lane, { positions: time, columns: [value] }, edit.removal);
    await writer.finish();
  });
}
