export { ARROW_STREAM, ARROW_WRITES_FIELD, isArrowType, loadArrow } from './media-type.js';
export type { ArrowCurve, SeriesBatch, SeriesLayout } from './series-stream.js';
export type { UpsertColumns } from './upsert-stream.js';
