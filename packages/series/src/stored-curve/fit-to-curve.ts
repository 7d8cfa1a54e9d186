import { UnitError } from '@wellhead/units';
import { Grid } from '../calendar/grid.js';
import type { CalendarOffset } from '../calendar/offset.js';
import { hasPlainDates, shiftedGrid, unshiftedGrid } from '../calendar/shifted-grid.js';
import { Zone } from '../calendar/zone.js';
import { TimeSeries } from '../time-series/time-series.js';
import { adviceFor, type StoredCurve } from './advice.js';

/** Makes the error to throw, from a sentence that says why a series does not fit. */
type Refuse = (fault: string, cause?: Error) => Error;

/**
 * The series as a curve stores it: in the curve's unit, with days and longer periods on the plain
 * dates that label them. It refuses a series on other periods than the curve's, because resampling
 * changes what the values mean.
 */
export function fitToCurve(series: TimeSeries, curve: StoredCurve, refuse: Refuse): TimeSeries {
  const fault = findGridFault(series, curve);
  if (fault) throw refuse(`${fault} ${adviceFor(series, curve)}`);
  const converted = toCurveUnit(onCurvePeriods(series, curve), curve, refuse);
  const { grid, values, unit, rule } = converted;
  const index = values.findIndex((value) => Math.abs(value) === Number.POSITIVE_INFINITY);
  if (index >= 0)
    throw refuse(
      `Its value at ${grid.zone.format(grid.edge(index))} is ${values[index]}. Give a finite number, or NaN for a missing one.`,
    );
  const dates = curve.shift && unshiftedGrid(grid, curve.shift);
  if (!dates) return converted;
  return TimeSeries.from({ grid: dates, values, unit, rule, coverage: converted.coverage() });
}

/** Whether a curve with this shift takes the grid's calendar days (or years) as its own, by date. */
export function isRelabelled(grid: Grid, shift: CalendarOffset | undefined): boolean {
  return grid.step === null && shift !== undefined && hasPlainDates(grid);
}

/** The start of the first partly covered period. A curve keeps no coverage, so it would look whole. */
export function firstPartialPeriod(series: TimeSeries): string | undefined {
  const index = series.coverage().findIndex((share) => share > 0 && share < 1);
  return index < 0 ? undefined : series.grid.zone.format(series.grid.edge(index));
}

function findGridFault(series: TimeSeries, curve: StoredCurve): string | undefined {
  const { granularity, timeZone } = curve;
  if (series.granularity !== granularity)
    return `Its granularity is ${series.granularity}, and the curve's is ${granularity}.`;
  if (!startsOnGrid(series.grid, curve))
    return `Its start ${series.start} is off the curve's ${granularity} grid in ${timeZone}.`;
  return undefined;
}

function startsOnGrid(grid: Grid, { timeZone, shift, anchor }: StoredCurve): boolean {
  if (grid.step === null) return hasPlainDates(grid) || unshiftedGrid(grid, shift) !== null;
  const start = grid.edge(0);
  const shape = { granularity: grid.granularity, zone: Zone.of(timeZone) };
  return (start - (anchor ?? Grid.containing(start, shape).edge(0))) % grid.step === 0;
}

/** Moves calendar periods onto the curve's shifted ones, whose lengths a unit conversion must use. */
function onCurvePeriods(series: TimeSeries, { shift }: StoredCurve): TimeSeries {
  if (!shift || !isRelabelled(series.grid, shift)) return series;
  const grid = shiftedGrid(unshiftedGrid(series.grid) as Grid, shift);
  if (!grid) return series;
  const { values, unit, rule, basis } = series;
  return TimeSeries.from({ grid, values, unit, rule, basis, coverage: series.coverage() });
}

function toCurveUnit(series: TimeSeries, { unit }: StoredCurve, refuse: Refuse): TimeSeries {
  if (!series.unit || !unit) return series;
  try {
    return series.onto(series.grid, series.length, { unit });
  } catch (error) {
    throw error instanceof UnitError ? refuse(error.message, error) : error;
  }
}
