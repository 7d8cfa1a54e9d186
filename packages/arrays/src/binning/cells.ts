import { excludedRows } from '../binned/columns.js';
import { BLOCK } from '../loop/blocks.js';
import { rowMajorStrides } from '../loop/strided.js';
import { lengthOf, type Shaped, touches, volume } from '../variable/dims.js';
import { allocate } from '../variable/dtype.js';
import type { Locator } from './locate.js';
import type { Axis, Rows } from './plan.js';

/**
 * Hands `visit` the cells of one block of rows after another, in a buffer that it may overwrite. A
 * row's cell is its row-major place in the result, from 1, or 0 if it falls outside or its bin is
 * masked.
 */
export function visitCells(
  rows: Rows,
  axes: readonly Axis[],
  result: Shaped,
  visit: (cells: Int32Array, first: number) => void,
): void {
  const strides = rowMajorStrides(result.shape);
  const strideOf = (dim: string): number => strides[result.dims.indexOf(dim)] as number;
  const others = axes
    .map(({ name, locate }) => ({ locate, stride: strideOf(name) }))
    .sort((a, b) => b.stride - a.stride);
  // With no kept dims, the innermost axis has a stride of 1, so its bins are cells already.
  const start = isOneTable(rows) ? (others.pop()?.locate as Locator) : keptLocator(rows, strideOf);
  const { size } = rows.table.data;
  let cells = new Int32Array(Math.min(BLOCK, size));
  const bins = new Int32Array(cells.length);
  for (let first = 0; first < size; first += BLOCK) {
    if (size - first < cells.length) cells = cells.subarray(0, size - first);
    start(cells, first);
    for (const { locate, stride } of others) {
      locate(bins.subarray(0, cells.length), first);
      addAxis(cells, bins, stride);
    }
    visit(cells, first);
  }
}

/** Whether the source is dense and keeps no dim, so that only the new axes decide a row's cell. */
export function isOneTable({ source, consumed, bins }: Rows): boolean {
  return !bins && consumed.length === source.data.ndim;
}

function addAxis(cells: Int32Array, bins: Int32Array, stride: number): void {
  const step = stride | 0;
  for (let row = 0; row < cells.length; row++) {
    const cell = cells[row] as number;
    const bin = bins[row] as number;
    // The mask gives 0 if either is 0, with no branch.
    cells[row] = (cell + Math.imul(bin - 1, step)) & (((0 - cell) & (0 - bin)) >> 31);
  }
}

function keptLocator(rows: Rows, strideOf: (dim: string) => number): Locator {
  const kept = keptCells(rows, strideOf);
  return (cells, first) => cells.set(kept.subarray(first, first + cells.length));
}

/** Each row's cell if it lay in the first bin of every new dim. */
function keptCells(
  { source, consumed, table, bins }: Rows,
  strideOf: (dim: string) => number,
): Int32Array {
  const { data, masks } = source;
  const starts = allocate('int32', data.size).fill(1);
  data.dims.forEach((dim, axis) => {
    if (consumed.includes(dim)) return;
    const [run, length, stride] = [
      volume(data.shape.slice(axis + 1)),
      lengthOf(data, dim),
      strideOf(dim),
    ];
    for (let at = 0; at < starts.length; at++)
      (starts[at] as number) += (Math.floor(at / run) % length) * stride;
  });
  if (!bins) return starts;
  const applied = [...masks.values()].filter((mask) => touches(mask, consumed));
  const masked = excludedRows(applied, data, false);
  const cells = allocate('int32', table.data.size);
  starts.forEach((start, bin) => {
    cells.fill(masked?.[bin] ? 0 : start, bins.offsets[bin], bins.offsets[bin + 1]);
  });
  return cells;
}
