import type { Grid } from '../calendar/grid.js';
import type { TimeSeries } from '../time-series/time-series.js';

/** The number that a period is stored under: its first instant if sub-daily, and else its date. */
export function positionAt(grid: Grid, index: number): number {
  return grid.step === null ? grid.labelAt(index) : grid.edge(index);
}

export function indexOfPosition(grid: Grid, position: number): number {
  return grid.step === null ? grid.indexOfLabel(position) : grid.indexAt(position);
}

/** The positions and values of a series' present points, in runs of at most `most`. */
export function* presentColumnsOf(
  { grid, values }: TimeSeries,
  most = Infinity,
): Generator<{ time: Float64Array; value: Float64Array }> {
  for (let index = 0; index < values.length; ) {
    const time = new Float64Array(Math.min(most, values.length - index));
    const value = new Float64Array(time.length);
    let count = 0;
    for (; index < values.length && count < most; index++) {
      if (Number.isNaN(values[index])) continue;
      time[count] = positionAt(grid, index);
      // Adding 0 turns -0 into 0, as JSON does.
      value[count++] = (values[index] as number) + 0;
    }
    if (count > 0) yield { time: time.subarray(0, count), value: value.subarray(0, count) };
  }
}
