import {
  type ActualQuerySpec,
  ASSESSMENT_FIELDS,
  BID_ASK_FIELDS,
  checkQueryUnit,
  encodeAssessmentRow,
  encodeAuctionRow,
  encodeBidAskRow,
} from '@wellhead/protocol';
import { queryAuction } from '../engine/query/query-auction.js';
import { queryQuotes } from '../engine/query/query-quotes.js';
import { queryActual, queryVersioned } from '../engine/query/query-series.js';
import { RowStream, SeriesStream } from './answer.js';
import { handlers } from './handler.js';

export const QUERY_HANDLERS = handlers({
  actualQuery: (tenant, query) => series(query, (preface) => queryActual(tenant, query, preface)),
  versionedQuery: (tenant, query) =>
    series(query, (preface) => queryVersioned(tenant, query, preface)),
  assessmentQuery: (tenant, query) =>
    new RowStream(queryQuotes(tenant, query, 'MarketAssessment', ASSESSMENT_FIELDS), (rows) =>
      encodeEach(rows, encodeAssessmentRow),
    ),
  bidAskQuery: (tenant, query, { caller }) => {
    const options = { lowerCaseCopies: caller.sdk === 'js' };
    return new RowStream(
      queryQuotes(tenant, query, 'BidAsk', BID_ASK_FIELDS),
      (rows) => encodeEach(rows, (row) => encodeBidAskRow(row, options)),
      { Vary: 'X-Artesian-Agent' },
    );
  },
  auctionQuery: (tenant, query) =>
    new RowStream(queryAuction(tenant, query), (rows) => encodeEach(rows, encodeAuctionRow)),
});

function series(query: ActualQuerySpec, read: SeriesStream['read']): SeriesStream {
  checkQueryUnit(query);
  return new SeriesStream(query, read);
}

function* encodeEach<Row>(rows: Iterable<Row>, encode: (row: Row) => string): Generator<string> {
  for (const row of rows) yield encode(row);
}
