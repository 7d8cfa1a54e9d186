import { pack } from '../binned/packed.js';
import { identicalDense } from '../variable/contents.js';
import { sameList } from '../variable/dims.js';
import type { RawVariable } from '../variable/raw-variable.js';
import { sameEntries } from './label-maps.js';
import type { RawArray } from './raw-array.js';

/** Binned Variables are identical if each bin holds the same events, wherever they are stored. */
export function identical(a: RawVariable, b: RawVariable): boolean {
  if (!a.isBinned || !b.isBinned) return a.isBinned === b.isBinned && identicalDense(a, b);
  if (!sameList(a.dims, b.dims) || !sameList(a.shape, b.shape)) return false;
  const [left, right] = [pack(a), pack(b)];
  if (left.offsets.some((offset, at) => offset !== right.offsets[at])) return false;
  if ('data' in left.content)
    return 'data' in right.content && identicalArrays(left.content, right.content);
  return !('data' in right.content) && identicalDense(left.content, right.content);
}

export function identicalArrays(a: RawArray, b: RawArray): boolean {
  return (
    identical(a.data, b.data) && sameEntries(a.coords, b.coords) && sameEntries(a.masks, b.masks)
  );
}
