import { parseTime } from '../calendar/parse-time.js';
import { Zone } from '../calendar/zone.js';
import { checkOptions, readChoice } from '../checks.js';
import { SeriesError, show } from '../series-error.js';
import { readInstant, type TimeLike } from '../time-series/read-instant.js';

/** How far a sample can be trusted. `bad` counts as missing, and `uncertain` as data. */
export const SampleStatus = { good: 'good', uncertain: 'uncertain', bad: 'bad' } as const;
export type SampleStatus = keyof typeof SampleStatus;

/** What a stream can hold. All values of one stream are of one type. */
export type SampleValue = number | boolean | string;

/** A sample as it is given to a stream. */
export interface SampleInit<Value extends SampleValue = number> {
  readonly time: TimeLike;
  /** Null or NaN is missing. */
  readonly value: Value | null;
  /** Default: `good`. */
  readonly status?: SampleStatus | undefined;
}

/** One reading of a stream. */
export interface Sample<Value extends SampleValue = number> {
  /** ISO text with the offset of the stream's zone. */
  readonly time: string;
  readonly value: Value | null;
  readonly status: SampleStatus;
}

export interface Entry {
  readonly instant: number;
  readonly value: SampleValue | null;
  readonly status: SampleStatus;
}

/**
 * An immutable list of samples in time order. A log sees only the first `length` entries of its
 * array, so a longer log can share that array, and appending takes constant time.
 */
export class SampleLog {
  readonly length: number;
  readonly #entries: Entry[];

  /** Takes over `entries`, which must be in order. */
  constructor(entries: Entry[]) {
    this.#entries = entries;
    this.length = entries.length;
  }

  get(index: number): Entry | undefined {
    return index < this.length ? this.#entries[index] : undefined;
  }

  get last(): Entry | undefined {
    return this.get(this.length - 1);
  }

  toArray(): Entry[] {
    return this.#entries.slice(0, this.length);
  }

  /** The last entry that is not after `instant`, or -1. */
  indexAtOrBefore(instant: number): number {
    let low = 0;
    let high = this.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.#entries[middle] as Entry).instant <= instant) low = middle + 1;
      else high = middle;
    }
    return low - 1;
  }

  /** The log with `entry` at `index`. */
  inserting(index: number, entry: Entry): SampleLog {
    const canShare = index === this.length && this.#entries.length === this.length;
    const entries = canShare ? this.#entries : this.toArray();
    entries.splice(index, 0, entry);
    return new SampleLog(entries);
  }
}

const SAMPLE_KEYS = ['time', 'value', 'status'];

/** Checks a caller's sample. `label` names it in errors. */
export function readSample(
  sample: SampleInit<SampleValue>,
  zone: Zone | null,
  label: string,
): Entry {
  checkOptions(label, sample, SAMPLE_KEYS);
  return {
    instant: readTime(sample.time, zone, `${label}.time`),
    value: readValue(sample.value, label),
    status: readChoice(`${label}.status`, sample.status ?? 'good', Object.values(SampleStatus)),
  };
}

/** An instant. With no zone, a bare clock reading is refused rather than taken for UTC. */
export function readTime(time: TimeLike, zone: Zone | null, label: string): number {
  if (zone === null && typeof time === 'string' && parseTime(time)?.offset === null) {
    throw new SeriesError(
      'INVALID_TIME',
      `${label} is ${show(time)}, which has no offset, and the stream has no zone. ` +
        'Add Z or an offset, or give the stream a timeZone.',
    );
  }
  return readInstant(time, zone ?? Zone.of('UTC'), label);
}

export function formatTime(instant: number, zone: Zone | null): string {
  return (zone ?? Zone.of('UTC')).format(instant);
}

export function endBeforeStart(start: number, end: number, zone: Zone | null): SeriesError {
  const [from, to] = [formatTime(start, zone), formatTime(end, zone)];
  return new SeriesError('INVALID_TIME', `The end ${to} is before the start ${from}. Swap them.`);
}

function readValue(value: unknown, label: string): SampleValue | null {
  if (value === null || Number.isNaN(value)) return null;
  if (typeof value === 'boolean' || typeof value === 'string') return value;
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  throw new SeriesError(
    'INVALID_VALUES',
    `${label}.value is ${show(value)}. Give a finite number, a boolean, text, or null if missing.`,
  );
}
