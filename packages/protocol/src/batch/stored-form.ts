import type { TimeSeries } from '@wellhead/series';
import { formatLocal, type Grid } from '@wellhead/series/calendar';
import * as shared from '@wellhead/series/internal';
import type { UpsertRow } from '../data/upsert.js';

/**
 * The rows of an upsert, without missing values. Sub-daily keys are in UTC, where no hour repeats.
 *
 * @internal
 */
export function* upsertRowsOf(series: TimeSeries): Generator<UpsertRow> {
  for (const { time, value } of shared.presentColumnsOf(series))
    for (const [row, wall] of time.entries()) yield [formatLocal(wall), value[row] as number];
}

// Release 1 exported these two from this package, so they stay its own functions.
/** @internal */
export function firstPartialPeriod(series: TimeSeries): string | undefined {
  return shared.firstPartialPeriod(series);
}

/** @internal */
export function hasPlainDates(grid: Grid): boolean {
  return shared.hasPlainDates(grid);
}
