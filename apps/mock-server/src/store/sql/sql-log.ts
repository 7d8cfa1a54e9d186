import { setImmediate as nextTurn } from 'node:timers/promises';
import type {
  AtStart,
  ChangeKey,
  LaneKey,
  LoggedChange,
  LoggedSpan,
  LogKey,
  LogTail,
  Span,
} from '@wellhead/emulator/store';
import { DamageError } from '@wellhead/emulator/store';
import { type Kysely, sql } from 'kysely';
import { BATCH_ROWS, readBatches, writeBatches } from './batches.js';
import { lostChange } from './change-keys.js';
import {
  integer,
  isPostgres,
  joinChanges,
  joinTails,
  joinWrite,
  LOG_TABLES,
  LOGGED_COLUMNS,
  type LogTable,
  type Sql,
  wantedChanges,
  wantedNumbers,
  wantedRows,
} from './log-statements.js';
import { type LoggedRow, type Row, toLoggedChange, verify } from './rows.js';
import { fromStoredText, toStoredText } from './stored-text.js';
import type { Tables } from './tables.js';

/** An auction's change can take a megabyte. */
const SCAN_ROWS = 32;
/** Tails are read for series and quotes, whose changes take 64 KiB at most. */
const TAIL_ROWS = 256;

type Numbers<Name extends string> = Record<Name, number | string>;
type WantedRow = LoggedRow & Numbers<'wanted_start'>;

/** One tenant's changes, by the time span of their chunks. `tenant` is in stored form. */
export class SqlLog {
  constructor(
    private readonly db: Kysely<Tables>,
    private readonly tenant: string,
  ) {}

  listStarts({ curve, lane }: LaneKey, { from, to }: Span): Promise<number[]> {
    const ofLane = sql`${this.#of(curve)} and c.lane = ${toStoredText(lane)}`;
    return readBatches<number>(async (last) => {
      const starts = startsIn(ofLane, { from: last === undefined ? from : last + 1, to });
      const { rows } = await sql<Numbers<'start'>>`with recursive ${starts}
        select start from starts where start is not null order by start`.execute(this.db);
      return rows.map(({ start }) => Number(start));
    });
  }

  listSpans(curve: number, { from, to }: Span): Promise<LoggedSpan[]> {
    const ofCurve = this.#of(curve);
    const edge = (extreme: 'min' | 'max'): Sql => {
      const [reaches, order] = extreme === 'min' ? [sql`>=`, sql`asc`] : [sql`<=`, sql`desc`];
      return acrossTables(
        extreme,
        (
          table,
        ) => sql`select case when c.start = starts.start then c.sequence end from ${table} as c
          where ${ofCurve} and c.start ${reaches} starts.start
          order by c.start ${order}, c.sequence ${order} limit 1`,
      );
    };
    return readBatches<LoggedSpan>(async (last) => {
      const starts = startsIn(ofCurve, { from: last ? last.start + 1 : from, to });
      const { rows } = await sql<Numbers<'start' | 'first' | 'last'>>`with recursive ${starts}
        select start, ${edge('min')} as first, ${edge('max')} as last
        from starts where start is not null order by start`.execute(this.db);
      return rows.map((row) => ({
        start: Number(row.start),
        firstSequence: Number(row.first),
        lastSequence: Number(row.last),
      }));
    });
  }

  async listLanes(curve: number): Promise<string[]> {
    const lanes = new Set<string>();
    for (const table of LOG_TABLES) {
      const all = this.db
        .selectFrom(table)
        .select('lane')
        .distinct()
        .where((eb) => eb.and({ tenant: this.tenant, curve }))
        .orderBy('lane')
        .limit(BATCH_ROWS);
      const rows = await readBatches<{ lane: string }>((last) =>
        (last ? all.where('lane', '>', last.lane) : all).execute(),
      );
      for (const { lane } of rows) lanes.add(fromStoredText(lane));
    }
    return [...lanes].sort();
  }

