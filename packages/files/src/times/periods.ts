import { type Granularity, MAX_POINTS } from '@wellhead/series';
import { DAY_MS, Grid, SECOND_MS, stepOf, Zone } from '@wellhead/series/calendar';
import type { Note } from '../notes.js';
import type { Row } from '../read/rows.js';
import { dayStartOf, findDayAndYearStart, namesDates } from './day-start.js';
import { doubtStarts } from './doubt-starts.js';
import { findFreeGrid, isUnnamed, layFreeGrid, usualStepOf } from './free-frequency.js';
import {
  changesStep,
  checkGivenGranularity,
  inferGranularity,
  longerStepOf,
  mayHaveHourRow,
  type Timeline,
} from './granularity.js';
import { findInstants, type Placing } from './instants.js';
import { addPeriodNumbers } from './numbered-days.js';
import { takeOffGridRows } from './off-grid.js';
import { givenGranularity } from './options.js';
import { gridOfOtherSeason } from './other-season.js';
import { countSpans, type StepChange } from './step-changes.js';
import type { TimeSource } from './time-source.js';
import {
  type Fault,
  faultIn,
  readWrittenTimes,
  SET_ZONE,
  type WrittenTimes,
} from './written-times.js';

/** The periods from the first time to the last, and the one that each row belongs to. */
export interface Periods {
  readonly grid: Grid;
  readonly length: number;
  /** Each row's index in the grid. -1 for an empty row at a skipped time, and for `offGridRows`. */
  readonly indexOfRow: Int32Array;
  /** How many periods each row fills, from its index on. Null if every row fills one. */
  readonly spans: Int32Array | null;
  /** The indexes of the rows that the `offGrid` option left out. */
  readonly offGridRows: ReadonlySet<number>;
  readonly notes: readonly Note[];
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
  const longerRows = numbering && addPeriodNumbers(written, source, numbering, rows, placing);
  // "Week ending Sunday" includes the Sunday.
  if (isEnd && written.datesOnly) written.walls.set(written.walls.map((wall) => wall + DAY_MS));
  const instants = findInstants(written, placing);
  const zone = Zone.of(options.timeZone ?? 'UTC');
  const [earliest, latest] = rangeOf(instants);
  if (earliest > latest)
    throw fault('INVALID_TIME', 0, `is not a time in ${zone.name}.`, 'Check {timeZone}.');

  const timeline: Timeline = { instants, zone, isEnd, fault };
  const given = givenGranularity(options);
  const shown = numbering ? null : findFreeGrid(timeline, written, options.dayStartsAt);
  const found =
    (shown && onFreeGrid(shown, instants, given)) ??
    findSteps(source, timeline, written, longerRows);
  const granularity = typeof found === 'string' ? found : found.granularity;
  const change = typeof found === 'string' ? null : found;
  checkGranularity(granularity, written, options.timeZone, fault);
  const notes = describeSteps(source, timeline, written, granularity, change);
  const spans = change && countSpans(instants, change, timeline);
  const isSubDaily = stepOf(granularity) !== null;
  const { dayStartsAt } = options;
  const shape = {
    granularity,
    zone,
    ...(!isSubDaily && findDayAndYearStart(instants, zone, written, { granularity, dayStartsAt })),
  };
  const indexOfRow = new Int32Array(instants.length);
  const around =
    shown?.granularity === granularity
      ? shown
      : isUnnamed(granularity)
        ? layFreeGrid(timeline, written, granularity, dayStartsAt)
        : (gridOfOtherSeason(earliest, granularity, zone) ?? Grid.containing(earliest, shape));
  const offGridRows = takeOffGridRows(timeline, around, indexOfRow, options.offGrid);
  const [first, last] = change || offGridRows.size > 0 ? rangeOf(instants) : [earliest, latest];
  const lead = around.indexAt(first);
  if (lead !== 0)
    indexOfRow.set(
      indexOfRow.map((index, row) => (Number.isNaN(instants[row]) ? -1 : index - lead)),
    );
  const stamped = around.from(lead);
  const length = stamped.indexAt(last) + (spans?.[instants.indexOf(last)] ?? 1);
  if (length > MAX_POINTS) {
    const problem = `is ${length} periods from ${zone.format(first)}; the limit is ${MAX_POINTS}.`;
    throw fault(
      'TOO_LARGE',
      instants.indexOf(last),
      problem,
      'Check both times, or split the file.',
    );
  }
  let grid = isEnd ? stamped.from(-1) : stamped;
  if (grid.isDated && namesDates(written) && dayStartOf(source) !== 0)
    grid = Grid.containingDate(grid.labelAt(0), {
      ...shape,
      yearStartsIn: grid.yearStartsIn,
      dayStartsAt,
    });
  return { grid, length, indexOfRow, spans, offGridRows, notes, fault };
}

