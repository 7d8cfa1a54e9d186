import { DAY_MS } from '@wellhead/series/calendar';
import { show } from '@wellhead/units/internal';
import type { Note } from '../notes.js';
import type { Column } from '../read/column.js';
import type { Remark } from '../read/remarks.js';
import { cellAt, type Row } from '../read/rows.js';
import { TableError } from '../table-error.js';
import { CellReader } from './cell-reader.js';
import { hasClock, isEnd } from './choose-date.js';
import { saysStart } from './header-words.js';
import type { TimeOptions } from './options.js';
import { type Stamp, stampsIn } from './stamp-words.js';
import { sampleOf, type TimeColumn } from './time-columns.js';
import { SET_STAMP } from './written-times.js';

const DAY_END = /[T\s]24(?:[:.h]?00|$)/;
/** The Australian market operator's columns, which always hold ends. */
const AEMO_END = /^(?:SETTLEMENTDATE|settlementdate|INTERVAL_DATETIME)$/;
/** Other markets use these spellings too. */
const AUSTRALIAN_END = /^(?:settlement[ _]?date|interval[ _]?datetime)$/i;

export interface StampFinding {
  readonly stamp: Stamp;
  /** False if nothing says so, and `start` is only the default. */
  readonly isStated: boolean;
  readonly notes: readonly Note[];
}

/** Something in the file that says whether the times are starts or ends. */
interface Clue {
  readonly stamp: Stamp;
  /** What says so, such as `The header "Hour Ending"`. */
  readonly source: string;
  readonly line?: number;
  /** Whether it is so plain that an option which contradicts it must be a mistake. */
  readonly isSure: boolean;
}

/** Finds whether the times are starts or ends, from the option, the header, a `24:00` or a remark. */
export function findStamp(
  column: TimeColumn,
  date: Column,
  rows: readonly Row[],
  remarks: readonly Remark[],
  { stamp: given, timeZone }: TimeOptions,
): StampFinding {
  const isClocked = column !== date || hasClock(column, sampleOf(rows).slice(0, 3));
  const own =
    clueOfHeader(column, date, isClocked) ??
    (isClocked ? clueOfAemo(date, timeZone) : undefined) ??
    clueOfDayEnd(column, date, rows);
  const remarked = isClocked ? cluesOfRemarks(remarks) : [];
  const isUnanimous = remarked.every(({ stamp }) => stamp === remarked[0]?.stamp);
  const fromRemark = isUnanimous ? (remarked.find(({ isSure }) => isSure) ?? remarked[0]) : null;
  // "Level at the end of each hour" is about the values if the rows run from midnight.
  const isUsable = fromRemark?.isSure || !opensAtMidnight(column, date, rows);
  const clue = own ?? (isUsable ? fromRemark : null);
  const stamp = given ?? clue?.stamp ?? 'start';
  if (clue?.isSure && clue.stamp !== stamp) {
    throw new TableError('CONFLICTING_OPTION', {
      line: clue.line,
      problem: `${clue.source} says that the times are ${clue.stamp}s of periods, not ${stamp}s.`,
      remedy: `Leave out {stamp}, or ${clue.line ? 'leave that line out with {skipLines}' : 'rename the column'} if it is wrong.`,
    });
  }
  const against = [...(own ? [own] : []), ...remarked].find((each) => each.stamp !== stamp);
  const notes: Note[] = [];
  if (clue?.stamp === stamp && (stamp === 'end' || clue !== own))
    notes.push({ text: `${clue.source} says that the times are ${stamp}s of periods.` });
  if (against && (!given || against === clue)) {
    const text = `${against.source} suggests that the times are ${against.stamp}s, but they were read as ${stamp}s.`;
    notes.push({ text, remedy: SET_STAMP });
  }
  return { stamp, isStated: Boolean(given ?? clue), notes };
}

function clueOfHeader(column: TimeColumn, date: Column, isClocked: boolean): Clue | undefined {
  const clue = (stamp: Stamp, { header }: Column): Clue => ({
    stamp,
    source: `The header ${show(header)}`,
    isSure: isClocked && stampsIn(header).some((claim) => claim.stamp === stamp && claim.isSure),
  });
  if (saysStart(column.header)) return clue('start', column);
  const ending = [column, date].find(isEnd);
  return ending && clue('end', ending);
}

function clueOfAemo({ header }: Column, timeZone = ''): Clue | undefined {
  const isAustralian = /^Australia\/|^Etc\/GMT-10$/i.test(timeZone);
  if (!(isAustralian ? AUSTRALIAN_END : AEMO_END).test(header)) return undefined;
  return { stamp: 'end', source: `AEMO's header ${show(header)}`, isSure: false };
}

/** A `24:00` proves ends, since no period starts then. */
function clueOfDayEnd(column: TimeColumn, date: Column, rows: readonly Row[]): Clue | undefined {
  const reader = new CellReader(column.format);
  const isNumeric = typeof column.format.kind === 'object';
  const row = rows.find((each) => {
    const cell = cellAt(each, column.index);
    const isLikely = column !== date || (!isNumeric && DAY_END.test(cell));
    return (
      isLikely && reader.read(cell) && (column === date ? reader.elapsed : reader.wall) === DAY_MS
    );
  });
  return row && { stamp: 'end', source: `The 24:00 on line ${row.line}`, isSure: false };
}

function cluesOfRemarks(remarks: readonly Remark[]): Clue[] {
  return remarks.flatMap(({ line, text }) =>
    stampsIn(text).map((claim) => ({ ...claim, line: line || undefined, source: show(text) })),
  );
}

function opensAtMidnight(column: TimeColumn, date: Column, [row]: readonly Row[]): boolean {
  const reader = new CellReader(column.format);
  if (!row || !reader.read(cellAt(row, column.index))) return false;
  return (column === date ? reader.elapsed : reader.wall) === 0;
}
