import type { TimeSeries } from '../time-series/time-series.js';
import { kindOfUnit } from './kind.js';
import { withoutRedundantShapes } from './normalize-basis.js';

/**
 * The warning for writing a series with a basis to a curve, which cannot store one. Null if the loss
 * cannot spoil a later conversion between power and energy, as for a price.
 */
export function lostBasisWarning(series: TimeSeries, subject: string): string | null {
  const { grid, values, unit, rule } = series;
  if (series.basis === null || kindOfUnit(unit) === 'level') return null;
  const column = { grid, values, coverage: null };
  const { basis } = withoutRedundantShapes({ column, unit, rule, basis: series.basis });
  const what =
    (basis?.statistic && `statistics (${basis.statistic})`) ??
    (basis?.shapes && 'for the hours of a load shape') ??
    (basis?.mixed === 'hours' ? 'a mix of different hours' : undefined) ??
    (basis?.calendarUnits && 'per calendar period');
  if (!what) return null;
  return (
    `${subject} has values that are ${what}, and a curve does not keep that: a query in another ` +
    'unit may give wrong numbers. Store the series that it was made from, or accept that with ' +
    'withMetadata({ basis: null }).'
  );
}
