export {
  DAY_MS,
  END_WALL,
  FIRST_WALL,
  HOUR_MS,
  MINUTE_MS,
  midnightOf,
  SECOND_MS,
} from './arithmetic.js';
export { formatDate, formatLocal } from './format-time.js';
export { stepOf } from './granularity.js';
export { Grid } from './grid.js';
export type { GridOptions } from './grid-layout.js';
export { type ParsedTime, parseTime } from './parse-time.js';
export { Zone } from './zone.js';
export { canonicalZoneName } from './zone-name.js';
