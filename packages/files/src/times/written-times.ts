import type { Granularity } from '@wellhead/series';
import { DAY_MS, HOUR_MS, MINUTE_MS, midnightOf, Zone } from '@wellhead/series/calendar';
import { show } from '@wellhead/units/internal';
import { cellAt, type Row } from '../read/rows.js';
import { TableError, type TableErrorCode } from '../table-error.js';
import { CellReader } from './cell-reader.js';
import { EXAMPLES } from './choose-columns.js';
import { addGasDayNights, findNightRow } from './day-start.js';
import { removeDrift } from './drift.js';
import { lengthOf } from './resolution.js';
import type { TimeSource } from './time-source.js';

/** Builds an error about the time in the row with this index. `problem` follows the quoted time. */
export type Fault = (
  code: TableErrorCode,
  row: number,
  problem: string,
  remedy: string,
) => TableError;

/** Each row's time as it is written, before the zone is applied. */
export interface WrittenTimes {
  readonly walls: Float64Array;
  /** Each row's UTC offset in milliseconds. NaN if the row states none. */
  readonly offsets: Float64Array;
  /** Each row's end minus its start, in wall time. Null if the rows have no ends. */
  readonly lengths: Float64Array | null;
  /** Whether no row has a time of day. */
  readonly datesOnly: boolean;
  /** Whether no row has a time of day other than midnight. */
  readonly midnightsOnly: boolean;
  /** The period that labels such as `2024-03` name. */
  readonly span: Granularity | null;
  /** The zone of the local clock, if it is known. */
  readonly clockZone: Zone | null;
  /** The most milliseconds by which a drifting time was rounded. */
  readonly drift: number;
  /** The line of a row that passes midnight under one date, and was left on that date. */
  readonly nightLine: number | undefined;
}

export const SET_ZONE = 'Set {timeZone} to the zone of the data, such as Europe/Berlin or UTC.';
export const SET_IRREGULAR = 'To keep each row at its own time, set {irregular}.';
export const SET_STAMP = 'Set {stamp} to end if the times close their periods, or else to start.';

export function faultIn({ date, clock, numbering }: TimeSource, rows: readonly Row[]): Fault {
  return (code, index, problem, remedy) => {
    const row = rows[index];
    const cells = [date, clock ?? numbering?.column].flatMap((column) =>
      row && column ? cellAt(row, column.index) : [],
    );
    const time = show(cells.join(' '));
    return new TableError(code, { line: row?.line, problem: `${time} ${problem}`, remedy });
  };
}

