import { emptyTenant, MemoryTransaction, type TenantState } from './memory-transaction.js';
import type { Snapshot, Store, Transaction } from './store.js';

/** A store that lasts as long as the process. */
export function createMemoryStore(): Store {
  const committed = new Map<string, TenantState>();
  let lastWrite: Promise<unknown> = Promise.resolve();
  const begin = (tenant: string): MemoryTransaction =>
    new MemoryTransaction(committed.get(tenant) ?? emptyTenant());

  return {
    async read<Result>(tenant: string, work: (view: Snapshot) => Promise<Result>): Promise<Result> {
      return work(begin(tenant));
    },
    write<Result>(tenant: string, work: (view: Transaction) => Promise<Result>): Promise<Result> {
      const write = lastWrite.then(async () => {
        const transaction = begin(tenant);
        const result = await work(transaction);
        committed.set(tenant, transaction.state);
        return result;
      });
      lastWrite = write.catch(() => undefined);
      return write;
    },
    async close(): Promise<void> {
      await lastWrite;
    },
  };
}
