import type { HistoryEntry } from '@wellhead/protocol';
import { pruneHistory } from '../engine/history/prune.js';
import { changes, flat, overlapping, readView } from '../engine/history/reads.js';
import { updateRecords } from '../engine/history/update-records.js';
import { RowStream } from './answer.js';
import { handlers } from './handler.js';

export const HISTORY_HANDLERS = handlers({
  readFlat: (tenant, { body }) => streamed(readView(tenant, body, flat)),
  readOverlapping: (tenant, { body }) => streamed(readView(tenant, body, overlapping)),
  readHistory: (tenant, { body }) =>
    streamed(readView(tenant, body, changes) as AsyncIterable<HistoryEntry>),
  updateRecords: (tenant, { body }) => updateRecords(tenant, body),
  pruneHistory: (tenant, { body }) => pruneHistory(tenant, body),
});

function streamed<Row>(rows: AsyncIterable<Row>): RowStream<Row> {
  return new RowStream(rows, (row) => [JSON.stringify(row)]);
}
