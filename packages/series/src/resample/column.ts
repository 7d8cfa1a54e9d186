import type { Unit } from '@wellhead/units';
import type { Basis } from '../basis/basis.js';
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
  readonly basis: Basis | null;
}

/** Two series on the same periods. */
export type Sides = readonly [left: Measured, right: Measured];

/** A copy of `length` numbers from the index `from`, with `blank` where they lie outside the source. */
export function copyRange(
  source: Float64Array,
  from: number,
  length: number,
  blank: number,
): Float64Array {
  const copy = new Float64Array(length).fill(blank);
  const shared = source.subarray(Math.max(0, from), Math.max(0, from + length));
  if (shared.length > 0) copy.set(shared, Math.max(0, -from));
  return copy;
}
