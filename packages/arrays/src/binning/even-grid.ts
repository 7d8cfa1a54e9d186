import { INDEX_MASK } from '../loop/blocks.js';

/**
 * Edges even enough that arithmetic finds a value's bin, or the one before it. A value's position
 * is a whole number of ticks from `origin`. Bin `n`, counted from 1, has the 256 ticks from
 * `256 * n`, and its upper edge lies among the last of them.
 */
export interface EvenGrid {
  readonly edges: Float64Array;
  readonly origin: number;
  /** Ticks per unit of the coord. */
  readonly scale: number;
  /** How many ticks at the start of every bin hold no edge. */
  readonly sure: number;
}

const TICKS = 256;

export function evenGrid(edges: Float64Array): EvenGrid | undefined {
  const count = edges.length - 1;
  if (count * TICKS > INDEX_MASK) return undefined;
  const low = edges[0] as number;
  const scale = (count * TICKS) / ((edges[count] as number) - low);
  let drift = 0;
  for (let at = 0; at <= count; at++)
    drift = Math.max(drift, ((edges[at] as number) - low) * scale - at * TICKS);
  const origin = low - (TICKS - 0.5 - drift) / scale;
  // Rounding never gives a larger value a lower tick, so the edges' ticks bound those of all values.
  let sure = TICKS;
  for (let at = 0; at <= count; at++) {
    const tick = Math.floor(((edges[at] as number) - origin) * scale) - at * TICKS;
    if (!(tick >= TICKS / 2 && tick < TICKS)) return undefined;
    sure = Math.min(sure, tick);
  }
  return { edges, origin, scale, sure };
}

/**
 * A value's bin, from 1, or 0 for none. It is short, so that V8 inlines all eight calls of a loop,
 * and a constant, so that it need not check at each whether the function was replaced.
 */
const binOf = (
  value: number,
  edges: Float64Array,
  low: number,
  high: number,
  origin: number,
  scale: number,
  sure: number,
): number => {
  // The mask clears the tick of a value outside, with no branch for the processor to mispredict.
  const tick = ((value - origin) * scale) & -(+(value >= low) & +(value < high));
  const bin = tick >> 8;
  return (tick & 255) >= sure && value >= (edges[bin] as number) ? bin + 1 : bin;
};

// In these loops, `+` and `| 0` make V8 unbox a field once, and not at each use. The last rows always
// go to the plain loop, because compiled code is discarded when it meets a line that never ran.

/** Writes each value's bin, from 1, to `bins`, or 0 for a value outside the grid. */
export function locateOnGrid(bins: Int32Array, values: Float64Array, grid: EvenGrid): void {
  const { edges } = grid;
  const low = edges[0] as number;
  const high = edges[edges.length - 1] as number;
  const origin = +grid.origin;
  const scale = +grid.scale;
  const sure = grid.sure | 0;
  const length = bins.length & INDEX_MASK;
  let row = 0;
  for (; row < length - 4; row += 4) {
    bins[row] = binOf(values[row] as number, edges, low, high, origin, scale, sure);
    bins[row + 1] = binOf(values[row + 1] as number, edges, low, high, origin, scale, sure);
    bins[row + 2] = binOf(values[row + 2] as number, edges, low, high, origin, scale, sure);
    bins[row + 3] = binOf(values[row + 3] as number, edges, low, high, origin, scale, sure);
  }
  for (; row < length; row++)
    bins[row] = binOf(values[row] as number, edges, low, high, origin, scale, sure);
}

/**
 * Adds each weight to the sum of its bin, or to `sums[0]` for a value outside the grid. Eight rows
 * are read before any is added, because a processor may hold back every load until it knows where
 * the last store goes. The rows are still added in order.
 */
export function sumOnGrid(
  sums: Float64Array,
  weights: Float64Array,
  values: Float64Array,
  grid: EvenGrid,
): void {
  const { edges } = grid;
  const low = edges[0] as number;
  const high = edges[edges.length - 1] as number;
  const origin = +grid.origin;
  const scale = +grid.scale;
  const sure = grid.sure | 0;
  const length = values.length & INDEX_MASK;
  let row = 0;
  for (; row < length - 8; row += 8) {
    const a = binOf(values[row] as number, edges, low, high, origin, scale, sure);
    const weightA = weights[row] as number;
    const b = binOf(values[row + 1] as number, edges, low, high, origin, scale, sure);
    const weightB = weights[row + 1] as number;
    const c = binOf(values[row + 2] as number, edges, low, high, origin, scale, sure);
    const weightC = weights[row + 2] as number;
    const d = binOf(values[row + 3] as number, edges, low, high, origin, scale, sure);
    const weightD = weights[row + 3] as number;
    const e = binOf(values[row + 4] as number, edges, low, high, origin, scale, sure);
    const weightE = weights[row + 4] as number;
    const f = binOf(values[row + 5] as number, edges, low, high, origin, scale, sure);
    const weightF = weights[row + 5] as number;
    const g = binOf(values[row + 6] as number, edges, low, high, origin, scale, sure);
    const weightG = weights[row + 6] as number;
    const h = binOf(values[row + 7] as number, edges, low, high, origin, scale, sure);
    const weightH = weights[row + 7] as number;
    (sums[a] as number) += weightA;
    (sums[b] as number) += weightB;
    (sums[c] as number) += weightC;
    (sums[d] as number) += weightD;
    (sums[e] as number) += weightE;
    (sums[f] as number) += weightF;
    (sums[g] as number) += weightG;
    (sums[h] as number) += weightH;
  }
  for (; row < length; row++) {
    const bin = binOf(values[row] as number, edges, low, high, origin, scale, sure);
    (sums[bin] as number) += weights[row] as number;
  }
}
