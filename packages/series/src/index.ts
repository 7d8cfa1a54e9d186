export { Granularity } from './calendar/granularity.js';
export { AggregationRule, ruleAfterConversion, ruleFor } from './resample/aggregation-rule.js';
export { SeriesError, type SeriesErrorCode } from './series-error.js';
export type { ConversionOptions, TimeSeriesInit, ToOptions } from './time-series/options.js';
export { MAX_POINTS } from './time-series/read-values.js';
export { type Point, TimeSeries } from './time-series/time-series.js';
