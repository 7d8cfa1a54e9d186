import type { Bounds, EdgeSearch, LanePage, LanePaging, LaneRange } from './lane-reads.js';
import type { AtStart, ChangeKey, LoggedSpan, LogIndexNode, LogKey, LogTail } from './log-store.js';
import { MemoryIndex } from './memory-index.js';
import { indexKeysOf, MemoryLanes } from './memory-lanes.js';
import { changesAfter, hasWritesAfter, keyByStart, loggedSpans, logKeys } from './memory-log.js';
import { loadRecords, recordsOf } from './memory-records.js';
import { emptyTenant, type TenantState, type Tenants } from './memory-state.js';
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

/** Copies on write, so that the state it began from stays a valid snapshot for readers. */
export class MemoryTransaction implements Transaction {
  readonly state: TenantState;
  readonly index: MemoryIndex = new MemoryIndex(
    () => this.state.index,
    () => this.#edit('index'),
  );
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
    return this.state.documents.get([collection, id]) ?? null;
  }

  async findDocument(collection: string, name: string): Promise<StoredDocument | null> {
    const id = this.state.documentIds.get([collection, name]);
    return id === undefined ? null : this.getDocument(collection, id);
  }

  async listDocuments(collection: string): Promise<StoredDocument[]> {
    return this.state.documents.rows([collection]);
  }

  async getDocuments(collection: string, ids: readonly number[]): Promise<StoredDocument[]> {
    return ids.flatMap((id) => this.state.documents.get([collection, id]) ?? []);
  }

  async pageDocuments(
    collection: string,
    afterId: number,
    limit: number,
  ): Promise<StoredDocument[]> {
    const page: StoredDocument[] = [];
    for (const [, document] of this.state.documents.entries([collection], { from: afterId + 1 }))
      if (page.push(document) === limit) break;
    return page;
  }

  async getLane({ curve, lane }: LaneKey): Promise<Lane | null> {
    return this.state.lanes.get([curve, lane]) ?? null;
  }

  async listLanes(curve: number, range?: LaneRange): Promise<Lane[]> {
    return new MemoryLanes(this.state, curve).list(range);
  }

  async getLanes(curve: number, names: readonly string[]): Promise<Lane[]> {
    return new MemoryLanes(this.state, curve).get(names);
  }

  async pageLanes(curve: number, page: LanePaging): Promise<LanePage> {
    return new MemoryLanes(this.state, curve).page(page);
  }

  async listLanesOver(curve: number, positions: Span): Promise<Lane[]> {
    return new MemoryLanes(this.state, curve).listOver(positions);
  }

  async findLastLaneOver(
    curve: number,
    positions: Span,
    beforeName?: string,
  ): Promise<Lane | null> {
    return new MemoryLanes(this.state, curve).findLastOver(positions, beforeName);
  }

  async findLaneEdge(curve: number, search: EdgeSearch): Promise<number | null> {
    return new MemoryLanes(this.state, curve).findEdge(search);
  }

  async findBoundsOfCurves(curves: readonly number[]): Promise<(Bounds | null)[]> {
    return curves.map((curve) => new MemoryLanes(this.state, curve).findBounds());
  }

  async findCurveBounds(curve: number): Promise<Bounds | null> {
    return new MemoryLanes(this.state, curve).findBounds();
  }

  async readChunksOfLanes(curve: number, lanes: readonly Lane[], starts: Span): Promise<Chunk[][]> {
    return lanes.map(({ lane }) => this.state.chunks.rows([curve, lane], starts));
  }

  async readChunks({ curve, lane }: LaneKey, starts: Span): Promise<Chunk[]> {
    return this.state.chunks.rows([curve, lane], starts);
  }

  async findChunkStart(key: LaneKey, starts: Span, end: 'first' | 'last'): Promise<number | null> {
    const order = end === 'first' ? 'entries' : 'entriesBackwards';
    const [entry] = this.state.chunks[order]([key.curve, key.lane], starts);
    return entry?.[1].start ?? null;
  }

  async readLog({ curve, lane }: LaneKey, starts: Span): Promise<LoggedChange[]> {
    // The sort is stable, so a write's changes stay in order of start and action.
    return this.state.log
      .rows([curve, lane], starts)
      .sort((a, b) => a.write.sequence - b.write.sequence);
  }

  async listLoggedStarts({ curve, lane }: LaneKey, starts: Span): Promise<number[]> {
    return Array.from(this.state.log.distinct([curve, lane], starts), Number);
  }

  async listLoggedLanes(curve: number): Promise<string[]> {
    return Array.from(this.state.log.distinct([curve]), String);
  }

  async listLoggedSpans(curve: number, starts: Span): Promise<LoggedSpan[]> {
    return loggedSpans(this.state, curve, starts);
  }

  async *scanChanges(key: LogKey, after: number, lane?: string): AsyncIterable<LoggedChange> {
    yield* changesAfter(this.state, key, after, lane);
  }

  async *scanTails(curve: number, tails: readonly LogTail[]): AsyncIterable<LoggedChange> {
    for (const { start, lane, after } of tails)
      for (const change of changesAfter(this.state, { curve, start }, after, lane)) yield change;
  }

  async getChanges(curve: number, changes: readonly AtStart<ChangeKey>[]): Promise<LoggedChange[]> {
    return changes.flatMap(
      ({ start, lane, sequence, action }) =>
        this.state.log.get([curve, lane, start, sequence, action]) ?? [],
    );
  }

  async getLogIndexNodes(
    curve: number,
    nodes: readonly AtStart<{ node: number }>[],
  ): Promise<AtStart<LogIndexNode>[]> {
    return nodes.flatMap(({ start, node }) => {
      const row = this.state.logIndex.get([curve, start, node]);
      return row ? { ...row, start } : [];
    });
  }

  async listUnindexedStarts(
    curve: number,
    starts: readonly number[],
    writes: number,
  ): Promise<number[]> {
    return starts.filter((start) => {
      const through = this.state.logIndex.get([curve, start, 0])?.through ?? 0;
      return hasWritesAfter(this.state, { curve, start }, through, writes);
    });
  }

  async *scanLongLogs(writes: number): AsyncIterable<LogKey> {
    for (const key of logKeys(this.state))
      if (hasWritesAfter(this.state, key, 0, writes)) yield key;
  }

  async *scanIndexedLogs(): AsyncIterable<LogKey> {
    for (const [[curve, start, node]] of this.state.logIndex.entries())
      if (node === 0) yield { curve: Number(curve), start: Number(start) };
  }

  async *scanAllTenants(): AsyncIterable<StoreRecord> {
    yield* recordsOf(this.tenants);
  }

  async forEachTenant(work: (view: this, tenant: string) => Promise<void>): Promise<void> {
    for (const tenant of [...this.tenants.keys()].sort()) {
      const view = tenant === this.#tenant ? this : new MemoryTransaction(this.#others, tenant);
      const [hasData] = recordsOf(new Map([[tenant, view.state]]));
      if (hasData) await work(view as this, tenant);
      if (view === this) continue;
      view.end();
      this.#others = view.tenants;
    }
  }

  async nextNumber(counter: string): Promise<number> {
    const next = (this.state.counters.get([counter]) ?? 0) + 1;
    this.setCounter(counter, next);
    return next;
  }

  setCounter(name: string, value: number): void {
    this.#edit('counters').set([name], value);
  }

  async putDocument(collection: string, document: StoredDocument): Promise<void> {
    const { id, name } = document;
    if (this.state.documents.get([collection, id])?.name !== name) {
      this.#forgetName(collection, id);
      if (name !== null) this.#edit('documentIds').set([collection, name], id);
    }
    this.#edit('documents').set([collection, id], document);
  }

  async deleteDocument(collection: string, id: number): Promise<void> {
    this.#forgetName(collection, id);
    this.#edit('documents').delete([collection, id]);
  }

  async putLane(lane: Lane): Promise<void> {
    this.#unindexLane(lane);
    this.#edit('lanes').set([lane.curve, lane.lane], lane);
    for (const key of indexKeysOf(lane)) this.#edit('laneIndex').set(key, lane);
  }

  async putLanes(lanes: readonly Lane[]): Promise<void> {
    for (const lane of lanes) await this.putLane(lane);
  }

  async deleteLane({ curve, lane }: LaneKey): Promise<void> {
    this.#unindexLane({ curve, lane });
    this.#edit('lanes').delete([curve, lane]);
  }

  async putChunks({ curve, lane }: LaneKey, chunks: readonly Chunk[]): Promise<void> {
    const table = this.#edit('chunks');
    for (const chunk of chunks) table.set([curve, lane, chunk.start], chunk);
  }

  async putChunksOfLanes(chunks: readonly (LaneKey & Chunk)[]): Promise<void> {
    for (const { start, data, ...key } of chunks) await this.putChunks(key, [{ start, data }]);
  }

  async deleteChunks({ curve, lane }: LaneKey, starts: Span): Promise<void> {
    const table = this.#edit('chunks');
    for (const [key] of [...table.entries([curve, lane], starts)]) table.delete(key);
  }

  async appendLog(write: LoggedWrite, changes: readonly Change[]): Promise<void> {
    const [log, logByStart] = [this.#edit('log'), this.#edit('logByStart')];
    for (const change of changes) {
      const { curve, lane, start, action } = change;
      const logged = { ...change, write };
      log.set([curve, lane, start, write.sequence, action], logged);
      logByStart.set(keyByStart(logged), logged);
    }
  }

  async deleteLog({ curve, lane }: LaneKey, starts: Span, beforeSequence: number): Promise<number> {
    const dropped = this.state.log
      .rows([curve, lane], starts)
      .filter(({ write }) => write.sequence < beforeSequence);
    this.#dropChanges(dropped);
    return dropped.length;
  }

  async deleteChanges(key: LogKey, changes: readonly ChangeKey[]): Promise<void> {
    const keys = changes.map((change) => ({ ...change, start: key.start }));
    this.#dropChanges(await this.getChanges(key.curve, keys));
  }

  async putLogIndexNodes({ curve, start }: LogKey, nodes: readonly LogIndexNode[]): Promise<void> {
    const table = this.#edit('logIndex');
    for (const row of nodes) table.set([curve, start, row.node], row);
  }

  async deleteLogIndexNodes({ curve, start }: LogKey, nodes: readonly number[]): Promise<void> {
    const table = this.#edit('logIndex');
    for (const node of nodes) table.delete([curve, start, node]);
  }

  async deleteLogIndex(curve?: number, start?: number): Promise<void> {
    const table = this.#edit('logIndex');
    const prefix = [curve, start].filter((part) => part !== undefined);
    for (const [key] of [...table.entries(prefix)]) table.delete(key);
  }

  async replaceAllTenants(
    records: AsyncIterable<StoreRecord> | Iterable<StoreRecord>,
  ): Promise<void> {
    const loaded = new Map<string, MemoryTransaction>();
    await loadRecords(records, (tenant) => {
      const transaction = loaded.get(tenant) ?? new MemoryTransaction(new Map(), tenant);
      loaded.set(tenant, transaction);
      return transaction;
    });
    this.#checkOpen();
    this.#others = new Map(Array.from(loaded, ([tenant, { state }]) => [tenant, state]));
    Object.assign(this.state, this.#others.get(this.#tenant) ?? emptyTenant());
  }

  async wipe(): Promise<void> {
    this.#checkOpen();
    Object.assign(this.state, emptyTenant());
  }

  #forgetName(collection: string, id: number): void {
    const name = this.state.documents.get([collection, id])?.name ?? null;
    if (name !== null) this.#edit('documentIds').delete([collection, name]);
  }

  #dropChanges(changes: readonly LoggedChange[]): void {
    const [log, logByStart] = [this.#edit('log'), this.#edit('logByStart')];
    for (const change of changes) {
      log.delete([change.curve, change.lane, change.start, change.write.sequence, change.action]);
      logByStart.delete(keyByStart(change));
    }
  }

  #unindexLane({ curve, lane }: LaneKey): void {
    const stored = this.state.lanes.get([curve, lane]);
    if (stored) for (const key of indexKeysOf(stored)) this.#edit('laneIndex').delete(key);
  }

  #checkOpen(): void {
    if (this.#hasEnded) throw new Error('The transaction has ended.');
  }

  /** The table as this transaction may change it: a copy of its own, made on first use. */
  #edit<Name extends keyof TenantState>(name: Name): TenantState[Name] {
    this.#checkOpen();
    if (!this.#copies.has(this.state[name])) {
      const copy = this.state[name].copy();
      this.#copies.add(copy);
      Object.assign(this.state, { [name]: copy });
    }
    return this.state[name];
  }
}
