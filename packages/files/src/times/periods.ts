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
import { findInstants, type Placing } from './instants.js';
import { addPeriodNumbers } from './numbered-days.js';
import { type Fault, faultIn, readStamps, SET_ZONE, type Stamps } from './stamps.js';
import type { TimeSource } from './time-source.js';
import { saysStart } from './words.js';

/** The periods from the first time to the last, and the one that each row belongs to. */
export interface Periods {
  readonly grid: Grid;
  readonly length: number;
  /** -1 for an empty row at a time that never was, such as the skipped hour. */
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
  const stamps = readStamps(source, rows, fault);
  const isEnd = source.stamp === 'end' && stamps.span === null;
  const placing: Placing = { isEnd, isEmpty, fault };
  if (numbering) addPeriodNumbers(stamps, numbering, rows, options.periodNumbering, placing);
  // "Week ending Sunday" includes the Sunday.
  if (isEnd && stamps.datesOnly) stamps.walls.set(stamps.walls.map((wall) => wall + DAY_MS));
  const instants = findInstants(stamps, placing);
  const zone = Zone.of(options.timeZone ?? 'UTC');
  const [first, last] = rangeOf(instants);
  if (first > last)
    throw fault('INVALID_TIME', 0, `is not a time in ${zone.name}.`, 'Check {timeZone}.');

  const granularity =
    options.granularity ??
    numbering?.granularity ??
    (stamps.span && !stamps.lengths ? stamps.span : inferGranularity({ instants, fault }, stamps));
  checkGranularity(granularity, stamps, options.timeZone, fault);
  if (!isEnd && !options.stamp) checkStarts(source, stamps, granularity, fault);
  const shift = stepOf(granularity) === null && findShift(instants, zone, stamps, granularity);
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
    indexOfRow: place(instants, grid, placing),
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
  { datesOnly, offsets }: Stamps,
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

/** Times from 00:05 to a later 00:00 fill whole days only if they are ends. */
function checkStarts(
  { date, clock, numbering }: TimeSource,
  { walls, offsets, lengths }: Stamps,
  granularity: Granularity,
  fault: Fault,
): void {
  const step = stepOf(granularity) ?? DAY_MS;
  // Whole days of another zone begin at 01:00 too, so hours prove nothing.
  if (step >= HOUR_MS || lengths || numbering || saysStart((clock ?? date).header)) return;
  const [first, last] = rangeOf(walls);
  if (!Number.isNaN(offsets[0]) || first - midnightOf(first) !== step || last !== midnightOf(last))
    return;
  throw fault(
    'AMBIGUOUS_TIME',
    walls.indexOf(first),
    'is one period past midnight and the last time is a midnight, so the times may be ends.',
    'Set {stamp} to end if the times close their periods, or else to start.',
  );
}

function place(instants: Float64Array, grid: Grid, { isEnd, fault }: Placing): Int32Array {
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

/** Gas days start at 06:00, and gas years in October. */
function findShift(
  instants: Float64Array,
  zone: Zone,
  { datesOnly }: Stamps,
  granularity: Granularity,
): { dayStartsAt?: string; yearStartsIn?: number } {
  const walls = instants.filter(Number.isFinite).map((instant) => zone.wallAt(instant));
  // The earliest reading, since a day whose usual start the clocks skip starts later.
  const [timeOfDay] = rangeOf(walls.map((wall) => wall - midnightOf(wall)));
  const month = new Date(walls[0] ?? 0).getUTCMonth() + 1;
  return {
    ...(!datesOnly && { dayStartsAt: formatLocal(timeOfDay).slice(11, 16) }),
    ...(granularity === Granularity.Year && { yearStartsIn: month }),
    ...(granularity === Granularity.Quarter && { yearStartsIn: ((month - 1) % 3) + 1 }),
  };
}
