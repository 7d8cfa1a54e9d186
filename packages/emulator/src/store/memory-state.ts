import type { Chunk, Lane, LaneKey, LoggedChange, StoredDocument } from './store.js';

/** Rows by group, then by key: a write copies only the groups that it touches. */
export type Table<Key, Row> = ReadonlyMap<string, ReadonlyMap<Key, Row>>;

export interface TenantState {
  readonly counters: Table<string, number>;
  readonly documents: Table<number, StoredDocument>;
  readonly lanes: Table<string, Lane>;
  readonly chunks: Table<number, Chunk>;
  readonly log: Table<number, readonly LoggedChange[]>;
}

export function emptyTenant(): TenantState {
  return {
    counters: new Map(),
    documents: new Map(),
    lanes: new Map(),
    chunks: new Map(),
    log: new Map(),
  };
}

export type Tenants = ReadonlyMap<string, TenantState>;

/** The group of a lane's chunks and changes. */
export function groupOf({ curve, lane }: LaneKey): string {
  return `${curve}/${lane}`;
}

export function laneOf(group: string): LaneKey {
  const slash = group.indexOf('/');
  return { curve: Number(group.slice(0, slash)), lane: group.slice(slash + 1) };
}
