import { DamageError } from '../../../store/damage.js';
import type { LogIndexNode, LogKey } from '../../../store/log-store.js';
import type { Snapshot, Transaction } from '../../../store/store.js';
import { type Branch, decodeItem, encodeItem, type Item, type StoredItem } from './entries.js';

/** A few megabytes. */
const MAX_CACHED = 256;
const MAX_UNSAVED = 32;
const MAX_READ_AHEAD = 31;

/** The nodes of one index, apart from its root: those read lately, and those still to be saved. */
export class NodeCache {
  readonly #cached = new Map<number, readonly Item[]>();
  /** A node with no items is to be deleted. */
  readonly #unsaved = new Map<number, readonly Item[]>();
  #reads = 0;

  constructor(
    private readonly snapshot: Snapshot,
    private readonly key: LogKey,
  ) {}

  get shouldSave(): boolean {
    return this.#unsaved.size >= MAX_UNSAVED;
  }

  /**
   * A node's items. If they have to be read, some of the `likelyNext` branches are read along: none
   * at first, since most searches need just one node on each level, and more with each further read.
   */
  async get(node: number, likelyNext: () => Branch[] = () => []): Promise<readonly Item[]> {
    const held = this.#held(node);
    if (held) return held;
    const ahead = likelyNext()
      .map((branch) => branch.node)
      .filter((next) => !this.#held(next))
      .slice(0, Math.min(4 ** this.#reads++ - 1, MAX_READ_AHEAD));
    const { curve, start } = this.key;
    const wanted = [node, ...ahead].map((each) => ({ start, node: each }));
    for (const row of await this.snapshot.getLogIndexNodes(curve, wanted))
      this.#cache(row.node, (JSON.parse(row.body) as StoredItem[]).map(decodeItem));
    const items = this.#held(node);
    if (items) return items;
    throw new DamageError({ ...this.key, kind: 'index', problem: 'is missing' });
  }

  set(node: number, items: readonly Item[]): void {
    this.#unsaved.set(node, items);
  }

  /** Saves the changed nodes, and the root if it is given. */
  async save(writing: Transaction, root?: LogIndexNode): Promise<void> {
    const rows = root ? [root] : [];
    const emptied: number[] = [];
    for (const [node, items] of this.#unsaved) {
      this.#cache(node, items);
      if (items.length === 0) emptied.push(node);
      else rows.push({ node, through: 0, body: JSON.stringify(items.map(encodeItem)) });
    }
    this.#unsaved.clear();
    await writing.putLogIndexNodes(this.key, rows);
    await writing.deleteLogIndexNodes(this.key, emptied);
  }

  #held(node: number): readonly Item[] | undefined {
    return this.#unsaved.get(node) ?? this.#cached.get(node);
  }

  #cache(node: number, items: readonly Item[]): void {
    this.#cached.set(node, items);
    const [oldest = node] = this.#cached.keys();
    if (this.#cached.size > MAX_CACHED) this.#cached.delete(oldest);
  }
}
