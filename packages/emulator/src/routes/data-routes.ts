import * as api from '@wellhead/protocol';
import { readCurveRanges } from '../engine/points/curve-ranges.js';
import { deleteData } from '../engine/write/delete-data.js';
import { upsert } from '../engine/write/upsert.js';
import { withArrowUpserts } from './arrow-upserts.js';
import { type Handler, handle } from './handler.js';

export const DATA_HANDLERS: readonly Handler[] = [
  withArrowUpserts(handle(api.upsertData, (tenant, { body }) => upsert(tenant, body))),
  handle(api.deleteData, (tenant, { body }) => deleteData(tenant, body)),
  handle(api.readCurveRange, readCurveRanges),
];
