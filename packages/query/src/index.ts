export type { ActualRow } from '@wellhead/protocol';
export type { ActualQuery } from './builders/actual-query.js';
export type { CalendarDate } from './builders/arguments.js';
export { QueryService } from './query-service.js';
export type { CurveSeries } from './results/to-series.js';
