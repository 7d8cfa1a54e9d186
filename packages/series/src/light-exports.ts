export {
  Granularity,
  type GranularityLike,
  isCalendarBased,
  isFixedLength,
  toGranularity,
  toIsoDuration,
} from './calendar/granularity.js';
export { AggregationRule } from './resample/aggregation-rule.js';
export { SeriesError, type SeriesErrorCode } from './series-error.js';
