export type { EditableMetadata, MarketDataReference } from './market-data-reference.js';
export { BulkSetPolicy, KeyConflictPolicy } from './policies.js';
export type { DeleteOptions, SaveOptions } from './writer.js';
export type { AuctionWriter, ProductWriter, SeriesWriter } from './writers.js';
