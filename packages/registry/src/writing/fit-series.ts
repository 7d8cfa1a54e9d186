import { type HttpClient, ValidationError } from '@wellhead/http';
import { firstPartialPeriod, fitSeries as fit, ProtocolError } from '@wellhead/protocol';
import type { TimeSeries } from '@wellhead/series';

/** The series in the curve's unit. One that does not fit is a `ValidationError`. */
export function fitSeries(
  series: TimeSeries,
  curve: Parameters<typeof fit>[1],
  version?: string,
): TimeSeries {
  try {
    return fit(series, curve, version);
  } catch (error) {
    if (!(error instanceof ProtocolError)) throw error;
    throw new ValidationError(error.message, { cause: error.cause as Error | undefined });
  }
}

/** The service stores no coverage, so a total over a gap would lose its mark in silence. */
export function warnOfPartialPeriods(
  http: HttpClient,
  series: TimeSeries,
  subject = 'The series',
): void {
  const time = firstPartialPeriod(series);
  if (time === undefined) return;
  http.warn({
    code: 'PARTIAL_COVERAGE',
    message:
      `${subject} has partly covered periods, the first from ${time}. ` +
      'They are stored as if they were whole: fill the gaps, or leave those periods out.',
  });
}
