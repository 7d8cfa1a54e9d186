import type { HttpClient } from '@wellhead/http';
import type { TimeSeries } from '@wellhead/series';
import { firstPartialPeriod, lostBasisWarning } from '@wellhead/series/internal';

/** A curve stores neither coverage nor a basis, so a series would lose them in silence. */
export function warnOfWhatIsLost(
  http: HttpClient,
  series: TimeSeries,
  subject = 'The series',
): void {
  const time = firstPartialPeriod(series);
  if (time !== undefined)
    http.warn({
      code: 'PARTIAL_COVERAGE',
      message:
        `${subject} has partly covered periods, the first from ${time}. ` +
        'They are stored as if they were whole: fill the gaps, or leave those periods out.',
    });
  const message = lostBasisWarning(series, subject);
  if (message !== null) http.warn({ code: 'BASIS_LOST', message });
}

/**
 * Warns that calendar periods are written to a curve of shifted ones, such as gas days, by their
 * dates.
 */
export function warnOfRelabelling(http: HttpClient, subject = 'The series'): void {
  http.warn({
    code: 'RELABELLED',
    message:
      `${subject} has calendar periods, and its curve holds those of a time transform, so each ` +
      "value is stored for the curve's period of the same date. Say so with series.relabel(" +
      '{ dayStartsAt }), or move volumes by time with series.to({ dayStartsAt }).',
  });
}
