import type { Kysely } from 'kysely';
import type { ColumnTypes } from './format-1.js';
import type { Tables } from './tables.js';

export type SqlWork<Result> = (db: Kysely<Tables>) => Promise<Result>;

/** All that differs between kinds of SQL database. The other files in this folder are portable. */
export interface SqlDatabase {
  /** Names the database in messages: quoted, and without a password. */
  readonly label: string;
  readonly columnTypes: ColumnTypes;
  listTables(db: Kysely<Tables>): Promise<string[]>;
  /** Makes a place for the tables, in the transaction that first creates them. */
  prepare?(db: Kysely<Tables>): Promise<void>;
  /** Runs `work` on a snapshot that is taken before it starts. */
  read<Result>(work: SqlWork<Result>): Promise<Result>;
  /** Runs `work` as a durable transaction, with no other writer in any process. */
  write<Result>(work: SqlWork<Result>): Promise<Result>;
  /** Called once, when no work is in progress. */
  close(): Promise<void>;
}
