export type {
  HistoryEntry,
  HistoryQuery,
  PruneOutcome,
  Pruning,
  RecordUpdate,
  RecordUpdates,
  Revision,
  RevisionQuery,
  UpdateOutcome,
} from '@wellhead/protocol';
export type { HistoryTime } from './call-history.js';
