import { DataArray, type Variable } from '../classes/arrays.js';
import { Dataset } from '../classes/dataset.js';
import {
  ArrayError,
  BinEdgeError,
  invalidArgument,
  NotFoundError,
  readOptions,
  show,
} from '../errors.js';
import type { RowKeys } from '../io/to-rows.js';
import { checkSharedOptions, readSharedOptions } from '../shared-options.js';
import type { Element } from '../variable/dtype.js';
import { array, type ElementOptions, ones } from './create.js';
import { datetimes } from './datetimes.js';

/** How `fromRows` reads its rows. Every key that is not data or a mask becomes a coord. */
export interface FromRowsOptions extends RowKeys {
  /** The name of the one dim. Default `row`. */
  readonly dim?: string;
  /** Units and dtypes by key. A `datetime64` column holds ISO text or ticks. */
  readonly columns?: Readonly<Record<string, ElementOptions>>;
  /** The keys that are masks. */
  readonly masks?: readonly string[];
}

/** How `datasetFromRows` reads its rows. */
export type DatasetFromRowsOptions = Pick<FromRowsOptions, 'dim' | 'columns'>;

/**
 * A 1-D DataArray with an element for each object. If the rows have no `value` key, each counts as
 * 1. A missing or null cell is NaN in a float column, and an error in any other.
 *
 * @example
 * ```ts
 * import { fromRows } from '@wellhead/arrays';
 *
 * const rows = [{ product: 'base', volume: 10 }, { product: 'base', volume: 5 }];
 * const trades = fromRows(rows, { value: 'volume', columns: { volume: { unit: 'MWh' } } });
 * trades.group('product').bins.sum().sel('product', 'base').value; // 15
 * ```
 */
export function fromRows(rows: Iterable<object>, options?: FromRowsOptions): DataArray {
  const given = readSharedOptions(
    'fromRows',
    options,
    ['dim', 'value', 'variance', 'columns', 'masks'],
    {
      misleading: options?.columns?.[options.value ?? 'value']?.unit === undefined ? ['unit'] : [],
    },
  );
  const { dim = 'row', value = 'value', variance = 'variance', columns = {}, masks = [] } = given;
  const named = [...Object.keys(columns), ...masks, given.value, given.variance].filter(
    (key) => key !== undefined,
  );
  const { cells, length } = collect(rows, named);
  const read = (key: string, varianceKey: string): Variable => {
    const fallback = masks.includes(key) ? { dtype: 'bool' as const } : {};
    return readNamed(
      dim,
      cells,
      key,
      varianceKey,
      Object.hasOwn(columns, key) ? columns[key] : fallback,
    );
  };
  const hasData = cells.has(value);
  const varianceKeys = [...cells.keys()].map((key) =>
    key === value ? variance : `${key}.${variance}`,
  );
  const coords = [...cells.keys()].filter(
    (key) => key !== value && !masks.includes(key) && !varianceKeys.includes(key),
  );
  const entry = (key: string): [string, Variable] => [key, read(key, `${key}.${variance}`)];
  return new DataArray({
    data: hasData ? read(value, variance) : ones({ dims: [dim], shape: [length], unit: 'counts' }),
    coords: coords.map(entry),
    masks: masks.map(entry),
  });
}

/**
 * A 1-D Dataset with an item for each key of the rows, and no coords. Cells are read as in
 * {@link fromRows}. The key `price.variance` holds the variances of `price`, as `toRows` writes them.
 */
export function datasetFromRows(rows: Iterable<object>, options?: DatasetFromRowsOptions): Dataset {
  const { dim = 'row', columns = {} } = readOptions('datasetFromRows', options, ['dim', 'columns']);
  const { cells } = collect(rows, Object.keys(columns));
  const keys = [...cells.keys()];
  const items = keys.filter((key) => !keys.some((owner) => key === `${owner}.variance`));
  const data = items.map((key): [string, Variable] => {
    const given = Object.hasOwn(columns, key) ? columns[key] : {};
    const item = readNamed(dim, cells, key, `${key}.variance`, given);
    if (item.size === cells.get(key)?.length) return [key, item];
    throw new BinEdgeError(
      `The column ${show(key)} holds bin edges, which no item can. Use fromRows.`,
    );
  });
  return new Dataset({ data });
}

/** The column `key`. Its errors say which column they are about. */
function readNamed(
  dim: string,
  cells: ReadonlyMap<string, unknown[]>,
  key: string,
  varianceKey: string,
  options: ElementOptions | undefined,
): Variable {
  try {
    checkSharedOptions('columns', options ?? {}, ['unit', 'dtype']);
    return readColumn(dim, cells.get(key) as unknown[], cells.get(varianceKey), options ?? {});
  } catch (error) {
    if (error instanceof ArrayError) error.message = `In the column ${show(key)}: ${error.message}`;
    throw error;
  }
}

function collect(
  rows: Iterable<object>,
  named: string[],
): { cells: Map<string, unknown[]>; length: number } {
  if (typeof Object(rows)[Symbol.iterator] !== 'function')
    throw invalidArgument('a list of rows', rows);
  const list = [...rows];
  const cells = new Map<string, unknown[]>();
  list.forEach((row, at) => {
    if (typeof row !== 'object' || row === null)
      throw invalidArgument(`an object as row ${at}`, row);
    for (const [key, cell] of Object.entries(row)) {
      if (!cells.has(key)) cells.set(key, new Array(list.length).fill(null));
      (cells.get(key) as unknown[])[at] = cell ?? null;
    }
  });
  for (const key of named.filter((name) => !cells.has(name))) {
    if (list.length > 0)
      throw new NotFoundError(
        `No row has the key ${show(key)}. Choose from ${show([...cells.keys()])}.`,
      );
    cells.set(key, []);
  }
  return { cells, length: list.length };
}

function readColumn(
  dim: string,
  cells: unknown[],
  variances: unknown[] | undefined,
  options: ElementOptions,
): Variable {
  const flat = Array.isArray(cells[0]) ? joinEdges(cells) : cells;
  const first = flat.find((cell) => cell !== null);
  if (options.dtype === 'datetime64' || first instanceof Date) {
    const isDate = (cell: unknown): cell is Date => cell instanceof Date && !Number.isNaN(+cell);
    const values = flat.map((cell) => (isDate(cell) ? cell.toISOString() : cell)) as string[];
    return datetimes({
      dims: [dim],
      values,
      unit: options.unit ?? (first instanceof Date ? 'ms' : undefined),
    });
  }
  const isFloats = options.dtype?.startsWith('float') ?? typeof (first ?? 0) === 'number';
  const fill = (column: unknown[]): Element[] =>
    (isFloats ? column.map((cell) => cell ?? Number.NaN) : column) as Element[];
  return array({
    ...options,
    dims: [dim],
    values: fill(flat),
    variances: variances && fill(variances),
  });
}

function joinEdges(pairs: unknown[]): unknown[] {
  const edges = [(pairs[0] as unknown[])[0]];
  for (const pair of pairs) {
    if (
      !Array.isArray(pair) ||
      pair.length !== 2 ||
      pair[0]?.valueOf() !== edges.at(-1)?.valueOf()
    ) {
      throw new BinEdgeError(
        `${show(pair)} is not a bin that starts at ${show(edges.at(-1))}. Give [lo, hi] pairs that touch.`,
      );
    }
    edges.push(pair[1]);
  }
  return edges;
}
