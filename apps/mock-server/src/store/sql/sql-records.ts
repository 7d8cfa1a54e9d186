import type { StoreRecord } from '@wellhead/emulator/store';
import { type Kysely, sql } from 'kysely';
import { BATCH_ROWS } from './batches.js';
import { type Row, toChange, toChunk, toDocument, toLane, toWrite } from './rows.js';
import { fromStoredText, toStoredText } from './stored-text.js';
import type { Tables } from './tables.js';

const TABLES = {
  counter: 'wellhead_counters',
  document: 'wellhead_documents',
  lane: 'wellhead_lanes',
  chunk: 'wellhead_chunks',
  write: 'wellhead_writes',
  change: 'wellhead_changes',
} as const;

/** The columns whose name is not that of their field. */
const COLUMNS: Readonly<Record<string, string>> = {
  eTag: 'etag',
  first: 'first_position',
  last: 'last_position',
  createdAt: 'created_at',
  updatedAt: 'updated_at',
  writtenAt: 'written_at',
};

/** One document can be as large as a request. */
const DOCUMENT_ROWS = 8;
const INSERT_BYTES = 4 * 1024 * 1024;

/** Every row of every tenant, read a batch at a time in the order of each primary key. */
export async function* scanRecords(db: Kysely<Tables>): AsyncIterable<StoreRecord> {
  async function* scan<Kind extends keyof typeof TABLES>(
    kind: Kind,
    keyAfterTenant: readonly (keyof Row<(typeof TABLES)[Kind]> & string)[],
  ): AsyncIterable<[{ kind: Kind; tenant: string }, Row<(typeof TABLES)[Kind]>]> {
    type Found = Row<(typeof TABLES)[Kind]> & { tenant: string };
    const key = ['tenant' as const, ...keyAfterTenant];
    const columns = sql.join(key.map((column) => sql.ref(column)));
    const limit = kind === 'document' ? DOCUMENT_ROWS : BATCH_ROWS;
    let rest = sql``;
    for (;;) {
      const { rows } = await sql<Found>`select * from ${sql.table(TABLES[kind])} ${rest}
        order by ${columns} limit ${limit}`.execute(db);
      for (const row of rows) yield [{ kind, tenant: fromStoredText(row.tenant) }, row];
      const last = rows[limit - 1];
      if (!last) return;
      rest = sql`where (${columns}) > (${sql.join(key.map((column) => last[column]))})`;
    }
  }

  for await (const [head, row] of scan('counter', ['name']))
    yield { ...head, name: fromStoredText(row.name), value: Number(row.value) };
  for await (const [head, row] of scan('document', ['collection', 'id']))
    yield { ...head, collection: fromStoredText(row.collection), ...toDocument(row) };
  for await (const [head, row] of scan('lane', ['curve', 'lane']))
    yield { ...head, ...toLane(row) };
  for await (const [head, row] of scan('chunk', ['curve', 'lane', 'start']))
    yield { ...head, curve: Number(row.curve), lane: fromStoredText(row.lane), ...toChunk(row) };
  for await (const [head, row] of scan('write', ['sequence'])) yield { ...head, ...toWrite(row) };
  for await (const [head, row] of scan('change', ['curve', 'lane', 'start', 'sequence', 'action']))
    yield { ...head, sequence: Number(row.sequence), ...toChange(row) };
}

export async function insertRecords(
  db: Kysely<Tables>,
  records: AsyncIterable<StoreRecord> | Iterable<StoreRecord>,
): Promise<void> {
  let batch: StoreRecord[] = [];
  let bytes = 0;
  for await (const record of records) {
    if (batch[0]?.kind !== record.kind || batch.length === BATCH_ROWS || bytes > INSERT_BYTES) {
      await insert(db, batch);
      batch = [];
      bytes = 0;
    }
    batch.push(record);
    bytes += 'data' in record ? record.data.length : 'body' in record ? record.body.length : 0;
  }
  await insert(db, batch);
}

/** The records are all of one kind. */
async function insert(db: Kysely<Tables>, records: readonly StoreRecord[]): Promise<void> {
  const [first] = records;
  if (!first) return;
  const fields = Object.keys(first).filter((field) => field !== 'kind');
  const columns = fields.map((field) => sql.ref(COLUMNS[field] ?? field));
  const rows = records.map((record) => {
    const values: unknown[] = fields.map((field) => Reflect.get(record, field));
    return sql`(${sql.join(values.map((value) => (typeof value === 'string' ? toStoredText(value) : value)))})`;
  });
  await sql`insert into ${sql.table(TABLES[first.kind])} (${sql.join(columns)})
    values ${sql.join(rows)}`.execute(db);
}
