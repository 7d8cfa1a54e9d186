import type { Granularity } from '@wellhead/series';
import { DAY_MS } from '@wellhead/series/calendar';
import { monthNamed } from './month-names.js';
import type { DateOrder } from './options.js';

/** The date at the start of a cell. */
export interface DatePart {
  readonly text: string;
  /** The date's midnight as a wall time. NaN if the calendar has no such date. */
  readonly midnight: number;
  /** Set if the text names a longer period than a day: `Month` for `2024-03`. */
  readonly span: Granularity | null;
  /** Whether its meaning depends on `dateOrder`, as that of `01/02/03` does. */
  readonly needsOrder: boolean;
}

type Parts = Partial<Record<string, string>>;

const WEEKDAY = String.raw`(?:\p{L}{2,10}(?:-feira)?\.?,?\s+)?`;
const NAME = String.raw`(?<name>(?:\p{L}\p{M}{0,2}){3,12})\.?`;
const DAY = String.raw`(?<day>\d\d?)(?:st|nd|rd|th|er|º)?`;
const GAP = String.raw`(?:\s+de\s+|[-/.,\s]{0,3})`;
const YEAR = String.raw`(?<year>\d{4}|\d\d(?!:))`;

/** Hungarian and Croatian dates end in a dot: `2024. 01. 15.`. */
const LAST_DOT = String.raw`(?:(?<=\. ?\d+)\.(?=$| \d))?`;
/** This is how October is written in Croatian. The same word is November in Polish. */
const CROATIAN_OCTOBER = /^\d\d?\. listopada \d{4}\./i;

const FORMS = [
  String.raw`${WEEKDAY}(?<year>\d{4})(?<mark>[-/.]) ?(?<month>\d\d?)\k<mark> ?(?<day>\d\d?)${LAST_DOT}`,
  String.raw`${WEEKDAY}(?<first>\d\d?)(?<mark>[-/.]) ?(?<second>\d\d?)\k<mark> ?${YEAR}${LAST_DOT}`,
  String.raw`(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)(?=[T ]\d)`,
  String.raw`(?<year>\d{4})[-/ ]${NAME}[-/ ]${DAY}`,
  // Hungarian, Latvian and Lithuanian, and then Chinese and Japanese.
  String.raw`(?<year>\d{4})\. ${NAME} ${DAY}\.?`,
  String.raw`(?<year>\d{4})\. gada ${DAY}\. ${NAME}`,
  String.raw`(?<year>\d{4}) m\. ${NAME} ${DAY} d\.`,
  String.raw`(?<year>\d{4})年(?<month>\d\d?)月(?<day>\d\d?)日`,
  `${WEEKDAY}${DAY}${GAP}${NAME}${GAP}${YEAR}`,
  String.raw`${WEEKDAY}${NAME}${GAP}${DAY}[-/,\s]{1,3}${YEAR}`,
  String.raw`${NAME}${GAP}(?<year>\d{4})$`,
  String.raw`${NAME}(?:-| ?'| )(?<year>\d\d)$`,
  String.raw`(?<year>\d{4})(?:[-/ ]|\. )${NAME}$`,
  String.raw`(?<year>(?:19|2[01])\d\d)(?:[-/]|-?M)(?<month>\d\d?)$`,
  String.raw`(?<month>\d\d?)[-/](?<year>(?:19|2[01])\d\d)$`,
  String.raw`(?<year>\d{4})[-/ ]?Q(?<quarter>[1-4])$`,
  `Q(?<quarter>[1-4])[-/ ]?${YEAR}$`,
  String.raw`(?<year>\d{4})[- ]?W(?<week>\d\d)$`,
].map((form) => new RegExp(String.raw`^${form}(?!\d)`, 'iu'));

/** The two-digit years 70 to 99 mean 1970 to 1999, and lower ones 2000 to 2069. */
const FIRST_OLD_YEAR = 70;

export function readDate(cell: string, order: DateOrder): DatePart | null {
  if (CROATIAN_OCTOBER.test(cell)) return null;
  for (const form of FORMS) {
    const match = form.exec(cell);
    const parts: Parts | undefined = match?.groups;
    if (!match || !parts || (parts.name && Number.isNaN(monthOf(parts)))) continue;
    const needsOrder = parts.first !== undefined;
    const named = needsOrder ? inOrder(parts, order) : parts;
    return { text: match[0], midnight: midnightFrom(named), span: spanOf(named), needsOrder };
  }
  return null;
}

/** A date's midnight as a wall time, or NaN if there is no such date. */
export function dateOf(year: number, month: number, day: number): number {
  const midnight = new Date(0).setUTCFullYear(year, month - 1, day);
  const exists = month >= 1 && month <= 12 && new Date(midnight).getUTCDate() === day;
  return exists ? midnight : Number.NaN;
}

function inOrder({ first, second, year }: Parts, order: DateOrder): Parts {
  if (order === 'day-first') return { day: first, month: second, year };
  if (order === 'month-first') return { month: first, day: second, year };
  return { year: first, month: second, day: year };
}

function monthOf({ month, name, day }: Parts): number {
  return name ? monthNamed(name, day !== undefined) : Number(month);
}

function midnightFrom(parts: Parts): number {
  const { year = '', quarter, week, day = '1' } = parts;
  const century = year.length > 2 ? 0 : Number(year) < FIRST_OLD_YEAR ? 2000 : 1900;
  const fullYear = century + Number(year);
  if (week) return mondayOf(fullYear, Number(week));
  if (quarter) return dateOf(fullYear, Number(quarter) * 3 - 2, 1);
  return dateOf(fullYear, monthOf(parts), Number(day));
}

/** An ISO week belongs to the year of its Thursday, and the first one holds 4 January. */
function mondayOf(year: number, week: number): number {
  const fourth = dateOf(year, 1, 4);
  const monday = fourth + ((week - 1) * 7 - ((new Date(fourth).getUTCDay() + 6) % 7)) * DAY_MS;
  return new Date(monday + 3 * DAY_MS).getUTCFullYear() === year ? monday : Number.NaN;
}

function spanOf({ day, week, quarter }: Parts): Granularity | null {
  if (day) return null;
  if (week) return 'Week';
  return quarter ? 'Quarter' : 'Month';
}
