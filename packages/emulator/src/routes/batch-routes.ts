import { commitBatch } from '../engine/batch/commit-batch.js';
import { discardStage, stagePart } from '../engine/batch/stages.js';
import { handlers } from './handler.js';

// These never answer 404, because a client takes that to mean that the server has no batch routes.
export const BATCH_HANDLERS = handlers({
  stageBatchPart: (tenant, { batchId, part, body }) =>
    stagePart(tenant, batchId, part, body.series),
  commitBatch: (tenant, { batchId, body }) => commitBatch(tenant, batchId, body),
  discardBatch: (tenant, { batchId }) => discardStage(tenant, batchId),
});
