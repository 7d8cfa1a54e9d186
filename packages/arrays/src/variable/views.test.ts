import { expect, it } from 'vitest';
import { arange } from '../create/ranges.js';
import { DimensionError, ReadOnlyError, SliceError, VariancesError } from '../errors.js';

const grid = () => arange('i', 6).fold('i', { x: 2, y: -1 });

it('reads views in row-major order', () => {
  expect([...grid().transpose().values]).toEqual([0, 3, 1, 4, 2, 5]);
  expect([...grid().slice('y', -1).values]).toEqual([2, 5]);
  expect([...grid().slice('y', { stop: 99, step: 2 }).values]).toEqual([0, 2, 3, 5]);
  expect(grid().slice('y', { start: 2, stop: 1 }).shape).toEqual([2, 0]);
  expect(grid().slice('x', { start: 1 }).squeeze().sizes).toEqual({ y: 3 });
});

it('writes through views, but not through copies', () => {
  const whole = grid();
  whole.transpose().renameDims({ y: 'z' }).slice('z', 1).values = [10, 40];
  whole.slice('x', 0).slice(0).value = 7;
  whole.copy().assign(0);
  expect([...whole.values]).toEqual([7, 10, 2, 3, 40, 5]);
});

it('keeps a broadcast read-only until it is copied', () => {
  const wide = arange('x', 2).broadcast({ x: 2, y: 2 });
  expect(() => wide.slice('y', 0).addInPlace(1)).toThrow(ReadOnlyError);
  expect([...wide.copy().addInPlace(1).values]).toEqual([1, 1, 2, 2]);
});

it.each([
  ['a point out of range', () => grid().slice('x', 2), SliceError],
  ['a step of zero', () => grid().slice('x', { step: 0 }), SliceError],
  ['an uneven fold', () => grid().fold('y', { a: 2, b: -1 }), DimensionError],
  ['a rename onto another dim', () => grid().renameDims({ x: 'y' }), DimensionError],
  ['the value of an array', () => grid().value, DimensionError],
  [
    'variances on a slice alone',
    () => {
      grid().slice('y', 0).variances = [1, 1];
    },
    VariancesError,
  ],
])('refuses %s', (_, act, error) => {
  expect(act).toThrow(error);
});
