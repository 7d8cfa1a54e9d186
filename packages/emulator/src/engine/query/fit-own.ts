import { type OntoOptions, TimeSeries } from '@wellhead/series';
import { Grid, HOUR_MS, Zone } from '@wellhead/series/calendar';
import { isSameShift, shiftedGrid, startsAfter } from '@wellhead/series/internal';
import { compatibility } from '@wellhead/units';
import { at } from '../points/points.js';
import type { Column, Frame } from './periods/curve-periods.js';

/** Converts and resamples values that lie on the labels of a curve's own periods onto a frame. */
export function fitOwn(series: TimeSeries, own: Frame, frame: Frame, options: OntoOptions): Column {
  const { labels, shift } = own;
  if (!shift || series.length === 0) return frame.fit(series, options);
  const grid = shiftedGrid(labels, shift);
  const coverage = series.coverage();
  if (grid)
    return frame.fit(
      TimeSeries.from({ grid, values: series.values, unit: series.unit, coverage }),
      options,
    );

  // No grid has weeks from Saturday or months from the 15th, so these go by way of their days.
  const { unit, ...resampling } = options;
  const converted = TimeSeries.from({ grid: labels, values: convert(series, own, unit), coverage });
  if (frame.labels.granularity === labels.granularity && isSameShift(frame.shift, shift))
    return converted.onto(frame.labels, frame.length, resampling);
  return frame.fit(spreadOverDays(converted, own, options.rule === 'SumAndDivide'), resampling);
}

function convert(series: TimeSeries, own: Frame, unit: OntoOptions['unit']): Float64Array {
  const { unit: from, values } = series;
  if (!from || !unit) return values;
  const grid = Grid.stepping(0, { granularity: 'Hour', zone: Zone.of('UTC') });
  const asIfHours = TimeSeries.from({ grid, values, unit: from }).to({ unit }).values;
  const relation = compatibility(from, unit);
  const exponent = relation.verdict === 'through-time' ? relation.timeExponent : 0;
  return asIfHours.map((value, index) => value * (lengthOf(own, index) / HOUR_MS) ** exponent);
}

function spreadOverDays(series: TimeSeries, own: Frame, divides: boolean): TimeSeries {
  const { dayStartsAt } = startsAfter(own.shift);
  const grid = Grid.containing(own.edge(0), {
    granularity: 'Day',
    zone: own.labels.zone,
    dayStartsAt,
  });
  const values = new Float64Array(grid.indexAt(own.edge(series.length)));
  const coverage = values.slice();
  const covered = series.coverage();
  for (let day = 0; day < values.length; day++) {
    const index = own.indexAt(grid.edge(day));
    const share = divides ? lengthOf(grid, day) / lengthOf(own, index) : 1;
    values[day] = at(series.values, index) * share;
    coverage[day] = at(covered, index);
  }
  return TimeSeries.from({ grid, values, coverage });
}

function lengthOf(periods: Frame | Grid, index: number): number {
  return periods.edge(index + 1) - periods.edge(index);
}
