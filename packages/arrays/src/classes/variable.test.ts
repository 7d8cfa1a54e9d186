import { expect, expectTypeOf, it } from 'vitest';
import { array, DataArray, DTypeError } from '../index.js';

const x = array({ dims: ['x'], values: [1.5, 2.5], variances: [1, 1] });

it('gives values in the dtype asked for, with no copy if it is theirs', () => {
  expectTypeOf(x.valuesAs('float64')).toEqualTypeOf<Float64Array>();
  expect(x.valuesAs('float64').buffer).toBe(x.valuesAs('float64').buffer);
  expect(new DataArray({ data: x }).valuesAs('int64')).toEqual(BigInt64Array.of(1n, 2n));
  expect(() => x.valuesAs('string')).toThrow(DTypeError);
});

it('takes the spread over all dims from the options alone', () => {
  expect(x.withoutVariances().var({ ddof: 1 }).value).toBe(0.5);
});

it('carries the variance of the last of tied extremes, as scipp does', () => {
  const tied = array({ dims: ['x'], values: [2, 2, 2], variances: [1, 2, 3] });
  expect([tied.min().variance, tied.max().variance]).toEqual([3, 3]);
});
