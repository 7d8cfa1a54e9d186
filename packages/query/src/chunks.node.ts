// Node has no use for chunks.ts's delay, which fake timers in a test would not wait for.
import { OnDemand } from '@wellhead/http/internal';
import * as seriesReader from './results/read-series.js';
import * as unitGuard from './results/unit-guard.js';

export const UNIT_GUARD = new OnDemand(unitGuard);
export const SERIES_READER = new OnDemand(seriesReader);
