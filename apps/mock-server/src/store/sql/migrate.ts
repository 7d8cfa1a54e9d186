import { rebuildDerivedData } from '@wellhead/emulator/store';
import type { Kysely } from 'kysely';
import { StoreError } from '../store-error.js';
import { fixedStatement } from './fixed-statement.js';
import { createFormat1 } from './format-1.js';
import { createFormat2 } from './format-2.js';
import type { SqlDatabase, SqlWork } from './sql-database.js';
import { SqlTransaction } from './sql-transaction.js';
import { TABLE_NAMES, type Tables } from './tables.js';

/** The migration at index n turns format n into format n + 1. Format 0 has no tables of ours. */
const MIGRATIONS = [createFormat1, createFormat2];
const CURRENT_FORMAT = MIGRATIONS.length;

const selectFormat = fixedStatement<Tables['wellhead_format']>(
  'select * from wellhead_format limit 2',
);

export async function isCurrent(database: SqlDatabase): Promise<boolean> {
  return (await database.read((db) => readFormat(db, database))) === CURRENT_FORMAT;
}

/** Brings a database to the current format, wholly or not at all. */
export async function migrate(
  database: SqlDatabase,
  beforeIndexing?: SqlWork<void>,
): Promise<void> {
  // The usual case takes no write lock, so opening never waits for another process's long write.
  if (await isCurrent(database)) return;
  await database.write(async (db) => {
    // Another process may have migrated while this one waited for the lock.
    const format = await readFormat(db, database);
    if (format === CURRENT_FORMAT) return;
    if (format === 0) await database.prepare?.(db);
    for (const migration of MIGRATIONS.slice(format)) await migration(db, database.columnTypes);
    if (format < 2) await database.createOwnTables?.(db);
    await beforeIndexing?.(db);
    await new SqlTransaction(db, '').forEachTenant(rebuildDerivedData);
    await db.deleteFrom('wellhead_format').execute();
    await db.insertInto('wellhead_format').values({ version: CURRENT_FORMAT }).execute();
  });
}

/** Reads the format version, and throws unless this release can work with it. */
export async function readFormat(db: Kysely<Tables>, database: SqlDatabase): Promise<number> {
  const tables = await database.listTables(db);
  if (!tables.includes('wellhead_format')) return 0;
  const version = await readVersion(db, database);
  const missing = TABLE_NAMES.find((name) => !tables.includes(name));
  if (version === CURRENT_FORMAT && missing) throw lacking(database, `table ${missing}`);
  return version;
}

/** Reads the version of a database that has our tables, and throws if it is invalid or newer. */
export async function readVersion(db: Kysely<Tables>, database: SqlDatabase): Promise<number> {
  const rows = await selectFormat(db);
  const version = rows[0]?.version ?? 0;
  if (rows.length !== 1 || !Number.isInteger(version) || version < 1) {
    throw lacking(database, 'valid format version');
  }
  if (version > CURRENT_FORMAT) {
    throw new StoreError(
      'STORE_NEWER_FORMAT',
      `The database ${database.label} has format ${version}, and this release of Wellhead reads ` +
        `up to format ${CURRENT_FORMAT}. It was left as it is. Upgrade Wellhead to open it.`,
    );
  }
  return version;
}

function lacking({ label }: SqlDatabase, part: string): StoreError {
  return new StoreError(
    'STORE_CORRUPT',
    `The database ${label} has no ${part}. Restore it from a backup.`,
  );
}
