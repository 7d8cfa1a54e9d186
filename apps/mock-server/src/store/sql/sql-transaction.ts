import type {
  Change,
  ChangeKey,
  Chunk,
  Lane,
  LaneKey,
  LoggedWrite,
  LogIndexNode,
  LogKey,
  Span,
  StoredDocument,
  StoreRecord,
  Transaction,
} from '@wellhead/emulator/store';
import { sql } from 'kysely';
import { BATCH_ROWS, repeatBatches, writeBatches } from './batches.js';
import { insertChangeKeys } from './change-keys.js';
import { withChecksum } from './checksums.js';
import { changeCounter } from './counters.js';
import { deleteListed, isPostgres } from './index-statements.js';
import type { LogTable } from './log-statements.js';
import { insertRecords } from './sql-records.js';
import { SqlSnapshot } from './sql-snapshot.js';
import { discardSqliteTerms } from './sqlite-terms.js';
import { toStoredText } from './stored-text.js';
import { TABLE_NAMES } from './tables.js';

/** Changes one tenant's data inside an open SQL transaction. */
export class SqlTransaction extends SqlSnapshot implements Transaction {
  protected override readonly isSettled: boolean = false;
  readonly #deletedChunks = new Map<string, Span[]>();

  nextNumber(counter: string): Promise<number> {
    const key = { tenant: this.tenant, name: toStoredText(counter) };
    return changeCounter(this.db, key, (value) => value + 1);
  }

  async putDocument(collection: string, { id, name, eTag, body }: StoredDocument): Promise<void> {
    const fields = { name: toStoredText(name), etag: toStoredText(eTag), body: toStoredText(body) };
    const row = withChecksum('wellhead_documents', {
      tenant: this.tenant,
      collection: toStoredText(collection),
      id,
      ...fields,
    });
    await this.db
      .insertInto('wellhead_documents')
      .values(row)
      .onConflict((conflict) =>
        conflict
          .columns(['tenant', 'collection', 'id'])
          .doUpdateSet({ ...fields, checksum: row.checksum }),
      )
      .execute();
  }

  deleteDocument(collection: string, id: number): Promise<void> {
    const scope = { tenant: this.tenant, collection: toStoredText(collection) };
    return deleteListed(this.db, 'wellhead_documents', scope, 'id', [id]);
  }

  putLane(lane: Lane): Promise<void> {
    return this.putLanes([lane]);
  }

  putLanes(lanes: readonly Lane[]): Promise<void> {
    return writeBatches(lanes, (batch) =>
      this.db
        .insertInto('wellhead_lanes')
        .values(
          batch.map((lane) =>
            withChecksum('wellhead_lanes', {
              ...this.laneColumns(lane),
              first_position: lane.first,
              last_position: lane.last,
              created_at: lane.createdAt,
              updated_at: lane.updatedAt,
            }),
          ),
        )
        .onConflict((conflict) =>
          conflict.columns(['tenant', 'curve', 'lane']).doUpdateSet((eb) => ({
            first_position: eb.ref('excluded.first_position').$castTo<number>(),
            last_position: eb.ref('excluded.last_position').$castTo<number>(),
            created_at: eb.ref('excluded.created_at').$castTo<number>(),
            updated_at: eb.ref('excluded.updated_at').$castTo<number>(),
            checksum: eb.ref('excluded.checksum').$castTo<number>(),
          })),
        )
        .execute(),
    );
  }

  async deleteLane(key: LaneKey): Promise<void> {
    await this.db
      .deleteFrom('wellhead_lanes')
      .where((eb) => eb.and(this.laneColumns(key)))
      .execute();
  }

  putChunks({ curve, lane }: LaneKey, chunks: readonly Chunk[]): Promise<void> {
    return this.putChunksOfLanes(chunks.map(({ start, data }) => ({ curve, lane, start, data })));
  }

  putChunksOfLanes(chunks: readonly (LaneKey & Chunk)[]): Promise<void> {
    return writeBatches(chunks, (batch) =>
      this.db
        .insertInto('wellhead_chunks')
        .values(
          batch.map((chunk) =>
            withChecksum('wellhead_chunks', {
              ...this.laneColumns(chunk),
              start: chunk.start,
              data: chunk.data,
            }),
          ),
        )
        .onConflict((conflict) =>
          conflict.columns(['tenant', 'curve', 'lane', 'start']).doUpdateSet((eb) => ({
            data: eb.ref('excluded.data').$castTo<Uint8Array>(),
            checksum: eb.ref('excluded.checksum').$castTo<number>(),
          })),
        )
        .execute(),
    );
  }

  protected override deletedChunks({ curve, lane }: LaneKey): readonly Span[] {
    return this.#deletedChunks.get(`${curve}/${lane}`) ?? [];
  }

