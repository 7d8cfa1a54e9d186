export {
  addOffset,
  curveShift,
  isMadeOf,
  isSameShift,
  netShift,
  shiftOnCurve,
} from './period-shift.js';
export { type PeriodStarts, shiftOfStarts, startsAfter, transformFor } from './period-starts.js';
export { labelOfStart, shiftedGrid, unshiftedGrid } from './shifted-grid.js';
