import { unpack } from '../binned/packed.js';
import { RawArray, type RawData } from '../data-array/raw-array.js';
import { CoordError, DimensionError, invalidArgument, show } from '../errors.js';
import { isBig } from '../variable/dtype.js';
import { toValues } from '../variable/elements.js';
import { isVariable, type RawVariable } from '../variable/raw-variable.js';
import { wrapAlong } from '../variable/wrap.js';
import { type RawEdges, requireComparable } from './edges.js';
import { type Column, labelLocator } from './locate.js';
import {
  type Axis,
  type BinningOptions,
  columnOf,
  edgeAxes,
  namesOf,
  type Rows,
  readRows,
  relabel,
  resultShape,
} from './plan.js';
import { sortIntoBins } from './sort.js';

type RawGroupKey = string | RawVariable;

/** Sorts entries into bins [lo, hi) and keeps them as events, in input order. */
export function bin(x: RawData, edges: RawEdges, options: BinningOptions = {}): RawArray {
  const rows = readRows(x, namesOf(edges), options);
  if (namesOf(edges).length === 0 && !rows.bins)
    throw invalidArgument('edges, such as { x: 10 }', 'none');
  return regroup(rows, edgeAxes(rows, edges), rows.table);
}

/**
 * Sorts elements into a bin for each value of the keys. The keys become coords of the bins, not of
 * the events.
 */
export function group(
  x: RawData,
  keys: RawGroupKey | readonly RawGroupKey[],
  options: BinningOptions = {},
): RawArray {
  const list = [keys].flat();
  if (list.length === 0 || list.some((key) => typeof key !== 'string' && !isVariable(key))) {
    throw invalidArgument('coord names or 1-D Variables to group by', keys);
  }
  const names = list.map(nameOfKey);
  if (new Set(names).size < names.length) {
    throw new DimensionError(`The keys ${show(names)} repeat a name. Give each once.`);
  }
  return groupRows(readRows(x, names, options), list);
}

export function groupRows(rows: Rows, keys: readonly RawGroupKey[]): RawArray {
  const names = keys.map(nameOfKey);
  const axes = keys.map((key) => labelAxis(rows, key));
  const { data, coords, masks } = rows.table;
  const others = [...coords].filter(([name]) => !names.includes(name));
  return regroup(rows, axes, new RawArray({ data, coords: others, masks }));
}

export function regroup(rows: Rows, axes: readonly Axis[], content: RawData): RawArray {
  const bins = sortIntoBins(content, rows, axes, resultShape(rows, axes, true));
  return relabel(unpack(bins), rows, axes);
}

function nameOfKey(key: RawGroupKey): string {
  return typeof key === 'string' ? key : key.dim;
}

function labelAxis(rows: Rows, key: RawGroupKey): Axis {
  const name = nameOfKey(key);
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

/**
 * Converts a label to the column's type where that is exact, because a Map treats 1 and 1n as
 * different keys.
 */
function inTypeOf(column: RawVariable, label: number | bigint | string): number | bigint | string {
  if (isBig(column.dtype)) return Number.isInteger(label) ? BigInt(label) : label;
  return typeof label === 'bigint' && BigInt(Number(label)) === label ? Number(label) : label;
}

function distinct(name: string, { values, dtype, unit }: RawVariable): RawVariable {
  const labels = [...new Set(values as Column)].filter((label) => !Number.isNaN(label));
  labels.sort((a, b) => (a < b ? -1 : 1));
  return wrapAlong(name, { dtype, unit, values: toValues(labels, dtype) });
}
