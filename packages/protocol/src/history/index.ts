export {
  type PruneOutcome,
  type Pruning,
  pruneHistory,
  type RecordUpdate,
  type RecordUpdates,
  type UpdateOutcome,
  updateRecords,
} from './changes.js';
export type { CurveKey } from './fields.js';
export {
  type HistoryEntry,
  type HistoryQuery,
  type Revision,
  type RevisionQuery,
  readFlat,
  readHistory,
  readOverlapping,
} from './reads.js';
