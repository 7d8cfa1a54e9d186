// Node has no use for chunks.ts's delay, which fake timers in a test would not wait for.

import * as metadataRoutes from './metadata-routes.js';
import { OnDemand } from './on-demand.js';
import * as sending from './sending.js';

export const SENDING = new OnDemand(sending);
export const METADATA_ROUTES = new OnDemand(metadataRoutes);
