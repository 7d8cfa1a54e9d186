import type { Grid } from '../calendar/grid.js';
import type { Column } from './column.js';
import type { Conversion } from './conversion.js';
import { edgesFor } from './placement.js';
import type { Reducer } from './reducers.js';

/** The periods to fill, and how. */
export interface Target {
  readonly grid: Grid;
  readonly length: number;
  readonly conversion: Conversion;
  readonly reducer: Reducer;
}

/** Converts and resamples in one pass. A period that no present point overlaps is missing. */
export function resample(source: Column, { grid, length, conversion, reducer }: Target): Column {
  const edge = edgesFor(source.grid, grid);
  const values = new Float64Array(length);
  let coverage: Float64Array | null = null;
  let end = edge(0);
  const cursor = new Cursor(source, end, conversion, reducer);

  for (let period = 0; period < length; period++) {
    const start = end;
    end = edge(period + 1);
    const coveredMs = cursor.feed(start, end);
    if (coveredMs === 0) {
      values[period] = Number.NaN;
      continue;
    }
    values[period] = conversion.ofPeriod(reducer.finish(coveredMs));
    if (coveredMs < end - start) {
      coverage ??= new Float64Array(length).fill(1);
      coverage[period] = coveredMs / (end - start);
    }
  }
  return { grid, values, coverage };
}

/** Walks the source once, handing the reducer the points of one period after another. */
class Cursor {
  readonly #source: Column;
  readonly #convert: Conversion['ofPoint'];
  readonly #reducer: Reducer;
  /** The length of every point, if they are so alike that they can be handed over in runs. */
  readonly #runStep: number | null;
  #index = 0;
  #pointStart = Number.NaN;
  #pointEnd = Number.NaN;

  constructor(source: Column, start: number, conversion: Conversion, reducer: Reducer) {
    this.#source = source;
    this.#convert = conversion.ofPoint;
    this.#reducer = reducer;
    this.#runStep = conversion.ofPoint || source.coverage ? null : source.grid.step;
    this.#index = Math.max(0, source.grid.indexAt(start));
    this.#pointStart = source.grid.edge(this.#index);
    this.#pointEnd = source.grid.edge(this.#index + 1);
  }

  /** Hands over all that overlaps [start, end), and returns the milliseconds that have data. */
  feed(start: number, end: number): number {
    const { grid, values } = this.#source;
    const step = this.#runStep;
    let coveredMs = 0;
    while (this.#index < values.length && this.#pointStart < end) {
      const index = this.#index;
      if (step !== null && this.#pointStart >= start && this.#pointEnd <= end) {
        const count = Math.min(values.length - index, Math.floor((end - this.#pointStart) / step));
        coveredMs += this.#reducer.addRun(values, index, index + count, step) * step;
        this.#index += count;
        this.#pointStart += count * step;
      } else {
        coveredMs += this.#feedPoint(start, end);
        if (this.#pointEnd > end) break;
        this.#index++;
        this.#pointStart = this.#pointEnd;
      }
      this.#pointEnd = grid.edge(this.#index + 1);
    }
    return coveredMs;
  }

  #feedPoint(start: number, end: number): number {
    const value = this.#source.values[this.#index] as number;
    const overlapMs = Math.min(end, this.#pointEnd) - Math.max(start, this.#pointStart);
    if (Number.isNaN(value) || overlapMs === 0) return 0;
    // A point stands only for the time that has data, so that a gap never creates energy.
    const share = this.#source.coverage?.[this.#index] ?? 1;
    const lengthMs = this.#pointEnd - this.#pointStart;
    const coveredMs = partOf(overlapMs, share);
    const converted = this.#convert ? this.#convert(value, partOf(lengthMs, share)) : value;
    this.#reducer.add(converted, lengthMs, overlapMs, coveredMs);
    return coveredMs;
  }
}

/** A share is a rounded quotient of whole milliseconds, which this gives back exactly. */
function partOf(ms: number, share: number): number {
  if (share === 1) return ms;
  const part = ms * share;
  const whole = Math.round(part);
  return whole / ms === share ? whole : part;
}
