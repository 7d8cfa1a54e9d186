export { applyToEvents } from './apply-to-events.js';
export { Bins, binsOf } from './bins.js';
export { concatBinned } from './concat-binned.js';
export { EventColumns } from './event-columns.js';
export { compactBins } from './packed.js';
export type { EventRange } from './select-events.js';
