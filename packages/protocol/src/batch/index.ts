export type { BatchColumn, BatchHeader, BatchResult, BatchSeriesResult } from './batch.js';
export {
  type BatchCommit,
  type BatchPart,
  commitBatch,
  discardBatch,
  stageBatchPart,
} from './endpoints.js';
