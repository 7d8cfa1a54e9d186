import fc from 'fast-check';
import { expect, it } from 'vitest';
import { evenBin, evenGrid } from './even-grid.js';

/** The double that many places further from zero. */
function neighbour(value, places) {
  const double = Float64Array.of(value);
  new BigInt64Array(double.buffer)[0] += BigInt(places);
  return double[0];
}

function searched(value, edges) {
  let [low, high] = [0, edges.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (value >= edges[middle]) low = middle;
    else high = middle;
  }
  return low;
}

const nearlyEven = fc
  .record({
    low: fc.constantFrom(0, 0.1, -3.7, 1.7e12, -1e-9),
    width: fc.constantFrom(0.1, 1 / 3, 1e-3, 900_000),
    drift: fc.constantFrom(0, 1e-12, 1e-9, 1e-3, 0.12),
    shifts: fc.array(fc.integer({ min: -100, max: 100 }), {
      minLength: 2,
      maxLength: 60,
      size: 'max',
    }),
  })
  .map(({ low, width, drift, shifts }) =>
    Float64Array.from(shifts, (shift, at) => low + width * (at + (drift * shift) / 100)),
  );

it('finds the bin that a binary search does, on, beside and between drifting edges', () => {
  fc.assert(
    fc.property(nearlyEven, (edges) => {
      const grid = evenGrid(edges);
      fc.pre(grid !== undefined);
      const { low, high, scale, clear } = grid;
      const values = [...edges]
        .flatMap((edge, at) => [
          ...[-2, -1, 0, 1, 2].map((places) => neighbour(edge, places)),
          ...[-0.1, -1e-9, 0, 1e-9, 2e-9, 1e-3, 0.1, 0.5].map((part) => low + (at + part) / scale),
        ])
        .filter((value) => value >= low && value < high);
      expect(values.map((value) => evenBin(value, edges, low, scale, clear))).toEqual(
        values.map((value) => searched(value, edges)),
      );
    }),
    { seed: 9, numRuns: 300 },
  );
});
