import type { TimeSeries } from '@wellhead/series';
import { Grid } from '@wellhead/series/calendar';
import { curveShift } from '../transforms/period-shift.js';
import { shiftOfStarts, startsAfter, transformFor } from '../transforms/period-starts.js';
import { shiftedGrid } from '../transforms/shifted-grid.js';
import type { FitTarget } from './fit-series.js';

/** The calls that put a series on a curve's grid. None blends two days only to move their start. */
export function remedyFor(series: TimeSeries, curve: FitTarget): string {
  const { grid } = series;
  const { originalGranularity: granularity, originalTimezone: timeZone } = curve;
  const shift = curveShift(curve);
  const labels = Grid.containing(grid.edge(0), { granularity, zone: grid.zone });
  if (shift && !shiftedGrid(labels, shift))
    return `No series has the periods of its time transform ${curve.transform?.name}. Write them by date with upsertData().`;

  const { dayStartsAt, yearStartsIn } = startsAfter(shift);
  const isDated = labels.step === null;
  const movesDays = grid.dayStartsAt !== dayStartsAt;
  const monthsOf = (month: number): number | undefined =>
    shiftOfStarts({ yearStartsIn: month }, granularity).months;
  const movesYears = monthsOf(grid.yearStartsIn) !== monthsOf(yearStartsIn);
  const unit = series.unit && curve.unitOfMeasure && `unit: '${curve.unitOfMeasure}'`;
  const relabel = `.relabel({ timeZone: '${timeZone}', dayStartsAt: '${dayStartsAt}' })`;

  if (isDated && series.granularity === granularity) {
    if (movesYears)
      return `The curve's years start in month ${yearStartsIn}. Make the series from finer data with yearStartsIn: ${yearStartsIn}, or ${otherCurve(series)}.`;
    // A series with a day start of its own knows its true lengths, so it is converted first.
    const converts = unit && grid.dayStartMs !== 0 && `${series.unit}` !== `${curve.unitOfMeasure}`;
    return `The curve's days start at ${dayStartsAt}. To keep the dates and values, write series${converts ? `.to({ ${unit} })` : ''}${relabel}. Or ${otherCurve(series)}.`;
  }
  const relabels = movesDays && isDated && grid.step === null;
  const settings = [
    `granularity: '${granularity}'`,
    `timeZone: '${timeZone}'`,
    unit,
    movesDays && !relabels && `dayStartsAt: '${dayStartsAt}'`,
    movesYears && `yearStartsIn: ${yearStartsIn}`,
  ];
  const resample = `.to({ ${settings.filter(Boolean).join(', ')} })`;
  const calls = !relabels ? resample : grid.dayStartMs ? resample + relabel : relabel + resample;
  return `Resample it first: series${calls}.`;
}

function otherCurve({ grid, granularity }: TimeSeries): string {
  const transform = transformFor(grid, granularity);
  if (!transform) return 'use a curve with no transformId';
  const { period, positiveShift, negativeShift } = transform;
  const shift = positiveShift
    ? `positiveShift: '${positiveShift}'`
    : `negativeShift: '${negativeShift}'`;
  const system =
    { PT6H: '1 (GASDAY66)' }[positiveShift ?? ''] ??
    { P3M: '2 (THERMALYEAR)' }[negativeShift ?? ''];
  return `use a curve whose transformId ${system ? `is ${system}` : `names a transform with { period: '${period}', ${shift} }`}, as insertBatch() gives a new one`;
}
