import { expect, it } from 'vitest';
import { array, concat, DataArray, SliceError } from '../index.js';

const line = (values) => array({ dims: ['x'], values });
const over = (x) => new DataArray({ data: line([1, 2, 3]), coords: { x: line(x) } });
const histogram = over([0, 2, 5, 10]);

it('keeps no edge in an empty range, which still joins its neighbours', () => {
  const empty = histogram.slice({ start: 1, stop: 1 });
  expect(empty.coords.get('x').shape).toEqual([0]);
  expect(histogram.sel('x', { start: 11 }).coords.get('x').shape).toEqual([0]);
  const parts = [histogram.slice({ stop: 1 }), empty, histogram.slice({ start: 1 })];
  expect(concat(parts, 'x').identical(histogram)).toBe(true);
});

it.each([
  ['edges', histogram, { start: 6, stop: 1 }],
  ['ascending points', over([1, 2, 3]), { start: 3, stop: 1 }],
  ['descending points', over([3, 2, 1]), { start: 1, stop: 3 }],
])('refuses a range against the direction of %s', (_, x, range) => {
  expect(() => x.sel('x', range)).toThrow(SliceError);
});

it('keeps the dim order of a 2-D coord when a point slice leads a concat', () => {
  const data = array({ dims: ['x', 'y'], shape: [2, 2], values: [1, 2, 3, 4] });
  const grid = new DataArray({ data, coords: { z: data } });
  const joined = concat([grid.slice('x', 0), grid.slice('x', { start: 1 })], 'x');
  expect(joined.identical(grid)).toBe(true);
});
