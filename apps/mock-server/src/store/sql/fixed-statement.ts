import { CompiledQuery, type Kysely } from 'kysely';
import type { Tables } from './tables.js';

/**
 * A statement that nearly every request runs, written out because building and compiling it would
 * take about as long as running it. SQLite numbers `$1`, `$2` and so on by their first use, so they
 * must appear in order.
 */
export function fixedStatement<Row, Parameters extends readonly unknown[] = []>(
  text: string,
): (db: Kysely<Tables>, ...parameters: Parameters) => Promise<Row[]> {
  const compiled = CompiledQuery.raw(text);
  return async (db, ...parameters) =>
    (await db.executeQuery<Row>({ ...compiled, parameters })).rows;
}
