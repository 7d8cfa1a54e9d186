import { type EvenGrid, evenBin, evenGrid } from './even-grid.js';

type Element = number | bigint | string;
export type Column = ArrayLike<Element> & Iterable<Element>;

/**
 * Locates a block of rows along one new dim: adds the bin of row `first + i`, times `stride`, to
 * `cells[i]`. A row outside all bins gets -1, and a cell that is -1 stays so.
 */
export type Locator = (cells: Int32Array, first: number, stride: number) => void;

/** Rows located at a time: few enough to stay in the processor's cache. */
export const BLOCK = 4096;

export function edgeLocator(column: Column, edges: Column): Locator {
  const numbers = asNumbers(column, edges);
  if (!numbers) return (cells, first, stride) => searchExactly(cells, stride, column, first, edges);
  const grid = evenGrid(numbers.edges);
  return (cells, first, stride) => {
    const block = numbers.read(first, cells.length);
    if (grid) compute(cells, stride, block, grid);
    else search(cells, stride, block, numbers.edges);
  };
}

export function labelLocator(column: Column, labels: ReadonlyMap<Element, number>): Locator {
  return (cells, first, stride) => {
    for (let at = 0; at < cells.length; at++) {
      const cell = cells[at] as number;
      if (cell < 0) continue;
      const bin = labels.get(column[first + at] as Element);
      cells[at] = bin === undefined ? -1 : cell + bin * stride;
    }
  };
}

interface Numbers {
  readonly edges: Float64Array;
  read(first: number, count: number): Float64Array;
}

/** The coord and edges as doubles, unless that could change the result of a comparison. */
function asNumbers(column: Column, edges: Column): Numbers | undefined {
  const block = new Float64Array(BLOCK);
  if (column instanceof BigInt64Array) {
    const ticks = Array.from(edges, (edge) =>
      typeof edge === 'number' && Number.isFinite(edge) ? BigInt(Math.ceil(edge)) : edge,
    );
    if (!ticks.every((tick) => typeof tick === 'bigint')) return undefined;
    const origin = ticks[0] as bigint;
    const offsets = Float64Array.from(ticks, (tick) => Number(tick - origin));
    if (!offsets.every(Number.isSafeInteger) || BigInt.asIntN(64, origin) !== origin) {
      return undefined;
    }
    const words = new Int32Array(column.buffer, column.byteOffset, column.length * 2);
    const [high, low] = [Number(origin >> 32n), Number(BigInt.asUintN(32, origin))];
    return {
      edges: offsets,
      read: (first, count) => readOffsets(block.subarray(0, count), words, first, high, low),
    };
  }
  if (Array.isArray(column)) return undefined;
  const doubles = Float64Array.from(edges, Number);
  if (edges instanceof BigInt64Array && !doubles.every(Number.isSafeInteger)) return undefined;
  return {
    edges: doubles,
    read(first, count): Float64Array {
      const rows = (column as Float64Array | Int32Array).subarray(first, first + count);
      if (rows instanceof Float64Array) return rows;
      block.set(rows);
      return block;
    },
  };
}

/** Subtracts an origin from little-endian int64s as two 32-bit halves, which avoids allocating bigints. */
function readOffsets(
  block: Float64Array,
  words: Int32Array,
  first: number,
  high: number,
  low: number,
): Float64Array {
  for (let at = 0, word = first * 2; at < block.length; at++, word += 2) {
    block[at] =
      ((words[word + 1] as number) - high) * 2 ** 32 + (((words[word] as number) >>> 0) - low);
  }
  return block;
}

function compute(cells: Int32Array, stride: number, block: Float64Array, grid: EvenGrid): void {
  const { edges, low, high, scale, clear } = grid;
  for (let at = 0; at < cells.length; at++) {
    const cell = cells[at] as number;
    const value = block[at] as number;
    const isInside = cell >= 0 && value >= low && value < high;
    cells[at] = isInside ? cell + evenBin(value, edges, low, scale, clear) * stride : -1;
  }
}

function search(cells: Int32Array, stride: number, block: Float64Array, edges: Float64Array): void {
  const count = edges.length - 1;
  for (let at = 0; at < cells.length; at++) {
    const cell = cells[at] as number;
    const value = block[at] as number;
    if (cell >= 0 && value >= (edges[0] as number) && value < (edges[count] as number)) {
      // Halving without a branch, which the processor could not predict.
      let bin = 0;
      for (let span = count; span > 1; span -= span >> 1) {
        bin += (span >> 1) & -Number(value >= (edges[bin + (span >> 1)] as number));
      }
      cells[at] = cell + bin * stride;
    } else cells[at] = -1;
  }
}

/** For strings, and for integers that doubles cannot tell apart. */
function searchExactly(
  cells: Int32Array,
  stride: number,
  column: Column,
  first: number,
  edges: Column,
): void {
  for (let at = 0; at < cells.length; at++) {
    const cell = cells[at] as number;
    if (cell < 0) continue;
    const passed = countUpTo(edges, column[first + at] as Element);
    cells[at] = passed > 0 && passed < edges.length ? cell + (passed - 1) * stride : -1;
  }
}

/** How many of the ascending values are at most `key`, by binary search. */
export function countUpTo(sorted: ArrayLike<Element>, key: Element): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle] as Element) <= key) low = middle + 1;
    else high = middle;
  }
  return low;
}
