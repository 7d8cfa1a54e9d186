import { quote, type SeedCurve, WIRE_UNITS } from '@wellhead/protocol';
import { TimeSeries, type TimeSeriesInit } from '@wellhead/series';
import { firstPartialPeriod, lostBasisWarning } from '@wellhead/series/internal';
import { Refusal } from '../engine/refusal.js';

/** A curve to seed, described in full. */
export interface DescribedCurve extends SeedCurve {
  readonly series?: TimeSeries;
}

/** Fills in a curve's granularity, zone, unit and rule from its `series`. */
export function spellOutSeries({ series: source, ...curve }: SeedCurve): DescribedCurve {
  if (!source) return curve;
  const series = toSeries(source);
  checkStorable(series);
  const warning = lostBasisWarning(series, `The series for ${quote(curve.name)}`);
  if (warning !== null) console.warn(`Wellhead BASIS_LOST: ${warning}`);
  const fields = {
    originalGranularity: series.granularity,
    originalTimezone: series.timeZone,
    ...(series.unit && { unitOfMeasure: series.unit.toJSON() }),
    rows: [],
  };
  const clash = Object.entries(fields).find(
    ([key, value]) => key in curve && !meansTheSame(key, Reflect.get(curve, key), value),
  );
  if (clash)
    throw new Refusal(
      'invalid',
      `The series gives the curve its own ${clash[0]}. Leave that field out, or change the series.`,
    );
  return { aggregationRule: series.rule, ...curve, ...fields, series };
}

/** Whether two values of a curve's field agree. One unit has many spellings: €/MWh is EUR/MWh. */
export function meansTheSame(field: string, one: unknown, other: unknown): boolean {
  return field === 'unitOfMeasure' && typeof one === 'string' && typeof other === 'string'
    ? WIRE_UNITS.unit(one).toJSON() === WIRE_UNITS.unit(other).toJSON()
    : one === other;
}

function toSeries(source: NonNullable<SeedCurve['series']>): TimeSeries {
  if (source instanceof TimeSeries) return source;
  return 'version' in source
    ? TimeSeries.fromJSON(source)
    : TimeSeries.from(source as TimeSeriesInit);
}

function checkStorable(series: TimeSeries): void {
  const partial = firstPartialPeriod(series);
  if (partial !== undefined)
    throw new Refusal(
      'invalid',
      `The period from ${partial} is partly covered, and would be stored as whole. Seed the finer series, or fill its gaps.`,
    );
}
