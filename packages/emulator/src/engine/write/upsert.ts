import type { Upsert } from '@wellhead/protocol';
import type { UpsertColumns } from '@wellhead/protocol/arrow';
import { formatLocal, type Grid } from '@wellhead/series/calendar';
import { indexOfPosition, positionAt } from '@wellhead/series/internal';
import { type Pace, paceOf } from '../history/pace.js';
import { spansOfPositions } from '../recording/local-edits.js';
import { type Curve, isSubDaily } from '../registry/curve.js';
import { curveClaims } from '../registry/curve-claims.js';
import type { Tenant } from '../tenant.js';
import { CurveWriter } from './curve-writer.js';
import { type LaneEdit, laneEditsOf, replacedSpanOf } from './lane-edits.js';
import { gridOfWrite, periodStartReader } from './period-starts.js';
import { refuseForType, requireGrid, requireWritable } from './writable.js';

type Columns = Pick<UpsertColumns, 'time' | 'value'>;

const ROWS_PER_PACE = 8192;

/** Writes all of the payload, or none. An Arrow request or a seeded series has its values in `columns`. */
export function upsert(tenant: Tenant, write: Upsert, columns?: Columns): Promise<void> {
  return tenant.writeOnly(curveClaims([write.id]), async (writing) => {
    const curve = await requireWritable(writing, write.id);
    requireGrid(curve, 'Write to it with insertBatch([{ provider, name, records }]).');
    const pace = paceOf(tenant);
    const replaced = await replacedSpanOf(curve, write, pace);
    const stored = replaced ? await writing.listLanesOver(curve.marketDataId, replaced) : [];
    const products = stored.map(({ lane }) => lane);
    const edits = columns
      ? [await columnEdit(curve, write, columns, pace)]
      : await laneEditsOf(curve, write, products, pace);
    const anchor = curve.anchor ?? (isSubDaily(curve) ? earliestOf(edits) : undefined);
    const writer = new CurveWriter(writing, { ...curve, anchor }, tenant.now);
    for (const { lane, points, removal } of edits) await writer.set(lane, points, removal, pace);
    if (curve.recorded) writer.keepLocal(null, spansOfPositions(curve, clearedBy(curve, write)));
    await writer.finish();
  });
}

/** The positions at which a write leaves nothing but its own products or auction. */
function clearedBy(curve: Curve, write: Upsert): number[] {
  const replaced = (pairs: readonly (readonly [string, unknown])[] = []): typeof pairs =>
    write.upsertMode === 'Replace' ? pairs : [];
  const pairs = {
    ActualTimeSerie: [],
    VersionedTimeSerie: [],
    MarketAssessment: replaced(write.marketAssessment),
    BidAsk: replaced(write.bidAsk),
    Auction: write.auctionRows?.filter(([, bids]) => bids !== null || write.keepNulls) ?? [],
  }[curve.type];
  const positionOf = periodStartReader(curve, write.timezone);
  return pairs.map(([time]) => positionOf(time));
}

function earliestOf(edits: readonly LaneEdit[]): number | undefined {
  return edits.flatMap(({ points }) => points.positions[0] ?? []).sort((a, b) => a - b)[0];
}

/** The edit for Arrow columns. `head` has the request's other fields, and its first row. */
async function columnEdit(
  curve: Curve,
  head: Upsert,
  { time, value }: Columns,
  pace: Pace,
): Promise<LaneEdit> {
  const [edit] = await laneEditsOf(curve, head, [], pace);
  if (!edit || !head.rows?.length) throw refuseForType(curve, 'Send its data as JSON.');

  const first = time[0] as number;
  const grid = gridOfWrite(curve, first);
  for (let from = 0; from < time.length; from += ROWS_PER_PACE) {
    await pace();
    const wall = firstOffGrid(grid, time.subarray(from, from + ROWS_PER_PACE));
    if (wall === undefined) continue;
    const positionOf = periodStartReader(curve, head.timezone);
    // This throws the same refusal that a JSON upsert gets.
    for (const each of [first, wall]) positionOf(formatLocal(each));
    throw refuseForType(curve, `Give ${formatLocal(wall)} as a date, at midnight.`);
  }
  return { ...edit, points: { positions: time, columns: [value] } };
}

function firstOffGrid(grid: Grid, positions: Float64Array): number | undefined {
  for (let row = 0; row < positions.length; row++) {
    const position = positions[row] as number;
    if (positionAt(grid, indexOfPosition(grid, position)) !== position) return position;
  }
  return undefined;
}
