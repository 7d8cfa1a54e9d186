export { type LoadedLane, Loader } from '../control/loader.js';
export { boundsOfChunk, ChunkReplay } from '../engine/check/chunk-replay.js';
export { DERIVED_DATA, rebuildDerivedData } from '../engine/check/derived-data.js';
export { describeDamage, findIntactCurve } from '../engine/check/describe-damage.js';
export { giveUpCurve, giveUpHistory } from '../engine/check/give-up.js';
export { hasLoggedPoints } from '../engine/check/logged-points.js';
export { findLostPruning, findLostTransforms } from '../engine/check/lost-documents.js';
export { countersOf, isWellFormed } from '../engine/check/record-rules.js';
export { findStrayCorrections } from '../engine/check/stray-corrections.js';
export { holdsNotes } from '../engine/history/notes.js';
export { ownerOfLayer } from '../engine/overrides/layers.js';
export type { DataPart, DataRequest, Upstream } from '../engine/recording/upstream.js';
export { type Damage, DamageError, isCorruption } from './damage.js';
export type {
  DocumentTerms,
  IndexReader,
  IndexRow,
  IndexWriter,
  KeySpan,
  RowWindow,
  Term,
} from './document-index.js';
export type {
  Bounds,
  EdgeSearch,
  LanePage,
  LanePaging,
  LaneRange,
  NameRange,
} from './lane-reads.js';
export type { AtStart, ChangeKey, LoggedSpan, LogIndexNode, LogKey, LogTail } from './log-store.js';
export { createMemoryStore } from './memory-store.js';
export type { Claims, Sharing, WriteScope } from './sharing.js';
export type {
  Change,
  Chunk,
  ChunkStarts,
  Lane,
  LaneKey,
  LoggedChange,
  LoggedWrite,
  Snapshot,
  Span,
  Store,
  StoredDocument,
  StoreRecord,
  Transaction,
} from './store.js';
