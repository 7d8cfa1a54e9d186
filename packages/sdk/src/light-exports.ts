export * from '@wellhead/gme';
export * from '@wellhead/query';
export * from '@wellhead/registry';
export {
  AggregationRule,
  Granularity,
  type GranularityLike,
  isCalendarBased,
  isFixedLength,
  SeriesError,
  type SeriesErrorCode,
  toGranularity,
  toIsoDuration,
} from '@wellhead/series';
export { CommonUnitOfMeasure, withoutAliases } from '@wellhead/units';
export { type Client, createClient } from './create-client.js';
