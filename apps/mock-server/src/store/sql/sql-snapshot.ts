import type {
  AtStart,
  Bounds,
  ChangeKey,
  Chunk,
  ChunkStarts,
  EdgeSearch,
  Lane,
  LaneKey,
  LanePage,
  LanePaging,
  LaneRange,
  LoggedChange,
  LoggedSpan,
  LogIndexNode,
  LogKey,
  LogTail,
  Snapshot,
  Span,
  StoredDocument,
  StoreRecord,
} from '@wellhead/emulator/store';
import { type Kysely, type SelectQueryBuilder, sql } from 'kysely';
import { BATCH_ROWS, readBatches } from './batches.js';
import { findBoundsOfCurves } from './curve-bounds.js';
import { placed } from './damaged-row.js';
import { hidden, lookUp } from './index-statements.js';
import { type LaneSearch, requireNoLostLanes } from './lost-lanes.js';
import {
  selectChunks,
  selectDocument,
  selectLane,
  selectNamedDocument,
} from './query-statements.js';
import { toChunksOf, toDocument, toLane, toLoggedChange } from './rows.js';
import { SqlIndex } from './sql-index.js';
import { SqlLanes } from './sql-lanes.js';
import { SqlLog } from './sql-log.js';
import { SqlLogIndex } from './sql-log-index.js';
import { listTenants, scanRecords } from './sql-records.js';
import { toStoredText } from './stored-text.js';
import type { Tables } from './tables.js';
import { gapsIn, requireNoChunksIn, requireNoCurve, requireNoLane } from './vanished-rows.js';

/** One tenant's data, as an open SQL transaction sees it. */
export class SqlSnapshot implements Snapshot {
  readonly index: SqlIndex;
  protected readonly tenant: string;
  /** Whether the tables must agree with each other. In the middle of a write they need not. */
  protected readonly isSettled: boolean = true;

  constructor(
    protected readonly db: Kysely<Tables>,
    tenant: string,
  ) {
    this.tenant = toStoredText(tenant);
    this.index = new SqlIndex(db, this.tenant);
  }

  async getDocument(collection: string, id: number): Promise<StoredDocument | null> {
    const scope = this.#collectionColumns(collection);
    const [row] = await selectDocument(this.db, scope.tenant, scope.collection, id);
    if (row) return toDocument({ ...row, ...scope, id });
    if (collection === 'curve' && this.isSettled) await requireNoCurve(this.db, this.tenant, id);
    return null;
  }

