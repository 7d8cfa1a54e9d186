import type { ParsedTime } from '../calendar/parse-time.js';
import { SeriesError, type SeriesErrorCode, show } from '../series-error.js';
import { readTime, type TimeLike } from '../time-series/read-instant.js';
import { notFinite } from '../time-series/read-values.js';

interface PointFields {
  readonly time: TimeLike;
  readonly value: number | null;
  /** The true start, where `time` is only a label, as in the rows of a query. It needs `end`. */
  readonly start?: TimeLike | null | undefined;
  /** The first time after the point. Default: the point lasts one period. */
  readonly end?: TimeLike | null | undefined;
  /** The share of the point that has data: above 0 and up to 1. Default 1. */
  readonly coverage?: number | null | undefined;
}

/** A time and its value, as an object or a pair. Null or NaN is missing. */
export type PointLike = PointFields | readonly [time: TimeLike, value: number | null];

type Fields = { readonly [Key in keyof PointFields]?: unknown };

/** One reason why a list of points cannot become a series. */
export interface Finding {
  /** The index of the point, or null if no single point is at fault. */
  readonly index: number | null;
  readonly code: SeriesErrorCode;
  readonly message: string;
}

/** One well-formed time of a point. */
export interface Stamp {
  /** What an error calls it. */
  readonly subject: string;
  readonly given: unknown;
  readonly time: ParsedTime;
}

/** A point whose times are well formed. */
export interface Entry {
  readonly index: number;
  /** Its `time`, which is also its start unless it states both `start` and `end`. */
  readonly label: Stamp;
  readonly start: Stamp;
  readonly end: Stamp | null;
  readonly value: number;
  readonly coverage: number;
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
      const fields = fieldsOf(point, index);
      const stamp = (key: keyof Fields): Stamp => {
        const subject = `The ${key} at index ${index}`;
        const given = key === 'time' ? fields[key] : asText(fields[key]);
        return { subject, given, time: readTime(given, subject) };
      };
      const label = stamp('time' in fields ? 'time' : 'start');
      const end = isGiven(fields.end) ? stamp('end') : null;
      const start = end !== null && isGiven(fields.start) ? stamp('start') : label;
      const value = (fields.value ?? Number.NaN) as number;
      const share = Number.isNaN(value) ? 1 : fields.coverage;
      const coverage = typeof share === 'number' && share > 0 && share <= 1 ? share : 1;
      entries.push({ index, label, start, end, value, coverage });
      checkValue(fields.value, index);
      // Without an end, a bad `coverage` is ignored, since it may be the caller's own field.
      checkCoverage(end === null ? coverage : (share ?? 1), index);
    });
  }
  return entries;
}

export function describe({ subject, given }: Stamp): string {
  return `${subject} (${show(String(given))})`;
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

/** A bound may be a JS `Date` or epoch milliseconds, since it only has to be an instant. */
function asText(bound: unknown): unknown {
  const isInstant = bound instanceof Date || typeof bound === 'number';
  return (isInstant && new Date(bound).toJSON()) || bound;
}

function isGiven(field: unknown): boolean {
  return field !== undefined && field !== null;
}

function fieldsOf(point: unknown, index: number): Fields {
  if (Array.isArray(point) && point.length === 2) return { time: point[0], value: point[1] };
  if (typeof point === 'object' && point !== null) {
    if ('time' in point || ('start' in point && 'end' in point)) return point;
  }
  throw new SeriesError(
    'INVALID_VALUES',
    `The point at index ${index} is ${show(point)}. Give { time, value } or [time, value].`,
  );
}

function checkValue(value: unknown, index: number): void {
  if (value === null || (typeof value === 'number' && Math.abs(value) !== Infinity)) return;
  throw notFinite(`The value at index ${index}`, value);
}

function checkCoverage(share: unknown, index: number): void {
  if (typeof share === 'number' && share > 0 && share <= 1) return;
  throw new SeriesError(
    'INVALID_VALUES',
    `The coverage at index ${index} is ${show(share)}. Give a share above 0 and up to 1, ` +
      'or make the value null if the point has no data.',
  );
}
