export { createMemoryStore } from './memory-store.js';
export type {
  Change,
  Chunk,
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
