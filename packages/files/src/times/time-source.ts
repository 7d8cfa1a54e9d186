import { DAY_MS } from '@wellhead/series/calendar';
import { show } from '@wellhead/units/internal';
import type { Column } from '../read/column.js';
import { cellAt, type Row } from '../read/rows.js';
import { CellReader } from './cell-reader.js';
import { chooseColumns } from './choose-columns.js';
import { isEnd } from './choose-date.js';
import { findDateOrder } from './date-order.js';
import { saysStart } from './header-words.js';
import type { DateOrder, TimeOptions } from './options.js';
import { findNumbering, type Numbering } from './period-numbers.js';
import { sampleOf, type TimeColumn } from './time-columns.js';
import { labelOfHeader, NO_LABEL, type ZoneLabel } from './zone-labels.js';

const DAY_END = /[T\s]24(?:[:.h]?00|$)/;

/** Where a file keeps its times, and how they are written. */
export interface TimeSource {
  /** Every column that holds times, including those that only repeat the chosen ones. */
  readonly columns: readonly Column[];
  /** How the times are read, such as `ends in "Hour Ending", month-first`. */
  readonly description: string;
  readonly date: TimeColumn;
  readonly clock: TimeColumn | null;
  readonly end: TimeColumn | null;
  readonly numbering: Numbering | null;
  readonly stamp: 'start' | 'end';
  /** The zone or offset that the headers state. */
  readonly label: ZoneLabel;
  readonly options: TimeOptions;
}

export function findTimeSource(
  columns: readonly Column[],
  rows: readonly Row[],
  options: TimeOptions,
): TimeSource {
  const sample = sampleOf(rows);
  const roles = chooseColumns(columns, sample, options);
  const dated = roles.end ? [roles.date, roles.end] : [roles.date];
  const order = findDateOrder(dated, rows, sample, options.dateOrder);
  const ordered = (column: TimeColumn): TimeColumn =>
    order ? { ...column, format: { ...column.format, order } } : column;
  const date = ordered(roles.date);
  const end = roles.end && ordered(roles.end);
  const { clock, number } = roles;
  const numbering = number && findNumbering(number, rows, options);
  const start = clock ?? date;
  const isInterval = end !== null || start.format.divider !== null;
  const stamp = isInterval || numbering ? 'start' : (options.stamp ?? findStamp(start, date, rows));
  const labels = [clock ?? number ?? date, date].map(({ header, statedZone }) =>
    labelOfHeader(statedZone ?? header),
  );
  const label = labels.find((each) => each !== NO_LABEL) ?? NO_LABEL;
  const parts = { date, clock, end, numbering, stamp, label, options };
  return { ...parts, columns: roles.columns, description: describe(parts, isInterval, order) };
}

/** Whether the times are starts or ends. A `24:00` proves ends, since no period starts then. */
function findStamp(column: TimeColumn, date: Column, rows: readonly Row[]): 'start' | 'end' {
  if (saysStart(column.header)) return 'start';
  if (isEnd(column) || isEnd(date)) return 'end';
  const reader = new CellReader(column.format);
  const isNumeric = typeof column.format.kind === 'object';
  const hasDayEnd = rows.some((row) => {
    const cell = cellAt(row, column.index);
    const isLikely = column !== date || (!isNumeric && DAY_END.test(cell));
    return (
      isLikely && reader.read(cell) && (column === date ? reader.elapsed : reader.wall) === DAY_MS
    );
  });
  return hasDayEnd ? 'end' : 'start';
}

function describe(
  { date, clock, end, numbering, stamp, label }: Omit<TimeSource, 'columns' | 'description'>,
  isInterval: boolean,
  order: DateOrder | null,
): string {
  const headers = [date, clock, numbering?.column, end].flatMap((column) =>
    column ? show(column.header) : [],
  );
  const what = numbering ? 'dates and period numbers' : isInterval ? 'intervals' : `${stamp}s`;
  const { kind } = date.format;
  const notes = [order, typeof kind === 'object' && kind.name, label.offset === 0 && 'UTC'];
  return [`${what} in ${headers.join(' and ')}`, ...notes.filter(Boolean)].join(', ');
}
