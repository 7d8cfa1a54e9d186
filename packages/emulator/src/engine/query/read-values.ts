import { MAX_POINTS } from '@wellhead/series';
import { DAY_MS, type Grid } from '@wellhead/series/calendar';
import type { Lane, Snapshot } from '../../store/store.js';
import { openChunk } from '../points/chunk-codec.js';
import { chunkLayoutOf, chunkStartsOver } from '../points/chunk-layout.js';
import { at } from '../points/points.js';
import { Refusal } from '../refusal.js';
import { type Curve, isSubDaily, labelOf } from '../registry/curve.js';
import { gridOf, indexOfPosition, positionAt } from '../registry/curve-grid.js';
import type { Periods } from './periods.js';

/** The curve's own periods that bear on `target`, as far as the lane has data. */
export function storedPeriodsUnder(target: Periods, curve: Curve, lane: Lane | null): Periods {
  // Dates keep their labels from zone to zone, and zones are up to 26 hours apart.
  const margin = target.grid.step === null && !isSubDaily(curve) ? 2 * DAY_MS : 0;
  const grid = gridOf(curve, target.grid.edge(0));
  if (!lane) return { grid, length: 0 };
  const first = Math.max(
    grid.indexAt(target.grid.edge(0) - margin),
    indexOfPosition(grid, lane.first),
  );
  const last = Math.min(
    grid.indexAt(target.grid.edge(target.length) - 1 + margin),
    indexOfPosition(grid, lane.last),
  );
  const length = last - first + 1;
  if (length > MAX_POINTS)
    throw new Refusal(
      'invalid',
      `This window covers ${length} periods of ${labelOf(curve)}, and the limit for one series is ${MAX_POINTS}. Ask for a shorter window.`,
    );
  return length > 0 ? { grid: grid.from(first), length } : { grid, length: 0 };
}

/** A lane's value for each of the curve's own periods, NaN where it has none. */
export async function readValues(
  snapshot: Snapshot,
  curve: Curve,
  lane: string,
  { grid, length }: Periods,
): Promise<Float64Array> {
  const values = new Float64Array(length).fill(NaN);
  if (length === 0) return values;
  const positions = { from: positionAt(grid, 0), to: positionAt(grid, length) };
  const chunks = await snapshot.readChunks(
    { curve: curve.marketDataId, lane },
    chunkStartsOver(chunkLayoutOf(curve), positions),
  );
  for (const chunk of chunks) copyChunk(chunk.data, grid, values);
  return values;
}

function copyChunk(bytes: Uint8Array, grid: Grid, values: Float64Array): void {
  const stored = openChunk(bytes);
  const column = stored.columns[0] as Float64Array;
  if ('step' in stored && stored.step === grid.step) {
    const offset = grid.indexAt(stored.first);
    if (offset < values.length)
      values.set(
        column.subarray(Math.max(0, -offset), values.length - offset),
        Math.max(0, offset),
      );
    return;
  }
  for (let row = 0; row < column.length; row++) {
    const position =
      'step' in stored ? stored.first + row * stored.step : at(stored.positions, row);
    const index = indexOfPosition(grid, position);
    if (index >= 0 && index < values.length && !Number.isNaN(column[row]))
      values[index] = at(column, row);
  }
}
