import { parseTime } from '@wellhead/series/calendar';
import Papa from 'papaparse';
import { quote, TableError } from '../table-error.js';

export interface Row {
  /** Where the row starts in the file, counted from 1. */
  readonly line: number;
  readonly cells: readonly string[];
}

/** A file's rows, without the blank ones. */
export interface Sheet {
  readonly separator: string;
  readonly rows: readonly Row[];
}

const SEPARATORS = [',', ';', '\t'];
const SAMPLE_LENGTH = 200_000;

export function cellAt(row: Row, column: number): string {
  return row.cells[column]?.trim() ?? '';
}

export function splitRows(text: string): Sheet {
  const separator = findSeparator(text.slice(0, SAMPLE_LENGTH));
  const { data, errors } = parse(text, separator);
  const [fault] = errors;
  const hasQuotes = text.includes('"');
  const rows: Row[] = [];
  let line = 1;
  for (const [index, cells] of data.entries()) {
    if (index === fault?.row) throw brokenQuote(text, line);
    if (!isBlank(cells)) rows.push({ line, cells });
    line += 1 + (hasQuotes ? countLineBreaks(cells) : 0);
  }
  return { separator, rows };
}

function parse(text: string, delimiter: string): Papa.ParseResult<string[]> {
  return Papa.parse<string[]>(text, { delimiter, newline: '\n' });
}

/** Counting marks would take decimal commas for separators, so a time must come out whole. */
function findSeparator(sample: string): string {
  const trials = SEPARATORS.map((separator) => {
    const [header = [], first = []] = parse(sample, separator).data.filter((row) => !isBlank(row));
    const hasTime = header.length > 1 && first.some((cell) => parseTime(cell.trim()));
    return { separator, hasTime: Number(hasTime), width: header.length };
  });
  return trials.sort((a, b) => b.hasTime - a.hasTime || b.width - a.width)[0]?.separator ?? ',';
}

function isBlank(cells: readonly string[]): boolean {
  return cells.every((cell) => cell.trim() === '');
}

function countLineBreaks(cells: readonly string[]): number {
  let count = 0;
  for (const cell of cells) if (cell.includes('\n')) count += cell.split('\n').length - 1;
  return count;
}

function brokenQuote(text: string, line: number): TableError {
  return new TableError('MALFORMED_ROW', {
    line,
    problem: `A quoted cell is not closed properly in ${quote(text.split('\n', line).at(-1))}.`,
    remedy:
      'Close the quote and double any quotes inside it, or fetch the file again if it is cut.',
  });
}
