import { describe, expect, it } from 'vitest';
import { along, binned, listOf } from '../analysis/arrays.test-support.js';
import { DataArray } from '../classes/arrays.js';
import { array, scalar } from '../create/create.js';
import { DimensionError, DTypeError, VariancesError } from '../errors.js';
import { reduce } from '../functions/reduce.js';

/** The reductions as functions: `r.sum(x, 'y')` is `x.sum('y')`. */
const r = new Proxy(
  {},
  {
    get:
      (_, name) =>
      (x, ...args) =>
        x[name](...args),
  },
);
const grid = (values, options = {}) => array({ dims: ['x', 'y'], values, ...options });

describe('dims', () => {
  const cube = array({
    dims: ['x', 'y', 'z'],
    shape: [2, 2, 2],
    values: [1, 2, 4, 8, 16, 32, 64, 128],
  });

  it('reduces one, several, all or none', () => {
    expect(listOf(r.sum(cube, 'y'))).toEqual([5, 10, 80, 160]);
    expect(listOf(r.sum(cube, ['z', 'x']))).toEqual([51, 204]);
    expect(r.sum(cube).value).toBe(255);
    expect(r.sum(cube, []).identical(cube)).toBe(true);
  });

  it('reads strided views', () => {
    expect(listOf(r.sum(cube.transpose(), 'y'))).toEqual([5, 80, 10, 160]);
    expect(r.sum(cube.slice('z', { start: 1 })).value).toBe(170);
  });

  it('refuses unknown and repeated dims', () => {
    expect(() => r.sum(cube, 'w')).toThrow(DimensionError);
    expect(() => r.sum(cube, ['x', 'x'])).toThrow(DimensionError);
  });
});

describe('values', () => {
  it.each([
    ['sum', 'nanSum', 12, 0],
    ['mean', 'nanMean', 4, Number.NaN],
    ['min', 'nanMin', 1, Number.NaN],
    ['max', 'nanMax', 9, Number.NaN],
    ['median', 'nanMedian', 2, Number.NaN],
    ['var', 'nanVar', 19, Number.NaN],
    ['std', 'nanStd', Math.sqrt(19), Number.NaN],
  ])('%s spreads NaN, and %s skips it', (plain, twin, expected, ofNone) => {
    const of = (name, values) => r[name](along('x', values), 'x', { ddof: 1 }).value;
    expect(of(plain, [9, 1, 2])).toBe(expected);
    expect(of(plain, [])).toBe(ofNone);
    expect(of(twin, [Number.NaN])).toBe(ofNone);
    for (const at of [0, 1, 3]) {
      expect(of(plain, [9, 1, 2].toSpliced(at, 0, Number.NaN))).toBeNaN();
      expect(of(twin, [9, 1, 2].toSpliced(at, 0, Number.NaN))).toBe(expected);
    }
  });

  it('keeps a small spread beside a large mean, and needs ddof', () => {
    const x = along('x', [1e15 + 1, 1e15 + 3], { unit: 'm' });
    expect(r.var(x, { ddof: 0 }).identical(scalar(1, { unit: 'm^2' }))).toBe(true);
    expect(r.var(x, { ddof: 2 }).value).toBeNaN();
    expect(() => r.std(x, 'x')).toThrow(/ddof/);
  });

  it('carries variances, or refuses them', () => {
    const x = along('x', [3, 1, 5, Number.NaN], { variances: [2, 3, 4, 100] });
    expect([r.nanSum, r.nanMean, r.nanMin, r.nanMax].map((f) => f(x).variance)).toEqual([
      9, 1, 3, 4,
    ]);
    for (const f of [r.median, r.nanMedian, r.var, r.nanStd]) {
      expect(() => f(x, 'x', { ddof: 0 })).toThrow(VariancesError);
    }
  });

  it('accumulates float32 in float64', () => {
    const x = along('x', [2 ** 24, 1, 1], { dtype: 'float32' });
    expect([r.sum(x).dtype, r.sum(x).value]).toEqual(['float32', 2 ** 24 + 2]);
    expect(listOf(r.cumsum(x))[2]).toBe(2 ** 24 + 2);
  });

  it('keeps integers exact, and averages them to float64', () => {
    expect(r.sum(along('x', [2n ** 60n, 1n])).value).toBe(2n ** 60n + 1n);
    expect(r.mean(along('x', [1n, 2n])).value).toBe(1.5);
    expect(r.median(along('x', [10, 1, 2, 5], { dtype: 'int32' })).value).toBe(3.5);
    expect(() => r.sum(along('x', [2 ** 31 - 1, 1], { dtype: 'int32' }))).toThrow(
      /Convert to int64/,
    );
  });

  it('counts and combines bools', () => {
    const flags = grid([
      [true, true],
      [true, false],
      [false, false],
    ]);
    expect(listOf(r.sum(flags, 'y'))).toEqual([2n, 1n, 0n]);
    expect(listOf(r.all(flags, 'y'))).toEqual([1, 0, 0]);
    expect(listOf(r.any(flags, 'y'))).toEqual([1, 1, 0]);
    const none = along('x', [], { dtype: 'bool' });
    expect([r.all(none).value, r.any(none).value]).toEqual([true, false]);
    expect(() => r.all(along('x', [1]))).toThrow(DTypeError);
  });

  it('orders datetimes, but does not add them', () => {
    const times = along('x', [2n ** 60n + 1n, 2n ** 60n], { dtype: 'datetime64', unit: 'ns' });
    expect(r.min(times).value).toBe(2n ** 60n);
    expect(() => r.sum(times)).toThrow(DTypeError);
  });
});

describe('masks and coords', () => {
  const da = new DataArray({
    data: grid([
      [1, 2, 4],
      [8, 16, 32],
    ]),
    coords: { x: along('x', [0, 1]), y: along('y', [0, 1, 2, 3]) },
    masks: { row: along('x', [true, false]), column: along('y', [false, true, false]) },
  });

  it('applies and drops those on a reduced dim, and keeps the rest', () => {
    const result = r.mean(da, 'y');
    expect(listOf(result)).toEqual([2.5, 20]);
    expect([...result.coords.keys(), ...result.masks.keys()]).toEqual(['x', 'row']);
    expect(r.sum(da).data.value).toBe(40);
    result.masks.get('row').values[0] = 0;
    expect(listOf(da.masks.get('row'))).toEqual([1, 0]);
  });

  it('ignores masks in cumsum', () => {
    expect(listOf(r.cumsum(da, 'x'))).toEqual([1, 2, 4, 9, 18, 36]);
    expect(listOf(r.cumsum(da, 'y'))).toEqual([1, 3, 7, 8, 24, 56]);
    expect(listOf(r.cumsum(da))).toEqual([1, 3, 7, 15, 31, 63]);
  });

  it('reduces the unmasked events of unmasked bins', () => {
    const events = binned({ bad: along('row', [false, false, false, false, true]) });
    expect(r.mean(events).data.value).toBe(15 / 4);
    events.masks.set('first', along('x', [true, false, false]));
    expect(r.sum(events, 'x').data.value).toBe(12);
  });

  it('reduces across arrays, applying the masks that differ', () => {
    const day = (values, mask) =>
      new DataArray({ data: along('x', values), masks: { m: along('x', mask) } });
    const days = reduce([day([1, 2], [false, true]), day([5, 8], [false, false])]);
    expect(listOf(days.mean())).toEqual([3, 8]);
    expect(listOf(days.var({ ddof: 0 }))).toEqual([4, 0]);
    expect(() => reduce([])).toThrow(/one or more/);
  });
});
