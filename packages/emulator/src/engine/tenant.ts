import type { Snapshot, Store, Transaction } from '../store/store.js';
import type { Limits } from './limits.js';

/** All that the engine knows of the world: one tenant's data, the clock and the limits. */
export interface Tenant {
  read<Result>(work: (snapshot: Snapshot) => Promise<Result>): Promise<Result>;
  write<Result>(work: (writing: Transaction) => Promise<Result>): Promise<Result>;
  readonly now: () => number;
  readonly limits: Limits;
  /** Whether the client has gone, so that a query can stop. */
  readonly isAbandoned?: () => boolean;
}

export function openTenant(
  name: string,
  { store, now, limits }: Pick<Tenant, 'now' | 'limits'> & { readonly store: Store },
): Tenant {
  return {
    read: (work) => store.read(name, work),
    write: (work) => store.write(name, work),
    now,
    limits,
  };
}
