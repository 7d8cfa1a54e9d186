import { looksLikeDate, looksLikeTime } from '../times/index.js';
import { cellAt, type Row } from './rows.js';

/** Where the data begins: a position among the rows, and the first column of times. */
interface FirstRow {
  readonly position: number;
  readonly timeIndex: number;
}

const SAMPLE_ROWS = 1000;
const NUMBER_LIKE = /^[^\p{L}\d]*\d[\d\s.,'’]*(e[+-]?\d+)?$/iu;

/** A value such as 45000 could be a time too, so a written date comes first. */
export function timeIndexOf(cells: readonly string[]): number {
  const written = cells.findIndex(looksLikeDate);
  return written >= 0 ? written : cells.findIndex((cell) => looksLikeTime(cell.trim()));
}

export function hasNumber({ cells }: Row, timeIndex: number): boolean {
  return cells.some((cell, index) => index !== timeIndex && NUMBER_LIKE.test(cell.trim()));
}

/** Titles hold dates too, but seldom beside a number and in the same column as the data's. */
export function findFirstRow(rows: readonly Row[]): FirstRow | undefined {
  const timed = rows
    .slice(0, SAMPLE_ROWS)
    .map((row, position) => ({ row, position, timeIndex: timeIndexOf(row.cells) }))
    .filter(({ timeIndex }) => timeIndex >= 0);
  const valued = timed.filter(({ row, timeIndex }) => hasNumber(row, timeIndex));
  const likely = valued.length * 2 > timed.length ? valued : timed;
  const timeIndex = likely[likely.length >> 1]?.timeIndex;
  const isInColumn = (found: FirstRow): boolean => found.timeIndex === timeIndex;
  const first = valued.find(isInColumn) ?? timed.find(isInColumn);
  if (!first) return undefined;

  // Rows with no values, or with a mistyped time, are data as well.
  let { position } = first;
  for (let above = position - 1; above >= 0; above--) {
    const row = rows[above] as Row;
    const cell = cellAt(row, first.timeIndex);
    const isNumbers = NUMBER_LIKE.test(cell) && timeIndexOf(row.cells) >= 0;
    if (row.cells.length > 1 && (isNumbers || looksLikeTime(cell) || /^\d+[-./:]/.test(cell)))
      position = above;
    else if (!isComment(row)) break;
  }
  return { position, timeIndex: first.timeIndex };
}

export function isComment(row: Row): boolean {
  return /^(#|\/\/)/.test(cellAt(row, 0));
}
