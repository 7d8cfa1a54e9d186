// Node has no use for chunks.ts's delay, which fake timers in a test would not wait for.
import { OnDemand } from '@wellhead/http/internal';
import * as calls from './calls.js';

export const CALLS = new OnDemand(calls);
