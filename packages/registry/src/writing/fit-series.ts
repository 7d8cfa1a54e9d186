import { ValidationError } from '@wellhead/http';
import { type MarketData, MarketDataType, quote } from '@wellhead/protocol';
import type { TimeSeries } from '@wellhead/series';
import { Grid, Zone } from '@wellhead/series/calendar';
import { UnitError } from '@wellhead/units';

/**
 * The series in the curve's unit, if each of its periods is one of the curve's.
 * Resampling changes what the values mean, so it is left to the caller.
 */
export function fitSeries(series: TimeSeries, curve: MarketData, version?: string): TimeSeries {
  const fault = findTypeFault(curve, version) ?? findFault(series, curve);
  if (fault) throw refusal(curve, fault);
  const converted = toCurveUnit(series, curve);
  const index = converted.values.findIndex((value) => Math.abs(value) === Number.POSITIVE_INFINITY);
  if (index < 0) return converted;
  const { grid, values } = converted;
  throw refusal(
    curve,
    `Its value at ${grid.zone.format(grid.edge(index))} is ${values[index]}. Give a finite number, or NaN for a missing one.`,
  );
}

function findTypeFault({ type }: MarketData, version?: string): string | undefined {
  const subject = `The curve's type is ${type}.`;
  if (type === MarketDataType.VersionedTimeSerie)
    return version
      ? undefined
      : `${subject} Give a version, such as { version: '2024-01-31T06:00:00' }.`;
  if (type !== MarketDataType.ActualTimeSerie)
    return `${subject} Choose an ActualTimeSerie or a VersionedTimeSerie, or use upsertData().`;
  return version && `${subject} It has no versions: leave out the version ${version}.`;
}

function findFault(series: TimeSeries, curve: MarketData): string | undefined {
  const { originalGranularity: granularity, originalTimezone: timeZone } = curve;
  if (series.granularity !== granularity)
    return `Its granularity is ${series.granularity}, and the curve's is ${granularity}. ${remedy(series, curve)}`;
  if (!startsOnGrid(series.grid, timeZone))
    return `Its start ${series.start} is off the curve's ${granularity} grid in ${timeZone}. ${remedy(series, curve)}`;
  return undefined;
}

function startsOnGrid(grid: Grid, timeZone: string): boolean {
  const { granularity } = grid;
  // Dates are labels, so for them the zone is no obstacle, but a gas day or a thermal year is.
  const plain =
    grid.step === null
      ? Grid.containingDate(grid.labelAt(0), { granularity, zone: grid.zone })
      : Grid.containing(grid.edge(0), { granularity, zone: Zone.of(timeZone) });
  return plain.edge(0) === grid.edge(0);
}

/** The call that puts the series on the curve's grid. */
function remedy({ unit, grid }: TimeSeries, curve: MarketData): string {
  const plain = Grid.containing(grid.edge(0), { granularity: grid.granularity, zone: grid.zone });
  const settings = [
    `granularity: '${curve.originalGranularity}'`,
    `timeZone: '${curve.originalTimezone}'`,
    unit && curve.unitOfMeasure && `unit: '${curve.unitOfMeasure}'`,
    grid.dayStartsAt !== plain.dayStartsAt && "dayStartsAt: '00:00'",
    grid.yearStartsIn !== plain.yearStartsIn && 'yearStartsIn: 1',
  ];
  return `Resample it first: series.to({ ${settings.filter(Boolean).join(', ')} }).`;
}

function toCurveUnit(series: TimeSeries, curve: MarketData): TimeSeries {
  if (!series.unit || !curve.unitOfMeasure) return series;
  try {
    return series.onto(series.grid, series.length, { unit: curve.unitOfMeasure });
  } catch (error) {
    throw error instanceof UnitError ? refusal(curve, error.message, error) : error;
  }
}

function refusal(curve: MarketData, fault: string, cause?: Error): ValidationError {
  const name = quote(`${curve.providerName}/${curve.marketDataName}`);
  return new ValidationError(`The series does not fit ${name}. ${fault}`, { cause });
}
