export { type CurveRange, type CurveRangeQuery, readCurveRange } from './curve-range.js';
export { type DeleteData, deleteData } from './delete.js';
export {
  ASSESSMENT_FIELDS,
  type AuctionBids,
  type AuctionLevel,
  BID_ASK_FIELDS,
  type BidAskValue,
  type MarketAssessmentValue,
} from './quotes.js';
export {
  type Upsert,
  type UpsertAuction,
  type UpsertProducts,
  type UpsertRow,
  upsertData,
} from './upsert.js';
