import { type RangeInit, TimeSeries } from '@wellhead/series';
import { asVariable, type Variable } from '../classes/arrays.js';
import { allocate } from '../variable/dtype.js';
import { wrapAlong } from '../variable/wrap.js';

/** A range of periods as `TimeSeries.missing` takes it, and the dim's name, `time` by default. */
export type TimeEdgesOptions = RangeInit & { readonly dim?: string };

/**
 * The edges of local periods as datetimes in ms, for `hist`, `bin` and `rebin`. A day on which the
 * clocks change is 23 or 25 hours wide.
 *
 * @example
 * ```ts
 * import { timeEdges } from '@wellhead/arrays';
 *
 * const october = { start: '2025-10-01', end: '2025-11-01', timeZone: 'Europe/Rome' };
 * timeEdges({ ...october, granularity: 'Day' }).size; // 32, the edges of 31 days
 * ```
 */
export function timeEdges({ dim = 'time', ...range }: TimeEdgesOptions): Variable {
  return edgesOf(TimeSeries.missing(range), dim);
}

export function edgesOf({ grid, length }: TimeSeries, dim: string): Variable {
  const values = allocate('datetime64', length + 1);
  for (let i = 0; i <= length; i++) values[i] = BigInt(grid.edge(i));
  return asVariable(wrapAlong(dim, { dtype: 'datetime64', unit: 'ms', values }));
}
