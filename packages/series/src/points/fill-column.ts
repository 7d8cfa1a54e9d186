import type { Grid } from '../calendar/grid.js';
import type { DefinedRule } from '../resample/aggregation-rule.js';
import type { Column } from '../resample/column.js';
import type { Placed } from './place-points.js';

/** Points that all lie on the first `length` periods of a grid. */
export interface Layout {
  readonly grid: Grid;
  readonly length: number;
  readonly placed: readonly Placed[];
}

/** A point that spans several periods is split by their lengths if it sums, and else repeated. */
export function fillColumn({ grid, length, placed }: Layout, rule: DefinedRule): Column {
  const values = new Float64Array(length).fill(Number.NaN);
  let coverage: Float64Array | null = null;
  for (const { entry, instant, end } of placed) {
    const from = grid.indexAt(instant);
    const to = end === null ? from + 1 : grid.indexAt(end);
    if (end === null || to === from + 1) values[from] = entry.value;
    else if (rule !== 'SumAndDivide') values.fill(entry.value, from, to);
    else {
      for (let index = from; index < to; index++) {
        const divisor = (end - instant) / (grid.edge(index + 1) - grid.edge(index));
        values[index] = entry.value / divisor;
      }
    }
    if (entry.coverage < 1) {
      coverage ??= new Float64Array(length).fill(1);
      coverage.fill(entry.coverage, from, to);
    }
  }
  return { grid, values, coverage };
}
