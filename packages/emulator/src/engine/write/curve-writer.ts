import type { Change, Chunk, LaneKey, Transaction } from '../../store/store.js';
import { decodeChunk, encodeChunk } from '../points/chunk-codec.js';
import { type ChunkLayout, chunkLayoutOf, chunkStartOf } from '../points/chunk-layout.js';
import { mergePoints } from '../points/merge-points.js';
import { at, firstIndexFrom, type Points, slicePoints } from '../points/points.js';
import { type Curve, saveCurve } from '../registry/curve.js';

const CHUNKS_PER_READ = 64;

/** Changes one curve's points, and keeps its lanes, its entry and the log in step with them. */
export class CurveWriter {
  readonly #layout: ChunkLayout;
  readonly #changes: Change[] = [];

  constructor(
    private readonly writing: Transaction,
    private readonly curve: Curve,
    private readonly now: number,
  ) {
    this.#layout = chunkLayoutOf(curve);
  }

  /** Overwrites the positions that `points` has. Chunks that this leaves alike are not written. */
  async set(lane: string, points: Points): Promise<void> {
    const key = { curve: this.curve.marketDataId, lane };
    const changesBefore = this.#changes.length;
    for (const [start, batch] of cut(points, this.#layout.span * CHUNKS_PER_READ, this.#layout)) {
      const last = at(batch.positions, batch.positions.length - 1);
      const stored = await this.writing.readChunks(key, { from: start, to: last + 1 });
      await this.writing.putChunks(key, this.#mergeInto(key, stored, batch));
    }
    if (this.#changes.length === changesBefore) return;

    const known = await this.writing.getLane(key);
    await this.writing.putLane({
      ...key,
      first: Math.min(known?.first ?? Infinity, at(points.positions, 0)),
      last: Math.max(known?.last ?? -Infinity, at(points.positions, points.positions.length - 1)),
      createdAt: known?.createdAt ?? this.now,
      updatedAt: this.now,
    });
  }

  /** Logs all that changed as one write. A write that changed nothing leaves no trace. */
  async finish(): Promise<void> {
    if (this.#changes.length === 0) return;
    const sequence = await this.writing.nextNumber('write');
    await this.writing.appendLog(
      { sequence, writtenAt: this.now, author: null, run: null, details: null },
      this.#changes,
    );
    const dataLastWrittenAt = new Date(this.now).toISOString();
    await saveCurve(this.writing, { ...this.curve, dataLastWrittenAt });
  }

  #mergeInto(key: LaneKey, stored: readonly Chunk[], points: Points): Chunk[] {
    const { span, step } = this.#layout;
    const unit = this.curve.unitOfMeasure ?? null;
    const rewritten: Chunk[] = [];
    for (const [start, incoming] of cut(points, span, this.#layout)) {
      const old = stored.find((chunk) => chunk.start === start);
      const { merged, changed } = old
        ? mergePoints(decodeChunk(old.data), incoming)
        : { merged: incoming, changed: incoming };
      if (changed.positions.length === 0) continue;
      const data = encodeChunk(merged, step);
      rewritten.push({ start, data });
      const logged = changed === merged ? data : encodeChunk(changed, step);
      this.#changes.push({ ...key, start, action: 'set', unit, data: logged });
    }
    return rewritten;
  }
}

/** Cuts points into stretches of `length`, each from the start of a chunk that has some. */
function* cut(points: Points, length: number, layout: ChunkLayout): Generator<[number, Points]> {
  for (let from = 0; from < points.positions.length; ) {
    const start = chunkStartOf(layout, at(points.positions, from));
    const to = firstIndexFrom(points, start + length);
    yield [start, slicePoints(points, from, to)];
    from = to;
  }
}
