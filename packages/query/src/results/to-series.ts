import type { ActualRow, CurveLabel } from '@wellhead/protocol';
import type { TimeSeries } from '@wellhead/series';
import type { QueryRun } from './query-run.js';

/** One curve's part of a result. */
export interface CurveSeries extends CurveLabel {
  /** Null for an actual series, and for an MUV, which merges versions. */
  readonly version: string | null;
  readonly series: TimeSeries;
}

/** Loads its code on first use, so that a program which only reads rows does without `TimeSeries`. */
export async function toSeries(run: QueryRun<ActualRow>): Promise<CurveSeries[]> {
  const { readSeries } = await import('./read-series.js');
  return readSeries(run);
}
