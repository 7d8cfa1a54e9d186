export {
  type AssessmentValue,
  type AuctionBids,
  type AuctionLevel,
  AuctionSide,
  type BidAskValue,
  BlockType,
  type DeleteData,
  type UpsertAuction,
  type UpsertProducts,
} from '@wellhead/protocol';
export type { WriteSeriesOptions } from './write-series.js';
