import { mapColumns, refill } from '../binned/columns.js';
import type { Packed } from '../binned/packed.js';
import type { RawData } from '../data-array/raw-array.js';
import { BLOCK, INDEX_MASK } from '../loop/blocks.js';
import { type Shaped, volume } from '../variable/dims.js';
import { allocate, type Slots, type Values } from '../variable/dtype.js';
import { visitCells } from './cells.js';
import type { Axis, Rows } from './plan.js';

/** The cell of each row. Fresh memory is slow to get, so they take 16 bits where they fit. */
type Cells = Uint16Array | Int32Array;

const PAGE_BYTES = 4096;

/** Sorts `content`, which has a row for each of `rows`, into the bins by a stable counting sort. */
export function sortIntoBins(
  content: RawData,
  rows: Rows,
  axes: readonly Axis[],
  shaped: Shaped,
): Packed {
  const size = volume(shaped.shape);
  const offsets = allocate('int32', size + 1);
  const cells = new (size < 2 ** 16 ? Uint16Array : Int32Array)(rows.table.data.size);
  visitCells(rows, axes, shaped, (block, first) => {
    countCells(offsets, block);
    cells.set(block, first);
  });
  offsets[0] = 0;
  for (let at = 1; at <= size; at++) (offsets[at] as number) += offsets[at - 1] as number;
  const sorted = mapColumns(content, (column) =>
    refill(column, column.dim, offsets[size] as number, (target, source) =>
      moveColumn(target, source, cells, offsets),
    ),
  );
  return { dims: shaped.dims, shape: shaped.shape, offsets, content: sorted };
}

function moveColumn(target: Values, source: Values, cells: Cells, offsets: Int32Array): void {
  // Where each cell's next row goes.
  const next = new Int32Array(offsets.length);
  next.set(offsets.subarray(0, -1), 1);
  if (!Array.isArray(target)) touchPages(new Uint8Array(target.buffer));
  if (!(target instanceof Float64Array && source instanceof Float64Array)) {
    moveAny(target, source, cells, next);
    return;
  }
  // To save a branch, dropped rows go to the place of the last row kept, which overwrites them.
  let length = cells.length;
  while (length > 0 && cells[length - 1] === 0) length--;
  if (length === 0) return;
  next[0] = (offsets[cells[length - 1] as number] as number) - 1;
  for (let first = 0; first < length; first += BLOCK) {
    const end = Math.min(first + BLOCK, length);
    moveDoubles(target, source.subarray(first, end), cells.subarray(first, end), next);
  }
}

/** The system hands over fresh pages faster in order than in the order of the rows' places. */
function touchPages(bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length; at += PAGE_BYTES) bytes[at] = 0;
}

function moveAny(target: Slots, source: Slots, cells: Cells, next: Int32Array): void {
  for (let row = 0; row < cells.length; row++) {
    const cell = cells[row] as number;
    if (cell > 0) target[(next[cell] as number)++] = source[row];
  }
}

// These loops read several rows before they write, for the reason that `sumOnGrid` gives.

function countCells(counts: Int32Array, cells: Int32Array): void {
  const length = cells.length & INDEX_MASK;
  let row = 0;
  for (; row < length - 4; row += 4) {
    const a = cells[row] as number;
    const b = cells[row + 1] as number;
    const c = cells[row + 2] as number;
    const d = cells[row + 3] as number;
    (counts[a] as number)++;
    (counts[b] as number)++;
    (counts[c] as number)++;
    (counts[d] as number)++;
  }
  for (; row < length; row++) (counts[cells[row] as number] as number)++;
}

function moveDoubles(
  target: Float64Array,
  source: Float64Array,
  cells: Cells,
  next: Int32Array,
): void {
  const length = cells.length & INDEX_MASK;
  let row = 0;
  for (; row < length - 8; row += 8) {
    const a = cells[row] as number;
    const valueA = source[row] as number;
    const b = cells[row + 1] as number;
    const valueB = source[row + 1] as number;
    const c = cells[row + 2] as number;
    const valueC = source[row + 2] as number;
    const d = cells[row + 3] as number;
    const valueD = source[row + 3] as number;
    const e = cells[row + 4] as number;
    const valueE = source[row + 4] as number;
    const f = cells[row + 5] as number;
    const valueF = source[row + 5] as number;
    const g = cells[row + 6] as number;
    const valueG = source[row + 6] as number;
    const h = cells[row + 7] as number;
    const valueH = source[row + 7] as number;
    const placeA = takePlace(next, a);
    const placeB = takePlace(next, b);
    const placeC = takePlace(next, c);
    const placeD = takePlace(next, d);
    const placeE = takePlace(next, e);
    const placeF = takePlace(next, f);
    const placeG = takePlace(next, g);
    const placeH = takePlace(next, h);
    target[placeA] = valueA;
    target[placeB] = valueB;
    target[placeC] = valueC;
    target[placeD] = valueD;
    target[placeE] = valueE;
    target[placeF] = valueF;
    target[placeG] = valueG;
    target[placeH] = valueH;
  }
  for (; row < length; row++) target[takePlace(next, cells[row] as number)] = source[row] as number;
}

/** The place of a cell's next row. Cell 0 keeps its place. */
const takePlace = (next: Int32Array, cell: number): number => {
  const place = next[cell] as number;
  next[cell] = place + +(cell > 0);
  return place;
};
