export { Bins } from './bins.js';
export { concatBinned } from './concat-binned.js';
export type { EventColumns } from './event-columns.js';
export { compactBins } from './packed.js';
export type { EventRange } from './select-events.js';
