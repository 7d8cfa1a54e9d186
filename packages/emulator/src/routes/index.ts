import type { Handler } from './handler.js';
import { QUERY_HANDLERS } from './query-routes.js';
import { REGISTRY_HANDLERS } from './registry-routes.js';

export const HANDLERS: readonly Handler[] = [...QUERY_HANDLERS, ...REGISTRY_HANDLERS];
