import type { CallOptions } from '@wellhead/http';
import type { TimeSeries, TimeSeriesTable } from '@wellhead/series';
import type { TimeInput } from '../writing/times.js';

/** A series, and the curve that it goes to. */
export interface BatchEntry {
  readonly provider: string;
  readonly name: string;
  readonly series: TimeSeries;
}

/** A table whose columns name the curves, or series on any grids. */
export type BatchInput =
  TimeSeriesTable | readonly (Omit<BatchEntry, 'provider'> & { readonly provider?: string })[];

export interface InsertBatchOptions extends CallOptions {
  /** The provider of a table's columns, and of listed series that name none. */
  readonly provider?: string;
  /** The job that made the values. */
  readonly workflowId?: string;
  /** One run of that job. */
  readonly runId?: string;
  /** The run's settings, as JSON. */
  readonly runParams?: Readonly<Record<string, unknown>>;
  readonly changedBy?: string;
  readonly reason?: string;
  /**
   * The instant when the values became known; text needs `Z` or an offset. Its UTC time is the
   * version on versioned curves, and curves that the batch registers are versioned.
   */
  readonly knownTime?: TimeInput | Date;
  /** The version to write to in place of that: a local time with no zone. */
  readonly version?: TimeInput;
}
