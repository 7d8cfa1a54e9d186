import type { UpsertRow } from '@wellhead/protocol';
import type { UpsertColumns } from '@wellhead/protocol/arrow';
import type { TimeSeries } from '@wellhead/series';
import { formatLocal } from '@wellhead/series/calendar';

export type Columns = Pick<UpsertColumns, 'time' | 'value'>;

/** The values that are present, `most` at a time. Sub-daily times are in UTC, and the others are dates. */
export function* presentColumnsOf({ grid, values }: TimeSeries, most: number): Generator<Columns> {
  for (let index = 0; index < values.length; ) {
    const time = new Float64Array(Math.min(most, values.length - index));
    const value = new Float64Array(time.length);
    let count = 0;
    for (; index < values.length && count < most; index++) {
      if (Number.isNaN(values[index])) continue;
      time[count] = grid.step === null ? grid.labelAt(index) : grid.edge(index);
      // As in JSON, -0 is 0.
      value[count++] = (values[index] as number) + 0;
    }
    if (count > 0) yield { time: time.subarray(0, count), value: value.subarray(0, count) };
  }
}

export function rowsOf({ time, value }: Columns, count = time.length): UpsertRow[] {
  return Array.from(time.subarray(0, count), (wall, row) => [
    formatLocal(wall),
    value[row] as number,
  ]);
}
