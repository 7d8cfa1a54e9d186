// Node has no use for chunks.ts's delay, which fake timers in a test would not wait for.
import { OnDemand } from '@wellhead/http/internal';
import * as batches from './batch/insert-batch.js';
import * as calls from './calls.js';
import * as seriesWrites from './writing/write-series.js';

export const CALLS = new OnDemand(calls);
export const SERIES_WRITES = new OnDemand(seriesWrites);
export const BATCHES = new OnDemand(batches);
