import type { AtStart, ChangeKey } from '@wellhead/emulator/store';
import { type Kysely, PostgresAdapter, type RawBuilder, sql } from 'kysely';
import { toStoredText } from './stored-text.js';
import type { Tables } from './tables.js';

// The log has three indexes, and until it is analysed PostgreSQL takes them all for equally good. So
// these statements ask for a range in one index's order, where an equality would be more natural.

export type Sql = RawBuilder<unknown>;

/** The log, and the copies of its keys. A range or lane is logged if either has it. */
export const LOG_TABLES = ['wellhead_changes', 'wellhead_change_keys'] as const;
export type LogTable = (typeof LOG_TABLES)[number];

export function isPostgres(db: Kysely<Tables>): boolean {
  return db.getExecutor().adapter instanceof PostgresAdapter;
}

export function integer(value: number): Sql {
  return sql`cast(${value} as bigint)`;
}

/** A common table `wanted` with these numbers in its column `n`. */
export function wantedNumbers(numbers: readonly number[]): Sql {
  return sql`wanted (n) as (values ${sql.join(numbers.map((n) => sql`(${integer(n)})`))})`;
}

/**
 * A common table `wanted` with a row for each item. The items are one parameter, since binding and
 * planning hundreds takes longer than reading their rows.
 */
export function wantedRows<Column extends string>(
  db: Kysely<Tables>,
  types: Record<Column, 'bigint' | 'text'>,
  items: readonly Record<NoInfer<Column>, number | string>[],
): Sql {
  const columns = Object.keys(types) as Column[];
  const head = sql.raw(`wanted (${columns.join(', ')})`);
  const cellOf = (value: number | string): number | string =>
    typeof value === 'string' ? toStoredText(value) : value;
  if (isPostgres(db)) {
    const lists = columns.map(
      (column) =>
        sql`cast(${items.map((item) => cellOf(item[column]))} as ${sql.raw(types[column])}[])`,
    );
    return sql`${head} as (select * from unnest(${sql.join(lists)}))`;
  }
  const rows = items.map((item) => columns.map((column) => cellOf(item[column])));
  const cells = sql.raw(columns.map((_, index) => `value ->> ${index}`).join(', '));
  return sql`${head} as materialized (select ${cells} from json_each(${JSON.stringify(rows)}))`;
}

/** A common table `wanted` with these keys. */
export function wantedChanges(db: Kysely<Tables>, changes: readonly AtStart<ChangeKey>[]): Sql {
  const types = { start: 'bigint', sequence: 'bigint', action: 'text', lane: 'text' } as const;
  return wantedRows(db, types, changes);
}

/** Joins `wanted` with its changes as `c`, by one look-up each. `c` has SQL's own address of the row too. */
export function joinChanges(db: Kysely<Tables>, table: LogTable, ofCurve: Sql): Sql {
  const key = sql`(wanted.start, wanted.sequence, wanted.action, wanted.lane)`;
  const isWanted = sql`(c.start, c.sequence, c.action, c.lane) = ${key}`;
  if (!isPostgres(db))
    return sql`cross join ${sql.table(table)} as c on ${ofCurve} and ${isWanted}`;
  return sql`join lateral (select c.*, c.ctid from ${sql.table(table)} as c
    where ${ofCurve} and (c.start, c.sequence, c.action, c.lane) >= ${key}
    order by c.start, c.sequence, c.action, c.lane limit 1) as c on ${isWanted}`;
}

/** Joins `wanted` tails with their changes as `c`. A caller must read no more than `limit` rows. */
export function joinTails(db: Kysely<Tables>, table: LogTable, ofCurve: Sql, limit: number): Sql {
  const inLane = sql`${ofCurve} and c.lane = wanted.lane`;
  if (!isPostgres(db))
    return sql`cross join ${sql.table(table)} as c
      on ${inLane} and c.start = wanted.start and c.sequence > wanted.after`;
  return sql`cross join lateral (select c.* from ${sql.table(table)} as c
    where ${inLane} and c.start = wanted.start and c.sequence > wanted.after
    order by c.sequence, c.action limit ${sql.lit(limit)}) as c`;
}

/** The columns of a `LoggedRow`, from `c` and `joinWrite`. */
export const LOGGED_COLUMNS: Sql = sql`c.tenant, c.curve, c.lane, c.start, c.sequence, c.action,
  c.unit, c.data, c.checksum, w.written_at, w.author, w.run, w.details, w.checksum as write_checksum`;

/** Joins each change `c` with its write `w`. If the write has vanished, the row fails its checksum. */
export function joinWrite(db: Kysely<Tables>): Sql {
  const isItsWrite = sql`w.tenant = c.tenant and w.sequence = c.sequence`;
  return isPostgres(db)
    ? sql`left join lateral (select * from wellhead_writes as w where ${isItsWrite} limit 1) as w on true`
    : sql`left join wellhead_writes as w on ${isItsWrite}`;
}
