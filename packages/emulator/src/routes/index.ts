import * as api from '@wellhead/protocol';
import { register } from '../engine/registry/register.js';
import { BATCH_HANDLERS } from './batch-routes.js';
import { DATA_HANDLERS } from './data-routes.js';
import { GME_HANDLERS } from './gme-routes.js';
import { type Handler, handle } from './handler.js';
import { HISTORY_HANDLERS } from './history-routes.js';
import { QUERY_HANDLERS } from './query-routes.js';
import { REGISTRY_HANDLERS } from './registry-routes.js';

export const HANDLERS: readonly Handler[] = [
  ...QUERY_HANDLERS,
  ...REGISTRY_HANDLERS,
  ...DATA_HANDLERS,
  ...GME_HANDLERS,
  ...BATCH_HANDLERS,
  ...HISTORY_HANDLERS,
  handle(api.registerWithId, (tenant, { id, body }) => register(tenant, body, id)),
];
