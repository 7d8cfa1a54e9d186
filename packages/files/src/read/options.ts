import { Granularity, type GranularityLike, SeriesError } from '@wellhead/series';
import { normalGranularity } from '@wellhead/series/internal';
import type { ReadOptions } from '../table.js';
import { invalidArgument, TableError } from '../table-error.js';
import { readDate } from '../times/dates.js';
import { DATE_ORDERS } from '../times/options.js';

/** A test of an option's value, and the advice to give if it fails. */
type Check = readonly [isValid: (value: unknown) => boolean, remedy: string];

function oneOf(choices: readonly unknown[]): Check {
  return [(value) => choices.includes(value), `Choose one of ${choices.join(', ')}.`];
}

const isText = (value: unknown): boolean => typeof value === 'string';

const isLine = (value: unknown): boolean => Number.isInteger(value) && Number(value) >= 1;

const isDate = (value: unknown): boolean =>
  typeof value === 'string' &&
  /^\d{4}-\d\d-\d\d$/.test(value) &&
  Number.isFinite(readDate(value, 'year-first')?.midnight);

function lengthNamed(value: unknown): Granularity | undefined {
  try {
    return typeof value === 'string' ? normalGranularity(value as GranularityLike) : undefined;
  } catch (error) {
    if (error instanceof SeriesError) return undefined;
    throw error;
  }
}

function listOf(isValid: Check[0], what: string, least = 0): Check {
  return [
    (value) => Array.isArray(value) && value.length >= least && value.every(isValid),
    `Give a list of ${what}.`,
  ];
}

/** `timeZone` and `unit` are null here, because the series and units packages check them. */
const CHECKS: Record<keyof ReadOptions, Check | null> = {
  timeZone: null,
  granularity: [
    (value) => lengthNamed(value) !== undefined,
    `Choose one of ${Object.values(Granularity).join(', ')}, or a duration such as PT4H.`,
  ],
  timeColumn: [isText, 'Give a header.'],
  periodColumn: [isText, 'Give a header.'],
  dateOrder: oneOf(DATE_ORDERS),
  stamp: oneOf(['start', 'end']),
  periodNumbering: oneOf(['elapsed', 'clock']),
  dayStartsAt: [
    (value) => typeof value === 'string' && /^(?!-00:00)-?([01]\d|2[0-3]):[0-5]\d$/.test(value),
    'Give a local time such as 06:00, or -01:00 for 23:00 on the day before.',
  ],
  date: [isDate, 'Give a date such as 2024-03-31.'],
  offGrid: oneOf(['error', 'skip']),
  irregular: oneOf([true, false]),
  unit: null,
  rule: oneOf(['SumAndDivide', 'AverageAndReplicate']),
  headerUnits: oneOf(['read', 'ignore']),
  columns: listOf(isText, 'one or more headers', 1),
  keyColumns: listOf(isText, 'headers'),
  decimalMark: oneOf(['point', 'comma']),
  missing: listOf(isText, 'texts'),
  duplicates: oneOf(['error', 'first', 'last']),
  encoding: oneOf(['utf-8', 'utf-16le', 'utf-16be', 'windows-1252']),
  separator: [
    (value) => typeof value === 'string' && /^[^"\r\n\uFEFF]$/.test(value),
    'Give one character, other than a quote or a line end.',
  ],
  sheet: [isText, 'Give the name of a sheet.'],
  headerLine: [isLine, 'Give a line number, counted from 1.'],
  type: oneOf(['assessment', 'bidask']),
  productColumn: [isText, 'Give a header.'],
  fields: [
    (value) => typeof value === 'object' && value !== null && Object.values(value).every(isText),
    "Give a header for each field, as in { settlement: 'Price' }.",
  ],
  otherProducts: oneOf(['error', 'skip', 'keep']),
  versionColumn: [isText, 'Give a header.'],
  skipLines: listOf(isLine, 'line numbers, counted from 1'),
};

const GRID_OPTIONS = ['granularity', 'offGrid', 'dayStartsAt', 'periodNumbering', 'type'] as const;
const QUOTE_OPTIONS = ['productColumn', 'fields', 'otherProducts'] as const;

/** Checks the options for JavaScript callers: ignoring a misspelt one would misread the file. */
export function checkOptions(options: ReadOptions): void {
  if (typeof options !== 'object' || options === null)
    throw invalidArgument('The second argument', options, 'Give an object of options.');
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(CHECKS, name))
      throw invalidArgument('One option', name, `Use only ${Object.keys(CHECKS).join(', ')}.`);
    const check = CHECKS[name as keyof ReadOptions];
    if (check && value !== undefined && !check[0](value))
      throw invalidArgument(`The ${name} option`, value, check[1]);
  }
  const forGrid = GRID_OPTIONS.find((name) => options[name] !== undefined);
  if (forGrid && options.irregular)
    throw new TableError('INVALID_ARGUMENT', {
      problem: 'Irregular records lie on no grid.',
      remedy: `Leave out {${forGrid}} or {irregular}.`,
    });
  const stray = QUOTE_OPTIONS.find((name) => options[name] !== undefined);
  if (stray && !options.type)
    throw new TableError('INVALID_ARGUMENT', {
      problem: 'An option is only for files of quotes.',
      remedy: `Set {type}, or leave out {${stray}}.`,
    });
  if (options.type && !Object.hasOwn(Granularity, lengthNamed(options.granularity) ?? 'Day'))
    throw invalidArgument(
      'The granularity option',
      options.granularity,
      'For quotes, give a name such as Hour or Day.',
    );
  if (options.type && options.versionColumn !== undefined)
    throw new TableError('INVALID_ARGUMENT', {
      problem: 'Quotes have no versions.',
      remedy: 'Leave out {versionColumn} or {type}.',
    });
}
