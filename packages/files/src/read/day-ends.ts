import { readDate } from '../times/dates.js';
import { DATE_ORDERS } from '../times/options.js';
import type { Frame } from './frame.js';
import { cellAt, type Row, withCell } from './rows.js';

const DAY_END = /^(\S+)( 24:00.*)$/;
/** More than a day of the shortest periods that are labelled so. */
const SAMPLE_ROWS = 300;

/**
 * A spreadsheet rewrites the dates that it understands, and leaves those with `24:00` as they were.
 * Such a cell takes the spelling of the neighbouring row of its day.
 */
export function respellDayEnds(frame: Frame): Frame {
  const sample = frame.rows.slice(0, SAMPLE_ROWS);
  const { index } =
    frame.columns.find(({ index }) => sample.some((row) => DAY_END.test(cellAt(row, index)))) ?? {};
  if (index === undefined) return frame;
  const cells = frame.rows.map((row) => cellAt(row, index));
  const marks = new Set(cells.filter((cell) => !DAY_END.test(cell)).map(markOf));
  const respell = (row: Row, at: number): Row => {
    const [, date, clock] = DAY_END.exec(cells[at] ?? '') ?? [];
    if (!date || marks.has(markOf(date))) return row;
    const days = readingsOf(date);
    const twin = [cells[at - 1], cells[at + 1]]
      .map((cell = '') => /^(\S+)[T ](?:23:|11:.*pm)/i.exec(cell)?.[1] ?? '')
      .find((other) => readingsOf(other).some((day) => days.includes(day)));
    return twin ? withCell(row, index, twin + clock) : row;
  };
  return { ...frame, rows: frame.rows.map(respell) };
}

function markOf(date: string): string | undefined {
  return /\D/.exec(date)?.[0];
}

function readingsOf(date: string): number[] {
  return DATE_ORDERS.flatMap((order) => readDate(date, order)?.midnight || []);
}
