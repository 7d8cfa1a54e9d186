import type { IndexReader, IndexWriter } from './document-index.js';
import type { LaneReads } from './lane-reads.js';
import type { LogReads, LogWrites } from './log-store.js';
import type { Sharing, WriteScope } from './sharing.js';

/**
 * Where an emulator keeps its data: documents, chunks of points and a log of changes. A store knows
 * no market rules. The mock server implements it for SQL databases. It is not public API.
 */
export interface Store {
  /**
   * Runs `work` on a snapshot of one tenant. It never waits for a writer, but may wait for a free
   * connection, so `work` must not wait for another read.
   */
  read<Result>(tenant: string, work: (snapshot: Snapshot) => Promise<Result>): Promise<Result>;
  /**
   * Runs `work` as one transaction, which sees its own changes and is durable once the promise
   * resolves. If `work` throws, nothing is kept. Changes that come after `work` has settled are refused.
   * Writes whose scopes overlap run one at a time, in order. Given claims, `work` may be run again.
   */
  write<Result>(
    tenant: string,
    work: (writing: Transaction) => Promise<Result>,
    scope?: WriteScope,
  ): Promise<Result>;
  /** Refuses new work, waits for work in progress, and then closes files and connections. */
  close(): Promise<void>;
}

/** One consistent state of a tenant's data. Lists are sorted by key, text by UTF-16 code unit. */
export interface Snapshot extends LaneReads, LogReads {
  /** The document with this id, or null if there is none. */
  getDocument(collection: string, id: number): Promise<StoredDocument | null>;
  /** The document with this name, or null if there is none. */
  findDocument(collection: string, name: string): Promise<StoredDocument | null>;
  /** All documents of a collection, in order of id. */
  listDocuments(collection: string): Promise<StoredDocument[]>;
  /** Those of these documents that exist, in order of id. Give the ids in that order. */
  getDocuments(collection: string, ids: readonly number[]): Promise<StoredDocument[]>;
  /** The first `limit` documents whose id is greater than `afterId`. */
  pageDocuments(collection: string, afterId: number, limit: number): Promise<StoredDocument[]>;
  readonly index: IndexReader;
  /** The lane's record, or null if there is none. */
  getLane(key: LaneKey): Promise<Lane | null>;
  /** The chunks whose `start` lies in the span. */
  readChunks(key: LaneKey, starts: ChunkStarts): Promise<Chunk[]>;
  /** The `start` of the lane's first or last chunk in the span. It reads no chunk. */
  findChunkStart(key: LaneKey, starts: Span, end: 'first' | 'last'): Promise<number | null>;
  /** The changes to the lane's chunks whose `start` lies in the span, oldest write first. */
  readLog(key: LaneKey, starts: Span): Promise<LoggedChange[]>;
  /** The `start` of each of the lane's chunks in the span that has changes in the log. */
  listLoggedStarts(key: LaneKey, starts: Span): Promise<number[]>;
  /** The curve's lanes that have changes in the log, also those with no points left. */
  listLoggedLanes(curve: number): Promise<string[]>;
  /** The records of every tenant, grouped by kind in the order in which `StoreRecord` lists them. */
  scanAllTenants(): AsyncIterable<StoreRecord>;
  /** Runs `work` on each tenant that has data, one after another, inside this same transaction. */
  forEachTenant(work: (view: this, tenant: string) => Promise<void>): Promise<void>;
}

