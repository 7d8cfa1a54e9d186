export { fromJSON } from './from-json.js';
export { type FromRowsOptions, fromRows } from './from-rows.js';
export type { ArrayJSON, BinnedJSON, DataArrayJSON, DatasetJSON, VariableJSON } from './json.js';
export { toJSON } from './json.js';
export { type TextOptions, toText } from './text.js';
export { type Row, type RowKeys, toRows } from './to-rows.js';
