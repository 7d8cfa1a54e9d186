import type { CurveLabel } from '@wellhead/protocol';
import type { TimeSeries } from '@wellhead/series';

/** One curve's part of a result. */
export interface CurveSeries extends CurveLabel {
  /** Null for an actual series, and for an MUV, which merges versions. */
  readonly version: string | null;
  readonly series: TimeSeries;
}