  /** Each batch is compared with the copies of its keys before any of it is given out. */
  async *scan({ curve, start }: LogKey, after: number, lane?: string): AsyncIterable<LoggedChange> {
    const isAllLanes = lane === undefined;
    const order = sql`c.start, c.sequence, c.action ${isAllLanes ? sql`, c.lane` : sql``}`;
    const inLane = isAllLanes ? sql`` : sql`and c.lane = ${toStoredText(lane)}`;
    let rest = sql`(c.start, c.sequence) >= (${integer(start)}, ${integer(after + 1)})`;
    for (;;) {
      const isLeft = sql`${this.#of(curve)} ${inLane} and ${rest} and c.start <= ${start}`;
      const { rows } = await sql<LoggedRow>`select ${LOGGED_COLUMNS}
        from wellhead_changes as c ${joinWrite(this.db)}
        where ${isLeft} order by ${order} limit ${sql.lit(SCAN_ROWS)}`.execute(this.db);
      const changes = rows.map((row) => this.#verified({ curve, start }, row));
      const last = rows[SCAN_ROWS - 1];
      const end =
        last &&
        sql`(${integer(start)}, ${integer(Number(last.sequence))}, ${last.action}
          ${isAllLanes ? sql`, ${last.lane}` : sql``})`;
      // The limit comes first, so that no plan reads the copies to the end of the span.
      const { rows: copies } = await sql<Row<'wellhead_change_keys'>>`select c.* from (
          select c.* from wellhead_change_keys as c
          where ${isLeft} order by ${order} limit ${sql.lit(SCAN_ROWS + 1)}
        ) as c ${end ? sql`where (${order}) <= ${end}` : sql``}`.execute(this.db);
      requireAllFound(copies, rows);
      yield* changes;
      if (!end) return;
      rest = sql`(${order}) > ${end}`;
      await nextTurn();
    }
  }

  async *scanTails(curve: number, tails: readonly LogTail[]): AsyncIterable<LoggedChange> {
    for (let from = 0; from < tails.length; from += BATCH_ROWS) {
      if (from > 0) await nextTurn();
      yield* this.#scanTails(curve, tails.slice(from, from + BATCH_ROWS));
    }
  }

  async get(curve: number, changes: readonly AtStart<ChangeKey>[]): Promise<LoggedChange[]> {
    const found: LoggedChange[] = [];
    await writeBatches(changes, async (batch) => {
      const { rows } = await sql<WantedRow>`with ${wantedChanges(this.db, batch)}
        select ${LOGGED_COLUMNS}, wanted.start as wanted_start
        from wanted ${joinChanges(this.db, 'wellhead_changes', this.#of(curve))}
        ${joinWrite(this.db)}`.execute(this.db);
      for (const row of rows)
        found.push(this.#verified({ curve, start: Number(row.wanted_start) }, row));
    });
    return found;
  }

  delete({ curve, start }: LogKey, changes: readonly ChangeKey[]): Promise<void> {
    const keys = changes.map((change) => ({ ...change, start }));
    return writeBatches(keys, async (batch) => {
      for (const table of LOG_TABLES) {
        const found = sql`from wanted ${joinChanges(this.db, table, this.#of(curve))}`;
        const isFound = isPostgres(this.db)
          ? sql`ctid = any (array (select c.ctid ${found}))`
          : sql`rowid in (select c.rowid ${found})`;
        await sql`with ${wantedChanges(this.db, batch)} delete from ${sql.table(table)}
          where ${isFound}`.execute(this.db);
      }
      await this.deleteEmptyWrites(batch.map(({ sequence }) => sequence));
    });
  }

  /** Deletes those of the writes that have no change. */
  async deleteEmptyWrites(sequences: readonly number[]): Promise<void> {
    const next = sql`select c.sequence from wellhead_changes as c
      where c.tenant = ${this.tenant} and c.sequence >= wanted.n order by c.sequence limit 1`;
    const isEmpty = sql`coalesce((${next}), 0) <> wanted.n`;
    const isFound = isPostgres(this.db)
      ? sql`ctid = any (array (select (select w.ctid from wellhead_writes as w
          where w.tenant = ${this.tenant} and w.sequence = wanted.n) from wanted where ${isEmpty}))`
      : sql`tenant = ${this.tenant} and sequence in (select n from wanted where ${isEmpty})`;
    await sql`with ${wantedNumbers(sequences)} delete from wellhead_writes where ${isFound}`.execute(
      this.db,
    );
  }

  async listUnindexed(curve: number, starts: readonly number[], writes: number): Promise<number[]> {
    const through = sql`coalesce((select through from wellhead_log_index as i
      where i.tenant = ${this.tenant} and i.curve = ${curve} and i.start = wanted.n and i.node = 0), 0)`;
    const due: number[] = [];
    await writeBatches(starts, async (batch) => {
      const { rows } = await sql<Numbers<'n'>>`with ${wantedNumbers(batch)}
        select n from wanted where (select c.sequence from wellhead_changes as c
          where ${this.#of(curve)} and c.start <= wanted.n
            and (c.start, c.sequence) >= (wanted.n, ${through} + 1)
          group by c.start, c.sequence order by c.start, c.sequence
          limit 1 offset ${sql.lit(writes - 1)}) is not null`.execute(this.db);
      due.push(...rows.map(({ n }) => Number(n)));
    });
    return due;
  }

  scanLong(writes: number): AsyncIterable<LogKey> {
    return scanLogKeys(
      this.db,
      (rest) => sql`select curve, start from wellhead_changes where tenant = ${this.tenant} ${rest}
        group by curve, start having count(distinct sequence) >= ${writes}`,
    );
  }

  /** Tails with more changes than one statement may read are read in halves. */
  async *#scanTails(curve: number, tails: readonly LogTail[]): AsyncIterable<LoggedChange> {
    const wanted = wantedRows(this.db, { start: 'bigint', lane: 'text', after: 'bigint' }, tails);
    const from = (table: LogTable): Sql =>
      sql`from wanted ${joinTails(this.db, table, this.#of(curve), TAIL_ROWS)}`;
    const { rows: copies } = await sql<Row<'wellhead_change_keys'>>`with ${wanted}
      select c.* ${from('wellhead_change_keys')} limit ${sql.lit(TAIL_ROWS)}`.execute(this.db);
    if (copies.length < TAIL_ROWS) {
      const { rows } = await sql<WantedRow>`with ${wanted}
        select ${LOGGED_COLUMNS}, wanted.start as wanted_start ${from('wellhead_changes')}
        ${joinWrite(this.db)} limit ${sql.lit(TAIL_ROWS)}`.execute(this.db);
      if (rows.length < TAIL_ROWS) {
        const changes = rows.map((row) =>
          this.#verified({ curve, start: Number(row.wanted_start) }, row),
        );
        requireAllFound(copies, rows);
        return yield* changes;
      }
    }
    const [{ start, lane, after }] = tails as [LogTail];
    if (tails.length === 1) return yield* this.scan({ curve, start }, after, lane);
    for (const half of [tails.slice(0, tails.length >> 1), tails.slice(tails.length >> 1)]) {
      await nextTurn();
      yield* this.#scanTails(curve, half);
    }
  }

  /** A row is verified with the key that was asked for, since a damaged index can lead to another. */
  #verified(key: LogKey, row: LoggedRow): LoggedChange {
    return toLoggedChange({ ...row, ...key, tenant: this.tenant });
  }

