import { DataArray } from '../classes/arrays.js';
import { array } from '../create/create.js';

export const along = (dim, values, options = {}) => array({ dims: [dim], values, ...options });

/** A table whose weights are 1, 2, 4, …, so that a sum names its rows. */
export function table(coords, options = {}, masks = {}) {
  const columns = (named, extra) =>
    Object.entries(named).map(([name, values]) => [name, along('row', values, extra)]);
  const weights = Object.values(coords)[0].map((_, row) => 2 ** row);
  return new DataArray({
    data: along('row', weights),
    coords: columns(coords, options),
    masks: columns(masks, {}),
  });
}

export const listed = (x) => [...x.values];
export const sums = (x) => listed(x.bins.sum());
