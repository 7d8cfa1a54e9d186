import {
  type ActualQuerySpec,
  ASSESSMENT_FIELDS,
  actualQuery,
  assessmentQuery,
  auctionQuery,
  BID_ASK_FIELDS,
  bidAskQuery,
  checkQueryUnit,
  encodeAssessmentRow,
  encodeAuctionRow,
  encodeBidAskRow,
  encodeSeriesRows,
  REGISTERED_PARAMETER,
  versionedQuery,
  WELLHEAD_JSON,
  withRegistered,
} from '@wellhead/protocol';
import { ARROW_STREAM } from '@wellhead/protocol/arrow';
import { parseAccept } from 'hono/utils/accept';
import { senderOf } from '../edge/sender.js';
import { queryAuction } from '../engine/query/query-auction.js';
import { queryQuotes } from '../engine/query/query-quotes.js';
import { queryActual, queryVersioned, type SeriesSlice } from '../engine/query/query-series.js';
import { arrowResponse } from './arrow-response.js';
import { type Exchange, type Handler, handleRoute } from './handler.js';
import { rowsResponse } from './rows-response.js';

export const QUERY_HANDLERS: readonly Handler[] = [
  handleRoute(actualQuery, (query, exchange) =>
    seriesResponse(query, queryActual(exchange.tenant, query), exchange),
  ),
  handleRoute(versionedQuery, (query, exchange) =>
    seriesResponse(query, queryVersioned(exchange.tenant, query), exchange),
  ),
  handleRoute(assessmentQuery, (query, { tenant, onError }) =>
    rowsResponse(
      queryQuotes(tenant, query, 'MarketAssessment', ASSESSMENT_FIELDS),
      (rows) => encodeEach(rows, encodeAssessmentRow),
      onError,
    ),
  ),
  handleRoute(bidAskQuery, (query, { tenant, request, onError }) => {
    const options = { lowerCaseCopies: senderOf(request) === 'js' };
    return rowsResponse(
      queryQuotes(tenant, query, 'BidAsk', BID_ASK_FIELDS),
      (rows) => encodeEach(rows, (row) => encodeBidAskRow(row, options)),
      onError,
      'X-Artesian-Agent',
    );
  }),
  handleRoute(auctionQuery, (query, { tenant, onError }) =>
    rowsResponse(
      queryAuction(tenant, query),
      (rows) => encodeEach(rows, encodeAuctionRow),
      onError,
    ),
  ),
];

function seriesResponse(
  query: ActualQuerySpec,
  results: AsyncIterable<SeriesSlice>,
  exchange: Exchange,
): Promise<Response> {
  checkQueryUnit(query);
  const { request, onError } = exchange;
  const accepted = parseAccept(request.headers.get('Accept') ?? '');
  const weightOf = (wanted: string): number =>
    accepted.find(({ type }) => type.toLowerCase() === wanted)?.q ?? 0;
  const arrow = weightOf(ARROW_STREAM);
  if (arrow > 0 && arrow >= Math.max(weightOf(WELLHEAD_JSON), weightOf('application/json')))
    return arrowResponse(query, results, exchange);
  const withCoverage = weightOf(WELLHEAD_JSON) > 0;
  const wantsRegistered =
    withCoverage &&
    accepted.some(
      ({ type, params }) =>
        type.toLowerCase() === WELLHEAD_JSON && params[REGISTERED_PARAMETER] === '1',
    );
  let describedId: number | undefined;
  function* describing(result: SeriesSlice, rows: Generator<string>): Generator<string> {
    const first = rows.next();
    if (first.done) return;
    describedId = result.id;
    yield withRegistered(first.value, result.curve);
    yield* rows;
  }
  const encode = (result: SeriesSlice): Iterable<string> => {
    const rows = encodeSeriesRows(result, { withCoverage });
    return wantsRegistered && result.id !== describedId ? describing(result, rows) : rows;
  };
  return rowsResponse(results, encode, onError);
}

function* encodeEach<Row>(rows: Iterable<Row>, encode: (row: Row) => string): Generator<string> {
  for (const row of rows) yield encode(row);
}
