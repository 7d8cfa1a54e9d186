import type { Content } from '../binned/columns.js';
import { sortIntoBins, unpack } from '../binned/packed.js';
import { DataArray } from '../data-array/data-array.js';
import { CoordError, DimensionError, invalidArgument, show } from '../errors.js';
import { wrap } from '../variable/create.js';
import { volume } from '../variable/dims.js';
import { isBig } from '../variable/dtype.js';
import { toValues } from '../variable/elements.js';
import { Variable } from '../variable/variable.js';
import { type Edges, requireComparable } from './edges.js';
import { type Column, labelLocator } from './locate.js';
import {
  type Axis,
  type BinningOptions,
  cellsOf,
  columnOf,
  edgeAxes,
  namesOf,
  type Rows,
  readRows,
  relabel,
  resultShape,
} from './plan.js';

/** A coord's name, for a bin per distinct value, or the labels along a dim of that name. */
export type GroupKey = string | Variable;

/** Sorts entries into bins [lo, hi) and keeps them as events, in input order. */
export function bin(x: Content, edges: Edges, options: BinningOptions = {}): DataArray {
  const rows = readRows(x, namesOf(edges), options);
  if (namesOf(edges).length === 0 && !rows.bins)
    throw invalidArgument('edges, such as { x: 10 }', 'none');
  return regroup(rows, edgeAxes(rows, edges), rows.table);
}

/** Sorts entries into a bin per label. The keys move from the events to the outer coords. */
export function group(
  x: Content,
  keys: GroupKey | readonly GroupKey[],
  options: BinningOptions = {},
): DataArray {
  const list = [keys].flat();
  if (
    list.length === 0 ||
    list.some((key) => typeof key !== 'string' && !(key instanceof Variable))
  ) {
    throw invalidArgument('coord names or 1-D Variables to group by', keys);
  }
  const names = list.map((key) => (typeof key === 'string' ? key : key.dim));
  if (new Set(names).size < names.length) {
    throw new DimensionError(`The keys ${show(names)} repeat a name. Give each once.`);
  }
  const rows = readRows(x, names, options);
  const axes = list.map((key, at) => labelAxis(rows, names[at] as string, key));
  const { data, coords, masks } = rows.table;
  const others = [...coords].filter(([name]) => !names.includes(name));
  return regroup(rows, axes, new DataArray({ data, coords: others, masks }));
}

export function regroup(rows: Rows, axes: readonly Axis[], content: Content): DataArray {
  const shaped = resultShape(rows, axes, true);
  const bins = sortIntoBins(content, cellsOf(rows, axes, shaped), shaped, volume(shaped.shape));
  return relabel(unpack(bins), rows, axes);
}

function labelAxis(rows: Rows, name: string, key: GroupKey): Axis {
  const column = columnOf(rows, name);
  const coord = typeof key === 'string' ? distinct(name, column) : key;
  requireComparable(name, column, coord);
  const bins = new Map<number | bigint | string, number>();
  for (const label of coord.values as Column) {
    const stored = inTypeOf(column, label);
    if (bins.has(stored))
      throw new CoordError(
        `The label ${show(label)} of ${show(name)} is repeated. List each once.`,
      );
    bins.set(stored, bins.size);
  }
  bins.delete(Number.NaN);
  return { name, length: coord.size, coord, column, locate: labelLocator(column.values, bins) };
}

/** A Map tells 1 from 1n, so a label takes the column's type wherever that is exact. */
function inTypeOf(column: Variable, label: number | bigint | string): number | bigint | string {
  if (isBig(column.dtype)) return Number.isInteger(label) ? BigInt(label) : label;
  return typeof label === 'bigint' && BigInt(Number(label)) === label ? Number(label) : label;
}

function distinct(name: string, { values, dtype, unit }: Variable): Variable {
  const labels = [...new Set(values as Column)].filter((label) => !Number.isNaN(label));
  labels.sort((a, b) => (a < b ? -1 : 1));
  return wrap({
    dims: [name],
    shape: [labels.length],
    dtype,
    unit,
    values: toValues(labels, dtype),
  });
}
