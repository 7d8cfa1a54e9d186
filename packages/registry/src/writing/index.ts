export {
  type AuctionBids,
  type AuctionLevel,
  AuctionSide,
  type BidAskValue,
  BlockType,
  type DeleteData,
  type MarketAssessmentValue,
  type UpsertAuction,
  type UpsertProducts,
} from '@wellhead/protocol';
export type { TimeInput } from './times.js';
export type { WriteSeriesOptions } from './write-series.js';
