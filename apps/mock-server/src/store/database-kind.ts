import { StoreError } from './store-error.js';

/** Two letters at least, so that a Windows drive is not taken for a scheme. */
const URL_SCHEME = /^\s*([a-z][a-z\d+.:-]+):\/\//i;
const MISTYPED_ADDRESS = /(^|[\s\\/])(postgres(ql)?:|password\s*=)/i;

/**
 * The kind of database that `:memory:`, a `postgres://` address or a path names.
 *
 * @throws {@link StoreError} if it is none of those.
 */
export function databaseKind(db: string): 'memory' | 'postgres' | 'sqlite' {
  if (db === ':memory:') return 'memory';
  if (typeof db !== 'string') throw badAddress(`The database must be text, not ${typeof db}.`);
  // Only the scheme is shown: the rest of an address may hold a password.
  const scheme = URL_SCHEME.exec(db)?.[1];
  if (scheme && /^postgres(ql)?$/i.test(scheme)) return 'postgres';
  if (scheme) throw badAddress(`${scheme}:// databases are not supported.`);
  // As a file name, a mistyped address would put its password on the disk and in messages.
  if (MISTYPED_ADDRESS.test(db)) throw badAddress('A PostgreSQL address starts with postgres://.');
  if (db.trim() === '' || db.includes('\0'))
    throw badAddress(`${JSON.stringify(db)} is not a file name.`);
  if (/[\\/]$/.test(db)) throw badAddress(`${JSON.stringify(db)} names a folder.`);
  return 'sqlite';
}

function badAddress(problem: string): StoreError {
  return new StoreError(
    'STORE_BAD_ADDRESS',
    `${problem} Give the path of a SQLite file, a postgres:// address, or :memory:.`,
  );
}
