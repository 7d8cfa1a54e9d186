import type {
  Change,
  Chunk,
  Lane,
  LaneKey,
  LoggedWrite,
  Span,
  StoredDocument,
  Transaction,
} from '@wellhead/emulator/store';
import { repeatBatches, writeBatches } from './batches.js';
import { SqlSnapshot } from './sql-snapshot.js';
import { toStoredText } from './stored-text.js';
import { TABLE_NAMES } from './tables.js';

/** Changes one tenant's data inside an open SQL transaction. */
export class SqlTransaction extends SqlSnapshot implements Transaction {
  async nextNumber(counter: string): Promise<number> {
    const { value } = await this.db
      .insertInto('wellhead_counters')
      .values({ tenant: this.tenant, name: toStoredText(counter), value: 1 })
      .onConflict((conflict) =>
        conflict.columns(['tenant', 'name']).doUpdateSet((eb) => ({
          value: eb('wellhead_counters.value', '+', 1).$castTo<number>(),
        })),
      )
      .returning('value')
      .executeTakeFirstOrThrow();
    return Number(value);
  }

  async putDocument(collection: string, { id, name, eTag, body }: StoredDocument): Promise<void> {
    const fields = { name: toStoredText(name), etag: toStoredText(eTag), body: toStoredText(body) };
    await this.db
      .insertInto('wellhead_documents')
      .values({ tenant: this.tenant, collection: toStoredText(collection), id, ...fields })
      .onConflict((conflict) =>
        conflict.columns(['tenant', 'collection', 'id']).doUpdateSet(fields),
      )
      .execute();
  }

  async deleteDocument(collection: string, id: number): Promise<void> {
    await this.db
      .deleteFrom('wellhead_documents')
      .where((eb) => eb.and({ tenant: this.tenant, collection: toStoredText(collection), id }))
      .execute();
  }

  async putLane(lane: Lane): Promise<void> {
    const fields = {
      first_position: lane.first,
      last_position: lane.last,
      created_at: lane.createdAt,
      updated_at: lane.updatedAt,
    };
    await this.db
      .insertInto('wellhead_lanes')
      .values({ ...this.laneColumns(lane), ...fields })
      .onConflict((conflict) => conflict.columns(['tenant', 'curve', 'lane']).doUpdateSet(fields))
      .execute();
  }

  async deleteLane(key: LaneKey): Promise<void> {
    await this.db
      .deleteFrom('wellhead_lanes')
      .where((eb) => eb.and(this.laneColumns(key)))
      .execute();
  }

  putChunks(key: LaneKey, chunks: readonly Chunk[]): Promise<void> {
    const lane = this.laneColumns(key);
    return writeBatches(chunks, (batch) =>
      this.db
        .insertInto('wellhead_chunks')
        .values(batch.map(({ start, data }) => ({ ...lane, start, data })))
        .onConflict((conflict) =>
          conflict
            .columns(['tenant', 'curve', 'lane', 'start'])
            .doUpdateSet((eb) => ({ data: eb.ref('excluded.data').$castTo<Uint8Array>() })),
        )
        .execute(),
    );
  }

  deleteChunks(key: LaneKey, starts: Span): Promise<void> {
    const deletion = this.db
      .deleteFrom('wellhead_chunks')
      .where((eb) => eb.and(this.laneColumns(key)))
      .where('start', 'in', this.chunksIn(key, starts).select('start'));
    return repeatBatches(async () => Number((await deletion.executeTakeFirst()).numDeletedRows));
  }

  async wipe(): Promise<void> {
    for (const table of TABLE_NAMES) {
      if (table !== 'wellhead_format')
        await this.db.deleteFrom(table).where('tenant', '=', this.tenant).execute();
    }
  }

  async appendLog(write: LoggedWrite, changes: readonly Change[]): Promise<void> {
    const { sequence } = write;
    await this.db
      .insertInto('wellhead_writes')
      .values({
        tenant: this.tenant,
        sequence,
        written_at: write.writtenAt,
        author: toStoredText(write.author),
        run: toStoredText(write.run),
        details: toStoredText(write.details),
      })
      // A write may log its changes in several calls.
      .onConflict((conflict) => conflict.columns(['tenant', 'sequence']).doNothing())
      .execute();
    await writeBatches(changes, (batch) =>
      this.db
        .insertInto('wellhead_changes')
        .values(
          batch.map((change) => ({
            ...this.laneColumns(change),
            start: change.start,
            sequence,
            action: change.action,
            unit: toStoredText(change.unit),
            data: change.data,
          })),
        )
        .execute(),
    );
  }
}
