import { BLOCK } from '../loop/blocks.js';
import { edgeIndex, locateInIndex } from './edge-index.js';
import { evenGrid, locateOnGrid } from './even-grid.js';

type Element = number | bigint | string;
export type Column = ArrayLike<Element> & Iterable<Element>;

/**
 * Locates a block of rows: `bins[i]` becomes the bin of row `first + i`. Bins count from 1, and a
 * row outside them gets 0. Loops then need no branch: they keep a spare slot for such rows.
 */
export type Locator = (bins: Int32Array, first: number) => void;

export function edgeLocator(column: Column, edges: Column): Locator {
  const numbers = asNumbers(column, edges);
  if (!numbers) return (bins, first) => searchExactly(bins, column, first, edges);
  const grid = evenGrid(numbers.edges);
  if (grid) return (bins, first) => locateOnGrid(bins, numbers.read(first, bins.length), grid);
  const index = edgeIndex(numbers.edges);
  return (bins, first) => locateInIndex(bins, numbers.read(first, bins.length), index);
}

export function labelLocator(column: Column, labels: ReadonlyMap<Element, number>): Locator {
  return (bins, first) => {
    for (let at = 0; at < bins.length; at++)
      bins[at] = (labels.get(column[first + at] as Element) ?? -1) + 1;
  };
}

/** Gives `count` rows from `first` as doubles. The next call may overwrite them. */
export type BlockReader = (first: number, count: number) => Float64Array;

export function blockReader(column: Float64Array | Float32Array | Int32Array): BlockReader {
  if (column instanceof Float64Array)
    return (first, count) => column.subarray(first, first + count);
  const block = new Float64Array(Math.min(BLOCK, column.length));
  return (first, count) => {
    block.set(column.subarray(first, first + count));
    return block.subarray(0, count);
  };
}

interface Numbers {
  readonly edges: Float64Array;
  readonly read: BlockReader;
}

/** The coord and edges as doubles, unless that could change the result of a comparison. */
function asNumbers(column: Column, edges: Column): Numbers | undefined {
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
    const block = new Float64Array(Math.min(BLOCK, column.length));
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
  return { edges: doubles, read: blockReader(column as Float64Array | Float32Array | Int32Array) };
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

/** For strings, and for integers that doubles cannot tell apart. */
function searchExactly(bins: Int32Array, column: Column, first: number, edges: Column): void {
  for (let at = 0; at < bins.length; at++) {
    const passed = countUpTo(edges, column[first + at] as Element);
    bins[at] = passed < edges.length ? passed : 0;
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
