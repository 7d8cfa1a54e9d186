export type { BatchColumn, BatchHeader, BatchResult, BatchSeriesResult } from './batch.js';
export {
  type BatchCommit,
  commitBatch,
  discardBatch,
  stageBatchPart,
} from './endpoints.js';
export { fitSeries, hasPlainDates, isRelabelled } from './fit-series.js';
export { firstPartialPeriod, upsertRowsOf } from './stored-form.js';
