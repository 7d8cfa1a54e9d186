export { concat } from './concat.js';
export { type FlattenOptions, flatten } from './flatten.js';
export { midpoints } from './midpoints.js';
export { type SortOptions, sort } from './sort.js';
export { filter, type Indices, take } from './take.js';
