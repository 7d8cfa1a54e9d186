import { Granularity, MAX_POINTS } from '@wellhead/series';
import {
  DAY_MS,
  formatLocal,
  Grid,
  HOUR_MS,
  midnightOf,
  stepOf,
  Zone,
} from '@wellhead/series/calendar';
import type { Row } from '../read/rows.js';
import { inferGranularity } from './granularity.js';
import { saysStart } from './header-words.js';
import { findInstants, type Placing } from './instants.js';
import { addPeriodNumbers } from './numbered-days.js';
import type { TimeSource } from './time-source.js';
import {
  type Fault,
  faultIn,
  readWrittenTimes,
  SET_STAMP,
  SET_ZONE,
  type WrittenTimes,
} from './written-times.js';

/** The periods from the first time to the last, and the one that each row belongs to. */
export interface Periods {
  readonly grid: Grid;
  readonly length: number;
  /** Each row's index in the grid. -1 for an empty row at a time that the clocks skipped. */
  readonly indexOfRow: Int32Array;
  readonly fault: Fault;
}

export function readPeriods(
  source: TimeSource,
  rows: readonly Row[],
  isEmpty: Placing['isEmpty'],
): Periods {
  const { options, numbering } = source;
  const fault = faultIn(source, rows);
  const written = readWrittenTimes(source, rows, fault);
  const isEnd = source.stamp === 'end' && written.span === null;
  const placing: Placing = { isEnd, isEmpty, fault };
  if (numbering) addPeriodNumbers(written, numbering, rows, options.periodNumbering, placing);
  // "Week ending Sunday" includes the Sunday.
  if (isEnd && written.datesOnly) written.walls.set(written.walls.map((wall) => wall + DAY_MS));
  const instants = findInstants(written, placing);
  const zone = Zone.of(options.timeZone ?? 'UTC');
  const [first, last] = rangeOf(instants);
  if (first > last)
    throw fault('INVALID_TIME', 0, `is not a time in ${zone.name}.`, 'Check {timeZone}.');

  const granularity =
    options.granularity ??
    numbering?.granularity ??
    (written.span && !written.lengths
      ? written.span
      : inferGranularity({ instants, fault }, written));
  checkGranularity(granularity, written, options.timeZone, fault);
  if (!isEnd && !options.stamp) checkStarts(source, written, granularity, fault);
  const shift =
    stepOf(granularity) === null && findDayAndYearStart(instants, zone, written, granularity);
  const grid = Grid.containing(first, { granularity, zone, ...shift });
  const length = grid.indexAt(last) + 1;
  if (length > MAX_POINTS) {
    const problem = `is ${length} periods from ${zone.format(first)}; the limit is ${MAX_POINTS}.`;
    throw fault(
      'TOO_LARGE',
      instants.indexOf(last),
      problem,
      'Check both times, or split the file.',
    );
  }
  return {
    grid: isEnd ? grid.from(-1) : grid,
    length,
    indexOfRow: indexRows(instants, grid, placing),
    fault,
  };
}

function rangeOf(instants: Float64Array): [first: number, last: number] {
  let first = Number.POSITIVE_INFINITY;
  let last = Number.NEGATIVE_INFINITY;
  for (let row = 0; row < instants.length; row++) {
    const instant = instants[row] as number;
    if (instant < first) first = instant;
    if (instant > last) last = instant;
  }
  return [first, last];
}

function checkGranularity(
  granularity: Granularity,
  { datesOnly, offsets }: WrittenTimes,
  timeZone: string | undefined,
  fault: Fault,
): void {
  const isSubDaily = stepOf(granularity) !== null;
  if (isSubDaily && datesOnly) {
    const problem = `is a date, which cannot name a period of granularity ${granularity}.`;
    throw fault(
      'OFF_GRID',
      0,
      problem,
      'Set {periodColumn} to the time of day, or {granularity} to Day.',
    );
  }
  if (!isSubDaily && timeZone === undefined && offsets.some((offset) => offset !== 0)) {
    const problem = 'has an offset, but that does not tell when the clocks change.';
    throw fault('MISSING_TIME_ZONE', 0, problem, SET_ZONE);
  }
}

/** Asks for `stamp` if the times run from, say, 00:05 to a later 00:00, which suggests ends. */
function checkStarts(
  { date, clock, numbering }: TimeSource,
  { walls, offsets, lengths }: WrittenTimes,
  granularity: Granularity,
  fault: Fault,
): void {
  const step = stepOf(granularity) ?? DAY_MS;
  // Hourly files are not checked: whole days of another zone also run from 01:00 to 00:00.
  if (step >= HOUR_MS || lengths || numbering || saysStart((clock ?? date).header)) return;
  const [first, last] = rangeOf(walls);
  if (!Number.isNaN(offsets[0]) || first - midnightOf(first) !== step || last !== midnightOf(last))
    return;
  const problem =
    'is one period past midnight and the last time is a midnight, so the times may be ends.';
  throw fault('AMBIGUOUS_TIME', walls.indexOf(first), problem, SET_STAMP);
}

function indexRows(instants: Float64Array, grid: Grid, { isEnd, fault }: Placing): Int32Array {
  const indexOfRow = new Int32Array(instants.length);
  for (let row = 0; row < instants.length; row++) {
    const instant = instants[row] as number;
    const index = Number.isNaN(instant) ? -1 : grid.indexAt(instant);
    indexOfRow[row] = index;
    if (index < 0 || grid.edge(index) === instant) continue;
    throw fault(
      'OFF_GRID',
      row,
      `does not ${isEnd ? 'end' : 'start'} a period of granularity ${grid.granularity} in ${grid.zone.name}: ` +
        `the one that holds it starts at ${grid.zone.format(grid.edge(index))}.`,
      'Correct the time, or set {granularity}, {timeZone} or {stamp}.',
    );
  }
  return indexOfRow;
}

/** Finds when the file's days and years start: gas days at 06:00, and gas years in October. */
function findDayAndYearStart(
  instants: Float64Array,
  zone: Zone,
  { datesOnly }: WrittenTimes,
  granularity: Granularity,
): { dayStartsAt?: string; yearStartsIn?: number } {
  const walls = instants.filter(Number.isFinite).map((instant) => zone.wallAt(instant));
  // Take the earliest time of day, since a day starts late if the clocks skip its usual start.
  const [timeOfDay] = rangeOf(walls.map((wall) => wall - midnightOf(wall)));
  const month = new Date(walls[0] ?? 0).getUTCMonth() + 1;
  return {
    ...(!datesOnly && { dayStartsAt: formatLocal(timeOfDay).slice(11, 16) }),
    ...(granularity === Granularity.Year && { yearStartsIn: month }),
    ...(granularity === Granularity.Quarter && { yearStartsIn: ((month - 1) % 3) + 1 }),
  };
}
