import { pack } from '../binned/packed.js';
import { identicalDense } from './contents.js';
import { sameList } from './dims.js';
import type { Variable } from './variable.js';

/** Binned Variables are identical if each bin holds the same events, wherever they are stored. */
export function identical(a: Variable, b: Variable): boolean {
  if (!a.isBinned || !b.isBinned) return a.isBinned === b.isBinned && identicalDense(a, b);
  if (!sameList(a.dims, b.dims) || !sameList(a.shape, b.shape)) return false;
  const [left, right] = [pack(a), pack(b)];
  if (left.offsets.some((offset, at) => offset !== right.offsets[at])) return false;
  if ('data' in left.content)
    return 'data' in right.content && left.content.identical(right.content);
  return !('data' in right.content) && identicalDense(left.content, right.content);
}
