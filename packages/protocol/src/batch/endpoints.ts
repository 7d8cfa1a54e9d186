import * as z from 'zod/mini';
import { numberParam, textParam } from '../codec/params.js';
import { rule } from '../codec/schema.js';
import { wireObject, wireParams } from '../codec/wire-object.js';
import { type Endpoint, endpoint } from '../endpoint.js';
import {
  type BatchColumn,
  type BatchHeader,
  type BatchResult,
  type BatchValues,
  batchResult,
  columns,
  headerFields,
} from './batch.js';

export interface BatchPart {
  readonly series: readonly BatchValues[];
}

/**
 * A batch is its staged parts, in order, and then the commit's own `series`. In a
 * `BatchCommit<BatchValues>`, those may also be records.
 */
export interface BatchCommit<Values extends BatchValues = BatchColumn> extends BatchHeader {
  /** How many parts were staged, numbered from 0. None by default. */
  readonly parts?: number;
  readonly series?: readonly Values[];
}

const MAX_PARTS = 10_000;

/** The client makes up a new one for each batch, so that any request can be sent again. */
const batchId = textParam(
  z
    .string()
    .check(
      rule((id) =>
        /^[\w-]{1,64}$/.test(id) ? undefined : 'Give 1 to 64 letters, digits, _ or -.',
      ),
    ),
);
const batchParams = wireParams<{ batchId: string }>(() => ({ batchId }));

/**
 * Holds a part of a batch, unseen by queries, until the commit. Sending the same part again
 * replaces it. Parts wait in the store, so each may go to any server on that database. They expire
 * an hour after the batch's latest part, and the tenant's next batch removes them.
 */
export const stageBatchPart: Endpoint<{ batchId: string; part: number; body: BatchPart }, void> =
  endpoint({
    method: 'PUT',
    path: 'wellhead/v1/batches/:batchId/parts/:part',
    params: wireParams<{ batchId: string; part: number }>(() => ({
      batchId,
      part: numberParam(z.int().check(z.minimum(0), z.maximum(MAX_PARTS - 1))),
    })),
    body: wireObject<BatchPart>(() => ({ series: columns })),
  });

/**
 * Writes all of a batch or none. Sent again, it writes nothing and gives the first answer. The
 * store keeps the answers of a tenant's last 10,000 batches. `batchId` is 1 to 64 letters, digits,
 * `_` or `-`, and must be new for each batch.
 */
export const commitBatch: Endpoint<
  { batchId: string; body: BatchCommit<BatchValues> },
  BatchResult
> = endpoint({
  method: 'PUT',
  path: 'wellhead/v1/batches/:batchId',
  params: batchParams,
  body: wireObject<BatchCommit<BatchValues>>(() => ({
    ...headerFields(),
    parts: z.optional(z.int().check(z.minimum(0), z.maximum(MAX_PARTS))),
    series: z.optional(columns),
  })),
  response: batchResult,
});

/** Drops the staged parts of a batch, if it has any. It never undoes a commit. */
export const discardBatch: Endpoint<{ batchId: string }, void> = endpoint({
  method: 'DELETE',
  path: 'wellhead/v1/batches/:batchId',
  params: batchParams,
});
