import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { array, DataArray } from '../index.js';
import { edgeIndex, locateInIndex } from './edge-index.js';
import { evenGrid, locateOnGrid, sumOnGrid } from './even-grid.js';
import { along, listed } from './tables.test-support.js';

/** The double that many places further from zero. */
function neighbour(value, places) {
  const double = Float64Array.of(value);
  new BigInt64Array(double.buffer)[0] += BigInt(places);
  return double[0];
}

/** A value's bin, from 1, or 0 for none, by the definition. */
const binOf = (value, edges) =>
  edges.findIndex((edge, at) => value >= edge && value < edges[at + 1]) + 1;

const ODD = [Number.NaN, Infinity, -Infinity, 0, -0, 5e-324, 1e300, -1e300, 2 ** 32, 2 ** 53];

/** Values on, beside and between the edges, and far from them. */
const probesOf = (edges) =>
  Float64Array.from([
    ...ODD,
    ...[...edges].flatMap((edge, at) => [
      ...[-2, -1, 0, 1, 2].map((places) => neighbour(edge, places)),
      ...[1e-9, 1 / 256, 0.1, 0.5, 0.9, 255 / 256, 1 - 1e-9, 2 ** 24].map(
        (part) => edge + part * (edges[at + 1] - edge),
      ),
    ]),
  ]);

const nearlyEven = fc
  .record({
    low: fc.constantFrom(0, 0.1, -3.7, 1.7e12, -1e-9),
    width: fc.constantFrom(0.1, 1 / 3, 1e-3, 900_000),
    drift: fc.constantFrom(0, 1e-12, 1e-9, 1e-3, 0.12, 0.3),
    shifts: fc.array(fc.integer({ min: -100, max: 100 }), {
      minLength: 2,
      maxLength: 40,
      size: 'max',
    }),
  })
  .map(({ low, width, drift, shifts }) =>
    Float64Array.from(shifts, (shift, at) => low + width * (at + (drift * shift) / 100)),
  );

const anyEdges = fc
  .array(
    fc.oneof(
      fc.integer({ min: -30, max: 30 }).map((tenths) => tenths / 10),
      fc.integer({ min: -30, max: 30 }).map((power) => 1.3 ** power),
    ),
    { minLength: 2, maxLength: 40, size: 'max' },
  )
  .chain((edges) =>
    fc
      .subarray([-Infinity, Infinity, -1.7e308, 1.7e308], { maxLength: 2 })
      .map((far) => Float64Array.from([...edges, ...far]).sort()),
  );

describe('the locators', () => {
  it('find and sum the bins of nearly even edges', () => {
    fc.assert(
      fc.property(nearlyEven, (edges) => {
        const grid = evenGrid(edges);
        fc.pre(grid !== undefined);
        const values = probesOf(edges);
        const weights = values.map((_, row) => 1 / (row + 1));
        const expected = Int32Array.from(values, (value) => binOf(value, edges));
        const totals = new Float64Array(edges.length);
        for (const [row, bin] of expected.entries()) totals[bin] += weights[row];

        const [bins, sums] = [new Int32Array(values.length), new Float64Array(edges.length)];
        locateOnGrid(bins, values, grid);
        sumOnGrid(sums, weights, values, grid);
        expect(bins.join()).toBe(expected.join());
        expect(sums.join()).toBe(totals.join());
      }),
      { seed: 9, numRuns: 200 },
    );
  });

  it('find the bins of uneven, repeated and infinite edges', () => {
    const examples = [
      [1, 1],
      [0, 5e-324, 1e-323],
      [Infinity, Infinity],
    ];
    fc.assert(
      fc.property(fc.oneof(anyEdges, nearlyEven), (edges) => {
        const values = probesOf(edges);
        const bins = new Int32Array(values.length);
        locateInIndex(bins, values, edgeIndex(edges));
        expect(bins.join()).toBe(values.map((value) => binOf(value, edges)).join());
      }),
      { seed: 9, numRuns: 300, examples: examples.map((edges) => [Float64Array.from(edges)]) },
    );
  });

  it.each([[[1, 1]], [[0, 1, Infinity]], [[0, 0, 1]], [[-1.7e308, 0, 1.7e308]], [[0, 5e-324]]])(
    'do not take %j for even',
    (edges) => expect(evenGrid(Float64Array.from(edges))).toBeUndefined(),
  );
});

const STORED = { float64: Number, float32: Math.fround, int32: Math.round, int64: Math.round };

/** A column that is contiguous, or a view of every other element of a longer one. */
function columnOf(values, { dtype, variances, isStrided }) {
  const typed = dtype === 'int64' ? values.map(BigInt) : values;
  if (!isStrided) return along('row', typed, { dtype, variances });
  const twice = (list) => list?.flatMap((value) => [value, list[0]]);
  const shape = [values.length, 2];
  const pairs = { dims: ['row', 'side'], shape, values: twice(typed), variances: twice(variances) };
  return array({ ...pairs, dtype }).slice('side', 0);
}

const axes = fc.array(
  fc.record({
    dtype: fc.constantFrom('float64', 'float64', 'float32', 'int32', 'int64'),
    edges: fc.constantFrom(
      [0, 2, 4, 6, 8],
      [0, 0.1, 0.2, 0.3],
      [-1, 0, 0, 1, 7],
      [1, Infinity],
      [50, 60],
    ),
  }),
  { minLength: 1, maxLength: 2 },
);

