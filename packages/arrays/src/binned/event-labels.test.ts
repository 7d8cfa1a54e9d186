import { expect, it } from 'vitest';
import { array, DataArray, ReadOnlyError } from '../index.js';

const column = (values) => array({ dims: ['row'], values });
const flags = (...bits) => column(bits.map(Boolean));
const binned = (masks = {}, coords = {}) =>
  new DataArray({
    data: column([1, 2, 4, 8]),
    coords: { x: column([0, 0, 1, 1]), ...coords },
    masks,
  }).bin({ x: array({ dims: ['x'], values: [0, 1, 2] }) });

it('joins event masks and gains event coords in place', () => {
  const target = binned({ bad: flags(1, 0, 0, 0) });
  const source = binned(
    { bad: flags(0, 0, 1, 0), late: flags(0, 0, 0, 1) },
    { y: column([5, 6, 7, 8]) },
  );
  const expected = target.add(source);
  target.addInPlace(source);
  expect([...target.bins.sum().values]).toEqual([4, 0]);
  expect(target.identical(expected)).toBe(true);
  expect([...source.bins.sum().values]).toEqual([3, 0]);
});

it('writes event masks through a slice, and no further', () => {
  const target = binned({ bad: flags(0, 0, 0, 0) });
  target.slice(1).addInPlace(binned({ bad: flags(1, 1, 1, 0) }).slice(1));
  expect([...target.bins.sum().values]).toEqual([3, 16]);
});

it('refuses a new event mask on a slice, and writes nothing', () => {
  const target = binned();
  const source = binned({ bad: flags(1, 1, 1, 0) }).slice(1);
  expect(() => target.slice(1).addInPlace(source)).toThrow(ReadOnlyError);
  expect([...target.bins.sum().values]).toEqual([3, 12]);
});

it('overwrites event masks in an assignment', () => {
  const target = binned({ bad: flags(1, 0, 0, 0) });
  target.assign(binned({ bad: flags(0, 0, 1, 0) }));
  expect([...target.bins.sum().values]).toEqual([3, 8]);
});
