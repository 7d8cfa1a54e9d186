import type { AtStart, LogIndexNode, LogKey } from '@wellhead/emulator/store';
import { type Kysely, sql } from 'kysely';
import { writeBatches } from './batches.js';
import { withChecksum } from './checksums.js';
import { isPostgres, type Sql, wantedRows } from './log-statements.js';
import { type Row, verify } from './rows.js';
import { scanLogKeys } from './sql-log.js';
import { fromStoredText, toStoredText } from './stored-text.js';
import type { Tables } from './tables.js';

const TABLE = 'wellhead_log_index';

/** One tenant's rows of the log's index. `tenant` is in stored form. */
export class SqlLogIndex {
  constructor(
    private readonly db: Kysely<Tables>,
    private readonly tenant: string,
  ) {}

  async get(
    curve: number,
    nodes: readonly AtStart<{ node: number }>[],
  ): Promise<AtStart<LogIndexNode>[]> {
    const found: AtStart<LogIndexNode>[] = [];
    await writeBatches(nodes, async (batch) => {
      const wanted = wantedRows(this.db, { start: 'bigint', node: 'bigint' }, batch);
      const isWanted = sql`i.tenant = ${this.tenant} and i.curve = ${curve}
        and i.start = wanted.start and i.node = wanted.node`;
      const join = isPostgres(this.db)
        ? sql`cross join lateral (select * from wellhead_log_index as i where ${isWanted} limit 1) as i`
        : sql`cross join wellhead_log_index as i on ${isWanted}`;
      const { rows } = await sql<Row<typeof TABLE>>`with ${wanted}
        select wanted.start, i.node, i.through, i.checksum, i.body from wanted ${join}`.execute(
        this.db,
      );
      for (const row of rows) {
        // With the key that was asked for, since a damaged primary key can lead to another row.
        verify(TABLE, { ...row, curve, tenant: this.tenant });
        found.push({
          start: Number(row.start),
          node: Number(row.node),
          through: Number(row.through),
          body: fromStoredText(row.body),
        });
      }
    });
    return found;
  }

  scanRoots(): AsyncIterable<LogKey> {
    return scanLogKeys(
      this.db,
      (rest) => sql`select curve, start from wellhead_log_index
        where tenant = ${this.tenant} and node = 0 ${rest}`,
    );
  }

  put({ curve, start }: LogKey, nodes: readonly LogIndexNode[]): Promise<void> {
    const rows = nodes.map(({ node, through, body }) =>
      withChecksum(TABLE, {
        tenant: this.tenant,
        curve,
        start,
        node,
        through,
        body: toStoredText(body),
      }),
    );
    return writeBatches(rows, (batch) =>
      this.db
        .insertInto(TABLE)
        .values(batch)
        .onConflict((conflict) =>
          conflict.columns(['tenant', 'curve', 'start', 'node']).doUpdateSet((eb) => ({
            through: eb.ref('excluded.through').$castTo<number>(),
            body: eb.ref('excluded.body'),
            checksum: eb.ref('excluded.checksum').$castTo<number>(),
          })),
        )
        .execute(),
    );
  }

  delete(key: LogKey, nodes: readonly number[]): Promise<void> {
    return writeBatches(nodes, (batch) =>
      sql`delete from wellhead_log_index
        where ${this.#of(key)} and node in (${sql.join(batch)})`.execute(this.db),
    );
  }

  async deleteAll(curve?: number, start?: number): Promise<void> {
    let deletion = this.db.deleteFrom(TABLE).where('tenant', '=', this.tenant);
    if (curve !== undefined) deletion = deletion.where('curve', '=', curve);
    if (start !== undefined) deletion = deletion.where('start', '=', start);
    await deletion.execute();
  }

  #of({ curve, start }: LogKey): Sql {
    return sql`tenant = ${this.tenant} and curve = ${curve} and start = ${start}`;
  }
}
