export {
  fromTimeSeries,
  fromTimeSeriesTable,
  type TimeDimOption,
} from './from-series.js';
export { type TimeEdgesOptions, timeEdges } from './time-edges.js';
export {
  type ToTimeSeriesOptions,
  type ToTimeSeriesTableOptions,
  toTimeSeries,
  toTimeSeriesTable,
} from './to-series.js';
