export { cumsum } from './cumsum.js';
export { type Reducer, reduce } from './reduce.js';
export type { ReducedDims } from './reduce-dims.js';
export {
  all,
  any,
  max,
  mean,
  median,
  min,
  nanMax,
  nanMean,
  nanMedian,
  nanMin,
  nanStd,
  nanSum,
  nanVar,
  type SpreadArguments,
  type SpreadOptions,
  std,
  sum,
  variance,
} from './reductions.js';
