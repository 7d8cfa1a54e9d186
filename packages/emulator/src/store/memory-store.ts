import type { Tenants } from './memory-state.js';
import { MemoryTransaction } from './memory-transaction.js';
import type { Store } from './store.js';

/** Creates a store that keeps its data in memory, for as long as the process runs. */
export function createMemoryStore(): Store {
  let committed: Tenants = new Map();
  const inProgress = new Set<Promise<unknown>>();
  let lastWrite: Promise<unknown> = Promise.resolve();
  let isClosed = false;
  const begin = (tenant: string): MemoryTransaction => new MemoryTransaction(committed, tenant);

  async function track<Result>(start: () => Promise<Result>): Promise<Result> {
    if (isClosed) throw new Error('The store has been closed.');
    const work = start();
    inProgress.add(work);
    return work.finally(() => inProgress.delete(work));
  }

  return {
    read: (tenant, work) => track(() => work(begin(tenant))),
    write: (tenant, work) =>
      track(() => {
        const write = lastWrite.then(async () => {
          const transaction = begin(tenant);
          try {
            const result = await work(transaction);
            committed = transaction.tenants;
            return result;
          } finally {
            transaction.end();
          }
        });
        lastWrite = write.catch(() => undefined);
        return write;
      }),
    close: async () => {
      isClosed = true;
      await Promise.allSettled(inProgress);
    },
  };
}
