import { array, DataArray } from '../index.js';

export const along = (dim, values, unit) => array({ dims: [dim], values, unit });
export const flat = (x) => [...x.values];

/** Two rows of three bins: `x` labels the rows and `y` holds edges. */
export function grid() {
  return new DataArray({
    data: array({
      dims: ['x', 'y'],
      values: [
        [1, 2, 3],
        [4, 5, 6],
      ],
    }),
    coords: { x: along('x', [10, 20]), y: along('y', [0, 1, 2, 3]) },
    masks: { row: along('x', [false, true]), column: along('y', [true, false, false]) },
  });
}

export function line(values, coords = {}, masks = {}) {
  const alongX = (lists) => Object.entries(lists).map(([name, list]) => [name, along('x', list)]);
  return new DataArray({ data: along('x', values), coords: alongX(coords), masks: alongX(masks) });
}
