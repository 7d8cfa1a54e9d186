import * as api from '@wellhead/protocol';
import { pruneHistory } from '../engine/history/prune.js';
import { changes, flat, overlapping, readView, type View } from '../engine/history/reads.js';
import { updateRecords } from '../engine/history/update-records.js';
import { type Handler, handle, handleRoute } from './handler.js';
import { rowsResponse } from './rows-response.js';

export const HISTORY_HANDLERS: readonly Handler[] = [
  handleView(api.readFlat, flat),
  handleView(api.readOverlapping, overlapping),
  handleView(api.readHistory, changes),
  handle(api.updateRecords, (tenant, { body }) => updateRecords(tenant, body)),
  handle(api.pruneHistory, (tenant, { body }) => pruneHistory(tenant, body)),
];

function handleView(route: api.Route<{ body: api.RevisionQuery }>, view: View): Handler {
  return handleRoute(route, ({ body }, { tenant, onError }) =>
    rowsResponse(readView(tenant, body, view), (row) => [JSON.stringify(row)], onError),
  );
}
