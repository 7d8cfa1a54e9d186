import { existsSync } from 'node:fs';
import { createClient } from '@wellhead/sdk';
import { messageOf } from './errors.js';
import { inFlags } from './in-flags.js';
import { type Io, tell } from './io.js';
import type { Target } from './target.js';

export type Client = ReturnType<typeof createClient>;

/** A server that has no key of its own takes any. */
const ANY_KEY = 'wellhead';
/** No request leaves the process, and this name can never be resolved. */
const IN_PROCESS_URL = 'http://wellhead.invalid/';

/** The database file that the target names, if there is no such file. */
export function missingFile(target: Target): string | null {
  return 'db' in target && target.isFile && !existsSync(target.db) ? target.db : null;
}

/**
 * Runs `work` with a client of the server, or of an emulator on the database.
 * To a reader a missing database file is an empty one: only a writer creates it.
 */
export async function withClient<Result>(
  { target, access, io }: { target: Target; access: 'read' | 'write'; io: Io },
  work: (client: Client) => Promise<Result>,
): Promise<Result> {
  const onWarning = ({ message }: { message: string }): void =>
    tell(io, `warning: ${inFlags(message)}`);
  if ('url' in target)
    return work(createClient({ baseUrl: target.url, apiKey: target.apiKey ?? ANY_KEY, onWarning }));

  const { createEmulator } = await import('@wellhead/emulator');
  const { openStore } = await import('../store/open-store.js');
  const store = await openStore(access === 'read' && missingFile(target) ? ':memory:' : target.db);
  try {
    const onError = (error: unknown): void => tell(io, `error: ${messageOf(error)}`);
    const { fetch } = createEmulator({ store, onError });
    return await work(createClient({ baseUrl: IN_PROCESS_URL, apiKey: ANY_KEY, fetch, onWarning }));
  } finally {
    await store.close();
  }
}
