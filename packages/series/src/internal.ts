// What Wellhead's own packages share. Not public API.
export { lostBasisWarning } from './basis/lost-basis.js';
export { edgeTable } from './calendar/edge-table.js';
export { escapeControls } from './print-rows.js';
export { uncheckedSeries } from './time-series/time-series.js';
