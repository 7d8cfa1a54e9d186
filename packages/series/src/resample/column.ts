import type { Unit } from '@wellhead/units';
import type { Grid } from '../calendar/grid.js';
import type { DefinedRule } from './aggregation-rule.js';

/** The numbers of a series: `values[i]` belongs to period `i` of `grid`, and NaN is missing. */
export interface Column {
  readonly grid: Grid;
  readonly values: Float64Array;
  /** The share of each present value's period that has data. Null if that is 1 throughout. */
  readonly coverage: Float64Array | null;
}

/** A column, and what its numbers mean. */
export interface Measured {
  readonly column: Column;
  readonly unit: Unit | null;
  readonly rule: DefinedRule;
}
