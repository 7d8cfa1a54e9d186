import { show } from '@wellhead/units/internal';
import { parseHeader } from '../header.js';
import { type Note, reportOf } from '../notes.js';
import { findContractColumns, isDate, saysContract } from '../quotes/contract-column.js';
import { readContract } from '../quotes/contract-names.js';
import { fieldNamed } from '../quotes/field-words.js';
import { findQuoteTable } from '../quotes/quote-table.js';
import type { ExplainedTable } from '../table.js';
import { TableError, withAdvice } from '../table-error.js';
import { readersOf } from '../times/cell-reader.js';
import { asDates, filledCells, mostly, sampleOf, type TimeColumn } from '../times/time-columns.js';
import { saysIssue } from '../versions/issue-words.js';
import { cellAt, type Row, type Sheet } from './rows.js';
import type { TextTable } from './structure/text-table.js';

/** Enough to reach the second issue of most forecasts, and few enough to cost a large file nothing. */
const ROWS_TO_LOOK_AT = 1000;

/** Reads plain series. If the file looks like quotes or forecasts, the result or the error says so. */
export function withKindHint(
  sheet: Sheet,
  find: (sheet: Sheet) => TextTable,
  read: () => ExplainedTable,
): ExplainedTable {
  const hint = hintAtKind(sheet, find);
  if (!hint) return read();
  try {
    const table = read();
    return { ...table, warnings: [...reportOf([hint]).warnings, ...table.warnings] };
  } catch (error) {
    throw error instanceof TableError ? withAdvice(error, hint) : error;
  }
}

function hintAtKind(sheet: Sheet, find: (sheet: Sheet) => TextTable): Required<Note> | undefined {
  try {
    const table = findQuoteTable(
      { ...sheet, rows: sheet.rows.slice(0, ROWS_TO_LOOK_AT) },
      find,
      {},
    );
    return hintAtQuotes(table) ?? hintAtVersions(table);
  } catch (error) {
    if (error instanceof TableError) return undefined;
    throw error;
  }
}

function hintAtQuotes(table: TextTable): Required<Note> | undefined {
  const { columns, rows } = table;
  const sample = sampleOf(rows);
  const fields = columns.map(({ header }) => fieldNamed(header));
  const says = (...names: string[]): boolean => fields.some((each) => each && names.includes(each));
  const isPriced =
    says('price', 'settlement', 'close', 'bestBidPrice', 'bestAskPrice') ||
    columns.some(({ header }) => /EUR|USD|GBP|[€$£]/.test(header));
  // A column of months beside dates, or years as headers, are common in other files too.
  const isTelling = (text: string): boolean => {
    const contract = readContract(text, 'day-first');
    return !!contract && !isDate(contract) && (isPriced || /\p{L}/u.test(text));
  };
  const inHeaders = columns.filter(({ header }) => isTelling(parseHeader(header).name));
  const long = findContractColumns(table, {});
  const [column] = long?.columns ?? [];
  const isLong =
    column &&
    (long?.form === 'name' && filledCells(column, sample).some(isTelling)
      ? saysContract(column.header) ||
        (isPriced &&
          mostly(filledCells(column, sample), isTelling) &&
          sharesDates(table, column.index))
      : saysContract(column.header) && says('settlement', 'bestBidPrice', 'bestAskPrice'));
  if (!isLong && inHeaders.length < 2) return undefined;
  const cells = new Set(sample.slice(0, 4).flatMap((row) => row.cells.map(fieldNamed)));
  const isBook =
    (says('bestBidPrice', 'bestAskPrice') && !says('settlement')) || cells.has('bestBidPrice');
  return {
    text: `The file looks like quotes, with contracts in ${isLong ? show(column.header) : 'its headers'}.`,
    remedy: `Set {type} to ${isBook ? 'bidask' : 'assessment'} to read them as one curve.`,
  };
}

/** Whether a column's cells change between neighbouring rows of one date. */
function sharesDates({ columns, rows }: TextTable, index: number): boolean {
  const date = columns.find((each) => each.index !== index && asDates(each, sampleOf(rows)));
  return date !== undefined && countOverlaps(rows, date.index, index) > 0;
}

/** The number of rows that have an earlier row's cell in one column, but not in the other. */
function countOverlaps(rows: readonly Row[], same: number, different: number): number {
  const firsts = new Map<string, string>();
  return rows.filter((row) => {
    const [key, cell] = [cellAt(row, same), cellAt(row, different)];
    if (!firsts.has(key)) firsts.set(key, cell);
    return firsts.get(key) !== cell;
  }).length;
}

function hintAtVersions({ columns, rows }: TextTable): Required<Note> | undefined {
  const sample = sampleOf(rows);
  const dates = columns.flatMap((column) => asDates(column, sample) ?? []);
  const wallsOf = (column: TimeColumn, row: Row): number[] =>
    readersOf(column.format, cellAt(row, column.index)).map(({ midnight }) => midnight);
  // Actual values may have a time of publication too, but it comes after them.
  const isAhead = (issue: TimeColumn, time: TimeColumn): boolean =>
    sample.some((row) => (wallsOf(issue, row)[0] ?? 0) < (wallsOf(time, row)[0] ?? 0));
  const isIssueOf = (issue: TimeColumn, time: TimeColumn): boolean => {
    const isRevised = countOverlaps(rows, time.index, issue.index) * 10 > rows.length;
    if (saysIssue(issue.header)) return isRevised || isAhead(issue, time);
    return isRevised && isAhead(issue, time) && countOverlaps(rows, issue.index, time.index) > 0;
  };
  const issue = dates.find((one) =>
    dates.some((time) => time !== one && !saysIssue(time.header) && isIssueOf(one, time)),
  );
  return (
    issue && {
      text: `${show(issue.header)} looks like the times at which forecasts were issued.`,
      remedy: 'Set {versionColumn} to it to read each issue as a version.',
    }
  );
}
