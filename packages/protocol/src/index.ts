// Only `export *` here: see "Small bundles" in docs/architecture.md.
export * from './batch/index.js';
export * from './codec/index.js';
export * from './control/index.js';
export * from './data/index.js';
export * from './gme/index.js';
export * from './history/index.js';
export * from './light-exports.js';
export * from './query/index.js';
export * from './registry/index.js';
export * from './transforms/index.js';
