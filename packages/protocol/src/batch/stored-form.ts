import type { TimeSeries } from '@wellhead/series';
import { formatLocal, type Grid } from '@wellhead/series/calendar';
import * as shared from '@wellhead/series/internal';
import type { UpsertRow } from '../data/upsert.js';

/**
 * The rows of an upsert, without missing values. Sub-daily keys are in UTC, where no hour repeats.
 *
 * @internal
 */
export function* upsertRowsOf({ grid, values }: TimeSeries): Generator<UpsertRow> {
  for (const [index, value] of values.entries())
    if (!Number.isNaN(value)) yield [formatLocal(shared.positionAt(grid, index)), value];
}

/** @internal */
export function firstPartialPeriod(series: TimeSeries): string | undefined {
  return shared.firstPartialPeriod(series);
}

/** @internal */
export function hasPlainDates(grid: Grid): boolean {
  return shared.hasPlainDates(grid);
}