export interface Transaction extends Snapshot, LogWrites {
  /** Present only if other writes of the tenant may be running too. */
  readonly sharing?: Sharing;
  readonly index: IndexWriter;
  /** Counts 1, 2, 3… for each tenant and counter name. */
  nextNumber(counter: string): Promise<number>;
  /** Adds the document, or replaces the one with its id. The caller keeps names unique. */
  putDocument(collection: string, document: StoredDocument): Promise<void>;
  /** Deletes the document with this id. */
  deleteDocument(collection: string, id: number): Promise<void>;
  /** Adds the lane's record, or replaces it. */
  putLane(lane: Lane): Promise<void>;
  /** `putLane` for different lanes, which a database does in far fewer statements. */
  putLanes(lanes: readonly Lane[]): Promise<void>;
  /** Deletes the lane's record, but not its chunks. */
  deleteLane(key: LaneKey): Promise<void>;
  /** Adds the chunks, or replaces those with the same `start`. */
  putChunks(key: LaneKey, chunks: readonly Chunk[]): Promise<void>;
  /** `putChunks` for chunks of any lanes. */
  putChunksOfLanes(chunks: readonly (LaneKey & Chunk)[]): Promise<void>;
  /** Deletes the lane's chunks whose `start` lies in the span. */
  deleteChunks(key: LaneKey, starts: Span): Promise<void>;
  /** Adds one write and its changes to the log. */
  appendLog(write: LoggedWrite, changes: readonly Change[]): Promise<void>;
  /**
   * Deletes the logged changes to the lane's chunks in the span, if their write came before
   * `beforeSequence`. Writes left with no change are deleted too. Returns the number of changes
   * deleted.
   */
  deleteLog(key: LaneKey, starts: Span, beforeSequence: number): Promise<number>;
  /** Deletes all of the tenant's data, including its counters and its log. */
  wipe(): Promise<void>;
  /** Replaces the data of all tenants with these records, given in the order of `scanAllTenants`. */
  replaceAllTenants(records: AsyncIterable<StoreRecord> | Iterable<StoreRecord>): Promise<void>;
}

/** One row of a store, as a backup carries it. */
export type StoreRecord = { readonly tenant: string } & (
  | { readonly kind: 'counter'; readonly name: string; readonly value: number }
  | ({ readonly kind: 'document'; readonly collection: string } & StoredDocument)
  | ({ readonly kind: 'lane' } & Lane)
  | ({ readonly kind: 'chunk' } & LaneKey & Chunk)
  | ({ readonly kind: 'write' } & LoggedWrite)
  | ({ readonly kind: 'change'; readonly sequence: number } & Change)
);

/** From `from` up to, but not including, `to`. Both are safe integers. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface ChunkStarts extends Span {
  /** Chunks start at multiples of this. With it, a database can notice that one has gone missing. */
  readonly step?: number;
}

/** A record of a collection, such as a curve's registry entry. */
export interface StoredDocument {
  readonly id: number;
  /** A second key, unique in its collection. */
  readonly name: string | null;
  readonly eTag: string;
  /** JSON text. */
  readonly body: string;
}

/** Identifies a lane: one version or product of a curve. It is `''` if the curve has neither. */
export interface LaneKey {
  readonly curve: number;
  readonly lane: string;
}

/** A lane's record: its bounds and timestamps, which can be read without its chunks. */
export interface Lane extends LaneKey {
  /** The positions of its first and last point. */
  readonly first: number;
  readonly last: number;
  /** Epoch milliseconds. */
  readonly createdAt: number;
  readonly updatedAt: number;
}

/** A stored run of one lane's points. */
export interface Chunk {
  /** The first position it covers: an instant on a sub-daily curve, and else a date's UTC midnight. */
  readonly start: number;
  /** The encoded points. Neither the store nor its caller may change these bytes afterwards. */
  readonly data: Uint8Array;
}

/** Who made a write, and when. */
export interface LoggedWrite {
  /** Unique in its tenant, and larger for later writes. */
  readonly sequence: number;
  /** Epoch milliseconds. */
  readonly writtenAt: number;
  readonly author: string | null;
  readonly run: string | null;
  /** JSON text with the write's other details, such as its known time. */
  readonly details: string | null;
}

/** The points of one chunk that a write set or deleted. A write has one per chunk and action. */
export interface Change extends LaneKey, Chunk {
  readonly action: 'set' | 'delete';
  /** The curve's unit at the time of the write. */
  readonly unit: string | null;
}

/** Within a write, changes are ordered by `start`, then by `action`. */
export interface LoggedChange extends Change {
  readonly write: LoggedWrite;
}
