import { DateTime } from 'luxon';
import { timeAt } from '../calendar/grid.js';
import { checkOptions } from '../checks.js';
import { SeriesError, show } from '../series-error.js';
import { METADATA_KEYS } from '../time-series/metadata.js';
import { GRID_KEYS } from '../time-series/options.js';
import type { TimeLike } from '../time-series/read-instant.js';
import { TimeSeries } from '../time-series/time-series.js';
import { type Columns, columnNamed, mapColumns, readByColumn } from './columns.js';
import type { FromRowsOptions, TableRow } from './options.js';

export const DESCRIPTION_KEYS = ['unit', 'rule', 'basis', ...METADATA_KEYS];

/** A column for each key that any row has. A row without it is missing there. */
export function readRows(input: Iterable<object>, options: FromRowsOptions): Columns {
  checkOptions('fromRows()', options, [...GRID_KEYS, 'timeKey', 'columns']);
  const { timeKey = 'time', columns = {}, ...placement } = options;
  const rows = checkRows(input, timeKey);
  const described = readByColumn(columns);
  const names = new Set(rows.length === 0 ? described.keys() : []);
  for (const row of rows) for (const key of Object.keys(row)) names.add(key);
  const periodKeys = periodKeysOf(rows, timeKey).filter((key) => !described.has(key));
  for (const key of [timeKey, ...periodKeys]) names.delete(key);
  const periods = rows.map((row) => Object.fromEntries(periodKeys.map((key) => [key, row[key]])));

  const read = mapColumns(new Map([...names].map((name) => [name, name])), (name) => {
    const description = described.get(name) ?? {};
    checkOptions('Its description', description, DESCRIPTION_KEYS);
    const points = rows.map((row, index) => ({
      ...periods[index],
      time: row[timeKey] as TimeLike,
      value: ((Object.hasOwn(row, name) ? row[name] : null) ?? null) as number | null,
    }));
    return TimeSeries.fromPoints(points, { name, ...description, ...placement });
  });
  // A misspelt name would leave the real column with no unit and the wrong rule.
  for (const name of described.keys()) columnNamed(read, name);
  return read;
}

/** The keys that describe a row's period, as those of a point do. With numbers, `end` is a column. */
function periodKeysOf(rows: readonly Record<string, unknown>[], timeKey: string): string[] {
  const holdsTimes = (key: string): boolean =>
    key !== timeKey &&
    rows.some((row) => typeof row[key] === 'string' || DateTime.isDateTime(row[key]));
  if (!holdsTimes('end')) return [];
  const hasValue = rows.some((row) => 'value' in row);
  return ['end', ...(holdsTimes('start') ? ['start'] : []), ...(hasValue ? ['coverage'] : [])];
}

export function writeRows<TimeKey extends string>(
  columns: Columns,
  { grid, length }: TimeSeries,
  timeKey: TimeKey,
): TableRow<TimeKey>[] {
  if (typeof timeKey !== 'string' || columns.has(timeKey)) {
    throw new SeriesError(
      'INVALID_OPTION',
      `The time cannot go under the key ${show(timeKey)}. ` +
        "Give text that names no column, as in toRows({ timeKey: 'period' }).",
    );
  }
  const named = [...columns];
  return Array.from({ length }, (_, index) => {
    const cells = named.map(([name, { values }]) => [
      name,
      Number.isNaN(values[index]) ? null : values[index],
    ]);
    // Unlike assignment, fromEntries makes `__proto__` an ordinary key.
    return Object.fromEntries([[timeKey, timeAt(grid, index)], ...cells]);
  });
}

function checkRows(input: Iterable<object>, timeKey: string): Record<string, unknown>[] {
  if (typeof input !== 'object' || typeof input?.[Symbol.iterator] !== 'function') {
    throw new SeriesError(
      'INVALID_VALUES',
      `The rows are ${show(input)}. Give an array of objects.`,
    );
  }
  return Array.from(input, (row, index) => {
    if (typeof row === 'object' && row !== null && timeKey in row)
      return row as Record<string, unknown>;
    throw new SeriesError(
      'INVALID_TIME',
      `rows[${index}] is ${show(row)} with no key ${show(timeKey)}. ` +
        'Give each row a time, or name its key with timeKey.',
    );
  });
}
