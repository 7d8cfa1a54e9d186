import { actualQuery, encodeSeriesRows, WELLHEAD_JSON } from '@wellhead/protocol';
import { queryActual } from '../engine/query/actual.js';
import { type Handler, handleRoute } from './handler.js';
import { rowsResponse } from './rows-response.js';

export const QUERY_HANDLERS: readonly Handler[] = [
  handleRoute(actualQuery, (query, { tenant, request, onError }) => {
    const withCoverage = request.headers.get('Accept')?.includes(WELLHEAD_JSON) ?? false;
    return rowsResponse(
      queryActual(tenant, query),
      (result) => encodeSeriesRows(result, { withCoverage }),
      onError,
    );
  }),
];
