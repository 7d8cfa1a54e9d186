import type { PeriodParts } from '@wellhead/protocol';
import type { Granularity, OntoOptions, TimeSeries } from '@wellhead/series';
import { DAY_MS, Grid, MINUTE_MS, type Zone } from '@wellhead/series/calendar';
import { addOffset, shiftedGrid, startsAfter } from '@wellhead/series/internal';
import type { Span } from '../../../store/store.js';
import type { Curve } from '../../registry/curve.js';
import { gridOf } from '../../registry/curve-grid.js';
import type { Shift } from './query-shift.js';

const QUARTER_HOUR_MS = 15 * MINUTE_MS;

/** A value for each period of a frame, NaN where it has none. */
export type Column = Pick<TimeSeries, 'values' | 'coverage'>;

/** The periods of an answer: the first `length` of a grid of labels, each moved by a shift. */
export class Frame {
  constructor(
    readonly labels: Grid,
    readonly length: number,
    readonly shift?: PeriodParts,
  ) {}

  /** The periods that a span of wall time touches, each of them whole. */
  static over(walls: Span, granularity: Granularity, zone: Zone, shift: Shift = {}): Frame {
    const instantOf = (wall: number): number =>
      zone.startOf(shift.ofWindow ? addOffset(wall, shift.ofWindow) : wall);
    // By instant, so that a date which the zone skipped does not bring in the day before it.
    const labels = Grid.containing(instantOf(walls.from), { granularity, zone });
    return new Frame(labels, labels.indexAt(instantOf(walls.to) - 1) + 1, shift.ofPeriods);
  }

  /** A curve's own periods, numbered from the one that holds `instant`. Its length is 0. */
  static of(curve: Curve, instant: number): Frame {
    const near = new Frame(gridOf(curve, instant), 0, curve.shift);
    if (!curve.shift) return near;
    const index = near.indexAt(instant);
    return near.slice(index, index);
  }

  /** The true first instant of a period. */
  edge(index: number): number {
    const { labels, shift } = this;
    if (!shift) return labels.edge(index);
    if (labels.step !== null) return labels.edge(index) + shift.days * DAY_MS + shift.milliseconds;
    return labels.zone.startOf(addOffset(labels.labelAt(index), shift));
  }

  indexAt(instant: number): number {
    if (!this.shift) return this.labels.indexAt(instant);
    let index = this.labels.indexAt(instant - this.edge(0) + this.labels.edge(0));
    while (this.edge(index) > instant) index--;
    while (this.edge(index + 1) <= instant) index++;
    return index;
  }

  /** The periods from `from` up to `to`, which may lie outside this frame. */
  slice(from: number, to: number): Frame {
    return new Frame(this.labels.from(from), Math.max(0, to - from), this.shift);
  }

  /** Steps counted from a year of local mean time miss today's clock, so they start afresh. */
  realigned(): Frame {
    const { labels, length } = this;
    const { step, granularity, zone } = labels;
    if (step === null || length === 0 || labels.labelAt(0) % Math.min(step, QUARTER_HOUR_MS) === 0)
      return this;
    const grid = Grid.containing(labels.edge(0), { granularity, zone });
    return new Frame(grid, grid.indexAt(labels.edge(length) - 1) + 1, this.shift);
  }

  /** Converts and resamples a series onto these periods. */
  fit(series: TimeSeries, options: OntoOptions): Column {
    const { labels, shift, length } = this;
    if (!shift) return series.onto(labels, length, options);
    const { granularity, zone } = labels;
    if (labels.step !== null)
      return series.onto(Grid.stepping(this.edge(0), { granularity, zone }), length, options);
    const grid = shift.days === 0 && shiftedGrid(labels, shift);
    if (grid) return series.onto(grid, length, options);
    return this.#fitByDays(series, startsAfter(shift).dayStartsAt, options);
  }

  /** No grid has weeks from Saturday or months from the 15th, so these are made of their days. */
  #fitByDays(series: TimeSeries, dayStartsAt: string, options: OntoOptions): Column {
    const values = new Float64Array(this.length).fill(NaN);
    const coverage = new Float64Array(this.length);
    const timeZone = this.labels.zone.name;
    const days = series.to({ ...options, granularity: 'Day', timeZone, dayStartsAt });
    const { grid } = days;
    const shares = days.coverage();
    const last = Math.min(this.length - 1, this.indexAt(grid.edge(days.length) - 1));
    for (let index = Math.max(0, this.indexAt(grid.edge(0))); index <= last; index++) {
      const [start, end] = [this.edge(index), this.edge(index + 1)];
      const from = Math.max(0, grid.indexAt(start));
      const to = Math.min(days.length, grid.indexAt(end));
      const method = options.method ?? (days.rule === 'SumAndDivide' ? 'sum' : 'mean');
      values[index] = days.slice(from, to).aggregate(method) ?? NaN;
      let coveredMs = 0;
      for (let day = from; day < to; day++)
        coveredMs += (shares[day] as number) * (grid.edge(day + 1) - grid.edge(day));
      coverage[index] = coveredMs / (end - start);
    }
    return { values, coverage: () => coverage };
  }
}
