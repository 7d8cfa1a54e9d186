// Only `export *` here: see "Small bundles" in docs/architecture.md.
export * from './heavy-exports.js';
export * from './light-exports.js';
