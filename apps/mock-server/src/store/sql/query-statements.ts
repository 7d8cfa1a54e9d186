// What a query reads of each of its curves. The rows leave out the key that was asked for.
import { BATCH_ROWS } from './batches.js';
import { fixedStatement } from './fixed-statement.js';
import type { Row } from './rows.js';

type LaneParameters = [tenant: string, curve: number, lane: string];

export const selectDocument = fixedStatement<
  Omit<Row<'wellhead_documents'>, 'tenant' | 'collection' | 'id'>,
  [tenant: string, collection: string, id: number]
>(`select name, etag, body, checksum from wellhead_documents
  where tenant = $1 and collection = $2 and id = $3`);

export const selectLane = fixedStatement<
  Omit<Row<'wellhead_lanes'>, 'tenant' | 'curve' | 'lane'>,
  LaneParameters
>(`select first_position, last_position, created_at, updated_at, checksum from wellhead_lanes
  where tenant = $1 and curve = $2 and lane = $3`);

/** The first batch of the chunks in a span. */
export const selectChunks = fixedStatement<
  Omit<Row<'wellhead_chunks'>, 'tenant' | 'curve' | 'lane'>,
  [...LaneParameters, from: number, to: number]
>(`select start, data, checksum from wellhead_chunks
  where tenant = $1 and curve = $2 and lane = $3 and start >= $4 and start < $5
  order by start limit ${BATCH_ROWS}`);
