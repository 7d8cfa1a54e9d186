import type { Snapshot, Store, Transaction } from '../store/store.js';
import type { Limits } from './limits.js';
import { Refusal } from './refusal.js';

/** What the long answers of one emulator share, across its tenants. */
export interface OpenSnapshots {
  /** True of the emulator's own memory store, which has no connections and is never closed. */
  readonly areFree: boolean;
  /** How many stay open for a reader. */
  waiting: number;
}

/** All that the engine knows of the world: one tenant's data, the clock and the limits. */
export interface Tenant {
  read<Result>(work: (snapshot: Snapshot) => Promise<Result>): Promise<Result>;
  write<Result>(work: (writing: Transaction) => Promise<Result>): Promise<Result>;
  readonly now: () => number;
  readonly limits: Limits;
  readonly snapshots: OpenSnapshots;
  /** Whether the client has gone, so that a query can stop. */
  readonly isAbandoned?: () => boolean;
}

export function openTenant(
  name: string,
  {
    store,
    now,
    limits,
    snapshots,
  }: Pick<Tenant, 'now' | 'limits' | 'snapshots'> & { readonly store: Store },
): Tenant {
  return {
    read: (work) => store.read(name, work),
    write: (work) => store.write(name, work),
    now,
    limits,
    snapshots,
  };
}

/** A tenant whose reads and writes all join one open transaction. */
export function joining(tenant: Tenant, writing: Transaction): Tenant {
  return { ...tenant, read: (work) => work(writing), write: (work) => work(writing) };
}

/** Ends a query whose client has gone. */
export function requireWanted(tenant: Tenant): void {
  if (tenant.isAbandoned?.()) throw new Refusal('invalid', 'The client cancelled this query.');
}
