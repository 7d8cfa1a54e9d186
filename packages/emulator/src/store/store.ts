/**
 * Where an emulator keeps its data: documents, chunks of points and a log of changes.
 * A store knows no market rules. It is the seam between the emulator and the mock server's
 * databases, not public API.
 */
export interface Store {
  /** Runs `work` on one consistent view of a tenant. Readers and writers never wait for each other. */
  read<Result>(tenant: string, work: (snapshot: Snapshot) => Promise<Result>): Promise<Result>;
  /**
   * Runs `work` as one transaction, which sees its own changes and is durable once the promise
   * resolves. If `work` throws, nothing is kept. Writes run one at a time.
   * Changes that come after `work` has settled are refused.
   */
  write<Result>(tenant: string, work: (writing: Transaction) => Promise<Result>): Promise<Result>;
  /** Refuses further work, waits for that in progress, then lets go of files and connections. */
  close(): Promise<void>;
}

/** Lists come back in ascending order of their key; text is ordered by UTF-16 code unit. */
export interface Snapshot {
  getDocument(collection: string, id: number): Promise<StoredDocument | null>;
  findDocument(collection: string, name: string): Promise<StoredDocument | null>;
  listDocuments(collection: string): Promise<StoredDocument[]>;
  getLane(key: LaneKey): Promise<Lane | null>;
  listLanes(curve: number): Promise<Lane[]>;
  /** The chunks whose `start` lies in the span. */
  readChunks(key: LaneKey, starts: Span): Promise<Chunk[]>;
  /** The changes to the lane's chunks whose `start` lies in the span, oldest write first. */
  readLog(key: LaneKey, starts: Span): Promise<LoggedChange[]>;
  /** The `start` of each of the lane's chunks in the span that has changes in the log. */
  listLoggedStarts(key: LaneKey, starts: Span): Promise<number[]>;
  /** The curve's lanes that have changes in the log, also those with no points left. */
  listLoggedLanes(curve: number): Promise<string[]>;
  /** The records of every tenant, a few at a time, in the order of the kinds of `StoreRecord`. */
  scanAllTenants(): AsyncIterable<StoreRecord>;
}

export interface Transaction extends Snapshot {
  /** Counts 1, 2, 3… for each tenant and counter name. */
  nextNumber(counter: string): Promise<number>;
  /** Adds the document, or replaces the one with its id. The caller keeps names unique. */
  putDocument(collection: string, document: StoredDocument): Promise<void>;
  deleteDocument(collection: string, id: number): Promise<void>;
  putLane(lane: Lane): Promise<void>;
  /** Removes the lane's record alone, not its chunks. */
  deleteLane(key: LaneKey): Promise<void>;
  /** Adds the chunks, or replaces those with the same `start`. */
  putChunks(key: LaneKey, chunks: readonly Chunk[]): Promise<void>;
  deleteChunks(key: LaneKey, starts: Span): Promise<void>;
  appendLog(write: LoggedWrite, changes: readonly Change[]): Promise<void>;
  /**
   * Drops the changes to the lane's chunks in the span that writes before `beforeSequence` made,
   * and the writes that this leaves with no change. Returns how many changes it dropped.
   */
  deleteLog(key: LaneKey, starts: Span, beforeSequence: number): Promise<number>;
  /** Removes all that the tenant has, its counters and log included. */
  wipe(): Promise<void>;
  /** Makes these records, which are in the order of a scan, all that any tenant has. */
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

export interface StoredDocument {
  readonly id: number;
  /** A second key, unique in its collection. */
  readonly name: string | null;
  readonly eTag: string;
  /** JSON text. */
  readonly body: string;
}

/** One run of points of a curve: a version, a product, or `''` where the curve has only one. */
export interface LaneKey {
  readonly curve: number;
  readonly lane: string;
}

/** What is known of a lane without reading its chunks. */
export interface Lane extends LaneKey {
  /** The positions of its first and last point. */
  readonly first: number;
  readonly last: number;
  /** Epoch milliseconds. */
  readonly createdAt: number;
  readonly updatedAt: number;
}

export interface Chunk {
  /** Epoch milliseconds: an instant on a sub-daily curve, and a date's UTC midnight otherwise. */
  readonly start: number;
  /** Encoded points. Neither side changes these bytes once they are handed over. */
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
  /** JSON text: whatever else the writer said about the write. */
  readonly details: string | null;
}

/** The points of one chunk that a write set or deleted. A write has one per chunk and action. */
export interface Change extends LaneKey, Chunk {
  readonly action: 'set' | 'delete';
  /** The curve's unit at the time. */
  readonly unit: string | null;
}

/** Within a write, changes are ordered by `start`, then by `action`. */
export interface LoggedChange extends Change {
  readonly write: LoggedWrite;
}
