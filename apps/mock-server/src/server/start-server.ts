import { createEmulator } from '@wellhead/emulator';
import type { Store } from '@wellhead/emulator/store';
import { openStore } from '../store/open-store.js';
import { listen } from './listen.js';
import { resolveOptions, type ServerOptions } from './server-options.js';

/** A mock server that is answering requests. */
export interface RunningServer {
  /** `http://HOST:PORT`, with the port that was picked and no final slash. */
  readonly url: string;
  /**
   * Gives requests in progress five seconds to finish, then ends every connection and closes the
   * database. Calling it again does no harm.
   */
  close(): Promise<void>;
}

/**
 * Starts a mock server, and resolves once it answers. Failures behind a 500 go to standard error.
 *
 * @throws {@link ServerError} if an option is wrong or the port is in use.
 * @throws {@link StoreError} if the database cannot be used.
 * @example
 * const server = await startServer({ port: 0, demo: true });
 * const client = createClient({ baseUrl: server.url, apiKey: 'dev' });
 * await server.close();
 */
export async function startServer(options: ServerOptions = {}): Promise<RunningServer> {
  const { port, host, db, apiKey, demo } = resolveOptions(options);
  const store = await openStore(db);
  try {
    if (demo) await addDemoCurves(store);
    const emulator = createEmulator({
      store,
      ...(apiKey === undefined ? {} : { apiKeys: [apiKey] }),
      onError: (error) => console.error('A request failed with status 500:', error),
    });
    const listener = await listen(emulator.fetch, { host, port });
    let closing: Promise<void> | undefined;
    return {
      url: listener.url,
      close: () => {
        closing ??= listener.close().finally(() => store.close());
        return closing;
      },
    };
  } catch (error) {
    await store.close();
    throw error;
  }
}

async function addDemoCurves(store: Store): Promise<void> {
  // Loaded on demand: a server without demo curves has no use for the client.
  const [{ createClient }, { seedDemo }] = await Promise.all([
    import('@wellhead/sdk'),
    import('../demo/seed-demo.js'),
  ]);
  let storeFailure: unknown;
  const { fetch } = createEmulator({
    store,
    onError: (error) => {
      storeFailure = error;
    },
  });
  try {
    await seedDemo(createClient({ baseUrl: 'http://127.0.0.1/', apiKey: 'demo', fetch }));
  } catch (error) {
    // The client sees only a 500; the store's own error says what to do.
    throw storeFailure ?? error;
  }
}
