/**
 * Narrows the search among uneven edges. Their range is cut into even slots, and a value in slot
 * `i` has one of the edges from `firstEdges[i]` to `firstEdges[i + 1]` as its bin's lower edge.
 */
export interface EdgeIndex {
  readonly edges: Float64Array;
  /** Slots per unit of the coord. An infinite range has 0, which puts every value in slot 0. */
  readonly scale: number;
  readonly firstEdges: Int32Array;
}

/** Enough that most slots hold no edge. */
const SLOTS_PER_BIN = 16;
const MAX_SLOTS = 65_536;

export function edgeIndex(edges: Float64Array): EdgeIndex {
  const count = edges.length - 1;
  const low = edges[0] as number;
  const slots = Math.min(count * SLOTS_PER_BIN, MAX_SLOTS);
  const scale = slots / ((edges[count] as number) - low);
  // Edges and values get their slots by the same arithmetic, so rounding cannot reorder them.
  const firstEdges = new Int32Array(slots + 2);
  for (let at = 1; at < count; at++)
    (firstEdges[slotOf(edges[at] as number, low, scale) + 1] as number)++;
  for (let slot = 1; slot < firstEdges.length; slot++)
    (firstEdges[slot] as number) += firstEdges[slot - 1] as number;
  return { edges, scale, firstEdges };
}

function slotOf(value: number, low: number, scale: number): number {
  return ((value - low) * scale) | 0;
}

/** Writes each value's bin, from 1, to `bins`, or 0 for a value outside the edges. */
export function locateInIndex(bins: Int32Array, values: Float64Array, index: EdgeIndex): void {
  const { edges, firstEdges } = index;
  const scale = +index.scale;
  const low = edges[0] as number;
  const high = edges[edges.length - 1] as number;
  for (let row = 0; row < bins.length; row++) {
    const value = values[row] as number;
    let edge = -1;
    if (value >= low && value < high) {
      const slot = slotOf(value, low, scale);
      edge = firstEdges[slot] as number;
      // Halving without a branch, which the processor could not predict.
      for (let span = (firstEdges[slot + 1] as number) - edge + 1; span > 1; span -= span >> 1) {
        edge += (span >> 1) & -Number(value >= (edges[edge + (span >> 1)] as number));
      }
    }
    bins[row] = edge + 1;
  }
}
