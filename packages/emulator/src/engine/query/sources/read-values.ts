import type { Grid } from '@wellhead/series/calendar';
import { indexOfPosition, type PeriodRange } from '@wellhead/series/internal';
import type { Chunk, Lane, Snapshot } from '../../../store/store.js';
import { openChunk } from '../../points/chunk-codec.js';
import { chunkLayoutOf, chunkStartsOver } from '../../points/chunk-layout.js';
import { at, type Points, slicePoints } from '../../points/points.js';
import { readPoints } from '../../points/read-points.js';
import type { Curve } from '../../registry/curve.js';
import { positionsOf } from '../periods/curve-periods.js';
import type { Direction } from './source.js';

/**
 * Reads of up to 8 MB share one buffer, because fresh memory costs more than the copy into it.
 * Without it, the server-portfolio benchmark is about a fifth slower.
 */
const SHARED_PERIODS = 2 ** 20;
let shared = new Float64Array();

/** The most chunks in one read of a search, since dense data may follow a gap. */
const MAX_SEARCHED_CHUNKS = 1024;

/**
 * Reads a lane from the store, and passes `use` a value for each period, NaN where there is none. The
 * array is reused afterwards, so `use` must be synchronous and must not keep it.
 */
export async function readLaneValues<Result>(
  snapshot: Snapshot,
  curve: Curve,
  lane: string,
  periods: PeriodRange,
  use: (values: Float64Array) => Result,
): Promise<Result> {
  if (periods.length === 0) return use(new Float64Array());
  const chunks = await snapshot.readChunks(
    { curve: curve.marketDataId, lane },
    chunkStartsOver(chunkLayoutOf(curve), positionsOf(periods)),
  );
  return withChunkValues(chunks, periods, use);
}

/** `readLaneValues` for chunks that have been read already. */
export function withChunkValues<Result>(
  chunks: readonly Chunk[],
  { labels: grid, length }: PeriodRange,
  use: (values: Float64Array) => Result,
): Result {
  const values = bufferFor(length);
  let done = 0;
  for (const chunk of chunks) done = copyChunk(chunk.data, grid, values, done);
  return use(values.fill(NaN, done));
}

/** The nearest point that is not null, which may be the one at `position`. */
export async function nearestPoint(
  snapshot: Snapshot,
  curve: Curve,
  lane: Lane,
  position: number,
  direction: Direction,
): Promise<Points | null> {
  let edge = direction < 0 ? Math.min(position, lane.last) + 1 : Math.max(position, lane.first);
  const { step, span: chunkSpan } = chunkLayoutOf(curve);
  // Each read is wider than the last, so that a long gap takes few reads.
  for (let width = 16 * step; ; width = Math.min(4 * width, MAX_SEARCHED_CHUNKS * chunkSpan)) {
    if (direction < 0 ? edge <= lane.first : edge > lane.last) return null;
    const far = edge + direction * width;
    const span = { from: Math.min(edge, far), to: Math.max(edge, far) };
    const points = await readPoints(snapshot, curve, lane.lane, span);
    const count = points.positions.length;
    for (let row = direction < 0 ? count - 1 : 0; row >= 0 && row < count; row += direction)
      if (hasValue(points, row)) return slicePoints(points, row, row + 1);
    edge = far;
  }
}

export function hasValue({ columns }: Points, row: number): boolean {
  return columns.some((column) => !Number.isNaN(column[row]));
}

function bufferFor(length: number): Float64Array {
  if (length > SHARED_PERIODS) return new Float64Array(length);
  if (length > shared.length) shared = new Float64Array(length);
  return shared.subarray(0, length);
}

/** Copies a chunk into `values`, which is filled up to `done`, and returns the new `done`. */
function copyChunk(bytes: Uint8Array, grid: Grid, values: Float64Array, done: number): number {
  const stored = openChunk(bytes);
  const column = stored.columns[0] as Float64Array;
  if ('step' in stored && stored.step === grid.step) {
    const offset = grid.indexAt(stored.first);
    const from = Math.max(0, offset);
    const to = Math.min(values.length, offset + column.length);
    if (to <= from) return done;
    if (from > done) values.fill(NaN, done, from);
    const isWhole = to - from === column.length;
    values.set(isWhole ? column : column.subarray(from - offset, to - offset), from);
    return Math.max(done, to);
  }
  let next = done;
  for (let row = 0; row < column.length; row++) {
    const position =
      'step' in stored ? stored.first + row * stored.step : at(stored.positions, row);
    const index = indexOfPosition(grid, position);
    if (!(index >= 0 && index < values.length) || Number.isNaN(column[row])) continue;
    if (index > next) values.fill(NaN, next, index);
    values[index] = at(column, row);
    next = Math.max(next, index + 1);
  }
  return next;
}
