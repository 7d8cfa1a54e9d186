export { looksLikeDate, looksLikeTime } from './cell-reader.js';
export { TIME_OPTION_CHECKS, type TimeOptions } from './options.js';
export { readPeriods } from './periods.js';
export { findTimeSource, type TimeSource } from './time-source.js';
