export { DAY_MS } from './arithmetic.js';
export { formatDate, formatLocal } from './format-time.js';
export { stepOf } from './granularity.js';
export { type ParsedTime, parseTime } from './parse-time.js';
export { canonicalZoneName } from './zone-name.js';
