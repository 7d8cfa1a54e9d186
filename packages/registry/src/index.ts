export * from '@wellhead/http';
export {
  type CurveRange,
  type CustomFilter,
  type CustomFilterInput,
  DerivedAlgorithm,
  type DerivedCfg,
  type Facet,
  type LoggedRequest,
  type MarketData,
  type MarketDataIdentifier,
  MarketDataType,
  OperationType,
  type Page,
  type Paging,
  type Search,
  type SearchResults,
  type SearchSort,
  type Tags,
  type TimeTransform,
  type TimeTransformInput,
  type TimeTransformListing,
  type Upsert,
  UpsertMode,
  type UpsertRow,
} from '@wellhead/protocol';
export { AggregationRule, Granularity } from '@wellhead/series';
export { CommonUnitOfMeasure, type ConversionCheck, type UnitLike } from '@wellhead/units';
export type {
  BatchEntry,
  BatchInput,
  BatchResult,
  BatchSeriesResult,
  InsertBatchOptions,
} from './batch/index.js';
export type { MarketDataUpdate, Registration } from './catalog/entries.js';
export type { AllPages, RangeListing } from './catalog/lists.js';
export type { Operation, Operations } from './catalog/operations.js';
export * from './handle/index.js';
export * from './history/index.js';
export { MarketDataService } from './market-data-service.js';
export * from './writing/index.js';
