import { existsSync } from 'node:fs';
import { type ClientOptions, HttpClient } from '@wellhead/http';
import { MarketDataService, QueryService } from '@wellhead/sdk';
import { inFlags, messageOf } from './errors.js';
import { type Io, tell } from './io.js';
import type { Target } from './target.js';

export interface Client {
  readonly query: QueryService;
  readonly registry: MarketDataService;
  /** For the routes that the services do not have. */
  readonly http: HttpClient;
}

interface ClientRequest extends Pick<ClientOptions, 'onProgress' | 'onWarning'> {
  readonly target: Target;
  readonly access: 'read' | 'write';
  readonly io: Io;
}

/**
 * Sent if the user gives no key. A server started without one accepts any. The client hides its key
 * in messages, so this must be no word that a message could hold.
 */
export const ANY_KEY = 'wellhead-no-key';
/** No request leaves the process, and this name can never be resolved. */
const IN_PROCESS_URL = 'http://wellhead.invalid/';

export function connect(options: ClientOptions): Client {
  const http = new HttpClient({ ...options, apiKey: options.apiKey ?? ANY_KEY });
  return { http, query: new QueryService(http), registry: new MarketDataService(http) };
}

/** With no network in between, a request that failed would only fail again. */
export function connectInProcess(
  options: Pick<ClientOptions, 'fetch' | 'onProgress' | 'onWarning'>,
): Client {
  return connect({ ...options, baseUrl: IN_PROCESS_URL, retry: { attempts: 1 } });
}

export function warningsTo(io: Io): ClientOptions['onWarning'] {
  return ({ message }) => tell(io, `warning: ${inFlags(message)}`);
}

export function warnIfNotKept(target: Target, io: Io): void {
  if ('db' in target && target.db === ':memory:')
    tell(
      io,
      'warning: A database in :memory: ends with this command. Give --db a file to keep it.',
    );
}

/** The path of the target's database file if it does not exist, and otherwise null. */
export function missingFile(target: Target): string | null {
  return 'db' in target && target.isFile && !existsSync(target.db) ? target.db : null;
}

/**
 * Runs `work` with a client of the server, or of an emulator on the database.
 * With `read` access, a missing database file counts as empty and is not created.
 */
export async function withClient<Result>(
  { target, access, io, onProgress, onWarning = warningsTo(io) }: ClientRequest,
  work: (client: Client) => Promise<Result>,
): Promise<Result> {
  if ('url' in target)
    return work(connect({ baseUrl: target.url, apiKey: target.apiKey, onProgress, onWarning }));

  const { createEmulator } = await import('@wellhead/emulator');
  const { openStore } = await import('../store/open-store.js');
  const { createDuckDbEvaluator } = await import('../duckdb/duckdb-evaluator.js');
  const sqlEvaluator = createDuckDbEvaluator();
  const store = await openStore(access === 'read' && missingFile(target) ? ':memory:' : target.db);
  try {
    const onError = (error: unknown): void => tell(io, `error: ${messageOf(error)}`);
    const { fetch } = createEmulator({ store, onError, sqlEvaluator });
    return await work(connectInProcess({ fetch, onProgress, onWarning }));
  } finally {
    sqlEvaluator.close();
    await store.close();
  }
}
