import { actualQuery, encodeSeriesRows, WELLHEAD_JSON } from '@wellhead/protocol';
import { parseAccept } from 'hono/utils/accept';
import { queryActual } from '../engine/query/actual.js';
import { type Handler, handleRoute } from './handler.js';
import { rowsResponse } from './rows-response.js';

export const QUERY_HANDLERS: readonly Handler[] = [
  handleRoute(actualQuery, (query, { tenant, request, onError }) => {
    const withCoverage = parseAccept(request.headers.get('Accept') ?? '').some(
      ({ type, q }) => type.toLowerCase() === WELLHEAD_JSON && q > 0,
    );
    return rowsResponse(
      queryActual(tenant, query),
      (result) => encodeSeriesRows(result, { withCoverage }),
      onError,
    );
  }),
];
