export type { Filler } from './filler.js';
export { type PeriodParts, parsePeriod } from './period.js';
export type {
  ActualQuerySpec,
  AssessmentQuerySpec,
  AuctionQuerySpec,
  BidAskQuerySpec,
  ProductQuerySpec,
  QuerySpec,
  VersionedQuerySpec,
} from './query-specs.js';
export { assessmentQuery, auctionQuery, bidAskQuery } from './quote-queries.js';
export {
  type AuctionRow,
  type BidAskRow,
  decodeAssessmentRow,
  decodeAuctionRow,
  decodeBidAskRow,
  encodeAssessmentRow,
  encodeAuctionRow,
  encodeBidAskRow,
  type MarketAssessmentRow,
} from './quote-rows.js';
export {
  decodeRegistered,
  REGISTERED_PARAMETER,
  type Registered,
  withRegistered,
} from './registered.js';
export { actualQuery, versionedQuery } from './series-queries.js';
export {
  type ActualRow,
  type CurveLabel,
  decodeActualRow,
  decodeVersionedRow,
  encodeSeriesRows,
  type SeriesResult,
  type VersionedRow,
  WELLHEAD_JSON,
} from './series-rows.js';
export type { VersionSelector } from './version-selector.js';
export { type QueryWindow, RelativeInterval, type TimeRange } from './window.js';
