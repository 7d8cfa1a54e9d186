export { Grid } from './grid.js';
export type { GridOptions } from './grid-layout.js';
export { Zone } from './zone.js';
