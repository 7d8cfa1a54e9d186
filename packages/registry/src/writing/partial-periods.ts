import type { HttpClient } from '@wellhead/http';
import { firstPartialPeriod } from '@wellhead/protocol';
import type { TimeSeries } from '@wellhead/series';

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
