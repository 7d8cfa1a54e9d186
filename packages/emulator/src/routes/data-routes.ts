import * as api from '@wellhead/protocol';
import { upsert } from '../engine/write/upsert.js';
import { type Handler, handle } from './handler.js';

export const DATA_HANDLERS: readonly Handler[] = [
  handle(api.upsertData, (tenant, { body }) => upsert(tenant, body)),
];
