import type { Column } from './column.js';

/** Reads a source forward in time, and makes one number of what it has read. */
export interface Reader {
  /** Takes in all that overlaps [start, end), and returns the milliseconds that have data. */
  feed(start: number, end: number): number;
  /** The result of a period with `coveredMs` of data, above 0, or NaN. The next then begins. */
  finish(coveredMs: number): number;
}

/** The parts of [start, end) that count, in order, each as [from, until). */
export type Spans = (start: number, end: number) => [from: number, until: number][];

/** The milliseconds of [start, end) that count. */
export type Duration = (start: number, end: number) => number;

/** The periods to fill. */
export interface Target {
  /** Where each period begins on the source's time line. */
  readonly edge: (index: number) => number;
  readonly length: number;
  /** Null if all time counts. */
  readonly spans: Spans | null;
  /** Measures the time that the source's values stand for. Null if that is all time. */
  readonly duration: Duration | null;
  readonly minCoverage: number;
}

/** Converts and resamples in one pass. A period that no present point overlaps is missing. */
export function fillPeriods(reader: Reader, target: Target): Omit<Column, 'grid'> {
  const { edge, length, spans, duration, minCoverage } = target;
  const values = new Float64Array(length);
  let coverage: Float64Array | null = null;
  let end = edge(0);

  for (let period = 0; period < length; period++) {
    const start = end;
    end = edge(period + 1);
    let wantedMs = 0;
    let coveredMs = 0;
    if (spans === null) {
      wantedMs = duration === null ? end - start : duration(start, end);
      coveredMs = reader.feed(start, end);
    } else {
      for (const [from, until] of spans(start, end)) {
        wantedMs += duration === null ? until - from : duration(from, until);
        coveredMs += reader.feed(from, until);
      }
    }
    values[period] = coveredMs === 0 ? Number.NaN : reader.finish(coveredMs);
    if (coveredMs >= wantedMs || Number.isNaN(values[period])) continue;
    const share = coveredMs / wantedMs;
    if (share < minCoverage) {
      values[period] = Number.NaN;
    } else {
      coverage ??= new Float64Array(length).fill(1);
      coverage[period] = share;
    }
  }
  return { values, coverage };
}
