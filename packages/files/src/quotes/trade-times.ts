import type { Granularity } from '@wellhead/series';
import { formatDate, midnightOf, stepOf, Zone } from '@wellhead/series/calendar';
import { show } from '@wellhead/units/internal';
import type { Column } from '../read/column.js';
import { cellAt, type Row, withCell } from '../read/rows.js';
import type { TextTable } from '../read/structure/text-table.js';
import type { ReadOptions } from '../table.js';
import { TableError } from '../table-error.js';
import { readDate } from '../times/dates.js';
import { wordsOf } from '../times/header-words.js';
import { type DateOrder, givenGranularity } from '../times/options.js';
import { readPeriods } from '../times/periods.js';
import { asDates, sampleOf } from '../times/time-columns.js';
import { findTimeSource, type TimeSource } from '../times/time-source.js';
import { faultIn, readWrittenTimes } from '../times/written-times.js';
import { saysContract, textOf } from './contract-column.js';

/** When the quotes were made. */
export interface TradeTimes {
  readonly columns: readonly Column[];
  /** Other dates, such as each contract's expiry. */
  readonly unused: readonly Column[];
  /** The order of day and month, if the options or the trade dates tell it. */
  readonly order: DateOrder | undefined;
  readonly description: string;
  /** Writes a row's time as its trade date. Null if there are several times a day. */
  readonly withDate: ((row: Row) => Row) | null;
  /** The columns of times that `withDate` makes needless. */
  readonly replaced: readonly Column[];
  /** What to read the prices with. */
  readonly options: ReadOptions;
}

const TRADE = /trad(e|ing)|handel|borsen|nego[cz]ia|cotation|seance|sesion|quot|assess|business/;
const EXPIRY = /expir|verfall|\b(last|first|letzter|erster)\b/;

export function findTradeTimes(
  columns: readonly Column[],
  { rows, remarks }: TextTable,
  options: ReadOptions,
): TradeTimes {
  const sample = sampleOf(rows);
  const dates = columns.filter((column) => asDates(column, sample));
  const current = dates.filter(({ header }) => !saysExpiry(header) && !saysContract(header));
  const traded = current.filter(({ header }) => TRADE.test(wordsOf(header)));
  const likely = [traded, current].find((found) => found.length > 0) ?? dates;
  const others = options.timeColumn ? [] : dates.filter((column) => !likely.includes(column));
  const usable = columns.filter((column) => !others.includes(column));
  const source = findTimeSource(usable, rows, options, remarks);

  const { date } = source;
  if (!options.timeColumn && saysExpiry(date.header)) {
    throw new TableError('UNKNOWN_LAYOUT', {
      problem: `${show(date.header)} holds the only dates, but they seem to be no trade dates.`,
      remedy: 'Add a column of trade dates, or set {timeColumn} to that column if they are.',
    });
  }
  const needsOrder = readDate(cellAt(rows[0] as Row, date.index), 'day-first')?.needsOrder;
  const order = options.dateOrder ?? (needsOrder ? date.format.order : undefined);
  const distinct = new Map(rows.map((row) => [textOf(row, source.columns), row]));
  const { timeZone } = options;
  const granularity = givenGranularity(options) ?? 'Day';
  const days = granularity === 'Day' ? tradeDatesOf(source, distinct) : null;
  const found = { columns: source.columns, unused: others, order, description: source.description };
  if (!days) {
    const step = options.granularity ?? stepAmong(source, [...distinct.values()]);
    return { ...found, withDate: null, replaced: [], options: { granularity: step } };
  }
  return {
    ...found,
    withDate: (row) => withCell(row, date.index, days.get(textOf(row, source.columns)) as string),
    replaced: source.columns.filter(({ index }) => index !== date.index),
    // A trade date is the same in every zone, and is a calendar day also in a gas market.
    options: {
      granularity,
      timeZone: timeZone ?? 'UTC',
      timeColumn: date.header,
      periodColumn: undefined,
      dayStartsAt: '00:00',
    },
  };
}

export function saysExpiry(header: string): boolean {
  return EXPIRY.test(wordsOf(header));
}

/** The date of each distinct time, such as a close at 17:30. Null if a date has several times. */
function tradeDatesOf(
  source: TimeSource,
  distinct: ReadonlyMap<string, Row>,
): Map<string, string> | null {
  if (source.numbering) return null;
  const rows = [...distinct.values()];
  const plain = { ...source, gasDay: undefined };
  const { walls, offsets } = readWrittenTimes(plain, rows, faultIn(source, rows));
  const { timeZone } = source.options;
  const zone = timeZone === undefined ? null : Zone.of(timeZone);
  const timesByDate = new Map<number, number>();
  const dates = new Map<string, string>();
  for (const [at, text] of [...distinct.keys()].entries()) {
    const [wall, offset] = [walls[at] as number, offsets[at] as number];
    // A midnight names its date in any zone, and 24:00 closes the day before it.
    const isLocal = !zone || Number.isNaN(offset) || wall === midnightOf(wall);
    const date = midnightOf(
      /\b24:00/.test(text) ? wall - 1 : isLocal ? wall : zone.wallAt(wall - offset),
    );
    if ((timesByDate.get(date) ?? wall) !== wall) return null;
    timesByDate.set(date, wall);
    dates.set(text, formatDate(date));
  }
  return dates;
}

/** The granularity of all the file's times. One contract alone may be quoted too seldom to show it. */
function stepAmong(source: TimeSource, distinct: readonly Row[]): Granularity | undefined {
  try {
    const { granularity } = readPeriods(source, distinct, () => true).grid;
    return stepOf(granularity) === null ? 'Day' : granularity;
  } catch (error) {
    // A repeated hour needs all of a contract's rows, which are read later.
    if (error instanceof TableError && error.code === 'AMBIGUOUS_TIME') return undefined;
    throw error;
  }
}
