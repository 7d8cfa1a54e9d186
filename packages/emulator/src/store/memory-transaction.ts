import { countBelow } from '../count-below.js';
import { loadRecords, recordsOf } from './memory-records.js';
import {
  emptyTenant,
  groupOf,
  laneOf,
  type Table,
  type TenantState,
  type Tenants,
} from './memory-state.js';
import type {
  Change,
  Chunk,
  Lane,
  LaneKey,
  LoggedChange,
  LoggedWrite,
  Span,
  StoredDocument,
  StoreRecord,
  Transaction,
} from './store.js';

/** Caches each lane's sorted starts, so that reading a long lane span by span sorts it only once. */
const sortedStarts = new WeakMap<object, Float64Array>();

/** Copies on write, so that the state it began from stays a valid snapshot for readers. */
export class MemoryTransaction implements Transaction {
  readonly state: { -readonly [Name in keyof TenantState]: TenantState[Name] };
  readonly #copies = new WeakSet<object>();
  #hasEnded = false;

  readonly #tenant: string;
  #others: Tenants;

  constructor(committed: Tenants, tenant: string) {
    this.#others = committed;
    this.#tenant = tenant;
    this.state = { ...(committed.get(tenant) ?? emptyTenant()) };
  }

  get tenants(): Tenants {
    return new Map(this.#others).set(this.#tenant, this.state);
  }

  /** Refuses further changes, which would reach the committed state. */
  end(): void {
    this.#hasEnded = true;
  }

  async getDocument(collection: string, id: number): Promise<StoredDocument | null> {
    return this.state.documents.get(collection)?.get(id) ?? null;
  }

  async findDocument(collection: string, name: string): Promise<StoredDocument | null> {
    return rowsOf(this.state.documents, collection).find((row) => row.name === name) ?? null;
  }

  async listDocuments(collection: string): Promise<StoredDocument[]> {
    return rowsOf(this.state.documents, collection).sort((a, b) => a.id - b.id);
  }

  async getLane({ curve, lane }: LaneKey): Promise<Lane | null> {
    return this.state.lanes.get(String(curve))?.get(lane) ?? null;
  }

  async listLanes(curve: number): Promise<Lane[]> {
    return rowsOf(this.state.lanes, String(curve)).sort((a, b) => (a.lane < b.lane ? -1 : 1));
  }

  async readChunks(key: LaneKey, starts: Span): Promise<Chunk[]> {
    return within(this.state.chunks.get(groupOf(key)), starts);
  }

  async readLog(key: LaneKey, starts: Span): Promise<LoggedChange[]> {
    return within(this.state.log.get(groupOf(key)), starts)
      .flat()
      .sort(
        (a, b) =>
          a.write.sequence - b.write.sequence ||
          a.start - b.start ||
          (a.action < b.action ? -1 : 1),
      );
  }

  async listLoggedStarts(key: LaneKey, starts: Span): Promise<number[]> {
    return within(this.state.log.get(groupOf(key)), starts).flatMap(
      ([first]) => first?.start ?? [],
    );
  }

  async listLoggedLanes(curve: number): Promise<string[]> {
    return [...this.state.log]
      .filter(([group, rows]) => rows.size > 0 && laneOf(group).curve === curve)
      .map(([group]) => laneOf(group).lane)
      .sort();
  }

  async *scanAllTenants(): AsyncIterable<StoreRecord> {
    yield* recordsOf(this.tenants);
  }

  async nextNumber(counter: string): Promise<number> {
    const counters = this.#edit('counters', '');
    const next = (counters.get(counter) ?? 0) + 1;
    counters.set(counter, next);
    return next;
  }

  async putDocument(collection: string, document: StoredDocument): Promise<void> {
    this.#edit('documents', collection).set(document.id, document);
  }

  async deleteDocument(collection: string, id: number): Promise<void> {
    this.#edit('documents', collection).delete(id);
  }

  async putLane(lane: Lane): Promise<void> {
    this.#edit('lanes', String(lane.curve)).set(lane.lane, lane);
  }

  async deleteLane({ curve, lane }: LaneKey): Promise<void> {
    this.#edit('lanes', String(curve)).delete(lane);
  }

  async putChunks(key: LaneKey, chunks: readonly Chunk[]): Promise<void> {
    const rows = this.#edit('chunks', groupOf(key));
    for (const chunk of chunks) rows.set(chunk.start, chunk);
  }

  async deleteChunks(key: LaneKey, starts: Span): Promise<void> {
    const rows = this.#edit('chunks', groupOf(key));
    for (const chunk of rows.values())
      if (chunk.start >= starts.from && chunk.start < starts.to) rows.delete(chunk.start);
  }

  async appendLog(write: LoggedWrite, changes: readonly Change[]): Promise<void> {
    for (const change of changes) {
      const rows = this.#edit('log', groupOf(change));
      rows.set(change.start, [...(rows.get(change.start) ?? []), { ...change, write }]);
    }
  }

  async deleteLog(key: LaneKey, { from, to }: Span, beforeSequence: number): Promise<number> {
    const rows = this.#edit('log', groupOf(key));
    let dropped = 0;
    for (const [start, changes] of rows) {
      if (start < from || start >= to) continue;
      const kept = changes.filter((change) => change.write.sequence >= beforeSequence);
      dropped += changes.length - kept.length;
      if (kept.length > 0) rows.set(start, kept);
      else rows.delete(start);
    }
    return dropped;
  }

  async replaceAllTenants(
    records: AsyncIterable<StoreRecord> | Iterable<StoreRecord>,
  ): Promise<void> {
    const tenants = await loadRecords(records);
    this.#checkOpen();
    this.#others = tenants;
    Object.assign(this.state, tenants.get(this.#tenant) ?? emptyTenant());
  }

  async wipe(): Promise<void> {
    this.#checkOpen();
    Object.assign(this.state, emptyTenant());
  }

  #checkOpen(): void {
    if (this.#hasEnded) throw new Error('The transaction has ended.');
  }

  #edit<Name extends keyof TenantState>(name: Name, group: string): Editable<TenantState[Name]> {
    this.#checkOpen();
    const table = this.#own<string, ReadonlyMap<unknown, unknown>>(this.state[name]);
    const rows = this.#own(table.get(group) ?? new Map());
    sortedStarts.delete(rows);
    table.set(group, rows);
    Object.assign(this.state, { [name]: table });
    return rows as Editable<TenantState[Name]>;
  }

  #own<Key, Value>(map: ReadonlyMap<Key, Value>): Map<Key, Value> {
    if (this.#copies.has(map)) return map as Map<Key, Value>;
    const copy = new Map(map);
    this.#copies.add(copy);
    return copy;
  }
}

type Editable<Of> = Of extends Table<infer Key, infer Row> ? Map<Key, Row> : never;

function rowsOf<Key, Row>(table: Table<Key, Row>, group: string): Row[] {
  return [...(table.get(group)?.values() ?? [])];
}

/** The rows whose start lies in the span, in order. */
function within<Row>(rows: ReadonlyMap<number, Row> | undefined, { from, to }: Span): Row[] {
  if (!rows) return [];
  const starts = sortedStarts.get(rows) ?? new Float64Array([...rows.keys()]).sort();
  sortedStarts.set(rows, starts);
  const found: Row[] = [];
  for (const start of starts.subarray(countBelow(starts, from), countBelow(starts, to)))
    found.push(rows.get(start) as Row);
  return found;
}
