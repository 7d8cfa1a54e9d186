import * as api from '@wellhead/protocol';
import { commitBatch } from '../engine/batch/commit-batch.js';
import { discardStage, stagePart } from '../engine/batch/stages.js';
import { type Handler, handle } from './handler.js';

// None of these answers 404, which tells a client that a server takes no batches.
export const BATCH_HANDLERS: readonly Handler[] = [
  handle(api.stageBatchPart, (tenant, { batchId, part, body }) =>
    stagePart(tenant, batchId, part, body.series),
  ),
  handle(api.commitBatch, (tenant, { batchId, body }) => commitBatch(tenant, batchId, body)),
  handle(api.discardBatch, (tenant, { batchId }) => discardStage(tenant, batchId)),
];
