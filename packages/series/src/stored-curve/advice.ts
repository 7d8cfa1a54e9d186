import type { UnitLike } from '@wellhead/units';
import type { Granularity } from '../calendar/granularity.js';
import { Grid } from '../calendar/grid.js';
import type { CalendarOffset } from '../calendar/offset.js';
import { shiftOfStarts, startsAfter } from '../calendar/period-starts.js';
import { shiftedGrid } from '../calendar/shifted-grid.js';
import type { TimeSeries } from '../time-series/time-series.js';

/** The curve that a series is to be written to. */
export interface StoredCurve {
  readonly granularity: Granularity;
  readonly timeZone: string;
  readonly unit: UnitLike | undefined;
  /** How far its time transform moves its periods from their dates. */
  readonly shift: CalendarOffset | undefined;
  readonly transformName: string | undefined;
  /** An instant on its sub-daily grid, if one is known. Otherwise the zone aligns the grid. */
  readonly anchor: number | undefined;
  /** Says which kind of curve would take the series as it is: "use a curve whose …". */
  adviseOtherCurve(): string;
}

/**
 * Names the calls that put a series on a curve's grid. Where only the start of the day differs, it
 * advises `relabel()`, because resampling would blend each day with the next.
 */
export function adviceFor(series: TimeSeries, curve: StoredCurve): string {
  const { grid } = series;
  const { granularity, timeZone, shift } = curve;
  const labels = Grid.containing(grid.edge(0), { granularity, zone: grid.zone });
  if (shift && !shiftedGrid(labels, shift))
    return `No series has the periods of its time transform ${curve.transformName}. Write them by date with upsertData().`;

  const { dayStartsAt, yearStartsIn } = startsAfter(shift);
  const isDated = labels.step === null;
  const movesDays = grid.dayStartsAt !== dayStartsAt;
  const monthsOf = (month: number): number | undefined =>
    shiftOfStarts({ yearStartsIn: month }, granularity).months;
  const movesYears = monthsOf(grid.yearStartsIn) !== monthsOf(yearStartsIn);
  const unit = series.unit && curve.unit && `unit: '${curve.unit}'`;
  const relabel = `.relabel({ timeZone: '${timeZone}', dayStartsAt: '${dayStartsAt}' })`;

  if (isDated && series.granularity === granularity) {
    if (movesYears)
      return `The curve's years start in month ${yearStartsIn}. Make the series from finer data with yearStartsIn: ${yearStartsIn}, or ${curve.adviseOtherCurve()}.`;
    // A series with a day start of its own knows its true lengths, so it is converted first.
    const converts = unit && grid.dayStartMs !== 0 && `${series.unit}` !== `${curve.unit}`;
    return `The curve's days start at ${dayStartsAt}. To keep the dates and values, write series${converts ? `.to({ ${unit} })` : ''}${relabel}. Or ${curve.adviseOtherCurve()}.`;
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
