export { type ReductionName, reduceByName } from './by-name.js';
export { type Reducer, reduce } from './reduce.js';
export type { SpreadOptions } from './reductions.js';
