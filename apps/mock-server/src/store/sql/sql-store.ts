import type { Store } from '@wellhead/emulator/store';
import { StoreError } from '../store-error.js';
import { migrate, readVersion } from './migrate.js';
import type { SqlDatabase, SqlWork } from './sql-database.js';
import { SqlSnapshot } from './sql-snapshot.js';
import { SqlTransaction } from './sql-transaction.js';

/** Migrates a database and makes a store of it. The store closes it, also if migration fails. */
export async function openSqlStore(database: SqlDatabase): Promise<Store> {
  try {
    await migrate(database);
  } catch (error) {
    await database.close();
    throw error;
  }

  const inProgress = new Set<Promise<unknown>>();
  let closing: Promise<void> | undefined;

  async function track<Result>(start: () => Promise<Result>): Promise<Result> {
    if (closing) {
      throw new StoreError('STORE_CLOSED', `The database ${database.label} has been closed.`);
    }
    const work = start();
    inProgress.add(work);
    return work.finally(() => inProgress.delete(work));
  }

  /** A later release may migrate a shared database while this one has it open. */
  function checked<Result>(work: SqlWork<Result>): SqlWork<Result> {
    return async (db) => {
      await readVersion(db, database);
      return work(db);
    };
  }

  return {
    read: (tenant, work) =>
      track(() => database.read(checked((db) => work(new SqlSnapshot(db, tenant))))),
    write: (tenant, work) =>
      track(() => database.write(checked((db) => work(new SqlTransaction(db, tenant))))),
    close: () => {
      closing ??= Promise.allSettled(inProgress).then(() => database.close());
      return closing;
    },
  };
}
