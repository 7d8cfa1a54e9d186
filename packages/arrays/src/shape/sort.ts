import { takeRows } from '../binned/columns.js';
import { RawArray, type RawData } from '../data-array/raw-array.js';
import { requirePlain } from '../elementwise/map.js';
import { BinEdgeError, DTypeError, invalidArgument, show } from '../errors.js';
import { readSharedOptions } from '../shared-options.js';
import { lengthOf, volume } from '../variable/dims.js';
import type { Values } from '../variable/dtype.js';
import type { RawVariable } from '../variable/raw-variable.js';
import { mapBuffers } from '../variable/wrap.js';
import { dimOfSelector, takeChecked } from './take.js';

/** The options of `sort`. */
export interface SortOptions {
  /** `'ascending'` by default. NaN counts as the largest value. */
  readonly order?: 'ascending' | 'descending' | undefined;
}

/** `key` is a 1-D Variable, or a name: of a coord for a DataArray, of the dim to sort along for a Variable. */
export function sort<T extends RawData>(
  x: T,
  key: string | RawVariable,
  options: SortOptions = {},
): T {
  const { order = 'ascending' } = readSharedOptions('sort', options, ['order']);
  if (order !== 'ascending' && order !== 'descending') {
    throw invalidArgument("the order 'ascending' or 'descending'", order);
  }
  const sign = order === 'ascending' ? 1 : -1;
  if (typeof key !== 'string') {
    const dim = dimOfSelector(x, key, 'sort');
    requirePlain('sort', key);
    return takeChecked(x, dim, sortedPositions(key.values, 0, 1, lengthOf(x, dim), sign));
  }
  if (!(x instanceof RawArray)) return sortAlong(x, key, sign) as T;
  const { coords } = x;
  if (coords.isEdges(key)) {
    throw new BinEdgeError(
      `Cannot sort by ${show(key)}: it holds bin edges. Sort by its midpoints() instead.`,
    );
  }
  return sort(x, coords.get(key), { order });
}

function sortAlong(x: RawVariable, dim: string, sign: number): RawVariable {
  if (x.isBinned)
    throw new DTypeError('Bins have no order of their own. Sort them by a dense key.');
  const length = lengthOf(x, dim);
  const stride = volume(x.shape.slice(x.dims.indexOf(dim) + 1));
  const keys = requirePlain('sort', x).values;
  const sources = new Int32Array(keys.length);
  for (let block = 0; block < keys.length; block += length * stride) {
    for (let first = block; first < block + stride; first++) {
      const order = sortedPositions(keys, first, stride, length, sign);
      for (let i = 0; i < length; i++) sources[first + i * stride] = order[i] as number;
    }
  }
  return mapBuffers(
    takeRows(x, sources, dim),
    { dims: x.dims, shape: x.shape },
    (buffer) => buffer,
  );
}

function sortedPositions(
  keys: Values,
  first: number,
  stride: number,
  length: number,
  sign: number,
): Int32Array {
  const positions = new Int32Array(length);
  for (let i = 0; i < length; i++) positions[i] = first + i * stride;
  return positions.sort((i, j) => {
    const a = keys[i] as number;
    const b = keys[j] as number;
    if (a < b) return -sign;
    if (a > b) return sign;
    return sign * (Number(Number.isNaN(a)) - Number(Number.isNaN(b))) || i - j;
  });
}
