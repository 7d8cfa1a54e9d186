import { excludedRows, place } from '../binned/columns.js';
import { reduceBins } from '../binned/reduce-bins.js';
import type { RawArray, RawData } from '../data-array/raw-array.js';
import { BinEdgeError } from '../errors.js';
import { totalDType } from '../reductions/statistics.js';
import { type Shaped, volume } from '../variable/dims.js';
import { allocate, type DType, isFloat, type Values } from '../variable/dtype.js';
import { toValues } from '../variable/elements.js';
import { mapBuffers, wrap } from '../variable/wrap.js';
import type { RawEdges } from './edges.js';
import { evenGrid, sumOnLine, sumOnPlane } from './even-grid.js';
import {
  type Axis,
  type BinningOptions,
  cellsOf,
  edgeAxes,
  namesOf,
  type Rows,
  readRows,
  relabel,
  resultShape,
} from './plan.js';

/** Adds each row's weight to its element of `sums`. */
type Summer = (sums: Float64Array, weights: Float64Array) => void;

/** Sums data and variances into bins [lo, hi), skipping masked entries. With no edges, it sums the existing bins. */
export function hist(
  x: RawData,
  skipNaN: boolean,
  edges: RawEdges = {},
  options: BinningOptions = {},
): RawArray {
  const rows = readRows(x, namesOf(edges), options);
  const axes = edgeAxes(rows, edges);
  if (axes.length === 0 && !rows.bins) {
    throw new BinEdgeError('The data has no bins to sum. Give edges, as in hist({ x: 10 }).');
  }
  if (axes.length === 0 && rows.consumed.length === 0) {
    return relabel(reduceBins(rows.source.data, 'sum', skipNaN), rows, axes);
  }
  const { data, masks } = rows.table;
  const dtype = totalDType('histogram', data);
  const shaped = resultShape(rows, axes, false);
  const size = volume(shaped.shape);
  const excluded = excludedRows(masks.values(), data, skipNaN);
  if (!isFloat(dtype)) {
    const values = sumExactly(data.values, countedCells(rows, axes, shaped, excluded), size, dtype);
    return relabel(wrap({ ...shaped, dtype, unit: data.unit, values }), rows, axes);
  }
  const add =
    (!excluded && onePassSummer(rows, axes)) ||
    cellSummer(countedCells(rows, axes, shaped, excluded));
  const result = mapBuffers(data, shaped, (weights) => {
    const sums = allocate('float64', size);
    add(
      sums,
      weights instanceof Float64Array ? weights : new Float64Array(weights as Float32Array),
    );
    return dtype === 'float32' ? new Float32Array(sums) : sums;
  });
  return relabel(result, rows, axes);
}

function countedCells(
  rows: Rows,
  axes: readonly Axis[],
  shaped: Shaped,
  excluded: Uint8Array | undefined,
): Int32Array {
  const cells = cellsOf(rows, axes, shaped);
  if (excluded) for (let row = 0; row < cells.length; row++) if (excluded[row]) cells[row] = -1;
  return cells;
}

/** The commonest case needs no list of cells: a table, and even edges on one or two float64 coords. */
function onePassSummer(
  { source, consumed, bins }: Rows,
  axes: readonly Axis[],
): Summer | undefined {
  if (bins || consumed.length < source.data.ndim || axes.length > 2) return undefined;
  const [x, y] = axes.map(({ column, coord }) => {
    const grid =
      column.dtype === 'float64' &&
      coord.dtype === 'float64' &&
      evenGrid(coord.values as Float64Array);
    return grid && { grid, values: column.values as Float64Array };
  });
  if (x && axes.length === 1) return (sums, weights) => sumOnLine(sums, weights, x.values, x.grid);
  if (x && y)
    return (sums, weights) => sumOnPlane(sums, weights, x.values, x.grid, y.values, y.grid);
  return undefined;
}

function cellSummer(cells: Int32Array): Summer {
  return (sums, weights) => sumCells(sums, weights, cells);
}

function sumCells(sums: Float64Array, weights: Float64Array, cells: Int32Array): void {
  for (let row = 0; row < cells.length; row++) {
    const cell = cells[row] as number;
    if (cell >= 0) (sums[cell] as number) += weights[row] as number;
  }
}

/** Integer totals, which are refused if the dtype cannot hold them. */
function sumExactly(weights: Values, cells: Int32Array, size: number, dtype: DType): Values {
  const totals = allocate(dtype, size);
  const sums = new Map<number, bigint>();
  for (let row = 0; row < cells.length; row++) {
    const cell = cells[row] as number;
    if (cell >= 0) sums.set(cell, (sums.get(cell) ?? 0n) + BigInt(weights[row] as number | bigint));
  }
  const checked = toValues([...sums.values()], dtype);
  place(totals, checked, Int32Array.from(sums.keys()));
  return totals;
}
