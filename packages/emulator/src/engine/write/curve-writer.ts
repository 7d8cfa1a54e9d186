import type { Change, Chunk, Lane, LaneKey, Span, Transaction } from '../../store/store.js';
import { keepLogIndexed } from '../history/log-index/upkeep.js';
import { NEVER_PAUSE, type Pace } from '../history/pace.js';
import { ownerOfLayer } from '../overrides/layers.js';
import { type Authors, withAuthors } from '../points/authors.js';
import { decodeChunk, encodeChunk } from '../points/chunk-codec.js';
import {
  type ChunkLayout,
  chunkLayoutOf,
  chunkStartOf,
  chunkStartsOver,
} from '../points/chunk-layout.js';
import { widthOf } from '../points/lanes.js';
import { mergePoints } from '../points/merge-points.js';
import {
  at,
  firstIndexFrom,
  noPoints,
  type Points,
  partitionPoints,
  slicePoints,
} from '../points/points.js';
import { lastPositionOf, withoutDisplaced } from '../points/record-rows.js';
import { type LocalEdit, noteLocalEdits, spansOfPositions } from '../recording/local-edits.js';
import { type Curve, claimCurve, saveCurve } from '../registry/curve.js';
import { findLaneBounds } from './lane-bounds.js';
import { logWrite, type WriteOrigin } from './log-write.js';

/** The positions to delete: all in the span, or `only` some of them. */
export interface Removal extends Span {
  readonly only?: Pick<ReadonlySet<number>, 'has'>;
}

export const WHOLE_LANE: Removal = { from: -(2 ** 52), to: 2 ** 52 };

const CHUNKS_PER_READ = 64;
const CHUNKS_PER_PACE = 16;
/** A server lets other requests run between two calls. */
const LANES_PER_CALL = 128;

/**
 * Changes one curve's points, and updates its lane records, its metadata and the log to match. Change
 * each lane at most once: the log takes one entry for each write, chunk and action.
 */
export class CurveWriter {
  readonly #layout: ChunkLayout;
  readonly #nothing: Points;
  readonly #changes: Change[] = [];
  /** The lane records to save, once the write has its time. */
  readonly #lanes: (Omit<Lane, 'createdAt' | 'updatedAt'> & { createdAt?: number })[] = [];
  readonly #localEdits: LocalEdit[] = [];
  readonly #authors = new Map<string, Authors>();
  #changedPoints = 0;

  constructor(
    private readonly writing: Transaction,
    private readonly curve: Curve,
    private readonly now: () => number,
    private readonly origin: WriteOrigin = {},
  ) {
    claimCurve(writing, curve);
    this.#layout = chunkLayoutOf(curve);
    this.#nothing = noPoints(widthOf(curve));
  }

