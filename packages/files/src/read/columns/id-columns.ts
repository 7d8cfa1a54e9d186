import { labelKindOf } from '../../label-headers.js';
import { looksLikeTime } from '../../times/index.js';
import type { Column } from '../column.js';
import { cellAt, type Row } from '../rows.js';

/**
 * Tells whether a column of whole numbers holds ids or times instead of values. Both its header and
 * its cells must suggest so. Ids are then treated like text: they become keys or are skipped.
 */
export function holdsIdsOrTimes(column: Column, rows: readonly Row[]): 'ids' | 'times' | undefined {
  const kind = labelKindOf(column.header);
  if (kind === undefined) return undefined;
  const cells = rows.map((row) => cellAt(row, column.index)).filter((cell) => cell !== '');
  // A spreadsheet saves a long id as 1.2E+12.
  const isWhole = (cell: string): boolean => /^\d+([.,]0|[.,]\d+E\+\d\d)?$/.test(cell);
  if (cells.length === 0 || !cells.every(isWhole)) return undefined;
  if (kind === 'epoch') return cells.every(looksLikeTime) ? 'times' : undefined;
  const numbers = cells.map((cell) => Number(cell.replace(',', '.')));
  if (typeof kind === 'number') return numbers.every((each) => each <= kind) ? 'times' : undefined;

  const [first = 0] = numbers;
  const stepsBy = (step: number): boolean =>
    numbers.every((each, at) => each === first + at * step);
  const isConstant = kind !== 'counter' && first !== 0 && stepsBy(0);
  const isCounting = kind !== 'key' && numbers.length > 1 && (stepsBy(1) || stepsBy(-1));
  return kind === 'id' || isConstant || isCounting ? 'ids' : undefined;
}