  async findDocument(collection: string, name: string): Promise<StoredDocument | null> {
    const key = { ...this.#collectionColumns(collection), name: toStoredText(name) };
    const [row] = await selectNamedDocument(this.db, key.tenant, key.collection, key.name);
    return row ? toDocument({ ...row, ...key }) : null;
  }

  listDocuments(collection: string): Promise<StoredDocument[]> {
    const all = this.#documents(collection).selectAll().orderBy('id').limit(BATCH_ROWS);
    return readBatches(async (last) => {
      const rest = last ? all.where('id', '>', last.id) : all;
      return (await rest.execute()).map(toDocument);
    });
  }

  async getDocuments(collection: string, ids: readonly number[]): Promise<StoredDocument[]> {
    const scope = { tenant: this.tenant, collection: toStoredText(collection) };
    const rows = await lookUp(this.db, 'wellhead_documents', scope, 'id', ids);
    return rows.map(toDocument).sort((a, b) => a.id - b.id);
  }

  async pageDocuments(
    collection: string,
    afterId: number,
    limit: number,
  ): Promise<StoredDocument[]> {
    const rest = this.#documents(collection).selectAll().where('id', '>', afterId);
    return (await rest.orderBy('id').limit(hidden(limit)).execute()).map(toDocument);
  }

  async getLane(key: LaneKey): Promise<Lane | null> {
    const { tenant, curve, lane } = this.laneColumns(key);
    const [row] = await selectLane(this.db, tenant, curve, lane);
    if (row) return toLane({ ...row, tenant, curve, lane });
    await requireNoLane(this.db, { tenant, curve, lane });
    return null;
  }

  async listLanes(curve: number, range: LaneRange = {}): Promise<Lane[]> {
    const lanes = await new SqlLanes(this.db, this.tenant, curve).list(range);
    const hasStoppedShort = range.backwards && lanes.length === range.limit;
    await this.#requireNoLostLanes(curve, {
      found: lanes.map(({ lane }) => lane),
      from: hasStoppedShort ? undefined : (range.from ?? ''),
      to: range.to,
    });
    return lanes;
  }

  getLanes(curve: number, names: readonly string[]): Promise<Lane[]> {
    return new SqlLanes(this.db, this.tenant, curve).get(names);
  }

  async pageLanes(curve: number, paging: LanePaging): Promise<LanePage> {
    const page = await new SqlLanes(this.db, this.tenant, curve).page(paging);
    const { from = '', to } = paging;
    await this.#requireNoLostLanes(curve, { found: page.lanes.map(({ lane }) => lane), from, to });
    return page;
  }

  listLanesOver(curve: number, positions: Span): Promise<Lane[]> {
    return new SqlLanes(this.db, this.tenant, curve).listOver(positions);
  }

  async findLastLaneOver(curve: number, positions: Span, to?: string): Promise<Lane | null> {
    const last = await new SqlLanes(this.db, this.tenant, curve).findLastOver(positions, to);
    await this.#requireNoLostLanes(
      curve,
      last ? { found: [last.lane], to } : { found: [], from: '', to },
    );
    return last;
  }

  findLaneEdge(curve: number, search: EdgeSearch): Promise<number | null> {
    return new SqlLanes(this.db, this.tenant, curve).findEdge(search);
  }

  async findCurveBounds(curve: number): Promise<Bounds | null> {
    return (await this.findBoundsOfCurves([curve]))[0] ?? null;
  }

  findBoundsOfCurves(curves: readonly number[]): Promise<(Bounds | null)[]> {
    return findBoundsOfCurves(this.db, this.tenant, curves, this.isSettled);
  }

  async readChunksOfLanes(
    curve: number,
    lanes: readonly Lane[],
    starts: ChunkStarts,
  ): Promise<Chunk[][]> {
    const names = lanes.map(({ lane }) => lane);
    const found = await new SqlLanes(this.db, this.tenant, curve).readChunks(names, starts);
    const { step } = starts;
    if (!step) return found;
    for (const [rank, lane] of lanes.entries()) {
      const from = Math.max(starts.from, lane.first - step + 1);
      const inBounds = { from, to: Math.min(starts.to, lane.last + 1) };
      const gaps = gapsIn(inBounds, step, found[rank] ?? [], this.deletedChunks(lane));
      await requireNoChunksIn(this.db, this, this.laneColumns(lane), gaps);
    }
    return found;
  }

  async readChunks(key: LaneKey, starts: ChunkStarts): Promise<Chunk[]> {
    const { from, to, step } = starts;
    const lane = this.laneColumns(key);
    const chunks = await readBatches<Chunk>(async (last) => {
      const rest = { from: last ? last.start + 1 : from, to };
      const rows = await selectChunks(this.db, lane.tenant, lane.curve, lane.lane, rest.from, to);
      return toChunksOf(lane, rest, rows);
    }).catch((error: unknown) => {
      throw placed(error, { kind: 'chunk', curve: key.curve, lane: key.lane, start: from });
    });
    if (step)
      await requireNoChunksIn(
        this.db,
        this,
        lane,
        gapsIn(starts, step, chunks, this.deletedChunks(key)),
      );
    return chunks;
  }

  async findChunkStart(key: LaneKey, starts: Span, end: 'first' | 'last'): Promise<number | null> {
    const row = await this.chunksIn(key, starts)
      .clearOrderBy()
      .orderBy('start', end === 'first' ? 'asc' : 'desc')
      .limit(1)
      .select('start')
      .executeTakeFirst();
    return row ? Number(row.start) : null;
  }

  /** The starts of the lane's chunks that this transaction has deleted, and may not have logged yet. */
  protected deletedChunks(_key: LaneKey): readonly Span[] {
    return [];
  }

  async readLog(key: LaneKey, { from, to }: Span): Promise<LoggedChange[]> {
    const { tenant, curve, lane } = this.laneColumns(key);
    const all = this.db
      .selectFrom('wellhead_changes as c')
      .leftJoin('wellhead_writes as w', (join) =>
        join.onRef('w.tenant', '=', 'c.tenant').onRef('w.sequence', '=', 'c.sequence'),
      )
      .selectAll('c')
      .select(['w.written_at', 'w.author', 'w.run', 'w.details', 'w.checksum as write_checksum'])
      .where((eb) => eb.and({ 'c.tenant': tenant, 'c.curve': curve, 'c.lane': lane }))
      .where('c.start', '<', to)
      .orderBy('c.start')
      .orderBy('c.sequence')
      .orderBy('c.action')
      .limit(BATCH_ROWS);
    const changes = await readBatches<LoggedChange>(async (last) => {
      const rest = last
        ? all.where(
            sql`(c.start, c.sequence, c.action)`,
            '>',
            sql`(${last.start}, ${last.write.sequence}, ${last.action})`,
          )
        : all.where('c.start', '>=', from);
      return (await rest.execute()).map(toLoggedChange);
    });
    // The sort is stable, so a write's changes stay in order of start and action.
    return changes.sort((a, b) => a.write.sequence - b.write.sequence);
  }

  listLoggedStarts(key: LaneKey, starts: Span): Promise<number[]> {
    return this.log.listStarts(key, starts);
  }

  listLoggedSpans(curve: number, starts: Span): Promise<LoggedSpan[]> {
    return this.log.listSpans(curve, starts);
  }

  scanChanges(key: LogKey, afterSequence: number, lane?: string): AsyncIterable<LoggedChange> {
    return this.log.scan(key, afterSequence, lane);
  }

  scanTails(curve: number, tails: readonly LogTail[]): AsyncIterable<LoggedChange> {
    return this.log.scanTails(curve, tails);
  }

  getChanges(curve: number, changes: readonly AtStart<ChangeKey>[]): Promise<LoggedChange[]> {
    return this.log.get(curve, changes);
  }

  getLogIndexNodes(
    curve: number,
    nodes: readonly AtStart<{ node: number }>[],
  ): Promise<AtStart<LogIndexNode>[]> {
    return this.logIndex.get(curve, nodes);
  }

  listUnindexedStarts(curve: number, starts: readonly number[], writes: number): Promise<number[]> {
    return this.log.listUnindexed(curve, starts, writes);
  }

  scanLongLogs(writes: number): AsyncIterable<LogKey> {
    return this.log.scanLong(writes);
  }

  scanIndexedLogs(): AsyncIterable<LogKey> {
    return this.logIndex.scanRoots();
  }

  listLoggedLanes(curve: number): Promise<string[]> {
    return this.log.listLanes(curve);
  }

  scanAllTenants(): AsyncIterable<StoreRecord> {
    return scanRecords(this.db);
  }

  async forEachTenant(work: (view: this, tenant: string) => Promise<void>): Promise<void> {
    const View = this.constructor as new (db: Kysely<Tables>, tenant: string) => this;
    for (const tenant of await listTenants(this.db)) await work(new View(this.db, tenant), tenant);
  }

  protected get log(): SqlLog {
    return new SqlLog(this.db, this.tenant);
  }

  protected get logIndex(): SqlLogIndex {
    return new SqlLogIndex(this.db, this.tenant);
  }

  protected laneColumns({ curve, lane }: LaneKey): LaneKey & { tenant: string } {
    return { tenant: this.tenant, curve, lane: toStoredText(lane) };
  }

  /** The first batch of the chunks in a span. */
  protected chunksIn(key: LaneKey, { from, to }: Span): Selection<'wellhead_chunks'> {
    const { tenant, curve, lane } = this.laneColumns(key);
    return this.db
      .selectFrom('wellhead_chunks')
      .where('tenant', '=', tenant)
      .where('curve', '=', curve)
      .where('lane', '=', lane)
      .where('start', '>=', from)
      .where('start', '<', to)
      .orderBy('start')
      .limit(BATCH_ROWS);
  }

  async #requireNoLostLanes(curve: number, search: LaneSearch): Promise<void> {
    if (this.isSettled) await requireNoLostLanes(this.db, { tenant: this.tenant, curve }, search);
  }

  /** A row is verified with the key that was asked for, since a damaged index can lead to another. */
  #collectionColumns(collection: string): { tenant: string; collection: string } {
    return { tenant: this.tenant, collection: toStoredText(collection) };
  }

  #documents(collection: string): Selection<'wellhead_documents'> {
    return this.db
      .selectFrom('wellhead_documents')
      .where('tenant', '=', this.tenant)
      .where('collection', '=', toStoredText(collection));
  }
}

type Selection<Table extends keyof Tables> = SelectQueryBuilder<Tables, Table, object>;
