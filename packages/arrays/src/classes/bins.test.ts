import { describe, expect, it } from 'vitest';
import { along, listed, sums, table } from '../binning/tables.test-support.js';
import { scalar } from '../create/create.js';
import { DimensionError, ReadOnlyError, VariancesError } from '../errors.js';
import { concat } from '../index.js';

// The bins hold the weights [1, 4], [2, 8] and [].
const binned = (masks = {}) =>
  table({ x: [0, 1, 0, 1], y: [5, 6, 7, 5] }, {}, masks).bin({ x: along('x', [0, 1, 2, 3]) });

describe('bins', () => {
  it('reduces the events that are not masked, and counts them all', () => {
    const { bins } = binned({ bad: [false, false, false, true] });
    expect(listed(bins.mean())).toEqual([2.5, 2, Number.NaN]);
    expect(listed(bins.min())).toEqual([1, 2, Number.NaN]);
    expect(listed(bins.max())).toEqual([4, 2, Number.NaN]);
    expect(listed(bins.size())).toEqual([2n, 2n, 0n]);
  });

  it('reduces conditions on events', () => {
    const { bins } = binned().gt(1);
    expect(listed(bins.all())).toEqual([0, 1, 1]);
    expect(listed(bins.any())).toEqual([1, 1, 0]);
  });

  it('applies a dense operand to each event of its bin, and adds its dims', () => {
    expect(sums(binned().mul(along('x', [10, 100, 0])))).toEqual([50, 1000, 0]);
    expect(sums(binned().add(along('z', [0, 1])))).toEqual([5, 7, 10, 12, 0, 0]);
    expect(() => binned().mul(scalar(1, { variance: 1 }))).toThrow(VariancesError);
  });

  it('refuses operands with other bin sizes', () => {
    expect(() => binned().data.add(table({ x: [0, 1, 2] }).bin({ x: 3 }).data)).toThrow(
      DimensionError,
    );
  });

  it('writes through a slice to its events only', () => {
    const whole = binned();
    whole.slice('x', 1).bins.data.mulInPlace(10);
    expect(sums(whole)).toEqual([5, 100, 0]);
    expect(() => whole.slice('x', 1).bins.coords.delete('y')).toThrow(ReadOnlyError);
  });

  it('sets event coords, masks and data', () => {
    const events = binned();
    const { bins } = events;
    bins.coords.set('z', bins.coords.get('y').mul(2));
    bins.masks.set('high', bins.coords.get('z').gt(11));
    bins.data = bins.data.mul(3);
    expect(listed(bins.events().coords.get('z'))).toEqual([10, 14, 12, 10]);
    expect(sums(events)).toEqual([3, 24, 0]);
  });

  it('copies events apart from the original', () => {
    const original = binned();
    original.copy().bins.data.mulInPlace(0);
    expect(sums(original)).toEqual([5, 10, 0]);
  });

  it('selects events by value or by an open range', () => {
    const fives = binned().bins.sel('y', scalar(5));
    expect(sums(fives)).toEqual([1, 8, 0]);
    expect([fives.bins.coords.has('y'), fives.coords.isAligned('y')]).toEqual([false, false]);
    expect(sums(binned().bins.sel('y', { start: scalar(6) }))).toEqual([4, 2, 0]);
    expect(sums(binned().bins.sel('y', { stop: scalar(7) }))).toEqual([1, 10, 0]);
  });

  it('joins slices of binned data', () => {
    const { data } = binned();
    expect(sums(concat([data.slice('x', { start: 1 }), data.slice('x', 0)], 'x'))).toEqual([
      10, 0, 5,
    ]);
  });
});
