import { DataArray, RAW } from '../classes/arrays.js';
import { array } from '../create/create.js';
import { wrapBinned } from '../variable/wrap.js';

export const along = (dim, values, options = {}) => array({ dims: [dim], values, ...options });

export const listOf = (x) => Array.from((x.data ?? x).values);

/** 1-D data over the coord `x`. */
export const overX = (x, data, masks = {}) => new DataArray({ data, coords: { x }, masks });

/** Three bins along x, with the events [1, 2], [] and [4, 8, 16] at x = [1, 2], [] and [5, 6, 7]. */
export function binned(masks = {}) {
  const content = new DataArray({
    data: along('row', [1, 2, 4, 8, 16]),
    coords: { x: along('row', [1, 2, 5, 6, 7]) },
    masks,
  });
  const [begin, end] = [Int32Array.of(0, 2, 2), Int32Array.of(2, 2, 5)];
  return overX(
    along('x', [0, 3, 4, 8]),
    wrapBinned({ dims: ['x'], shape: [3], begin, end, content: content[RAW] }),
  );
}