  deleteChunks(key: LaneKey, starts: Span): Promise<void> {
    const name = `${key.curve}/${key.lane}`;
    const deleted = this.#deletedChunks.get(name) ?? [];
    this.#deletedChunks.set(name, deleted);
    deleted.push(starts);
    const deletion = this.db
      .deleteFrom('wellhead_chunks')
      .where((eb) => eb.and(this.laneColumns(key)))
      .where('start', 'in', this.chunksIn(key, starts).select('start'));
    return repeatBatches(async () => Number((await deletion.executeTakeFirst()).numDeletedRows));
  }

  async deleteLog(key: LaneKey, starts: Span, beforeSequence: number): Promise<number> {
    await this.#deleteFromLog('wellhead_change_keys', key, starts, beforeSequence);
    return this.#deleteFromLog('wellhead_changes', key, starts, beforeSequence);
  }

  async #deleteFromLog(
    table: LogTable,
    key: LaneKey,
    { from, to }: Span,
    beforeSequence: number,
  ): Promise<number> {
    const lane = this.laneColumns(key);
    let dropped = 0;
    let start = from;
    await repeatBatches(async () => {
      const batch = this.db
        .selectFrom(table)
        .select(['start', 'sequence', 'action'])
        .where((eb) => eb.and(lane))
        .where('start', '>=', start)
        .where('start', '<', to)
        .where('sequence', '<', beforeSequence)
        .orderBy('start')
        .limit(BATCH_ROWS);
      const rows = await this.db
        .deleteFrom(table)
        .where((eb) => eb.and(lane))
        .where(sql<boolean>`(start, sequence, action) in ${batch}`)
        .returning(['start', 'sequence'])
        .execute();
      if (rows.length === 0) return 0;
      if (table === 'wellhead_changes')
        await this.log.deleteEmptyWrites(rows.map((row) => Number(row.sequence)));
      start = Math.max(...rows.map((row) => Number(row.start)));
      dropped += rows.length;
      return rows.length;
    });
    return dropped;
  }

  deleteChanges(key: LogKey, changes: readonly ChangeKey[]): Promise<void> {
    return this.log.delete(key, changes);
  }

  putLogIndexNodes(key: LogKey, nodes: readonly LogIndexNode[]): Promise<void> {
    return this.logIndex.put(key, nodes);
  }

  deleteLogIndexNodes(key: LogKey, nodes: readonly number[]): Promise<void> {
    return this.logIndex.delete(key, nodes);
  }

  deleteLogIndex(curve?: number, start?: number): Promise<void> {
    return this.logIndex.deleteAll(curve, start);
  }

  async replaceAllTenants(
    records: AsyncIterable<StoreRecord> | Iterable<StoreRecord>,
  ): Promise<void> {
    if (!isPostgres(this.db)) await discardSqliteTerms(this.db);
    for (const table of TABLE_NAMES) {
      if (table !== 'wellhead_format') await this.db.deleteFrom(table).execute();
    }
    await insertRecords(this.db, records);
  }

  async wipe(): Promise<void> {
    for (const table of TABLE_NAMES) {
      if (table !== 'wellhead_format')
        await this.db.deleteFrom(table).where('tenant', '=', this.tenant).execute();
    }
  }

  async appendLog(write: LoggedWrite, changes: readonly Change[]): Promise<void> {
    if (changes.length === 0) return;
    await this.insertWrite(write);
    await this.insertChanges(write.sequence, changes);
    await this.copyKeys(write.sequence, changes);
  }

  protected copyKeys(sequence: number, changes: readonly Change[]): Promise<void> {
    const keys = changes.map((change) => ({ ...change, ...this.laneColumns(change), sequence }));
    return insertChangeKeys(this.db, keys);
  }

  protected async insertWrite(write: LoggedWrite): Promise<void> {
    const { sequence } = write;
    await this.db
      .insertInto('wellhead_writes')
      .values(
        withChecksum('wellhead_writes', {
          tenant: this.tenant,
          sequence,
          written_at: write.writtenAt,
          author: toStoredText(write.author),
          run: toStoredText(write.run),
          details: toStoredText(write.details),
        }),
      )
      // A write may log its changes in several calls.
      .onConflict((conflict) => conflict.columns(['tenant', 'sequence']).doNothing())
      .execute();
  }

  protected insertChanges(sequence: number, changes: readonly Change[]): Promise<void> {
    return writeBatches(changes, (batch) =>
      this.db
        .insertInto('wellhead_changes')
        .values(
          batch.map((change) =>
            withChecksum('wellhead_changes', {
              ...this.laneColumns(change),
              start: change.start,
              sequence,
              action: change.action,
              unit: toStoredText(change.unit),
              data: change.data,
            }),
          ),
        )
        .execute(),
    );
  }
}
