import type { Store } from '@wellhead/emulator/store';
import { openSqlStore } from '../sql/sql-store.js';
import { createPostgresDatabase } from './postgres-database.js';

/** Opens the store in a PostgreSQL database, and creates its schema there if need be. */
export async function openPostgresStore(url: string, lockTimeoutMs?: number): Promise<Store> {
  return openSqlStore(createPostgresDatabase(url, lockTimeoutMs));
}
