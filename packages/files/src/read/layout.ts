import type { Zone } from '@wellhead/series/calendar';
import { coverageHeader, type Heading, parseHeader } from '../header.js';
import type { ReadOptions, SkippedColumn } from '../table.js';
import { quote, quoteAll, TableError } from '../table-error.js';
import { type Column, findColumn } from './column.js';
import { cellAt, type Row, type Sheet } from './rows.js';
import { chooseTimeColumn, findTimeColumns } from './time-column.js';

export interface ValueColumn extends Column, Heading {
  /** The column that says how much of each period this one covers. */
  readonly coverage: Column | undefined;
}

/** Which rows hold data, and what each column is for. */
export interface Layout {
  readonly rows: readonly Row[];
  readonly time: Column;
  readonly values: readonly ValueColumn[];
  readonly skipped: readonly SkippedColumn[];
}

// Loose on purpose: a column of "1,5" or "€ 12" must be refused as numbers, not skipped as text.
const NUMBER_LIKE = /^\P{L}*\d/u;

export function findLayout(sheet: Sheet, options: ReadOptions, zone: Zone | null): Layout {
  const [head, first] = sheet.rows;
  if (!head || !first) {
    throw new TableError('UNKNOWN_LAYOUT', {
      problem: head ? 'The file has only one row.' : 'The file is empty.',
      remedy: 'Give a header row, and under it a row for each period.',
    });
  }
  const rows = sheet.rows.slice(1);
  const columns = head.cells.map((_, index) => ({ index, header: cellAt(head, index) }));
  const times = findTimeColumns(columns, head, first);
  const time =
    options.timeColumn === undefined
      ? chooseTimeColumn(times, first, zone)
      : findColumn(columns, options.timeColumn, 'timeColumn');
  checkWidths(rows, columns, time);

  const others = describeColumns(columns.filter((column) => column !== time));
  const { values, skipped } = options.columns
    ? { values: chooseColumns(others, options.columns), skipped: [] }
    : sortColumns(others, rows, times);
  checkNames(values, head, skipped);
  return { rows, time, values, skipped };
}

function checkWidths(rows: readonly Row[], columns: readonly Column[], time: Column): void {
  const width = columns.findLastIndex((column) => column.header !== '' || column === time) + 1;
  for (const { line, cells } of rows) {
    if (cells.length === width) continue;
    const isShort = cells.length < width;
    if (!isShort && cells.slice(width).every((cell) => cell.trim() === '')) continue;
    throw new TableError('MALFORMED_ROW', {
      line,
      problem: `The header has ${width} cells, but this row has ${cells.length}: ${quoteAll(cells)}.`,
      remedy: isShort
        ? 'Complete or remove the row. A missing value is an empty cell.'
        : 'Give every column a header, and put quotes around a cell that holds the separator.',
    });
  }
}

function describeColumns(columns: readonly Column[]): ValueColumn[] {
  const byHeader = new Map(columns.map((column) => [column.header, column]));
  const described = columns.map((column) => {
    const heading = parseHeader(column.header);
    return { ...column, ...heading, coverage: byHeader.get(coverageHeader(heading.name)) };
  });
  const coverages = new Set(described.map((column) => column.coverage?.index));
  return described.filter((column) => !coverages.has(column.index));
}

function chooseColumns(columns: readonly ValueColumn[], wanted: readonly string[]): ValueColumn[] {
  return [...new Set(wanted.map((header) => findColumn(columns, header, 'columns')))];
}

function sortColumns(
  columns: readonly ValueColumn[],
  rows: readonly Row[],
  times: readonly Column[],
): Pick<Layout, 'values' | 'skipped'> {
  const values: ValueColumn[] = [];
  const skipped: SkippedColumn[] = [];
  for (const column of columns) {
    const { index, header } = column;
    const skip = (reason: SkippedColumn['reason']): number =>
      skipped.push({ position: index + 1, header, reason });
    if (rows.every((row) => cellAt(row, index) === '')) {
      if (header !== '') values.push(column);
    } else if (times.some((time) => time.index === index)) skip('times');
    else if (header === '') skip('no header');
    else if (rows.some((row) => NUMBER_LIKE.test(cellAt(row, index)))) values.push(column);
    else skip('text');
  }
  return { values, skipped };
}

function checkNames(
  values: readonly ValueColumn[],
  { line }: Row,
  skipped: readonly SkippedColumn[],
): void {
  if (values.length === 0) {
    const found = skipped.map(({ header, reason }) => ` ${quote(header)}: ${reason}.`).join('');
    throw new TableError('UNKNOWN_LAYOUT', {
      line,
      problem: `No column holds values.${found}`,
      remedy: 'Give a column of numbers with a header, after a comma, a semicolon or a tab.',
    });
  }
  const seen = new Set<string>();
  for (const { header } of values) {
    if (seen.has(header)) {
      throw new TableError('UNKNOWN_LAYOUT', {
        line,
        problem: `Two columns are headed ${quote(header)}.`,
        remedy: 'Rename one of them.',
      });
    }
    seen.add(header);
  }
}