  /**
   * Overwrites the positions that `points` has, and deletes the others that `removal` covers.
   * Unchanged chunks are not written.
   */
  async set(
    lane: string,
    points: Points,
    removal?: Removal,
    pace: Pace = NEVER_PAUSE,
  ): Promise<void> {
    if (this.#editsRecording) {
      const whole = removal && !removal.only ? [{ from: removal.from, to: removal.to }] : [];
      this.keepLocal(lane, [...whole, ...spansOfPositions(this.curve, new Set(points.positions))]);
    }
    const key = { curve: this.curve.marketDataId, lane };
    const known = await this.writing.getLane(key);
    const incoming = new Map(cut(points, this.#layout.span, this.#layout));
    const stored = known ? await this.#readStored(key, points, removal) : new Map<number, Chunk>();
    const changesBefore = this.#changes.length;
    const rewritten: Chunk[] = [];
    let revised = 0;
    for (const start of new Set([...incoming.keys(), ...stored.keys()])) {
      if (++revised % CHUNKS_PER_PACE === 0) await pace();
      const data = this.#revise(key, start, stored.get(start), incoming.get(start), removal);
      if (data === 'emptied') await this.writing.deleteChunks(key, { from: start, to: start + 1 });
      else if (data !== 'unchanged') rewritten.push({ start, data });
    }
    if (this.#changes.length === changesBefore) return;
    await this.writing.putChunks(key, rewritten);

    const widest = {
      first: Math.min(known?.first ?? Infinity, points.positions[0] ?? Infinity),
      last: Math.max(known?.last ?? -Infinity, lastPositionOf(points) ?? -Infinity),
    };
    const bounds = removal ? await findLaneBounds(this.writing, key, this.#layout, widest) : widest;
    if (!bounds) return this.writing.deleteLane(key);
    this.#lanes.push({ ...key, ...bounds, createdAt: known?.createdAt });
  }

  /** `set` for lanes that the caller knows to be absent. They are not looked up, and are stored together. */
  create(lanes: Iterable<readonly [lane: string, points: Points]>): Promise<void> {
    const chunks: (LaneKey & Chunk)[] = [];
    for (const [lane, points] of lanes) {
      const key = { curve: this.curve.marketDataId, lane };
      for (const [start, part] of cut(points, this.#layout.span, this.#layout))
        chunks.push({ ...key, start, data: this.#logChange(key, start, 'set', part) });
      const last = lastPositionOf(points);
      if (last !== undefined) this.#lanes.push({ ...key, first: at(points.positions, 0), last });
    }
    return this.writing.putChunksOfLanes(chunks);
  }

  /** Names who changes some of a lane's points, in place of the write's author. Call it before `set`. */
  credit(lane: string, authors: Authors): void {
    this.#authors.set(lane, authors);
  }

  delete(lane: string, removal: Removal): Promise<void> {
    return this.set(lane, this.#nothing, removal);
  }

  /** On a recorded curve, keeps the upstream's values out of these positions of a lane, or of every lane. */
  keepLocal(lane: string | null, spans: readonly Span[]): void {
    if (this.#editsRecording && spans.length > 0) this.#localEdits.push([lane, spans]);
  }

  /** Logs a change that has no stored chunk, such as notes on points, as part of this write. */
  logAlong(change: Change): void {
    this.#changes.push(change);
  }

  /** How many points have been added, given another value or removed so far. */
  get changedPoints(): number {
    return this.#changedPoints;
  }

  /**
   * Logs all changes as one write, and updates the curve's timestamps. Does nothing if none was made.
   */
  finish(): Promise<void> {
    return CurveWriter.finishTogether([this]);
  }

  /** `finish` for writers of different curves, as one write with the first one's time and origin. */
  static async finishTogether(writers: readonly CurveWriter[]): Promise<void> {
    for (const writer of writers)
      await noteLocalEdits(writer.writing, writer.curve, writer.#localEdits);
    const changed = writers.filter((writer) => writer.#changes.length > 0);
    const [first] = changed;
    if (!first) return;
    const changes = changed.flatMap((writer) => writer.#changes);
    for (const writer of changed.filter((each) => !each.#isLayer))
      await keepLogIndexed(writer.writing, writer.curve, writer.#changes);
    const now = await logWrite(first.writing, changes, first.now, first.origin);
    for (const writer of changed) await writer.#saveRecords(now);
  }

  get #editsRecording(): boolean {
    return this.curve.recorded !== undefined && !this.#isLayer && !this.origin.isFromUpstream;
  }

  /** A layer of corrections has no document of its own, and no history read needs its log indexed. */
  get #isLayer(): boolean {
    return ownerOfLayer(this.curve.marketDataId) !== null;
  }

  async #saveRecords(now: number): Promise<void> {
    const lanes = this.#lanes.map((lane) => ({
      ...lane,
      createdAt: lane.createdAt ?? now,
      updatedAt: now,
    }));
    for (let from = 0; from < lanes.length; from += LANES_PER_CALL)
      await this.writing.putLanes(lanes.slice(from, from + LANES_PER_CALL));
    if (this.#isLayer) return;
    await saveCurve(this.writing, {
      ...this.curve,
      dataLastWrittenAt: new Date(now).toISOString(),
    });
  }

  async #readStored(key: LaneKey, points: Points, removal?: Removal): Promise<Map<number, Chunk>> {
    const spans: Span[] = removal ? [chunkStartsOver(this.#layout, removal)] : [];
    for (const [from, { positions }] of cut(
      points,
      this.#layout.span * CHUNKS_PER_READ,
      this.#layout,
    )) {
      const last = at(positions, positions.length - 1);
      const isCovered = removal && from >= removal.from && last < removal.to;
      if (!isCovered) spans.push(chunkStartsOver(this.#layout, { from, to: last + 1 }));
    }
    const stored = new Map<number, Chunk>();
    for (const span of spans)
      for (const chunk of await this.writing.readChunks(key, span)) stored.set(chunk.start, chunk);
    return stored;
  }

  /** Returns a chunk's new bytes, and records which of its points changed. */
  #revise(
    key: LaneKey,
    start: number,
    old: Chunk | undefined,
    incoming: Points | undefined,
    removal: Removal | undefined,
  ): Uint8Array | 'unchanged' | 'emptied' {
    if (!old) return incoming ? this.#logChange(key, start, 'set', incoming) : 'unchanged';
    if (!incoming && !removal) return 'unchanged';

    const { merged, changed } = mergePoints(decodeChunk(old.data), incoming ?? this.#nothing);
    const [removed, kept] = removal
      ? partitionPoints(merged, isRemovedBy(removal, new Set(incoming?.positions)))
      : [this.#nothing, withoutDisplaced(merged)];
    if (changed.positions.length + removed.positions.length === 0) return 'unchanged';
    const logged = changed.positions.length > 0 && this.#logChange(key, start, 'set', changed);
    if (logged && kept === changed) return logged;
    if (removed.positions.length > 0) this.#logChange(key, start, 'delete', removed);
    return kept.positions.length > 0 ? encodeChunk(kept, this.#layout.step) : 'emptied';
  }

  /** Notes a change to one chunk for the log, and returns its points as a chunk's bytes. */
  #logChange(key: LaneKey, start: number, action: Change['action'], points: Points): Uint8Array {
    const data = encodeChunk(points, this.#layout.step);
    this.#changedPoints += points.positions.length;
    const logged = withAuthors(data, points.positions, this.#authors.get(key.lane));
    const unit = this.curve.unitOfMeasure ?? null;
    this.#changes.push({ ...key, start, action, unit, data: logged });
    return data;
  }
}

function isRemovedBy(
  { from, to, only }: Removal,
  spared: ReadonlySet<number>,
): (position: number) => boolean {
  return (position) =>
    position >= from && position < to && (only?.has(position) ?? true) && !spared.has(position);
}

/** Splits points into ranges of `length` positions. Each begins at the start of a chunk with points. */
function* cut(points: Points, length: number, layout: ChunkLayout): Generator<[number, Points]> {
  for (let from = 0; from < points.positions.length; ) {
    const start = chunkStartOf(layout, at(points.positions, from));
    const to = firstIndexFrom(points, start + length);
    yield [start, slicePoints(points, from, to)];
    from = to;
  }
}
