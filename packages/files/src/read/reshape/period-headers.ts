import { HOUR_MS, MINUTE_MS } from '@wellhead/series/calendar';
import type { Unit } from '@wellhead/units';
import { parseHeader } from '../../header.js';
import { firstNameOf } from '../../series-name.js';
import { readClock } from '../../times/clocks.js';
import { saysHour, saysPeriod, wordsOf } from '../../times/header-words.js';
import type { Column } from '../column.js';

/** A column whose header may name a period of the day. */
export interface PeriodColumn extends Column {
  /** The period's number or time of day, taken from the header: `3` or `02:00`. */
  readonly label: string;
  /** The label as a number to sort by: the period's number, or milliseconds since midnight. */
  readonly rank: number;
  readonly unit: Unit | null;
}

/** Columns whose headers differ only in a number or a time of day: `H1` to `H24`. */
export interface PeriodHeaders {
  /** The text that the headers share, without words such as `hour`: `load` for `load hour 3`. */
  readonly name: string;
  readonly isClocks: boolean;
  /** Whether the headers are only labels, or have a word such as `hour` or `period`. */
  readonly saysPeriods: boolean;
  readonly columns: readonly [PeriodColumn, ...PeriodColumn[]];
}

const CLOCK = String.raw`\d\d?(?:[AB]?[:h]\d\d(?::\d\d)?(?: ?[ap]m)?| ?[ap]m)`;
const SPAN = String.raw`${CLOCK}(?:\s*(?:[-–]|to|bis)\s*${CLOCK})?|\d\d?h? ?[-–] ?\d\d?h?`;
const REPEAT_MARK = String.raw`(?: ?(?:[abx*]|dst)(?!\p{L}))?`;
const LABEL = new RegExp(
  String.raw`^(.*?)(?<![\d:])(?:(${SPAN})|(\d{1,4})(?:[.,]0)?)${REPEAT_MARK}(\D*)$`,
  'iu',
);
const HOUR_AND_QUARTER = /^(\D*)(\d\d?)[ _-]?q([1-4])$/i;
const PERIOD_WORD = /^([hpq]|uhr|ending|beginning|half|settlement|utc|gmt|ces?t)$/i;
/** How many periods a day has at each usual granularity, normally and when the clocks go back. */
const DAY_COUNTS = [24, 25, 48, 50, 96, 100, 288, 300];

export function findPeriodHeaders(columns: readonly Column[]): PeriodHeaders[] {
  const runs = new Map<string, Omit<PeriodHeaders, 'columns'> & { columns: [PeriodColumn] }>();
  const firstHour = columns.some(({ header }) => /^\D*00?[ _-]?q1/i.test(header)) ? 0 : 1;
  const asOneNumber = (_: string, before: string, hour: string, quarter: string): string =>
    before + ((Number(hour) - firstHour) * 4 + Number(quarter));
  for (const column of columns) {
    const { name, unit } = parseHeader(column.header);
    // A unit that stays in names may hold a digit, as `tCO2` does, which is no period's number.
    const whole = firstNameOf(column.header);
    const text = digitsOf(whole) === digitsOf(name) ? whole : name;
    const [, before = '', span, digits, after = ''] =
      LABEL.exec(text.replace(HOUR_AND_QUARTER, asOneNumber)) ?? [];
    const label = span?.replace(/h(?!\d)/gi, '') ?? digits;
    if (label === undefined) continue;
    const rank = span ? readClock(span.replace(/\s*([-–]|to|bis).*/i, ''))?.elapsed : Number(label);
    if (rank === undefined) continue;
    const words = `${before} ${after}`.split(/[\s_()[\]-]+/).filter(Boolean);
    const key = `${Boolean(span)} ${wordsOf(words.join(' '))}`;
    const found = { ...column, label, rank, unit };
    const others = words.filter((word) => !isPeriodWord(word));
    const run = runs.get(key);
    if (run) run.columns.push(found);
    else {
      const saysPeriods = words.length === 0 || others.length < words.length;
      runs.set(key, { name: others.join(' '), isClocks: !!span, saysPeriods, columns: [found] });
    }
  }
  return [...runs.values()]
    .filter((run) => run.columns.length > 1)
    .map((run) => inTimeOrder(readPaddedClocks(run)));
}

function digitsOf(text: string): string {
  return text.replace(/\D/g, '');
}

function inTimeOrder(run: PeriodHeaders): PeriodHeaders {
  const [first, ...rest] = run.columns.toReversed();
  const isBackwards = rest.every(({ rank }, at) => rank > ((rest[at - 1] ?? first)?.rank ?? rank));
  return first && isBackwards ? { ...run, columns: [first, ...rest] } : run;
}

function isPeriodWord(word: string): boolean {
  return PERIOD_WORD.test(word) || saysHour(word) || saysPeriod(word);
}

/** Reads the headers `0100` to `2400` as times of day instead of period numbers. */
function readPaddedClocks(run: PeriodHeaders): PeriodHeaders {
  const isPadded = run.columns.every(({ label }) => /^[0-2]\d[0-5][05]$/.test(label));
  if (!isPadded || !DAY_COUNTS.includes(run.columns.length)) return run;
  const [first, ...rest] = run.columns.map((column) => ({
    ...column,
    label: `${column.label.slice(0, 2)}:${column.label.slice(2)}`,
    rank: Math.floor(column.rank / 100) * HOUR_MS + (column.rank % 100) * MINUTE_MS,
  }));
  return first ? { ...run, isClocks: true, columns: [first, ...rest] } : run;
}

/** Whether columns beside a date are the periods of that day. */
export function arePeriods({
  columns,
  isClocks,
  saysPeriods,
}: PeriodHeaders): 'yes' | 'maybe' | 'no' {
  const ranks = [...new Set(columns.map(({ rank }) => rank))].sort((a, b) => a - b);
  const steps = ranks.slice(1).map((rank, at) => rank - (ranks[at] as number));
  // Readings at 06:00 and 18:00 are daily series.
  if (isClocks) return Math.min(...steps) <= HOUR_MS && ranks.length > 2 ? 'yes' : 'no';
  const [lowest = 0] = ranks;
  const fillsDay = lowest <= 1 && DAY_COUNTS.includes((ranks.at(-1) ?? 0) - lowest + 1);
  if (fillsDay && steps.every((step) => step === 1)) return saysPeriods ? 'yes' : 'maybe';
  // A few numbered columns are more likely quarters, tariffs or meters, unless headed as hours.
  const fewest = /hour|stunde|^he/i.test(columns[0].header) ? 3 : 12;
  return saysPeriods && ranks.length >= fewest && (ranks.at(-1) ?? 0) <= 100 ? 'maybe' : 'no';
}
