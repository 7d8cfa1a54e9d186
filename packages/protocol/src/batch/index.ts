export type { BatchColumn, BatchHeader, BatchResult, BatchSeriesResult } from './batch.js';
export {
  type BatchCommit,
  commitBatch,
  discardBatch,
  stageBatchPart,
} from './endpoints.js';
export { fitSeries } from './fit-series.js';
export { firstPartialPeriod, hasPlainDates, upsertRowsOf } from './stored-form.js';