/** Periods with no name stay as they are, unless the `granularity` option asks for shorter ones. */
function onFreeGrid(
  freeGrid: Grid,
  instants: Float64Array,
  given: Granularity | undefined,
): Granularity | StepChange | null {
  if (!given || given === freeGrid.granularity) return freeGrid.granularity;
  const parts = Grid.containing(freeGrid.edge(0), { granularity: given, zone: freeGrid.zone });
  const fits = [0, 1].every(
    (at) => parts.edge(parts.indexAt(freeGrid.edge(at))) === freeGrid.edge(at),
  );
  if (!fits) return null;
  const starts = instants.filter(Number.isFinite);
  const longer = new Map(Array.from(starts, (start) => [start, freeGrid.granularity]));
  return { granularity: given, longer, isInDoubt: false, freeGrid };
}

function findSteps(
  { options, numbering }: TimeSource,
  timeline: Timeline,
  written: WrittenTimes,
  longerRows: ReadonlyMap<number, Granularity> | null,
): Granularity | StepChange {
  if (numbering) {
    const { granularity } = numbering;
    const longer = new Map<number, Granularity>();
    for (const [row, own] of longerRows ?? []) longer.set(timeline.instants[row] as number, own);
    longer.delete(Number.NaN);
    return longer.size > 0 ? { granularity, longer, isInDoubt: false } : granularity;
  }
  const given = givenGranularity(options);
  if (given) return checkGivenGranularity(timeline, written, given);
  return written.span && !written.lengths ? written.span : inferGranularity(timeline, written);
}

/** Says what was assumed about the times and the steps between them. */
function describeSteps(
  { options, numbering, isStampStated }: TimeSource,
  timeline: Timeline,
  { walls, offsets, lengths, drift, nightLine }: WrittenTimes,
  granularity: Granularity,
  change: StepChange | null,
): Note[] {
  const notes: Note[] = [];
  if (drift > 0)
    notes.push({ text: `Times that drift by up to ${drift / SECOND_MS} s were rounded.` });
  if (nightLine !== undefined) {
    notes.push({
      text: `On line ${nightLine} the times pass midnight but the date stays, and each was read on its own date.`,
      remedy:
        'If the dates name days that start at another time, set {dayStartsAt}, such as 06:00, or -01:00 for 23:00 on the day before.',
    });
  }
  const own = [...new Set(change?.longer.values())];
  if (change) {
    notes.push({
      text: `${change.longer.size} of the times are of granularity ${own.join(' or ')}, and were spread over periods of ${granularity}.`,
      remedy: change.isInDoubt
        ? `Set {granularity} to ${granularity} if rows are only missing between them.`
        : undefined,
    });
  } else if (options.granularity && !lengths && !numbering && changesStep(timeline)) {
    notes.push({
      text: 'Some rows keep to a longer step than the rest, and the periods between them were left empty.',
      remedy: 'Leave out {granularity} if those rows last longer.',
    });
  }
  const step = usualStepOf(granularity);
  const ownStep =
    options.granularity && !lengths && !numbering && step && longerStepOf(timeline, step);
  if (ownStep) {
    notes.push({
      text: `The times are ${ownStep} apart, but each row fills only one period of ${granularity}.`,
      remedy: `If a row lasts until the next, set {granularity} to ${ownStep}.`,
    });
  }
  const isInferred = !change && !lengths && !numbering && !options.granularity;
  if (isInferred && step !== null && mayHaveHourRow(timeline, step)) {
    notes.push({
      text: 'The step at the start or the end of the file is an hour, and was read as a gap.',
      remedy: `If that row lasts the hour, add a column with each row's end. Else set {granularity} to ${granularity}.`,
    });
  }
  if (isStampStated || step === null) return notes;
  const [first, last] = rangeOf(walls);
  const firstRow = walls.indexOf(first);
  const { instants, zone, fault } = timeline;
  const firstStep = stepOf(change?.longer.get(instants[firstRow] ?? 0) ?? granularity) ?? step;
  const isLocal = Number.isNaN(offsets[0]);
  const local = rangeOf(instants).map((instant) => zone.wallAt(instant)) as [number, number];
  return [
    ...notes,
    ...doubtStarts({ written: [first, last], local, step: firstStep, isLocal, firstRow }, fault),
  ];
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
  if (datesOnly && usualStepOf(granularity) !== null) {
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
