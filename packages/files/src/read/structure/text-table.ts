import { show } from '@wellhead/units/internal';
import { parseHeader } from '../../header.js';
import type { Note } from '../../notes.js';
import type { ReadOptions, SkippedRow } from '../../table.js';
import { showAll, TableError } from '../../table-error.js';
import { looksLikeTime } from '../../times/cell-reader.js';
import type { Column } from '../column.js';
import { type Remark, remarksOf } from '../remarks.js';
import { cellAt, type Row, type Sheet, widthOf } from '../rows.js';
import { Kind, scanColumn } from '../values/number-scan.js';
import { findFirstRow, hasNumber, isComment } from './first-data-row.js';
import { addRowAbove, continuesHeader, headerRowsAt, headersOf, namesTime } from './header-rows.js';

/** A sheet's header and data rows, still as text, without titles, comments and totals. */
export interface TextTable {
  readonly headerLine: number;
  readonly columns: readonly Column[];
  /** The row of units next to the header. */
  readonly units: Row | undefined;
  readonly rows: readonly Row[];
  readonly skipped: readonly SkippedRow[];
  /** The titles, comments and footers. */
  readonly remarks: readonly Remark[];
  readonly notes: readonly Note[];
}

export const TOTAL =
  /^(grand |sub-?)?(tota(l[es]?|al|lt|ux)|sum(me|ma|a)?|somme|gesamt(summe)?|insgesamt|average|avg|mean|mittel(wert)?|durchschnitt|moyenne|media|m(in|ax)(imum)?|count)(?!\p{L})/iu;
/** Only this many last rows are tested for being a total with no label. */
const FOOTER_ROWS = 10;
const FOOTNOTE = /^\d+\)? \p{L}{4}/u;

export function findTextTable(sheet: Sheet, options: ReadOptions): TextTable {
  const asked = new Set(options.skipLines);
  const skipped: SkippedRow[] = [...asked].map((line) => ({ line, reason: 'asked' }));
  const all = asked.size > 0 ? sheet.rows.filter(({ line }) => !asked.has(line)) : sheet.rows;
  const { at, timeIndex } = locateHeader(all, options.headerLine);
  const found = headerRowsAt(all, at, timeIndex);
  const above = options.headerLine === undefined ? all[at - 1] : undefined;
  const { names, units } = addRowAbove(found, above, timeIndex);
  const places = [...names, units ?? names[0]].map((row) => all.indexOf(row));
  const asides = all.slice(0, Math.min(...places));
  for (const row of asides)
    skipped.push({ line: row.line, reason: isComment(row) ? 'comment' : 'title' });
  if (names[1]) skipped.push({ line: names[1].line, reason: 'header' });
  if (units) skipped.push({ line: units.line, reason: 'units' });

  const headers = headersOf({ names, units }, timeIndex);
  const head = names[1] || units === all[at] ? { line: names[0].line, cells: headers } : names[0];
  const width = Math.max(headers.findLastIndex(Boolean), timeIndex) + 1;
  const hasPeriods = /^(hour|period|time|stunde)/i.test(cellAt(head, timeIndex + 1));
  const rows: Row[] = [];
  // A row of words is a footer if no data follows. Otherwise it heads a second table: an error.
  let rowOfWords: Row | undefined;
  for (let rowIndex = Math.max(...places) + 1; rowIndex < all.length; rowIndex++) {
    const row = all[rowIndex] as Row;
    const isDayTotal = hasPeriods && TOTAL.test(cellAt(row, timeIndex + 1));
    const isSum =
      rowIndex >= all.length - FOOTER_ROWS && cellAt(row, timeIndex) === '' && sumsUp(row, rows);
    const reason = isDayTotal || isSum ? 'total' : whyNotData(row, head, timeIndex);
    if (reason === 'comment' && widthOf(row) > 1 && !isComment(row)) rowOfWords ??= row;
    if (!reason && rowOfWords) throw notATime(rowOfWords, head, timeIndex);
    if (reason === 'comment') asides.push(row);
    if (reason) skipped.push({ line: row.line, reason });
    else rows.push(row);
  }
  if (rows.length === 0) throw noLayout('No row under the header holds data.', head);
  const labels = sheet.format === 'csv' ? checkWidths(rows, headers.slice(0, width), width) : [];
  const notes = labels.map((label) => ({
    text: `No row has a cell under ${show(label)}, so it was taken as a label.`,
  }));
  const columns = headers
    .slice(0, labels.length > 0 ? rows[0]?.cells.length : undefined)
    .map((header, index) => ({ index, position: index + 1, header, isFrom1904: sheet.isFrom1904 }));
  const remarks = remarksOf([...asides, { line: head.line, cells: labels }]);
  return { headerLine: head.line, columns, units, rows, skipped, remarks, notes };
}

