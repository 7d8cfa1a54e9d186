import type {
  Change,
  Chunk,
  Lane,
  LaneKey,
  LoggedChange,
  LoggedWrite,
  Span,
  StoredDocument,
  Transaction,
} from './store.js';

/** Rows by group, then by key: a write copies only the groups that it touches. */
type Table<Key, Row> = ReadonlyMap<string, ReadonlyMap<Key, Row>>;

export interface TenantState {
  readonly counters: Table<string, number>;
  readonly documents: Table<number, StoredDocument>;
  readonly lanes: Table<string, Lane>;
  readonly chunks: Table<number, Chunk>;
  readonly log: Table<number, readonly LoggedChange[]>;
}

export function emptyTenant(): TenantState {
  return {
    counters: new Map(),
    documents: new Map(),
    lanes: new Map(),
    chunks: new Map(),
    log: new Map(),
  };
}

/** Copies on write, so that the state it began from stays a valid snapshot for readers. */
export class MemoryTransaction implements Transaction {
  readonly state: { -readonly [Name in keyof TenantState]: TenantState[Name] };
  readonly #copies = new WeakSet<object>();
  #hasEnded = false;

  constructor(committed: TenantState) {
    this.state = { ...committed };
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
    return within(rowsOf(this.state.chunks, groupOf(key)), starts);
  }

  async readLog(key: LaneKey, starts: Span): Promise<LoggedChange[]> {
    return within(rowsOf(this.state.log, groupOf(key)).flat(), starts).sort(
      (a, b) =>
        a.write.sequence - b.write.sequence || a.start - b.start || (a.action < b.action ? -1 : 1),
    );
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
    for (const chunk of within([...rows.values()], starts)) rows.delete(chunk.start);
  }

  async appendLog(write: LoggedWrite, changes: readonly Change[]): Promise<void> {
    for (const change of changes) {
      const rows = this.#edit('log', groupOf(change));
      rows.set(change.start, [...(rows.get(change.start) ?? []), { ...change, write }]);
    }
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

function groupOf({ curve, lane }: LaneKey): string {
  return `${curve}/${lane}`;
}

function rowsOf<Key, Row>(table: Table<Key, Row>, group: string): Row[] {
  return [...(table.get(group)?.values() ?? [])];
}

function within<Row extends Chunk>(rows: Row[], { from, to }: Span): Row[] {
  return rows
    .filter((row) => row.start >= from && row.start < to)
    .sort((a, b) => a.start - b.start);
}
