import { excludedRows, place } from '../binned/columns.js';
import { reduceBins } from '../binned/reduce-bins.js';
import type { RawArray, RawData } from '../data-array/raw-array.js';
import { BinEdgeError } from '../errors.js';
import { BLOCK, INDEX_MASK } from '../loop/blocks.js';
import { totalDType } from '../reductions/statistics.js';
import { volume } from '../variable/dims.js';
import { allocate, type DType, type FloatValues, isFloat, type Values } from '../variable/dtype.js';
import { toValues } from '../variable/elements.js';
import { wrap } from '../variable/wrap.js';
import { isOneTable, visitCells } from './cells.js';
import type { RawEdges } from './edges.js';
import { evenGrid, sumOnGrid } from './even-grid.js';
import { blockReader } from './locate.js';
import {
  type Axis,
  type BinningOptions,
  edgeAxes,
  namesOf,
  type Rows,
  readRows,
  relabel,
  resultShape,
} from './plan.js';

/** Hands `visit` the cells of each block of rows, with 0 for the rows that do not count. */
type CountedCells = (visit: (cells: Int32Array, first: number) => void) => void;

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
  const counted: CountedCells = (visit) =>
    visitCells(rows, axes, shaped, (cells, first) => {
      if (excluded) exclude(cells, excluded.subarray(first));
      visit(cells, first);
    });
  const labels = { ...shaped, dtype, unit: data.unit };
  if (!isFloat(dtype)) {
    const values = sumExactly(data.values, counted, size, dtype);
    return relabel(wrap({ ...labels, values }), rows, axes);
  }
  const weights = (data.variances ? [data.values, data.variances] : [data.values]) as FloatValues[];
  const sums =
    (!excluded && sumInOnePass(weights, rows, axes)) || sumByCell(weights, counted, size);
  // Slot 0 has the rows that do not count.
  const [values, variances] = sums.map((slots) =>
    dtype === 'float32' ? new Float32Array(slots.subarray(1)) : slots.slice(1),
  );
  return relabel(wrap({ ...labels, values: values as FloatValues, variances }), rows, axes);
}

function exclude(cells: Int32Array, excluded: Uint8Array): void {
  for (let row = 0; row < cells.length; row++) if (excluded[row]) cells[row] = 0;
}

/** The commonest case needs no cells: a table without variances, and even edges on one float64 coord. */
function sumInOnePass(
  weights: readonly FloatValues[],
  rows: Rows,
  axes: readonly Axis[],
): Float64Array[] | undefined {
  if (!isOneTable(rows) || axes.length > 1 || weights.length > 1) return undefined;
  const { column, coord, length } = axes[0] as Axis;
  if (column.dtype !== 'float64' || coord.dtype !== 'float64') return undefined;
  const grid = evenGrid(coord.values as Float64Array);
  if (!grid) return undefined;
  const values = column.values as Float64Array;
  const read = blockReader(weights[0] as FloatValues);
  const sums = allocate('float64', length + 1);
  for (let first = 0; first < values.length; first += BLOCK) {
    const block = values.subarray(first, first + BLOCK);
    sumOnGrid(sums, read(first, block.length), block, grid);
  }
  return [sums];
}

function sumByCell(
  weights: readonly FloatValues[],
  counted: CountedCells,
  size: number,
): Float64Array[] {
  const totals = weights.map((all) => ({
    read: blockReader(all),
    sums: allocate('float64', size + 1),
  }));
  counted((cells, first) => {
    for (const { read, sums } of totals) addToCells(sums, read(first, cells.length), cells);
  });
  return totals.map(({ sums }) => sums);
}

/** Reads eight cells before it writes, for the reason that `sumOnGrid` gives. */
function addToCells(sums: Float64Array, weights: Float64Array, cells: Int32Array): void {
  const length = cells.length & INDEX_MASK;
  let row = 0;
  for (; row < length - 8; row += 8) {
    const a = cells[row] as number;
    const b = cells[row + 1] as number;
    const c = cells[row + 2] as number;
    const d = cells[row + 3] as number;
    const e = cells[row + 4] as number;
    const f = cells[row + 5] as number;
    const g = cells[row + 6] as number;
    const h = cells[row + 7] as number;
    (sums[a] as number) += weights[row] as number;
    (sums[b] as number) += weights[row + 1] as number;
    (sums[c] as number) += weights[row + 2] as number;
    (sums[d] as number) += weights[row + 3] as number;
    (sums[e] as number) += weights[row + 4] as number;
    (sums[f] as number) += weights[row + 5] as number;
    (sums[g] as number) += weights[row + 6] as number;
    (sums[h] as number) += weights[row + 7] as number;
  }
  for (; row < length; row++) (sums[cells[row] as number] as number) += weights[row] as number;
}

/** Integer totals, which are refused if the dtype cannot hold them. */
function sumExactly(weights: Values, counted: CountedCells, size: number, dtype: DType): Values {
  const totals = allocate(dtype, size);
  const sums = new Map<number, bigint>();
  counted((cells, first) => {
    for (let row = 0; row < cells.length; row++) {
      const cell = cells[row] as number;
      if (cell > 0)
        sums.set(cell, (sums.get(cell) ?? 0n) + BigInt(weights[first + row] as number | bigint));
    }
  });
  const checked = toValues([...sums.values()], dtype);
  place(
    totals,
    checked,
    Int32Array.from(sums.keys(), (cell) => cell - 1),
  );
  return totals;
}
