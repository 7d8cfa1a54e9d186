import type { ParsedTime } from '../calendar/parse-time.js';
import { SeriesError, type SeriesErrorCode, show } from '../series-error.js';
import { readTime, type TimeLike } from '../time-series/read-instant.js';

/** A time and its value, as an object or a pair. Null or NaN is missing. */
export type PointLike =
  | { readonly time: TimeLike; readonly value: number | null }
  | readonly [time: TimeLike, value: number | null];

/** One reason why points make no series. */
export interface Finding {
  /** The position of the point, or null if the fault is not that of one point. */
  readonly index: number | null;
  readonly code: SeriesErrorCode;
  readonly message: string;
}

/** A point whose time is well formed. */
export interface Entry {
  readonly index: number;
  readonly given: unknown;
  readonly time: ParsedTime;
  readonly value: number;
}

/** The points whose times can be read. Faults are added to `findings`. */
export function readEntries(points: unknown, findings: Finding[]): Entry[] {
  if (typeof points !== 'object' || points === null || !(Symbol.iterator in points)) {
    throw new SeriesError(
      'INVALID_VALUES',
      `The points are ${show(points)}. Give an array of { time, value } or of [time, value].`,
    );
  }
  const entries: Entry[] = [];
  let count = 0;
  for (const point of points as Iterable<unknown>) {
    const index = count++;
    collect(findings, index, () => {
      const [given, value] = split(point, index);
      const time = readTime(given, timeSubject(index));
      entries.push({ index, given, time, value: (value ?? Number.NaN) as number });
      checkValue(value, index);
    });
  }
  return entries;
}

export function timeSubject(index: number): string {
  return `The time at index ${index}`;
}

/** Runs a check, and notes its error as a finding. */
export function collect(findings: Finding[], index: number | null, check: () => void): void {
  try {
    check();
  } catch (error) {
    if (!(error instanceof SeriesError)) throw error;
    findings.push({ index, code: error.code, message: error.message });
  }
}

function split(point: unknown, index: number): [unknown, unknown] {
  if (Array.isArray(point) && point.length === 2) return [point[0], point[1]];
  if (typeof point === 'object' && point !== null && 'time' in point) {
    return [point.time, (point as { value?: unknown }).value];
  }
  throw new SeriesError(
    'INVALID_VALUES',
    `The point at index ${index} is ${show(point)}. Give { time, value } or [time, value].`,
  );
}

function checkValue(value: unknown, index: number): void {
  if (value === null || (typeof value === 'number' && Math.abs(value) !== Infinity)) return;
  throw new SeriesError(
    'INVALID_VALUES',
    `The value at index ${index} is ${show(value)}. ` +
      'Give a finite number, or null for a missing value.',
  );
}
