/** The fields of an assessment. Stored columns follow this order. */
export const ASSESSMENT_FIELDS = [
  'settlement',
  'open',
  'close',
  'high',
  'low',
  'volumePaid',
  'volumeGiven',
  'volume',
] as const;

/** The fields of a bid/ask quote. Stored columns follow this order. */
export const BID_ASK_FIELDS = [
  'bestBidPrice',
  'bestAskPrice',
  'bestBidQuantity',
  'bestAskQuantity',
  'lastPrice',
  'lastQuantity',
] as const;

/** One product's prices and volumes for one period. Absent and null both mean "no value". */
export type MarketAssessmentValue = {
  readonly [Field in (typeof ASSESSMENT_FIELDS)[number]]?: number | null;
};

/** The top of one product's order book for one period. Absent and null both mean "no value". */
export type BidAskValue = { readonly [Field in (typeof BID_ASK_FIELDS)[number]]?: number | null };

/** Whether an auction level buys or sells. */
export const AuctionSide = { Bid: 'Bid', Offer: 'Offer' } as const;
export type AuctionSide = keyof typeof AuctionSide;

/** Whether an auction level stands alone or is part of a block order. */
export const BlockType = { Single: 'Single', Block: 'Block' } as const;
export type BlockType = keyof typeof BlockType;

/** One step of an auction's demand or supply curve. */
export interface AuctionLevel {
  readonly price: number;
  /** Zero or more. */
  readonly quantity: number;
  readonly acceptedPrice?: number | null;
  readonly acceptedQuantity?: number | null;
  /** `Single` by default. */
  readonly blockType?: BlockType | null;
}

/** Both sides of one period's auction. Levels are read back in the order given. */
export interface AuctionBids {
  readonly bid?: readonly AuctionLevel[];
  readonly offer?: readonly AuctionLevel[];
}
