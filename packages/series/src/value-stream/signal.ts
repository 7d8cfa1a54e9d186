import { readChoice, readFlag } from '../checks.js';
import { SeriesError } from '../series-error.js';
import { INTERPOLATIONS, type ReadingOptions } from './options.js';
import { readDuration } from './read-duration.js';
import type { Entry, SampleLog, SampleValue } from './sample.js';
import type { StreamState } from './stream-state.js';

/** A stretch with data, over which the value moves in a straight line. True is 1 and false 0. */
interface Segment {
  readonly start: number;
  readonly end: number;
  readonly startValue: number;
  readonly endValue: number;
}

/** A stream as a function of time: what it is between its samples, and where it is missing. */
export class Signal {
  readonly #log: SampleLog;
  readonly #isLinear: boolean;
  readonly #maxGap: number;
  readonly #holdLast: boolean;

  constructor(state: StreamState, options: ReadingOptions) {
    const { interpolation = state.interpolation } = options;
    this.#log = state.log;
    this.#isLinear = readChoice('interpolation', interpolation, INTERPOLATIONS) === 'linear';
    this.#maxGap = readDuration('maxGap', options.maxGap);
    this.#holdLast = readFlag('holdLast', options.holdLast);
    if (this.#isLinear && (state.valueType ?? 'number') !== 'number') {
      throw new SeriesError(
        'INVALID_OPTION',
        `There is no line between ${state.valueType}s. Use the interpolation "step".`,
      );
    }
  }

  valueAt(instant: number): SampleValue | null {
    const index = this.#log.indexAtOrBefore(instant);
    const entry = this.#log.get(index);
    if (!hasData(entry)) return null;
    if (entry.instant === instant) return entry.value;
    const segment = this.#segmentAfter(index);
    if (segment === null || instant >= segment.end) return null;
    return this.#isLinear ? valueOn(segment, instant) : entry.value;
  }

  /** The stretches with data in [start, end), cut to it. */
  *segments(start: number, end: number, isBackward = false): Generator<Segment> {
    const first = Math.max(0, this.#log.indexAtOrBefore(start));
    const last = this.#log.indexAtOrBefore(end);
    for (let count = 0; count <= last - first; count++) {
      const whole = this.#segmentAfter(isBackward ? last - count : first + count);
      if (whole === null) continue;
      const from = Math.max(start, whole.start);
      const to = Math.min(end, whole.end);
      if (from >= to) continue;
      yield {
        start: from,
        end: to,
        startValue: valueOn(whole, from),
        endValue: valueOn(whole, to),
      };
    }
  }

  /** The area in value times milliseconds over [start, end), and the milliseconds with data. */
  measure(start: number, end: number): { area: number; coveredMs: number } {
    let area = 0;
    let coveredMs = 0;
    for (const segment of this.segments(start, end)) {
      const ms = segment.end - segment.start;
      area += ((segment.startValue + segment.endValue) / 2) * ms;
      coveredMs += ms;
    }
    return { area, coveredMs };
  }

  #segmentAfter(index: number): Segment | null {
    const entry = this.#log.get(index);
    if (!hasData(entry)) return null;
    const next = this.#log.get(index + 1);
    if (next === undefined ? !this.#holdLast : next.instant - entry.instant > this.#maxGap) {
      return null;
    }
    const target = this.#isLinear && next !== undefined ? next : entry;
    if (!hasData(target)) return null;
    return {
      start: entry.instant,
      end: next?.instant ?? entry.instant + this.#maxGap,
      startValue: Number(entry.value),
      endValue: Number(target.value),
    };
  }
}

function hasData(entry: Entry | undefined): entry is Entry {
  return entry !== undefined && entry.value !== null && entry.status !== 'bad';
}

function valueOn({ start, end, startValue, endValue }: Segment, instant: number): number {
  if (instant === end || startValue === endValue) return endValue;
  return startValue + ((endValue - startValue) * (instant - start)) / (end - start);
}