const tables = fc.record({
  axes,
  // Long tables end on either side of the end of a block.
  length: fc.oneof(
    { arbitrary: fc.nat(30), weight: 12 },
    { arbitrary: fc.constantFrom(4095, 4096, 4097, 8203), weight: 1 },
  ),
  seed: fc.nat(),
  dtype: fc.constantFrom('float64', 'float64', 'float32', 'int32'),
  hasVariances: fc.boolean(),
  isMasked: fc.boolean(),
  isStrided: fc.boolean(),
});

function build({ axes, length, seed, dtype, hasVariances, isMasked, isStrided }) {
  let state = seed;
  const draw = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
  const pick = (list) => list[Math.floor(draw() * list.length)];
  const tabulate = (make) => Array.from({ length }, make);
  const numbers = (type, special, share) =>
    tabulate(() => {
      const value = draw() < share ? pick(special) : draw() * 10 - 1;
      return STORED[type](type.startsWith('int') && !(Math.abs(value) < 1e9) ? 9 : value) + 0;
    });
  const xs = axes.map((axis) => numbers(axis.dtype, [...axis.edges, ...ODD], 0.5));
  const weights = numbers(dtype, [Number.NaN, Infinity], length < 100 ? 0.05 : 0);
  const variances =
    hasVariances && dtype !== 'int32' ? numbers(dtype, [], 0).map(Math.abs) : undefined;
  const masked = tabulate(() => isMasked && draw() < 0.3);
  const table = new DataArray({
    data: columnOf(weights, { dtype, variances, isStrided }),
    coords: axes.map((axis, at) => ['xy'[at], columnOf(xs[at], { ...axis, isStrided })]),
    masks: isMasked ? { bad: columnOf(masked, { dtype: 'bool', isStrided }) } : {},
  });
  const size = axes.reduce((product, { edges }) => product * (edges.length - 1), 1);
  const members = Array.from({ length: size }, () => []);
  for (let row = 0; row < length; row++) {
    const bins = axes.map(({ edges }, at) => binOf(xs[at][row], edges));
    const cell = bins.reduce((outer, bin, at) => outer * (axes[at].edges.length - 1) + bin - 1, 0);
    if (!bins.includes(0)) members[cell].push(row);
  }
  const edges = Object.fromEntries(
    axes.map((axis, at) => ['xy'[at], along('xy'[at], axis.edges, { dtype: 'float64' })]),
  );
  return { table, edges, members, x: xs[0], weights, variances, masked };
}

describe('tables of every kind', () => {
  it('are summed to the last bit as a plain loop sums them', () => {
    fc.assert(
      fc.property(tables, (kind) => {
        const { table, edges, members, weights, variances, masked } = build(kind);
        const sumsOf = (column) =>
          members.map((rows) =>
            STORED[kind.dtype](
              rows.reduce((sum, row) => (masked[row] ? sum : sum + column[row]), 0),
            ),
          );
        const result = table.hist(edges);
        expect(listed(result)).toEqual(sumsOf(weights));
        expect(result.variances && [...result.variances]).toEqual(variances && sumsOf(variances));
      }),
      { seed: 9, numRuns: 600 },
    );
  });

  it('are binned in order, with all their columns', () => {
    fc.assert(
      fc.property(tables, (kind) => {
        const { table, edges, members, x, weights, variances, masked } = build(kind);
        const sorted = (column) =>
          column &&
          members
            .flat()
            .map((row) => Number(column[row]))
            .join();
        const binned = table.bin(edges);
        const events = binned.bins.events();
        expect(listed(binned.bins.size()).map(Number)).toEqual(members.map(({ length }) => length));
        expect(events.values.join()).toBe(sorted(weights));
        expect(events.variances?.join()).toBe(sorted(variances));
        expect(events.coords.get('x').values.join()).toBe(sorted(x));
        if (kind.isMasked) expect(events.masks.get('bad').values.join()).toBe(sorted(masked));
      }),
      { seed: 9, numRuns: 400 },
    );
  });

  it('give the same when binned one coord after the other', () => {
    fc.assert(
      fc.property(tables, (kind) => {
        const { table, edges } = build(kind);
        const { x, ...rest } = edges;
        const byX = table.bin({ x });
        expect(listed(byX.bin(rest).bins.events())).toEqual(listed(table.bin(edges).bins.events()));
        if (rest.y) expect(listed(byX.hist(rest))).toEqual(listed(table.hist(edges)));
      }),
      { seed: 9, numRuns: 200 },
    );
  });

  it.each([65_535, 65_536])('keep the last of %i bins apart from the first', (count) => {
    const x = along('row', [count - 0.5, -1, 0.5, count]);
    const edges = along(
      'x',
      Float64Array.from({ length: count + 1 }, (_, at) => at),
    );
    const binned = new DataArray({ data: x, coords: { x } }).bin({ x: edges });
    expect(listed(binned.bins.events())).toEqual([0.5, count - 0.5]);
    expect(binned.bins.sum().values.at(-1)).toBe(count - 0.5);
  });
});
