export { bin, type GroupKey, group } from './bin.js';
export type { Edges } from './edges.js';
export { hist, nanHist } from './hist.js';
export type { BinningOptions } from './plan.js';
export { rebin } from './rebin.js';
