export { type ActualQuerySpec, actualQuery } from './actual-query.js';
export {
  type ActualRow,
  type CurveLabel,
  decodeActualRow,
  encodeSeriesRows,
  type SeriesResult,
  WELLHEAD_JSON,
} from './series-rows.js';
export type { QueryWindow } from './window.js';
