import { pack } from '../binned/packed.js';
import type { RawData } from '../data-array/raw-array.js';
import { ArrayError, DimensionError, DTypeError, show } from '../errors.js';
import { checkSharedOptions } from '../shared-options.js';
import { volume } from '../variable/dims.js';
import type { Element } from '../variable/dtype.js';
import { type Column, columnsOf, type RawDataset } from './columns.js';

/** The options of `fromRows`, which may serve `toRows` too. */
export const FROM_ROWS_KEYS = ['dim', 'columns', 'masks'];

/**
 * One element, as `toRows` gives it. Bin edges are `[lo, hi]`, a datetime is ISO text in UTC and an
 * int64 is a bigint. A vector, transform or nested array is as `value` gives it. `fromRows` does
 * not read those back.
 */
export type Row = Record<string, Element | [Element, Element]>;

/** The keys under which rows hold the data. */
export interface RowKeys {
  /** The key of the data's value. Default: `value`. */
  readonly value?: string;
  /** The key of the data's variance. Default: `variance`. */
  readonly variance?: string;
}

/** For more rows, the JavaScript engine runs out of memory and crashes instead of throwing. */
const MOST_ROWS = 20_000_000;

/** One object for each element, or for each event of binned data, with its coords and masks. */
export function toRows(source: RawData | RawDataset, keys: RowKeys = {}): Row[] {
  checkSharedOptions('toRows', keys, ['value', 'variance'], { related: FROM_ROWS_KEYS });
  const { value = 'value', variance = 'variance' } = keys;
  const columns = columnsOf(source, value);
  const binned = columns.find(({ variable }) => variable?.isBinned);
  const length = volume(source.shape);
  if (length > MOST_ROWS) {
    throw new DimensionError(
      `${length} rows are too many to allocate. Slice the array, or read its values.`,
    );
  }
  const isDataset = 'items' in source;
  if (binned && isDataset) {
    throw new DTypeError(
      `The item ${show(binned.name)} is binned. Call toRows() on that item alone.`,
    );
  }

  const fields = columns.flatMap(
    ({ name, role, valueAt, varianceAt }): [string, Column['valueAt']][] => {
      if (varianceAt === undefined) return [[name, valueAt]];
      return [
        [name, valueAt],
        [role === 'data' && !isDataset ? variance : `${name}.${variance}`, varianceAt],
      ];
    },
  );
  const twice = fields.find(([name], at) => fields.findIndex(([other]) => other === name) < at);
  if (twice) {
    throw new ArrayError(
      `Two columns are named ${show(twice[0])}. Rename one, or pass other keys as { value, variance }.`,
    );
  }
  const rows = Array.from(
    { length },
    (_, row) => Object.fromEntries(fields.map(([name, cellAt]) => [name, cellAt(row)])) as Row,
  );
  if (binned?.variable === undefined) return rows;

  const events = toRows(pack(binned.variable, { copy: true }).content, keys);
  const masks = columns.filter(({ role }) => role === 'mask');
  let next = 0;
  return rows.flatMap((bin) =>
    Array.from({ length: bin[value] as number }, () => {
      const row = { ...bin, ...events[next++] };
      for (const { name } of masks) row[name] ||= bin[name] as boolean;
      return row;
    }),
  );
}