export function readWrittenTimes(
  source: TimeSource,
  rows: readonly Row[],
  fault: Fault,
): WrittenTimes {
  const { date, clock, end, label, numbering, resolution } = source;
  const dates = new CellReader(date.format);
  const clocks = clock ? new CellReader(clock.format) : dates;
  const ends = end && new CellReader(end.format);
  const walls = new Float64Array(rows.length);
  const offsets = new Float64Array(rows.length);
  const lengths =
    end || resolution || (clock ?? date).format.divider ? new Float64Array(rows.length) : null;
  const isSplit = clock !== null || numbering !== null;
  let datesOnly = !isSplit;
  let midnightsOnly = !numbering;
  let hasSeconds = false;
  let span: Granularity | null = null;
  let region = label.region;

  for (let index = 0; index < rows.length; index++) {
    const row = rows[index] as Row;
    if (!dates.read(cellAt(row, date.index)) || (clock && !clocks.read(cellAt(row, clock.index)))) {
      const remedy = `Write it like ${EXAMPLES}, check {dateOrder}, or remove the row.`;
      throw fault('INVALID_TIME', index, 'is not a valid time.', remedy);
    }
    if (index > 0 && dates.span !== span) {
      const problem = 'names another kind of period than the row before it.';
      throw fault('MIXED_GRANULARITY', index, problem, 'Remove the row, or split the file there.');
    }
    span = dates.span;
    if (span && isSplit) {
      const remedy = 'Give the whole date, or head its columns year, month and day.';
      throw fault('INVALID_TIME', index, 'has a time of day, but no day.', remedy);
    }
    const wall = isSplit ? dates.midnight + (clock ? clocks.wall : 0) : dates.wall;
    walls[index] = wall;
    offsets[index] = (numbering ? null : clocks.offset) ?? label.offset ?? Number.NaN;
    region ??= clocks.region;
    datesOnly &&= dates.elapsed === null;
    midnightsOnly &&= wall % DAY_MS === 0;
    hasSeconds ||= (clocks.elapsed ?? 0) % MINUTE_MS !== 0;
    if (!lengths) continue;
    const last =
      ends && end ? (ends.read(cellAt(row, end.index)) ? ends.wall : Number.NaN) : clocks.end;
    // An end in a column of its own may have another offset, if the clocks changed in between.
    const shift = (ends?.offset ?? Number.NaN) - (clocks.offset ?? Number.NaN) || 0;
    const length = resolution
      ? lengthOf(cellAt(row, resolution.index))
      : last - clocks.wall - shift;
    lengths[index] = length < 0 && length > -DAY_MS ? length + DAY_MS : length;
  }
  const { irregular } = source.options;
  const drift = hasSeconds && !irregular ? removeDrift(walls) : 0;
  if (drift > 0) {
    midnightsOnly = !numbering && walls.every((wall) => wall % DAY_MS === 0);
    lengths?.set(lengths.map((length) => Math.round(length / MINUTE_MS) * MINUTE_MS));
  }
  const night = clock && !irregular ? findNightRow(walls) : -1;
  const isShifted =
    source.gasDay?.text === date.header ||
    (night >= 0 && (source.gasDay ?? source.options.dayStartsAt) !== undefined);
  if (clock && isShifted) addGasDayNights(walls, source);
  else if (!midnightsOnly && !numbering && !irregular) moveClosingMidnights(walls, source, fault);
  const clockZone = findClockZone(source.options.timeZone, region, walls[0] ?? 0);
  return {
    walls,
    offsets,
    lengths,
    datesOnly,
    midnightsOnly,
    span,
    clockZone,
    drift,
    nightLine: isShifted ? undefined : rows[night]?.line,
  };
}

/** Moves a `00:00` that follows `23:00` under the same date to the next day: it means 24:00. */
function moveClosingMidnights(walls: Float64Array, source: TimeSource, fault: Fault): void {
  const isLateOn = (midnight: number, wall = Number.NaN): boolean =>
    midnightOf(wall) === midnight && wall - midnight >= 23 * HOUR_MS;
  for (let index = 0; index < walls.length; index++) {
    const wall = walls[index] as number;
    if (midnightOf(wall) !== wall) continue;
    if (!isLateOn(wall, walls[index - 1]) && !isLateOn(wall, walls[index + 1])) continue;
    if (source.stamp === 'end') walls[index] = wall + DAY_MS;
    else if (!source.options.stamp && isClosing(walls, index)) {
      const problem = "comes after its day's last hour, so it may be the end of that day.";
      const remedy = `${SET_STAMP} If the dates name gas days, set {dayStartsAt}.`;
      throw fault('AMBIGUOUS_TIME', index, problem, remedy);
    }
  }
}

/** Whether a 00:00 row occurs once, and its neighbours step evenly up to the next midnight. */
function isClosing(walls: Float64Array, index: number): boolean {
  const wall = walls[index] as number;
  const isEven = (way: number): boolean =>
    2 * (walls[index + way] ?? 0) - (walls[index + 2 * way] ?? 0) === wall + DAY_MS;
  return (isEven(-1) || isEven(1)) && walls.indexOf(wall) === walls.lastIndexOf(wall);
}

/** The zone to read local times in. Times marked CET are read as CET even if `timeZone` is UTC. */
function findClockZone(
  given: string | undefined,
  region: string | null,
  wall: number,
): Zone | null {
  if (given === undefined) return null;
  const zone = Zone.of(given);
  if (region === null) return zone;
  const marked = Zone.of(region);
  const seasons = [0, 91, 182, 273].map((days) => wall + days * DAY_MS);
  const standard = (of: Zone): number => Math.min(...seasons.map((at) => of.offsetAt(at)));
  return standard(zone) === standard(marked) ? zone : marked;
}
