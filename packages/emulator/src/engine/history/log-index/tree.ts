import type { LogIndexNode, LogKey } from '../../../store/log-store.js';
import type { Snapshot, Transaction } from '../../../store/store.js';
import type { Pace } from '../pace.js';
import {
  type Branch,
  branchTo,
  compareKeys,
  decodeItem,
  type Entry,
  encodeItem,
  type Item,
  isBranch,
  type Key,
  type StoredItem,
  type Summary,
} from './entries.js';
import { NodeCache } from './node-cache.js';

/*
 * The log's index, which is part of the storage format. The database's own index cannot skip the
 * changes that miss the wanted periods, so `wellhead_log_index` holds a B-tree for each curve and
 * chunk `start`, across all lanes. Its key is `tenant`, `curve`, `start` and `node`. Its other
 * columns are `through`, `checksum` and `body`, which is JSON.
 *
 * Node 0 is the root, an object with `items`, `phases` and `lastNode`. Its `through` is the last
 * write that the tree covers, and a read takes later changes from the log itself. Any other node
 * has `through` 0, and is a list of up to 64 items in order of key: all entries, or all branches.
 *
 * entries.ts gives the items and their keys. slots.ts gives their bitmaps, which are stored in hex,
 * with a run of six or more `0` or `f` written like `f(168)`. A layer of corrections has no tree.
 */

export const ROOT = 0;
const MAX_ITEMS = 64;

/** The entries from `from` up to, but not including, `to` that pass `mayMatch`. */
export interface Search {
  readonly from?: Key;
  readonly to?: Key;
  /** Must pass a branch if it would pass any entry under it. It may get stricter during a walk. */
  mayMatch(summary: Summary): boolean;
}

export function isReachedBy({ from, to, mayMatch }: Search, summary: Summary): boolean {
  return (
    (!to || compareKeys(summary.low, to) < 0) &&
    (!from || compareKeys(summary.high, from) >= 0) &&
    mayMatch(summary)
  );
}

/** The root's body. The field names are part of the storage format. */
export interface StoredRoot {
  readonly phases: number[];
  readonly lastNode: number;
  readonly items: readonly StoredItem[];
}

/**
 * A B-tree of entries, in which each branch sums up the entries under it. A database's own index could
 * not skip the changes that miss the wanted positions.
 */
export class Tree {
  /** The sequence of the last write that the tree covers. */
  through: number;
  /** The phases of its `SlotMap`. */
  readonly phases: number[];
  readonly #nodes: NodeCache;
  #root: readonly Item[];
  #lastNode: number;

  constructor(
    snapshot: Snapshot,
    private readonly key: LogKey,
    root: LogIndexNode | undefined,
    private readonly pace: Pace,
  ) {
    const stored = root && (JSON.parse(root.body) as StoredRoot);
    this.through = root?.through ?? 0;
    this.phases = stored?.phases ?? [];
    this.#lastNode = stored?.lastNode ?? ROOT;
    this.#root = stored?.items.map(decodeItem) ?? [];
    this.#nodes = new NodeCache(snapshot, key);
  }

  /** Visits the matching entries, highest key first. */
  async walk(
    search: Search,
    visit: (entry: Entry) => void,
    items: readonly Item[] = this.#root,
  ): Promise<void> {
    for (let index = items.length - 1; index >= 0; index--) {
      const item = items[index] as Item;
      if (!isReachedBy(search, item)) continue;
      if (!isBranch(item)) visit(item);
      else await this.walk(search, visit, await this.#open(item, search, items, index));
    }
  }

  /** Gives `revise` the matching entries of one node after another, and keeps what it returns. */
  async edit(
    writing: Transaction,
    search: Search,
    revise: (entries: Entry[]) => Promise<Entry[]>,
  ): Promise<void> {
    const edited = async (items: readonly Item[]): Promise<readonly Item[]> => {
      const result: Item[] = [];
      const reached: Entry[] = [];
      for (let index = items.length - 1; index >= 0; index--) {
        const item = items[index] as Item;
        if (!isReachedBy(search, item)) result.push(item);
        else if (!isBranch(item)) reached.push(item);
        else {
          const below = await edited(await this.#open(item, search, items, index));
          this.#nodes.set(item.node, below);
          if (below.length > 0) result.push(branchTo(item.node, below));
          if (this.#nodes.shouldSave) await this.#nodes.save(writing);
        }
      }
      if (reached.length > 0) result.push(...(await revise(reached)));
      return result.sort((a, b) => compareKeys(a.low, b.low));
    };
    this.#root = await edited(this.#root);
  }

  async insert(writing: Transaction, entry: Entry): Promise<void> {
    const parts = await this.#inserted(this.#root, entry);
    this.#root = parts.length === 1 ? parts[0] : parts.map((part) => this.#keep(part));
    if (this.#nodes.shouldSave) await this.#nodes.save(writing);
  }

  /** Call this after the last change: until then, the stored nodes may disagree with the root. */
  async save(writing: Transaction): Promise<void> {
    if (this.#root.length === 0) return writing.deleteLogIndex(this.key.curve, this.key.start);
    const root: StoredRoot = {
      phases: this.phases,
      lastNode: this.#lastNode,
      items: this.#root.map(encodeItem),
    };
    await this.#nodes.save(writing, {
      node: ROOT,
      through: this.through,
      body: JSON.stringify(root),
    });
  }

  /** The items under `branch`, which is `siblings[index]`. */
  async #open(
    branch: Branch,
    search: Search,
    siblings: readonly Item[],
    index: number,
  ): Promise<readonly Item[]> {
    await this.pace();
    return this.#nodes.get(branch.node, () =>
      (siblings.slice(0, index) as Branch[]).filter((next) => isReachedBy(search, next)).reverse(),
    );
  }

  /** A node's items with the entry among or under them, in two parts if they no longer fit in one. */
  async #inserted(items: readonly Item[], entry: Entry): Promise<[Item[]] | [Item[], Item[]]> {
    const found = items.findIndex(({ high }) => compareKeys(high, entry.low) > 0);
    const index = found < 0 ? items.length - 1 : found;
    const near = items[index];
    let grown: Item[];
    if (near && isBranch(near)) {
      const [first, second] = await this.#inserted(await this.#nodes.get(near.node), entry);
      this.#nodes.set(near.node, first);
      const branches = second
        ? [branchTo(near.node, first), this.#keep(second)]
        : [branchTo(near.node, [near, entry])];
      grown = items.toSpliced(index, 1, ...branches);
    } else {
      grown = items.toSpliced(found < 0 ? items.length : found, 0, entry);
    }
    if (grown.length <= MAX_ITEMS) return [grown];
    // Most entries come in order, and then the first part can stay full.
    const cut = found < 0 ? MAX_ITEMS : MAX_ITEMS / 2;
    return [grown.slice(0, cut), grown.slice(cut)];
  }

  #keep(items: readonly Item[]): Branch {
    this.#nodes.set(++this.#lastNode, items);
    return branchTo(this.#lastNode, items);
  }
}
