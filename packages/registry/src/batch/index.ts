export type { BatchResult, BatchSeriesResult } from '@wellhead/protocol';
export type { BatchEntry, BatchInput, InsertBatchOptions } from './options.js';
