import {
  DummyDriver,
  Kysely,
  PostgresAdapter,
  PostgresIntrospector,
  PostgresQueryCompiler,
  sql,
} from 'kysely';
import type { SqlDatabase, SqlWork } from '../sql/sql-database.js';
import type { Tables } from '../sql/tables.js';
import { Turns } from '../sql/turns.js';
import { StoreError } from '../store-error.js';
import { type PostgresAddress, readAddress } from './postgres-address.js';
import { databaseError } from './postgres-errors.js';
import { PostgresPool } from './postgres-pool.js';
import { PostgresSession } from './postgres-session.js';

const SCHEMA = 'wellhead';
/** The key of the advisory lock that every writer takes: "wellhead" in ASCII. */
const WRITE_LOCK = 0x77656c6c68656164n;
const LOCK_TIMEOUT_MS = 30_000;
const CONNECT_TIMEOUT_MS = 10_000;
/** How long either side of a connection may stay silent inside a transaction. */
const SILENCE_MS = 300_000;

const USE_SCHEMA = `set local search_path = ${SCHEMA}, pg_temp`;
/** Without the `select`, the snapshot would be put off until the first query. */
const BEGIN_READ = `begin isolation level repeatable read read only; ${USE_SCHEMA}; select 1`;

/** A PostgreSQL database, which is not connected to until it is first read or written. */
export function createPostgresDatabase(
  url: string,
  lockTimeoutMs: number = LOCK_TIMEOUT_MS,
): SqlDatabase {
  const address = readAddress(url);
  const { label } = address;
  // Two pools, so that readers and writers never wait for each other's connections.
  const readers = createPool(address, 8);
  const writers = createPool(address, 1);
  const writeTurns = new Turns(1);

  async function transact<Result>(
    pool: PostgresPool,
    begin: string,
    work: SqlWork<Result>,
  ): Promise<Result> {
    const session = await PostgresSession.begin(pool, label, begin);
    let result: Result;
    try {
      result = await work(kyselyOn(session));
    } catch (error) {
      await session.rollBack();
      throw error;
    }
    await session.commit();
    return result;
  }

  return {
    label,
    columnTypes: { bytes: 'bytea' },
    listTables: async (db) => {
      const query = sql<{ name: string }>`
        select tablename as name from pg_catalog.pg_tables where schemaname = ${SCHEMA}`;
      return (await query.execute(db)).rows.map(({ name }) => name);
    },
    prepare: (db) => createSchema(db, label),
    read: (work) => transact(readers, BEGIN_READ, work),
    write: (work) => {
      const deadline = performance.now() + lockTimeoutMs;
      // A lock_timeout of 0 would mean no limit.
      const waitMs = (): number => Math.max(1, Math.ceil(deadline - performance.now()));
      return writeTurns.run(() => transact(writers, beginWrite(waitMs()), work), {
        ms: lockTimeoutMs,
        error: () => databaseError(label, 'busy', 'earlier writes took too long'),
      });
    },
    close: async () => {
      await Promise.all([readers.end(), writers.end()]);
    },
  };
}

/** Read committed, so that what follows the lock sees all that its last holder wrote. */
function beginWrite(waitMs: number): string {
  return `begin isolation level read committed; ${USE_SCHEMA};
    set local lock_timeout = ${waitMs};
    set local idle_in_transaction_session_timeout = ${SILENCE_MS};
    select set_config('synchronous_commit', 'on', true)
      where current_setting('synchronous_commit') = 'off';
    select pg_advisory_xact_lock(${WRITE_LOCK})`;
}

function createPool(address: PostgresAddress, max: number): PostgresPool {
  return new PostgresPool(address, {
    max,
    fallback_application_name: 'wellhead',
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    query_timeout: SILENCE_MS,
    keepAlive: true,
    keepAliveInitialDelayMillis: CONNECT_TIMEOUT_MS,
  });
}

function kyselyOn(session: PostgresSession): Kysely<Tables> {
  return new Kysely<Tables>({
    dialect: {
      createDriver: () =>
        Object.assign(new DummyDriver(), { acquireConnection: async () => session }),
      createAdapter: () => new PostgresAdapter(),
      createQueryCompiler: () => new PostgresQueryCompiler(),
      createIntrospector: (db) => new PostgresIntrospector(db),
    },
  });
}

async function createSchema(db: Kysely<Tables>, label: string): Promise<void> {
  const { rows } = await sql<{ encoding: string; found: boolean }>`
    select current_setting('server_encoding') as encoding,
      exists (select from pg_catalog.pg_namespace where nspname = ${SCHEMA}) as found`.execute(db);
  const encoding = rows[0]?.encoding;
  if (encoding !== 'UTF8') {
    throw new StoreError(
      'STORE_BAD_ADDRESS',
      `The database ${label} has the encoding ${encoding}. Create one with the encoding UTF8.`,
    );
  }
  // `if not exists` would need the privilege to create schemas even where this one was provided.
  if (!rows[0]?.found) await db.schema.createSchema(SCHEMA).execute();
}
