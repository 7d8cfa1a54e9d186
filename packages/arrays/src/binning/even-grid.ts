/** Edges even enough that arithmetic finds a value's bin, or the one next to it. */
export interface EvenGrid {
  readonly edges: Float64Array;
  readonly low: number;
  readonly high: number;
  /** Bins per unit of the coord. */
  readonly scale: number;
}

export function evenGrid(edges: Float64Array): EvenGrid | undefined {
  const count = edges.length - 1;
  const low = edges[0] as number;
  const high = edges[count] as number;
  const scale = count / (high - low);
  const isEven = edges.every((edge, at) => Math.abs((edge - low) * scale - at) < 0.25);
  return isEven ? { edges, low, high, scale } : undefined;
}

/** The bin of a value inside the grid. The edges themselves settle what rounding leaves open. */
export function evenBin(value: number, edges: Float64Array, low: number, scale: number): number {
  const guess = ((value - low) * scale) | 0;
  if (value < (edges[guess] as number)) return guess - 1;
  return value < (edges[guess + 1] as number) ? guess : guess + 1;
}

/** Adds each weight to its bin in one pass, without noting where it went. */
export function sumOnLine(
  sums: Float64Array,
  weights: Float64Array,
  xs: Float64Array,
  { edges, low, high, scale }: EvenGrid,
): void {
  for (let row = 0; row < xs.length; row++) {
    const x = xs[row] as number;
    if (x >= low && x < high) {
      (sums[evenBin(x, edges, low, scale)] as number) += weights[row] as number;
    }
  }
}

/** As {@link sumOnLine}, for two coords, of which `xs` is the outer. */
export function sumOnPlane(
  sums: Float64Array,
  weights: Float64Array,
  xs: Float64Array,
  { edges: xEdges, low: xLow, high: xHigh, scale: xScale }: EvenGrid,
  ys: Float64Array,
  { edges: yEdges, low: yLow, high: yHigh, scale: yScale }: EvenGrid,
): void {
  const width = yEdges.length - 1;
  for (let row = 0; row < xs.length; row++) {
    const x = xs[row] as number;
    const y = ys[row] as number;
    if (x >= xLow && x < xHigh && y >= yLow && y < yHigh) {
      const cell = evenBin(x, xEdges, xLow, xScale) * width + evenBin(y, yEdges, yLow, yScale);
      (sums[cell] as number) += weights[row] as number;
    }
  }
}
