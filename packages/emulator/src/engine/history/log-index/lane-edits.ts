import { DamageError } from '../../../store/damage.js';
import type { AtStart, ChangeKey, LogIndexNode } from '../../../store/log-store.js';
import type { LoggedChange, Snapshot } from '../../../store/store.js';
import { chunkLayoutOf } from '../../points/chunk-layout.js';
import type { Curve } from '../../registry/curve.js';
import type { Pace } from '../pace.js';
import type { StoredItem } from './entries.js';
import { SlotMap } from './slots.js';
import { ROOT, type StoredRoot } from './tree.js';

/** A change to a lane's values. */
export interface Edit extends Omit<ChangeKey, 'lane'> {
  readonly writtenAt: number;
  /** Its encoded slots if the index covers it, and otherwise the change itself. */
  readonly points: string | LoggedChange;
}

/** The edits of some lanes in one chunk's time span, in any order. */
export interface SpanEdits {
  readonly start: number;
  readonly slotMap: SlotMap;
  readonly lanes: ReadonlyMap<string, Edit[]>;
}

interface Reading {
  readonly snapshot: Snapshot;
  readonly curve: Curve;
  readonly pace: Pace;
}

interface OpenSpan extends SpanEdits {
  readonly through: number;
  readonly root: StoredRoot;
}

/** How many nodes and lanes one group of spans may have. A node has up to 64 edits. */
const GROUP_SIZE = 256;
const ROOTS_PER_READ = 128;

/**
 * Every edit of the wanted lanes, by the `start` of their spans, in groups that are read together.
 * `IndexedLog` searches one span, and takes several reads and a bitmap per change to list all of it.
 */
export async function* readLaneEdits(
  reading: Reading,
  wanted: ReadonlyMap<number, Iterable<string>>,
): AsyncGenerator<SpanEdits[]> {
  const { snapshot, curve } = reading;
  const all = [...wanted];
  let [group, size]: [OpenSpan[], number] = [[], 0];
  for (let from = 0; from < all.length; from += ROOTS_PER_READ) {
    const some = all.slice(from, from + ROOTS_PER_READ);
    const keys = some.map(([start]) => ({ start, node: ROOT }));
    const rows = await snapshot.getLogIndexNodes(curve.marketDataId, keys);
    const roots = new Map(rows.map((row) => [row.start, row]));
    for (const [start, lanes] of some) {
      const span = openSpan(curve, start, lanes, roots.get(start));
      group.push(span);
      size += span.root.lastNode + span.lanes.size;
      if (size < GROUP_SIZE) continue;
      yield await filled(reading, group);
      [group, size] = [[], 0];
    }
  }
  if (group.length > 0) yield await filled(reading, group);
}

function openSpan(
  curve: Curve,
  start: number,
  lanes: Iterable<string>,
  row: LogIndexNode | undefined,
): OpenSpan {
  const root: StoredRoot = row ? JSON.parse(row.body) : { phases: [], lastNode: ROOT, items: [] };
  return {
    start,
    root,
    through: row?.through ?? 0,
    slotMap: new SlotMap(chunkLayoutOf(curve), start, root.phases),
    lanes: new Map(Array.from(lanes, (lane) => [lane, []])),
  };
}

async function filled({ snapshot, curve, pace }: Reading, group: OpenSpan[]): Promise<OpenSpan[]> {
  const id = curve.marketDataId;
  const spans = new Map(group.map((span) => [span.start, span]));
  const unread = group.flatMap((span) => takeEntries(span, span.root.items));
  while (unread.length > 0) {
    const keys = unread.splice(0, GROUP_SIZE);
    const rows = await snapshot.getLogIndexNodes(id, keys);
    if (rows.length < keys.length) {
      const lost = keys.find((key) => !rows.some((row) => isSameNode(row, key)));
      throw new DamageError({
        curve: id,
        start: lost?.start,
        kind: 'index',
        problem: 'is missing',
      });
    }
    for (const { start, body } of rows) {
      unread.push(...takeEntries(spans.get(start) as OpenSpan, JSON.parse(body)));
      await pace();
    }
  }
  const tails = group.flatMap(({ start, lanes, through }) =>
    Array.from(lanes.keys(), (lane) => ({ start, lane, after: through })),
  );
  for await (const change of snapshot.scanTails(id, tails)) {
    const { start, lane, action, write } = change;
    const edit = { action, sequence: write.sequence, writtenAt: write.writtenAt, points: change };
    spans.get(start)?.lanes.get(lane)?.push(edit);
  }
  return group;
}

type NodeKey = AtStart<{ node: number }>;

function isSameNode(a: NodeKey, b: NodeKey): boolean {
  return a.start === b.start && a.node === b.node;
}

/** Adds a node's entries to their lanes, and returns the nodes under it that may have more. */
function takeEntries({ start, lanes }: SpanEdits, items: readonly StoredItem[]): NodeKey[] {
  const below: NodeKey[] = [];
  for (const item of items) {
    const low = item[0];
    if (item.length !== 5) {
      const [last] = item[5];
      if ([...lanes.keys()].some((lane) => lane >= low[0] && lane <= last))
        below.push({ start, node: item[4] });
    } else if (low[1] !== 'note') {
      const action = low[1] === 'delete' ? 'delete' : 'set';
      lanes.get(low[0])?.push({ action, sequence: low[3], writtenAt: item[1], points: item[2] });
    }
  }
  return below;
}
