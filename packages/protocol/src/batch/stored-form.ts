import type { TimeSeries } from '@wellhead/series';
import { formatLocal, type Grid } from '@wellhead/series/calendar';
import type { UpsertRow } from '../data/upsert.js';

/** The values that are present. Sub-daily keys are in UTC, where no hour is repeated. The others are dates. */
export function* upsertRowsOf({ grid, values }: TimeSeries): Generator<UpsertRow> {
  for (const [index, value] of values.entries())
    if (!Number.isNaN(value)) yield [keyAt(grid, index), value];
}

/** The start of the first partly covered period, which a curve would store as whole. */
export function firstPartialPeriod(series: TimeSeries): string | undefined {
  const index = series.coverage().findIndex((share) => share > 0 && share < 1);
  return index < 0 ? undefined : series.grid.zone.format(series.grid.edge(index));
}

function keyAt(grid: Grid, index: number): string {
  return formatLocal(grid.step === null ? grid.labelAt(index) : grid.edge(index));
}
