import type { ReadOptions } from '../table.js';
import { quote, TableError, type TableErrorCode } from '../table-error.js';
import type { Column } from './column.js';
import { cellAt, type Row } from './rows.js';

export interface NumberStyle {
  readonly decimalMark: ReadOptions['decimalMark'];
  readonly separator: string;
}

// Stricter than Number(), which also takes 0x10, 0b1 and Infinity.
const WITH_POINT = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const WITH_COMMA = /^[+-]?(\d+(,\d*)?|,\d+)(e[+-]?\d+)?$/i;
const THOUSANDS_DOT = /^[+-]?[1-9]\d{0,2}\.\d{3}$/;

/** One number for each row, and NaN for an empty cell. */
export function readNumbers(
  rows: readonly Row[],
  column: Column,
  style: NumberStyle,
): Float64Array {
  const hasComma = style.decimalMark === 'comma';
  const pattern = hasComma ? WITH_COMMA : WITH_POINT;
  const numbers = new Float64Array(rows.length).fill(Number.NaN);
  for (const [index, row] of rows.entries()) {
    const cell = cellAt(row, column.index);
    if (cell === '') continue;
    const value = pattern.test(cell)
      ? Number(hasComma ? cell.replace(',', '.') : cell)
      : Number.NaN;
    if (!Number.isFinite(value)) throw notANumber(row, column, hasComma);
    numbers[index] = value;
  }
  // Spreadsheets that write 1.234 for 1234 never separate cells by commas.
  if (style.decimalMark === undefined && style.separator !== ',') checkDots(rows, column);
  return numbers;
}

function checkDots(rows: readonly Row[], column: Column): void {
  const dotted = rows.filter((row) => cellAt(row, column.index).includes('.'));
  if (!dotted[0] || !dotted.every((row) => THOUSANDS_DOT.test(cellAt(row, column.index)))) return;
  throw cellFault('AMBIGUOUS_NUMBER', dotted[0], column, {
    problem: 'has a dot that could mark decimals or thousands.',
    remedy: 'Set {decimalMark} to point for decimals, or remove the thousands dots.',
  });
}

function notANumber(row: Row, column: Column, hasComma: boolean): TableError {
  const cell = cellAt(row, column.index);
  const fitsOtherMark = (hasComma ? WITH_POINT : WITH_COMMA).test(cell) && /[.,]/.test(cell);
  return cellFault('INVALID_NUMBER', row, column, {
    problem: 'is not a plain number.',
    remedy: fitsOtherMark
      ? `Set {decimalMark} to ${hasComma ? 'point' : 'comma'} if that marks decimals, ` +
        'or remove it if it marks thousands.'
      : `Write it like -1234${hasComma ? ',' : '.'}5, leave the cell empty if the value is ` +
        'missing, or choose other columns with {columns}.',
  });
}

export function cellFault(
  code: TableErrorCode,
  row: Row,
  column: Column,
  { problem, remedy }: { problem: string; remedy: string },
): TableError {
  const cell = `${quote(cellAt(row, column.index))} in column ${quote(column.header)}`;
  return new TableError(code, { line: row.line, problem: `${cell} ${problem}`, remedy });
}
