import { TimeSeries } from '@wellhead/series';
import { Grid, Zone } from '@wellhead/series/calendar';
import { UnitError, type UnitLike } from '@wellhead/units';
import { MarketDataType } from '../enums.js';
import { ProtocolError, quote } from '../protocol-error.js';
import type { MarketDataInput } from '../registry/market-data.js';
import { type CurvePeriods, curveShift } from '../transforms/period-shift.js';
import { shiftedGrid, unshiftedGrid } from '../transforms/shifted-grid.js';
import { remedyFor } from './fit-remedy.js';

/** The curve that a series is to be written to. */
export interface FitTarget extends Omit<MarketDataInput, 'unitOfMeasure'>, CurvePeriods {
  readonly unitOfMeasure?: UnitLike;
  /** An instant on its sub-daily grid, if one is known. Otherwise the zone aligns the grid. */
  readonly anchor?: number;
}

/**
 * The series in the curve's unit, if each of its periods is one of the curve's.
 * Resampling changes what the values mean, so it is left to the caller. Days and longer periods
 * are converted by their true lengths, and come back on the plain dates that they are stored under.
 */
export function fitSeries(series: TimeSeries, curve: FitTarget, version?: string): TimeSeries {
  const fault = findTypeFault(curve, version) ?? findFault(series, curve);
  if (fault) throw refusal(curve, fault);
  const converted = toCurveUnit(onCurvePeriods(series, curve), curve);
  const index = converted.values.findIndex((value) => Math.abs(value) === Number.POSITIVE_INFINITY);
  if (index < 0) return onStoredDates(converted, curve);
  const { grid, values } = converted;
  throw refusal(
    curve,
    `Its value at ${grid.zone.format(grid.edge(index))} is ${values[index]}. Give a finite number, or NaN for a missing one.`,
  );
}

function findTypeFault({ type }: FitTarget, version?: string): string | undefined {
  const subject = `The curve's type is ${type}.`;
  if (type === MarketDataType.VersionedTimeSerie)
    return version
      ? undefined
      : `${subject} Give a version, such as { version: '2024-01-31T06:00:00' }.`;
  if (type !== MarketDataType.ActualTimeSerie)
    return `${subject} Choose an ActualTimeSerie or a VersionedTimeSerie, or use upsertData().`;
  return version && `${subject} It has no versions: leave out the version ${version}.`;
}

function findFault(series: TimeSeries, curve: FitTarget): string | undefined {
  const { originalGranularity: granularity, originalTimezone: timeZone } = curve;
  if (series.granularity !== granularity)
    return `Its granularity is ${series.granularity}, and the curve's is ${granularity}. ${remedyFor(series, curve)}`;
  if (!startsOnGrid(series.grid, curve))
    return `Its start ${series.start} is off the curve's ${granularity} grid in ${timeZone}. ${remedyFor(series, curve)}`;
  return undefined;
}

function startsOnGrid(grid: Grid, curve: FitTarget): boolean {
  if (grid.step === null)
    return hasPlainDates(grid) || unshiftedGrid(grid, curveShift(curve)) !== null;
  const { originalTimezone, anchor } = curve;
  const shape = { granularity: grid.granularity, zone: Zone.of(originalTimezone) };
  return (
    (grid.edge(0) - (anchor ?? Grid.containing(grid.edge(0), shape).edge(0))) % grid.step === 0
  );
}

/** Whether a daily or longer grid has the calendar's periods, and not gas days or thermal years. */
export function hasPlainDates(grid: Grid): boolean {
  return unshiftedGrid(grid) !== null;
}

/** Whether the series has calendar periods and the curve has others, which take its values by date. */
export function isRelabelled({ grid }: Pick<TimeSeries, 'grid'>, curve: CurvePeriods): boolean {
  return grid.step === null && curveShift(curve) !== undefined && hasPlainDates(grid);
}

/** Plain dates as the curve's periods, so that they convert through the lengths of those. */
function onCurvePeriods(series: TimeSeries, curve: FitTarget): TimeSeries {
  const shift = isRelabelled(series, curve) && curveShift(curve);
  const grid = shift && shiftedGrid(unshiftedGrid(series.grid) as Grid, shift);
  if (!grid) return series;
  const { values, unit, rule, basis } = series;
  return TimeSeries.from({ grid, values, unit, rule, basis, coverage: series.coverage() });
}

function onStoredDates(series: TimeSeries, curve: FitTarget): TimeSeries {
  const shift = curveShift(curve);
  const grid = shift && unshiftedGrid(series.grid, shift);
  if (!grid) return series;
  const { values, unit, rule } = series;
  return TimeSeries.from({ grid, values, unit, rule, coverage: series.coverage() });
}

function toCurveUnit(series: TimeSeries, curve: FitTarget): TimeSeries {
  if (!series.unit || !curve.unitOfMeasure) return series;
  try {
    return series.onto(series.grid, series.length, { unit: curve.unitOfMeasure });
  } catch (error) {
    throw error instanceof UnitError ? refusal(curve, error.message, error) : error;
  }
}

function refusal(curve: FitTarget, fault: string, cause?: Error): ProtocolError {
  const name = quote(`${curve.providerName}/${curve.marketDataName}`);
  return new ProtocolError(`The series does not fit ${name}. ${fault}`, { cause });
}
