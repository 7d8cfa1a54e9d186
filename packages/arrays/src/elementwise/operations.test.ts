import { expect, it } from 'vitest';
import { array, scalar } from '../create/create.js';
import { datetime } from '../create/datetimes.js';
import { arange } from '../create/ranges.js';
import { DTypeError, UnitError, VariancesError } from '../errors.js';
import { where } from '../functions/where.js';

const line = (values, options) => array({ dims: ['x'], values, ...options });

it('matches strided operands of mixed dtypes over many blocks', () => {
  const a = arange('i', 9100, { dtype: 'int32' }).fold('i', { x: 70, y: 130 });
  const b = arange('i', 9100n).fold('i', { y: 130, x: 70 });
  const expected = Array.from({ length: 9100 }, (_, i) => i + (i % 130) * 70 + Math.floor(i / 130));
  expect([...a.add(b).values]).toEqual(expected.map(BigInt));
});

it('chooses strings over many blocks', () => {
  const chosen = where(arange('x', 5000).ge(4999), 'last', 'other').values;
  expect([chosen[0], chosen[4998], chosen[4999]]).toEqual(['other', 'other', 'last']);
});

it.each(['float64', 'float32', 'int32', 'int64'])('rounds %s quotients down', (dtype) => {
  const [a, b] = [line([7, -7, 7, -7], { dtype }), line([2, 2, -2, -2], { dtype })];
  expect(Array.from(a.floorDiv(b).values, Number)).toEqual([3, -4, -4, 3]);
  expect(Array.from(a.mod(b).values, Number)).toEqual([1, 1, -1, -1]);
  expect([a.pow(2).dtype, Number(a.pow(3).values[1])]).toEqual([dtype, -343]);
});

it('compares int64 with floats exactly', () => {
  expect([...line([2n ** 53n, 2n ** 53n + 1n]).eq(2 ** 53).values]).toEqual([1, 0]);
  expect([...line([Number.NaN, 1]).ne(line([Number.NaN, 1])).values]).toEqual([1, 0]);
});

it('treats an operand as correlated with itself, but not with its copy', () => {
  const a = scalar(3, { variance: 2 });
  expect(['add', 'sub', 'mul', 'div'].map((name) => a[name](a).variance)).toEqual([8, 0, 72, 0]);
  expect(a.sub(a.copy()).variance).toBe(4);
});

it('rescales integers exactly, in the order that loses least', () => {
  expect(datetime(1700000000123456789n, { unit: 'ns' }).to({ unit: 'us' }).value).toBe(
    1700000000123457n,
  );
  expect([...line([30n, -90n, 29n], { unit: 's' }).to({ unit: 'min' }).values]).toEqual([
    1n,
    -2n,
    0n,
  ]);
  expect(scalar(9n * 10n ** 17n + 9n, { unit: 'km/h' }).to({ unit: 'm/s' }).value).toBe(
    250000000000000003n,
  );
  expect(scalar(1500n, { unit: 'kW' }).to({ unit: 'MW', dtype: 'float64' }).value).toBe(1.5);
  expect(scalar(1.5, { unit: 'MW' }).to({ unit: 'kW', dtype: 'int32' }).value).toBe(1500);
});

it.each([
  ['an offset scale', () => scalar(1, { unit: 'degC' }).to({ unit: 'K' }), UnitError],
  ['another dimension', () => scalar(1, { unit: 'MW' }).to({ unit: 'MWh' }), UnitError],
  ['NaN as an integer', () => scalar(Number.NaN).to({ dtype: 'int32' }), DTypeError],
  ['a fractional power of a unit', () => scalar(1, { unit: 'm' }).pow(0.5), UnitError],
  ['a multiple of a datetime', () => datetime('2025-01-01').mul(2n), DTypeError],
  ['rounded variances', () => scalar(1, { variance: 1 }).round(), VariancesError],
  [
    'broadcast variances',
    () => scalar(1, { variance: 1 }).broadcast({ x: 2 }).add(1),
    VariancesError,
  ],
])('refuses %s', (_, act, error) => {
  expect(act).toThrow(error);
});

it('compares many values with one uncertain value, as scipp does', () => {
  const uncertain = scalar(1, { variance: 1 });
  const several = scalar(0).broadcast({ x: 2 });
  expect([...several.lt(uncertain).values]).toEqual([1, 1]);
  expect([...uncertain.lt(several).values]).toEqual([0, 0]);
});
