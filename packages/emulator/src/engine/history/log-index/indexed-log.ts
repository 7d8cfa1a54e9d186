import { DamageError } from '../../../store/damage.js';
import type { ChangeKey, LogKey } from '../../../store/log-store.js';
import type { LoggedChange, Snapshot, Transaction } from '../../../store/store.js';
import { chunkLayoutOf } from '../../points/chunk-layout.js';
import type { Curve } from '../../registry/curve.js';
import type { Pace } from '../pace.js';
import { changeKeyOf, compareKeys, type Entry, entryOf, type Key, laneOf } from './entries.js';
import { SlotMap } from './slots.js';
import { isReachedBy, ROOT, type Search, Tree } from './tree.js';

/** The most that one read of changes fetches, and that is kept of the changes after the tree. */
const BATCH_BYTES = 2 ** 20;
const BATCH_CHANGES = 128;

/** Where to find one chunk's time span of a curve's log. */
export interface LogPlace {
  readonly snapshot: Snapshot;
  readonly curve: Curve;
  readonly start: number;
  readonly pace: Pace;
}

/**
 * The changes to one chunk's time span, in all lanes, as entries to search. The stored tree covers the
 * log up to some write. The few changes after it, the tail, are read from the log itself.
 */
export class IndexedLog {
  readonly key: LogKey;
  readonly slotMap: SlotMap;
  /** By ascending key. */
  readonly #tail: Entry[] = [];
  readonly #tailChanges = new Map<Entry, LoggedChange>();

  private constructor(
    readonly place: LogPlace,
    readonly tree: Tree,
  ) {
    this.key = keyOf(place);
    this.slotMap = new SlotMap(chunkLayoutOf(place.curve), place.start, tree.phases);
  }

  /**
   * Opens the log to read it. With `lane`, only searches in that lane's values are complete.
   * `isShort` saves looking for a tree.
   */
  static async open(
    place: LogPlace,
    { lane, isShort }: { readonly lane?: string; readonly isShort?: boolean } = {},
  ): Promise<IndexedLog> {
    const { snapshot, curve, pace } = place;
    const tree = isShort ? new Tree(snapshot, keyOf(place), undefined, pace) : await treeAt(place);
    const log = new IndexedLog(place, tree);
    let bytes = 0;
    for await (const change of snapshot.scanChanges(log.key, tree.through, lane)) {
      const entry = entryOf(curve, log.slotMap, change);
      log.#tail.push(entry);
      bytes += entry.bytes;
      if (bytes <= BATCH_BYTES) log.#tailChanges.set(entry, change);
      await pace();
    }
    log.#tail.sort((a, b) => compareKeys(a.low, b.low));
    return log;
  }

  /** Opens the log with all of its changes in the tree, which the caller must save. */
  static async openToChange(writing: Transaction, place: LogPlace): Promise<IndexedLog> {
    const log = new IndexedLog(place, await treeAt(place));
    for await (const change of writing.scanChanges(log.key, log.tree.through)) {
      await log.tree.insert(writing, entryOf(place.curve, log.slotMap, change));
      log.tree.through = change.write.sequence;
      await place.pace();
    }
    return log;
  }

  /** Visits the matching entries, highest key first. */
  async walk(search: Search, visit: (entry: Entry) => void): Promise<void> {
    let left = this.#countTailBelow(search);
    const visitTailAbove = (key: Key | undefined): void => {
      for (; left > 0; left--) {
        const entry = this.#tail[left - 1] as Entry;
        if (key && compareKeys(entry.low, key) < 0) return;
        if (isReachedBy(search, entry)) visit(entry);
      }
    };
    await this.tree.walk(search, (entry) => {
      visitTailAbove(entry.low);
      if (search.mayMatch(entry)) visit(entry);
    });
    visitTailAbove(search.from);
  }

  /** The lanes that have a matching entry, last first. Each is looked for only when it is asked for. */
  async *lanes(search: Search): AsyncGenerator<string> {
    for (let { to } = search; ; ) {
      let lane = undefined as string | undefined;
      await this.walk(
        { from: search.from, to, mayMatch: (item) => lane === undefined && search.mayMatch(item) },
        (entry) => {
          lane = laneOf(entry);
        },
      );
      if (lane === undefined) return;
      yield lane;
      to = [lane, '', 0, 0];
      await this.place.pace();
    }
  }

  /** Each item with its entry's change, in the order given. It holds one batch at a time. */
  async *withChanges<Item extends { readonly entry: Entry }>(
    items: readonly Item[],
  ): AsyncGenerator<[Item, LoggedChange]> {
    for (const batch of batchesOf(items)) {
      const keys = batch
        .filter(({ entry }) => !this.#tailChanges.has(entry))
        .map(({ entry }) => ({ ...changeKeyOf(entry), start: this.key.start }));
      const fetched = new Map<string, LoggedChange>();
      for (const change of await this.place.snapshot.getChanges(this.key.curve, keys))
        fetched.set(nameOf({ ...change, sequence: change.write.sequence }), change);
      for (const item of batch) {
        const key = changeKeyOf(item.entry);
        const change = this.#tailChanges.get(item.entry) ?? fetched.get(nameOf(key));
        if (!change) {
          const { lane, sequence } = key;
          throw new DamageError({
            ...this.key,
            lane,
            sequence,
            kind: 'change',
            problem: 'is missing',
          });
        }
        yield [item, change];
        await this.place.pace();
      }
    }
  }

  #countTailBelow({ to }: Search): number {
    let [low, high] = [0, this.#tail.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (!to || compareKeys((this.#tail[middle] as Entry).low, to) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

function keyOf({ curve, start }: LogPlace): LogKey {
  return { curve: curve.marketDataId, start };
}

export async function treeAt(place: LogPlace): Promise<Tree> {
  const { curve, start } = keyOf(place);
  const [root] = await place.snapshot.getLogIndexNodes(curve, [{ start, node: ROOT }]);
  return new Tree(place.snapshot, keyOf(place), root, place.pace);
}

function nameOf({ sequence, action, lane }: ChangeKey): string {
  return `${sequence}/${action}/${lane}`;
}

function* batchesOf<Item extends { readonly entry: Entry }>(
  items: readonly Item[],
): Generator<Item[]> {
  let [batch, bytes]: [Item[], number] = [[], 0];
  for (const item of items) {
    bytes += item.entry.bytes;
    if (batch.push(item) < BATCH_CHANGES && bytes < BATCH_BYTES) continue;
    yield batch;
    [batch, bytes] = [[], 0];
  }
  if (batch.length > 0) yield batch;
}
