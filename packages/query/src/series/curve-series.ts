import type { CurveLabel } from '@wellhead/protocol';
import type { TimeSeries } from '@wellhead/series';

/** One series of `executeSeries()`, with the curve and version that it belongs to. */
export interface CurveSeries extends CurveLabel {
  /** Null for an actual series, and for an MUV, which merges versions. */
  readonly version: string | null;
  readonly series: TimeSeries;
}
