import type { LoggedChange, Span } from './store.js';

/** The part of a curve's log that covers one chunk's time span, in all lanes. */
export interface LogKey {
  readonly curve: number;
  readonly start: number;
}

/** Identifies a change among those of one `LogKey`. */
export interface ChangeKey {
  readonly lane: string;
  readonly sequence: number;
  readonly action: 'set' | 'delete';
}

/** Where in a curve's log something is: the `start` of its `LogKey`. */
export type AtStart<Item> = Item & { readonly start: number };

/** One lane's changes to one chunk's time span, by later writes than `after`. */
export interface LogTail {
  readonly start: number;
  readonly lane: string;
  readonly after: number;
}

/** A chunk's time span that has changes, and the first and last write among them. */
export interface LoggedSpan {
  readonly start: number;
  readonly firstSequence: number;
  readonly lastSequence: number;
}

/** A row of the log's index, which the engine derives from the log. Node 0 is the root. */
export interface LogIndexNode {
  readonly node: number;
  /** In the root, the sequence of the last write that the index covers. It is 0 in other nodes. */
  readonly through: number;
  readonly body: string;
}

/** Reads of the log that cost what they return, however long the log is. */
export interface LogReads {
  /**
   * For each chunk `start` in the span, the first and the last write that changed the curve there.
   */
  listLoggedSpans(curve: number, starts: Span): Promise<LoggedSpan[]>;
  /** The changes of later writes than `afterSequence`, oldest write first, in one lane or in all. */
  scanChanges(key: LogKey, afterSequence: number, lane?: string): AsyncIterable<LoggedChange>;
  /** The changes of many short tails at once, in any order. */
  scanTails(curve: number, tails: readonly LogTail[]): AsyncIterable<LoggedChange>;
  /** Those of the changes that exist, in any order. */
  getChanges(curve: number, changes: readonly AtStart<ChangeKey>[]): Promise<LoggedChange[]>;
  /** Those of the nodes that exist, in any order. */
  getLogIndexNodes(
    curve: number,
    nodes: readonly AtStart<{ node: number }>[],
  ): Promise<AtStart<LogIndexNode>[]>;
  /** Those of `starts` that have at least `writes` writes which their index does not cover. */
  listUnindexedStarts(curve: number, starts: readonly number[], writes: number): Promise<number[]>;
  /** The tenant's logs that have at least `writes` writes. It goes through all of the log's keys. */
  scanLongLogs(writes: number): AsyncIterable<LogKey>;
  /** The tenant's logs whose index has a root. */
  scanIndexedLogs(): AsyncIterable<LogKey>;
}

export interface LogWrites {
  /** Deletes the changes, and the writes that are then left with no change. */
  deleteChanges(key: LogKey, changes: readonly ChangeKey[]): Promise<void>;
  /** Adds the nodes, or replaces those with the same number. */
  putLogIndexNodes(key: LogKey, nodes: readonly LogIndexNode[]): Promise<void>;
  /** Deletes the nodes with these numbers. */
  deleteLogIndexNodes(key: LogKey, nodes: readonly number[]): Promise<void>;
  /** Deletes the index of one chunk's time span, of one curve, or of the whole tenant. */
  deleteLogIndex(curve?: number, start?: number): Promise<void>;
}
