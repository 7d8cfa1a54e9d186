import { IncompatibleUnitsError } from '@wellhead/units';
import { isPlainObject } from '../checks.js';
import { SeriesError, show } from '../series-error.js';
import type { TimeSeries } from '../time-series/time-series.js';
import type { ByColumn } from './options.js';

/** Columns are kept in a `Map`, where no name is special and order is kept. */
export type Columns = ReadonlyMap<string, TimeSeries>;

/** A caller's record, `Map` or pairs, with checked names. */
export function readByColumn<Item>(input: ByColumn<Item>): Map<string, Item> {
  const isIterable = typeof input === 'object' && input !== null && Symbol.iterator in input;
  if (!isIterable && !isPlainObject(input)) throw notColumns(input);
  const items = new Map<string, Item>();
  for (const pair of isIterable ? input : Object.entries(input)) {
    if (!Array.isArray(pair)) throw notColumns(input);
    const [name, item] = pair as [unknown, Item];
    if (typeof name !== 'string' || items.has(name)) {
      throw new SeriesError(
        'INVALID_OPTION',
        `A column is named ${show(name)}. Give each column a text name of its own.`,
      );
    }
    items.set(name, item);
  }
  return items;
}

export function columnNamed(columns: Columns, name: string): TimeSeries {
  const series = columns.get(name);
  if (series !== undefined) return series;
  throw new SeriesError(
    'UNKNOWN_COLUMN',
    `The table has no column ${show(name)}. Use one of: ${[...columns.keys()].map(show).join(', ')}.`,
  );
}

/** Makes a series of each item. An error says which column it is about. */
export function mapColumns<Item>(
  items: ReadonlyMap<string, Item>,
  make: (item: Item, name: string) => TimeSeries,
): Columns {
  const columns = new Map<string, TimeSeries>();
  for (const [name, item] of items) {
    try {
      columns.set(name, make(item, name));
    } catch (cause) {
      if (!(cause instanceof SeriesError || cause instanceof IncompatibleUnitsError)) throw cause;
      const code = cause instanceof SeriesError ? cause.code : 'UNIT_MISMATCH';
      throw new SeriesError(code, `Column ${show(name)}: ${cause.message}`, { cause });
    }
  }
  return columns;
}

function notColumns(input: unknown): SeriesError {
  return new SeriesError(
    'INVALID_OPTION',
    `The columns are ${show(input)}. Give them by name: in an object, a Map or [name, column] pairs.`,
  );
}
