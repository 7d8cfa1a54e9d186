import type { Grid } from '../calendar/grid.js';

/** The numbers of a series: `values[i]` belongs to period `i` of `grid`, and NaN is missing. */
export interface Column {
  readonly grid: Grid;
  readonly values: Float64Array;
  /** The share of each present value's period that has data. Null if that is 1 throughout. */
  readonly coverage: Float64Array | null;
}
