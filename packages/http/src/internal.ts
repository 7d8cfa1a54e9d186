// What Wellhead's own services are built with. Not public API.
export { signalOf } from './abortable.js';
export { iteratePages, type PageOfItems } from './iterate-pages.js';
export { mapConcurrently } from './map-concurrently.js';
export { OnDemand, PATIENCE_MS } from './on-demand.js';
export { validated } from './validated.js';
export { versionOffsetWarning } from './version-offset.js';