  #of(curve: number): Sql {
    return sql`c.tenant = ${this.tenant} and c.curve = ${curve}`;
  }
}

/** Throws if one of the copies is the key of none of the changes. */
function requireAllFound(
  copies: readonly Row<'wellhead_change_keys'>[],
  changes: readonly LoggedRow[],
): void {
  const nameOf = ({ start, sequence, action, lane }: Row<'wellhead_change_keys'>): string =>
    `${start}/${sequence}/${action}/${lane}`;
  const found = new Set(changes.map(nameOf));
  const lost = copies.find((copy) => !found.has(nameOf(copy)));
  if (!lost) return;
  verify('wellhead_change_keys', lost);
  throw new DamageError(lostChange(lost));
}

/** The least or greatest of the values that `select` gives for the log and for the copies of its keys. */
function acrossTables(extreme: 'min' | 'max', select: (table: Sql) => Sql): Sql {
  const each = LOG_TABLES.map((table) => sql`select (${select(sql.table(table))}) as n`);
  return sql`(select ${sql.raw(extreme)}(n) from (${sql.join(each, sql` union all `)}) as found)`;
}

/** A common table `starts`: one batch of distinct starts. It jumps over the changes that share one. */
function startsIn(ofChanges: Sql, { from, to }: Span): Sql {
  const firstFrom = (start: Sql): Sql =>
    acrossTables(
      'min',
      (table) => sql`select c.start from ${table} as c
        where ${ofChanges} and c.start >= ${start} and c.start < ${to} order by c.start limit 1`,
    );
  return sql`starts (start, n) as (select ${firstFrom(integer(from))}, 1
    union all select ${firstFrom(sql`starts.start + 1`)}, n + 1 from starts
    where start is not null and n < ${sql.lit(BATCH_ROWS)})`;
}

/** Pages through a selection of `curve` and `start`, whose conditions are to end with `rest`. */
export async function* scanLogKeys(
  db: Kysely<Tables>,
  select: (rest: Sql) => Sql,
): AsyncIterable<LogKey> {
  for (let rest: Sql = sql``; ; ) {
    const { rows } = await sql<Numbers<'curve' | 'start'>>`${select(rest)}
      order by curve, start limit ${sql.lit(BATCH_ROWS)}`.execute(db);
    const keys = rows.map((row) => ({ curve: Number(row.curve), start: Number(row.start) }));
    yield* keys;
    const last = keys[BATCH_ROWS - 1];
    if (!last) return;
    rest = sql`and (curve, start) > (${integer(last.curve)}, ${integer(last.start)})`;
  }
}
