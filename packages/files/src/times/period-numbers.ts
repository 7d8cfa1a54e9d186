import type { Granularity } from '@wellhead/series';
import { HOUR_MS, stepOf } from '@wellhead/series/calendar';
import { show } from '@wellhead/units/internal';
import type { Column } from '../read/column.js';
import { cellAt, type Row } from '../read/rows.js';
import { TableError } from '../table-error.js';
import { saysHour, saysSettlementPeriod, saysStart } from './header-words.js';
import { givenGranularity, type TimeOptions } from './options.js';

/** A column that numbers the periods of each day, such as the hours 1 to 24. */
export interface Numbering {
  readonly column: Column;
  readonly granularity: Granularity;
  readonly step: number;
  /** The number of a day's first period. */
  readonly first: 0 | 1;
}

const NUMBER = /^(?:h[eb]?|qh?|s?p)?\s?(\d{1,4})(?:[.,]0+)?\s?(?:[abx*]|dst)?$/i;
export const USUAL_NUMBERED: readonly Granularity[] = [
  'Hour',
  'ThirtyMinute',
  'FifteenMinute',
  'FiveMinute',
];

/** Reads `3`, `H03` and `3B`. NaN for anything else. */
export function periodNumber(cell: string): number {
  return Number(NUMBER.exec(cell)?.[1]);
}

export function findNumbering(
  column: Column,
  rows: readonly Row[],
  options: TimeOptions,
): Numbering {
  const cells = new Set<string>();
  for (const row of rows) cells.add(cellAt(row, column.index));
  const numbers = new Set([...cells].map(periodNumber).filter(Number.isFinite));
  const first = numbers.has(0) || isHourBeginning(column.header, numbers, options) ? 0 : 1;
  // Only a number that follows another counts, so that a stray 96 does not change the granularity.
  const highest = Math.max(0, ...[...numbers].filter((n) => numbers.has(n - 1))) + 1 - first;
  const isOneDay = rows.length <= numbers.size + 1;
  const granularity = givenGranularity(options) ?? granularityOf(column.header, highest, isOneDay);
  const step = granularity && stepOf(granularity);
  if (granularity && step) return { column, granularity, step, first };
  throw new TableError('UNKNOWN_GRANULARITY', {
    line: rows[0]?.line,
    problem: granularity
      ? `${show(column.header)} numbers the periods of a day, so they cannot be of granularity ${granularity}.`
      : `The numbers in ${show(column.header)} fill no whole day, so they do not tell how long a period is.`,
    remedy: `Set {granularity} to one of ${USUAL_NUMBERED.join(', ')}.`,
  });
}

function isHourBeginning(
  header: string,
  numbers: ReadonlySet<number>,
  { stamp }: TimeOptions,
): boolean {
  return saysHour(header) && (stamp ? stamp === 'start' : saysStart(header)) && !numbers.has(24);
}

function granularityOf(
  header: string,
  highest: number,
  isOneDay: boolean,
): Granularity | undefined {
  if (saysHour(header) && highest < 46) return 'Hour';
  if (saysSettlementPeriod(header) && isOneDay && highest < 46) return undefined;
  return USUAL_NUMBERED.find((granularity) => {
    const hours = (highest * (stepOf(granularity) ?? 0)) / HOUR_MS;
    return hours >= 23 && hours <= 25;
  });
}
