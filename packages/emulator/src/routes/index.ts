import { BATCH_HANDLERS } from './batch-routes.js';
import { CONTROL_HANDLERS } from './control-routes.js';
import { DATA_HANDLERS } from './data-routes.js';
import { GME_HANDLERS } from './gme-routes.js';
import type { Handlers } from './handler.js';
import { HISTORY_HANDLERS } from './history-routes.js';
import { QUERY_HANDLERS } from './query-routes.js';
import { REGISTRY_HANDLERS } from './registry-routes.js';

/** This does not compile while a route in the table has no handler. */
export const HANDLERS: Handlers = {
  ...BATCH_HANDLERS,
  ...CONTROL_HANDLERS,
  ...DATA_HANDLERS,
  ...GME_HANDLERS,
  ...HISTORY_HANDLERS,
  ...QUERY_HANDLERS,
  ...REGISTRY_HANDLERS,
};
