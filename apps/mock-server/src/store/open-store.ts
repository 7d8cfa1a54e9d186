import { createMemoryStore, type Store } from '@wellhead/emulator/store';
import { StoreError } from './store-error.js';

const WAY_OUT = 'Give the path of a SQLite file, a postgres:// address, or :memory:.';
/** Two letters at least, so that a Windows drive is not taken for a scheme. */
const URL_SCHEME = /^\s*([a-z][a-z\d+.:-]+):\/\//i;
const MISTYPED_ADDRESS = /(^|[\s\\/])(postgres(ql)?:|password\s*=)/i;

/**
 * Opens `:memory:`, a `postgres://` address, or the SQLite file at a path. A missing file is
 * created, with its folder.
 *
 * @throws {@link StoreError} if the database cannot be used.
 */
export async function openStore(db: string): Promise<Store> {
  if (db === ':memory:') return createMemoryStore();
  if (typeof db !== 'string') throw badAddress(`The database must be text, not ${typeof db}.`);
  // Only the scheme is shown: the rest of an address may hold a password.
  const scheme = URL_SCHEME.exec(db)?.[1];
  if (scheme && /^postgres(ql)?$/i.test(scheme)) {
    // Each driver is loaded on demand, so that a server starts with only the one that it uses.
    const { openPostgresStore } = await import('./postgres/open-postgres-store.js');
    return openPostgresStore(db.trim());
  }
  if (scheme) throw badAddress(`${scheme}:// databases are not supported.`);
  // As a file name, a mistyped address would put its password on the disk and in messages.
  if (MISTYPED_ADDRESS.test(db)) throw badAddress('A PostgreSQL address starts with postgres://.');
  if (db.trim() === '' || db.includes('\0')) {
    throw badAddress(`${JSON.stringify(db)} is not a file name.`);
  }
  const { openSqliteStore } = await import('./sqlite/open-sqlite-store.js');
  return openSqliteStore(db);
}

function badAddress(problem: string): StoreError {
  return new StoreError('STORE_BAD_ADDRESS', `${problem} ${WAY_OUT}`);
}
