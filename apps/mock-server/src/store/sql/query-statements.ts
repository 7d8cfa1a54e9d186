// What a query reads of each of its curves. The rows leave out the key that was asked for.
import { BATCH_ROWS } from './batches.js';
import { fixedStatement } from './fixed-statement.js';
import type { Row } from './rows.js';

type DocumentRow = Omit<Row<'wellhead_documents'>, 'tenant' | 'collection'>;
type Collection = [tenant: string, collection: string];
type LaneParameters = [tenant: string, curve: number, lane: string];

export const selectDocument = fixedStatement<DocumentRow, [...Collection, id: number]>(
  documentBy('id'),
);

export const selectNamedDocument = fixedStatement<DocumentRow, [...Collection, name: string]>(
  documentBy('name'),
);

/**
 * With no statistics, PostgreSQL could plan an equality on the wrong one of the two indexes, and go
 * through the whole collection. A range in one index's order leaves it no such plan.
 */
function documentBy(column: 'id' | 'name'): string {
  const key = `tenant, collection, ${column}`;
  return `select id, name, etag, body, checksum from (
    select * from wellhead_documents where (${key}) >= ($1, $2, $3) order by ${key} limit 1
  ) as nearest where (${key}) = ($1, $2, $3)`;
}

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
