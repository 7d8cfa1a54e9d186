export { withoutAliases } from './aliases/without-aliases.js';
export { CommonUnitOfMeasure } from './tables/common-unit-of-measure.js';
