import { looksLikeDate, looksLikeTime } from '../../times/cell-reader.js';
import { cellAt, type Row } from '../rows.js';

/** The index of the first data row, and of its first column of times. */
interface FirstRow {
  readonly rowIndex: number;
  readonly timeIndex: number;
}

const SAMPLE_ROWS = 1000;
const NUMBER_LIKE = /^[^\p{L}\d]*\d[\d\s.,'’]*(e[+-]?\d+)?$/iu;

/** The index of a row's time. A written date wins over 45000, which may be a date or a value. */
export function timeIndexOf(cells: readonly string[]): number {
  const written = cells.findIndex(looksLikeDate);
  return written >= 0 ? written : cells.findIndex((cell) => looksLikeTime(cell.trim()));
}

export function hasNumber({ cells }: Row, timeIndex: number): boolean {
  return cells.some((cell, index) => index !== timeIndex && NUMBER_LIKE.test(cell.trim()));
}

/** Finds the first row with a number and, in the usual column, a time. Titles seldom have both. */
export function findFirstRow(rows: readonly Row[]): FirstRow | undefined {
  const timed = rows
    .slice(0, SAMPLE_ROWS)
    .map((row, rowIndex) => ({ row, rowIndex, timeIndex: timeIndexOf(row.cells) }))
    .filter(({ timeIndex }) => timeIndex >= 0);
  const valued = timed.filter(({ row, timeIndex }) => hasNumber(row, timeIndex));
  const likely = valued.length * 2 > timed.length ? valued : timed;
  const timeIndex = likely[likely.length >> 1]?.timeIndex;
  const isInColumn = (found: FirstRow): boolean => found.timeIndex === timeIndex;
  const first = valued.find(isInColumn) ?? timed.find(isInColumn);
  if (!first) return undefined;

  // The rows just above are data too if they only lack values or have a mistyped time.
  let { rowIndex } = first;
  for (let above = rowIndex - 1; above >= 0; above--) {
    const row = rows[above] as Row;
    const cell = cellAt(row, first.timeIndex);
    const isNumbers = NUMBER_LIKE.test(cell) && timeIndexOf(row.cells) >= 0;
    if (row.cells.length > 1 && (isNumbers || looksLikeTime(cell) || /^\d+[-./:]/.test(cell)))
      rowIndex = above;
    else if (!isComment(row)) break;
  }
  return { rowIndex, timeIndex: first.timeIndex };
}

export function isComment(row: Row): boolean {
  return /^(#|\/\/)/.test(cellAt(row, 0));
}
