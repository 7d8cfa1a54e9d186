export type { EditableMetadata, MarketDataReference } from './market-data-reference.js';
export type { PeriodStart } from './period-key.js';
export { BulkSetPolicy, KeyConflictPolicy } from './policies.js';
export type { DeleteOptions, SaveOptions } from './writer.js';
export type { AddResult, AuctionWriter, ProductWriter, SeriesWriter } from './writers.js';
