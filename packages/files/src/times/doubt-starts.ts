import { HOUR_MS, midnightOf } from '@wellhead/series/calendar';
import type { Note } from '../notes.js';
import { type Fault, SET_STAMP } from './written-times.js';

type Range = readonly [first: number, last: number];

interface Stamps {
  /** The first and last wall times as they are written, and by the clock of the series' zone. */
  readonly written: Range;
  readonly local: Range;
  readonly step: number;
  /** Whether the times are written with no offset. */
  readonly isLocal: boolean;
  readonly firstRow: number;
}

const GAS_DAY_START = 6 * HOUR_MS;

/**
 * Checks times that were taken as starts only by default. Ends run from one period past midnight
 * to a later midnight, so a file with one or both of those marks may hold ends.
 */
export function doubtStarts(
  { written, local, step, isLocal, firstRow }: Stamps,
  fault: Fault,
): Note[] {
  const opensLate = ([first]: Range): boolean => timeOfDay(first) === step;
  const closesDay = ([first, last]: Range): boolean =>
    timeOfDay(last) === 0 && timeOfDay(first) !== 0;
  const hasBoth = (range: Range): boolean => opensLate(range) && closesDay(range);
  // Hourly files only get a warning: whole days of another zone also run from 01:00 to 00:00.
  if (hasBoth(written) && isLocal && step < HOUR_MS) {
    const problem =
      'is one period past midnight and the last time is a midnight, so the times may be ends.';
    throw fault('AMBIGUOUS_TIME', firstRow, problem, SET_STAMP);
  }
  // Times that open at midnight on either clock are starts.
  const range = [written, local].some(([first]) => timeOfDay(first) === 0)
    ? undefined
    : [written, local].find(opensLate);
  const inGasDays: Range = [local[0] - GAS_DAY_START, local[1] - GAS_DAY_START];
  const marks = [
    (opensLate(written) || range) && 'the first is one period past midnight',
    closesDay(range ?? written) &&
      (isLocal || range || opensLate(written)) &&
      'the last is a midnight',
    hasBoth(inGasDays) &&
      timeOfDay(written[0]) !== 0 &&
      'they run from one period past 06:00 to 06:00',
  ].filter(Boolean);
  if (marks.length === 0) return [];
  const text = `The times were read as starts of periods, but may be ends: ${marks.join(' and ')}.`;
  return [{ text, remedy: SET_STAMP }];
}

function timeOfDay(wall: number): number {
  return wall - midnightOf(wall);
}
