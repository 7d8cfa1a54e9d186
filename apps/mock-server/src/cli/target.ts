import { resolve } from 'node:path';
import { databaseKind } from '../store/database-kind.js';
import type { Io } from './io.js';

export const DEFAULT_DB = '.wellhead/data.db';

export interface TargetFlags {
  readonly db?: string;
  readonly url?: string;
  readonly apiKey?: string;
}

export interface Database {
  /** A file's absolute path, or what the user gave for any other kind. */
  readonly db: string;
  readonly isFile: boolean;
}

/** The database or server that a command works on. */
export type Target = Database | { readonly url: string; readonly apiKey: string | undefined };

/** Any flag beats the environment. Within the environment, a server beats a database. */
export function chooseTarget(flags: TargetFlags, io: Io): Target {
  const url = flags.url ?? (flags.db === undefined ? io.env.WELLHEAD_URL : undefined);
  return url ? { url, apiKey: chooseApiKey(flags, io) } : chooseDatabase(flags, io);
}

export function chooseDatabase(flags: TargetFlags, io: Io): Database {
  const db = flags.db || io.env.WELLHEAD_DB || DEFAULT_DB;
  const isFile = databaseKind(db) === 'sqlite';
  return { db: isFile ? resolve(io.cwd, db) : db.trim(), isFile };
}

export function chooseApiKey(flags: TargetFlags, io: Io): string | undefined {
  return flags.apiKey || io.env.WELLHEAD_API_KEY || undefined;
}