/** Checks that each row has the header's cells. Returns the labels after the last real header. */
function checkWidths(rows: readonly Row[], headers: readonly string[], width: number): string[] {
  const own = rows[0]?.cells.length ?? 0;
  const labels = headers.slice(own).filter(Boolean);
  // A header such as `load [MW]` shows that the rows have lost a column, and not which one.
  const isLabel = (text: string): boolean => !/^[^:]+[([]/.test(text) || !parseHeader(text).unit;
  const areLabels =
    own > 1 &&
    labels.length > 0 &&
    labels.every(isLabel) &&
    rows.length > 1 &&
    rows.every(({ cells }) => cells.length === own);
  if (areLabels) return labels;
  for (const row of rows) if (row.cells.length !== width) checkWidth(row, width);
  return [];
}

function locateHeader(
  rows: readonly Row[],
  line: number | undefined,
): { at: number; timeIndex: number } {
  if (rows.length < 2)
    throw noLayout(rows[0] ? 'The file has only one row.' : 'The file is empty.');
  const given = line === undefined ? -1 : rows.findIndex((row) => row.line === line);
  if (line !== undefined && given < 0)
    throw noLayout(`Line ${line} is blank or absent, so it is no header.`);
  const first = findFirstRow(given < 0 ? rows : rows.slice(given + 1));
  if (!first) {
    const row = rows[given + 2] ?? rows.at(-1);
    throw noLayout(`No cell is a date or a time in ${showAll(row?.cells ?? [])}.`, row);
  }
  const { rowIndex, timeIndex } = first;
  if (given >= 0) return { at: given, timeIndex };

  const data = rows[rowIndex] as Row;
  const above = rows.slice(0, rowIndex);
  const wide = above.filter((row) => widthOf(row) >= Math.max(2, widthOf(data)));
  const plain = wide.filter((row) => !isComment(row));
  const [lower = wide.at(-1) ?? above.findLast((row) => widthOf(row) > 1) ?? above.at(-1), upper] =
    plain.slice(-2).reverse();
  if (!lower) throw noLayout('The data has no header above it.', data);
  // The upper row is the header if the lower one only continues it, or holds numbers (a total).
  const isUnderHeader =
    upper &&
    (continuesHeader(lower, upper, timeIndex) ||
      (hasNumber(lower, timeIndex) &&
        !hasNumber(upper, timeIndex) &&
        !namesTime(lower, timeIndex)));
  if (isUnderHeader) return { at: rows.indexOf(upper), timeIndex };
  // Rows whose times are not understood, such as `siječanj 2024;1,5`, are no header and no titles.
  const isData = (row: Row): boolean =>
    hasNumber(row, timeIndex) && /\d/.test(cellAt(row, timeIndex)) && !namesTime(row, timeIndex);
  const head = isData(lower) ? plain.findLast((row) => !isData(row)) : undefined;
  return { at: rows.indexOf(head ?? lower), timeIndex };
}

function whyNotData(row: Row, head: Row, timeIndex: number): SkippedRow['reason'] | undefined {
  const cell = cellAt(row, timeIndex);
  const initial = cell.charCodeAt(0);
  const isFootnote = !row.cells[timeIndex + 1] && timeIndex === 0 && FOOTNOTE.test(cell);
  if ((initial >= 48 && initial <= 57 && !isFootnote) || looksLikeTime(cell)) return undefined;
  if (isComment(row)) return 'comment';
  if (row.cells.every((_, index) => cellAt(row, index) === cellAt(head, index))) return 'header';
  if (row.cells.some((text) => TOTAL.test(text.trim()))) return 'total';
  if (!hasNumber(row, timeIndex)) return 'comment';
  throw notATime(row, head, timeIndex);
}

/** Whether every filled cell of a row is the sum of its column, to the digits that it shows. */
function sumsUp(total: Row, rows: readonly Row[]): boolean {
  const all = [...rows, total];
  const isSum = (column: number): boolean => {
    const { values, kinds } = scanColumn(all, column);
    const decimals = /[.,](\d+)$/.exec(cellAt(total, column))?.[1]?.length;
    // `1.234` or `1,234` may mean 1234, so try each mark as the thousands separator.
    return [Kind.DotInDoubt, Kind.CommaInDoubt].some((thousands) => {
      const numbers = values.map((value, at) => (kinds[at] === thousands ? value * 1000 : value));
      const sum = numbers.subarray(0, -1).reduce((a, b) => a + (b || 0), 0);
      const leeway = (decimals ? 0.5 / 10 ** decimals : 0) + Math.abs(sum) * 1e-9;
      return Math.abs((numbers.at(-1) as number) - sum) <= leeway;
    });
  };
  return rows.length > 1 && total.cells.every((cell, at) => cell.trim() === '' || isSum(at));
}

function notATime(row: Row, head: Row, timeIndex: number): TableError {
  return new TableError('INVALID_TIME', {
    line: row.line,
    problem: `${show(cellAt(row, timeIndex))} in column ${show(cellAt(head, timeIndex))} is not a time.`,
    remedy: 'Correct it, leave the row out with {skipLines}, or set {headerLine}.',
  });
}

function checkWidth(row: Row, width: number): void {
  const isShort = row.cells.length < width;
  if (!isShort && widthOf(row) <= width) return;
  throw new TableError('MALFORMED_ROW', {
    line: row.line,
    problem: `The header has ${width} cells, but this row has ${row.cells.length}: ${showAll(row.cells)}.`,
    remedy: isShort
      ? 'Complete the row, or leave it out with {skipLines}. A missing value is an empty cell.'
      : 'Give every column a header, quote a cell that holds the separator, or set {separator} or {headerLine}.',
  });
}

function noLayout(problem: string, row?: Row): TableError {
  return new TableError('UNKNOWN_LAYOUT', {
    line: row?.line,
    problem,
    remedy:
      'Give a header row and under it a row for each period, or set {headerLine} or {separator}.',
  });
}
