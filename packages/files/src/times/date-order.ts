import { formatDate } from '@wellhead/series/calendar';
import { show } from '@wellhead/units/internal';
import { cellAt, type Row } from '../read/rows.js';
import { TableError } from '../table-error.js';
import { readDate } from './dates.js';
import { DATE_ORDERS, type DateOrder } from './options.js';
import type { TimeColumn } from './time-columns.js';

interface Reading {
  readonly order: DateOrder;
  /** The midnight of each date, in the order of the file. */
  readonly dates: readonly number[];
}

interface Written {
  readonly line: number;
  readonly text: string;
}

const HEADER_HINTS: Record<DateOrder, RegExp> = {
  'day-first': /\b(?:dd|tt|jj|gg)[-/.]mm[-/.][yja]{2}/i,
  'month-first': /\bmm[-/.]dd[-/.]yy/i,
  'year-first': /\byy[-/.]mm[-/.]dd/i,
};

/** Finds whether dates like `01/02/03` are day-, month- or year-first. Null if there are none. */
export function findDateOrder(
  columns: readonly TimeColumn[],
  rows: readonly Row[],
  sample: readonly Row[],
  given: DateOrder | undefined,
): DateOrder | null {
  const unclear = columns.filter((column) => writtenDates(column, sample).length > 0);
  if (unclear.length === 0) return null;
  const stated =
    given ??
    DATE_ORDERS.find((order) => unclear.some(({ header }) => HEADER_HINTS[order].test(header)));
  if (stated) return stated;

  const sampled = readingsOf(unclear.flatMap((column) => writtenDates(column, sample)));
  const [only, rival] = sampled.filter((reading) => misfits(reading) === 0);
  if (only && !rival && only.order !== 'year-first') return only.order;

  const written = unclear.flatMap((column) => writtenDates(column, rows));
  const readings = readingsOf(written);
  const fitting = readings.filter(({ dates }) => !dates.some(Number.isNaN));
  const [one, ...others] = withoutUnlikelyYearFirst(fitting, written);
  // No order fits every date. Take the best, so that the bad date is later reported by its line.
  if (!one) return readings.reduce((a, b) => (misfits(b) < misfits(a) ? b : a)).order;
  for (const other of others) {
    const at = one.dates.findIndex((date, index) => date !== other.dates[index]);
    if (at < 0) continue;
    const [first, second] = [one, other].map(({ dates }) => formatDate(dates[at] ?? 0));
    throw new TableError('AMBIGUOUS_DATE', {
      line: written[at]?.line,
      problem: `${show(written[at]?.text)} may be ${first} or ${second}: every date fits both ${one.order} and ${other.order}.`,
      remedy: `Set {dateOrder} to ${one.order} or ${other.order}.`,
    });
  }
  return one.order;
}

function readingsOf(written: readonly Written[]): Reading[] {
  return DATE_ORDERS.map((order) => ({
    order,
    dates: written.map(({ text }) => readDate(text, order)?.midnight ?? Number.NaN),
  }));
}

/** A column's dates that depend on the order. Consecutive rows with the same date give it once. */
function writtenDates({ index, format }: TimeColumn, rows: readonly Row[]): Written[] {
  const written: Written[] = [];
  for (const side of format.divider ? [0, 1] : [0]) {
    let last = '\n';
    for (const row of format.kind === 'date' ? rows : []) {
      const cell = cellAt(row, index);
      const text = format.divider && side ? (cell.split(format.divider)[1] ?? '') : cell;
      if (text.slice(0, last.length) === last && !/\d/.test(text.charAt(last.length))) continue;
      const date = readDate(text, 'day-first');
      last = date?.text ?? last;
      if (date?.needsOrder) written.push({ line: row.line, text: date.text });
    }
  }
  return written;
}

/**
 * Drops the rare year-first reading (`26/03/23` as 23 March 2026), which nearly always fits. It is
 * kept if it gives the shortest range of dates, or an equal one and the dates have hyphens.
 */
function withoutUnlikelyYearFirst(readings: Reading[], written: readonly Written[]): Reading[] {
  const usual = readings.filter(({ order }) => order !== 'year-first');
  const yearFirst = readings.find(({ order }) => order === 'year-first');
  if (!yearFirst) return usual;
  const gain = Math.min(...usual.map(spread)) - spread(yearFirst);
  return gain > 0 || (gain === 0 && written[0]?.text.includes('-')) ? readings : usual;
}

function spread({ dates }: Reading): number {
  return dates.reduce((a, b) => Math.max(a, b)) - dates.reduce((a, b) => Math.min(a, b));
}

function misfits({ dates }: Reading): number {
  return dates.filter(Number.isNaN).length;
}
