import { type Kysely, PostgresIntrospector, type RawBuilder, type Selectable, sql } from 'kysely';
import type { Tables } from './tables.js';

// Until it has analysed a table, PostgreSQL takes every tenant to have about one row. It would then
// read all of a tenant's rows to find a few, or to sort them. These statements leave it no such plan.

/** The leading columns of a primary key, in stored form. */
export type Scope = Readonly<Record<string, string>>;
/** The key's last column, which is `id` if it holds numbers. */
type LastColumn = 'id' | 'key';
type Values = readonly number[] | readonly string[];

export function isPostgres(db: Kysely<Tables>): boolean {
  return db.introspection instanceof PostgresIntrospector;
}

/** A limit or offset that the planner cannot see, so that it reads an index in order and stops early. */
export function hidden(count: number): RawBuilder<number> {
  return sql<number>`(select cast(${count} as bigint))`;
}

/** The rows whose key ends in one of `values`, in no set order. */
export async function lookUp<Table extends keyof Tables>(
  db: Kysely<Tables>,
  table: Table,
  scope: Scope,
  column: LastColumn,
  values: Values,
): Promise<Selectable<Tables[Table]>[]> {
  if (values.length === 0) return [];
  const query = isPostgres(db)
    ? oneByOne(table, scope, column, values, '*')
    : sql`select * from ${sql.table(table)} where ${isListed(scope, column, values)}`;
  return (await query.execute(db)).rows as Selectable<Tables[Table]>[];
}

/** Deletes the rows that `lookUp` would find. */
export async function deleteListed(
  db: Kysely<Tables>,
  table: keyof Tables,
  scope: Scope,
  column: LastColumn,
  values: Values,
): Promise<void> {
  if (values.length === 0) return;
  const condition = isPostgres(db)
    ? sql`ctid = any(array(${oneByOne(table, scope, column, values, 'ctid')}))`
    : isListed(scope, column, values);
  await sql`delete from ${sql.table(table)} where ${condition}`.execute(db);
}

/** SQLite's condition for those rows. Its text is the same for any number of values. */
export function isListed(scope: Scope, column: LastColumn, values: Values): RawBuilder<unknown> {
  const list = sql`select value from json_each(${JSON.stringify(values)})`;
  return sql`${inScope(scope)} and ${sql.ref(column)} in (${list})`;
}

function oneByOne(
  table: keyof Tables,
  scope: Scope,
  column: LastColumn,
  values: Values,
  selected: '*' | 'ctid',
): RawBuilder<unknown> {
  const type = sql.raw(column === 'id' ? 'bigint[]' : 'text[]');
  const wanted = sql`unnest(cast(${values} as ${type})) as wanted (item)`;
  const last = sql.ref(column);
  if (table !== 'wellhead_documents') {
    return sql`select found.* from ${wanted}, lateral (
      select ${sql.raw(selected)} from ${sql.table(table)}
      where ${inScope(scope)} and ${last} = wanted.item limit 1) as found`;
  }
  // An equality could be planned on the documents' other index. A range in the key's order cannot.
  const key = sql.join([...Object.keys(scope), column].map((name) => sql.ref(name)));
  const listed = sql`${sql.join(Object.values(scope))}, wanted.item`;
  return sql`select found.${sql.raw(selected)} from ${wanted}, lateral (
    select ${sql.raw(selected === '*' ? '*' : 'ctid, *')} from ${sql.table(table)}
    where (${key}) >= (${listed}) order by ${key} limit 1) as found
    where (${key}) = (${listed})`;
}

function inScope(scope: Scope): RawBuilder<unknown> {
  const equalities = Object.entries(scope).map(([name, value]) => sql`${sql.ref(name)} = ${value}`);
  return sql.join(equalities, sql` and `);
}
