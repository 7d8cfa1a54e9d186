export type { BatchResult, BatchSeriesResult } from '@wellhead/protocol';
export { insertBatch } from './insert-batch.js';
export type { BatchEntry, BatchInput, InsertBatchOptions } from './options.js';
