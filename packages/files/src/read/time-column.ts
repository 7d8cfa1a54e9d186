import { parseTime, type Zone } from '@wellhead/series/calendar';
import { quote, quoteAll, TableError } from '../table-error.js';
import type { Column } from './column.js';
import { cellAt, type Row } from './rows.js';

export const ISO_EXAMPLES = '2024-03-31T06:00:00+02:00, 2024-03-31 06:00 or 2024-03-31';

const START = /(?<![a-z])(start|begin|beginning|from)(?![a-z])/;
const END = /(?<![a-z])(end|ending|until)(?![a-z])|^to$/;

/** The columns whose first value is an ISO time. There is at least one. */
export function findTimeColumns(columns: readonly Column[], head: Row, first: Row): Column[] {
  const stray = columns.find(({ header }) => parseTime(header));
  if (stray) {
    throw new TableError('UNKNOWN_LAYOUT', {
      line: head.line,
      problem: `The time ${quote(stray.header)} stands where a header should.`,
      remedy: 'Add a first row that names the columns, such as "time,load".',
    });
  }
  const times = columns.filter(({ index }) => parseTime(cellAt(first, index)));
  if (times.length > 0) return times;
  throw new TableError('UNKNOWN_LAYOUT', {
    line: first.line,
    problem: `There is no valid ISO time among ${quoteAll(first.cells)}.`,
    remedy:
      'Start the file with one header row, separate cells by commas, semicolons or tabs, ' +
      `and write times like ${ISO_EXAMPLES}.`,
  });
}

/** The column of the periods' starts. Of several that agree, one with offsets is the safest. */
export function chooseTimeColumn(times: readonly Column[], first: Row, zone: Zone | null): Column {
  const notEnds = times.filter(({ header }) => !END.test(wordsOf(header)));
  const starts = notEnds.filter(({ header }) => START.test(wordsOf(header)));
  const candidates = (starts.length > 0 ? starts : notEnds).map((column) => {
    const { wall = 0, offset = null } = parseTime(cellAt(first, column.index)) ?? {};
    const instant = offset === null ? (zone?.startOf(wall) ?? wall) : wall - offset;
    return { column, instant, hasOffset: offset !== null };
  });
  const best = candidates.find(({ hasOffset }) => hasOffset) ?? candidates[0];
  if (best && candidates.every(({ instant }) => instant === best.instant)) return best.column;
  const headers = quoteAll(times.map(({ header }) => header));
  throw new TableError('UNKNOWN_LAYOUT', {
    line: first.line,
    problem: best
      ? `The columns ${headers} hold different times.`
      : `The times in ${headers} seem to be the ends of their periods.`,
    remedy: "Set {timeColumn} to a column that holds each period's start.",
  });
}

/** Whether the header says that its times, though they have no offset, are in UTC. */
export function saysUtc({ header }: Column): boolean {
  return /(?<![a-z])utc(?![a-z]|\s*[+-]\s*\d)/.test(wordsOf(header));
}

function wordsOf(header: string): string {
  return header.replace(/([a-z])([A-Z])/g, '$1 $2').toLowerCase();
}
