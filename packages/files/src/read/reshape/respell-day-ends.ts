import { readDate } from '../../times/dates.js';
import { DATE_ORDERS } from '../../times/options.js';
import { cellAt, type Row, withCell } from '../rows.js';
import type { TextTable } from '../structure/text-table.js';

const DAY_END = /^(\S+)( 24:00.*)$/;
/** Enough rows to include a 24:00, even with five-minute periods. */
const SAMPLE_ROWS = 300;

/**
 * Gives the dates of `24:00` rows the same format as the other rows. A spreadsheet reformats the
 * times that it understands but not these, so `2024-01-31 24:00` may follow `31/01/2024 23:00`.
 */
export function respellDayEnds(table: TextTable): TextTable {
  const sample = table.rows.slice(0, SAMPLE_ROWS);
  const { index } =
    table.columns.find(({ index }) => sample.some((row) => DAY_END.test(cellAt(row, index)))) ?? {};
  if (index === undefined) return table;
  const cells = table.rows.map((row) => cellAt(row, index));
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
  return { ...table, rows: table.rows.map(respell) };
}

function markOf(date: string): string | undefined {
  return /\D/.exec(date)?.[0];
}

function readingsOf(date: string): number[] {
  return DATE_ORDERS.flatMap((order) => readDate(date, order)?.midnight || []);
}
