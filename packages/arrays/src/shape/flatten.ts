import { copyVariable } from '../binned/packed.js';
import { edgeDimOf } from '../data-array/label-maps.js';
import { RawArray, type RawData } from '../data-array/raw-array.js';
import { DimensionError, show } from '../errors.js';
import { isContiguous, rowMajorStrides } from '../loop/strided.js';
import { checkSharedOptions } from '../shared-options.js';
import { identicalDense } from '../variable/contents.js';
import { lengthOf, type Shaped, showSizes, touches, volume } from '../variable/dims.js';
import type { RawVariable } from '../variable/raw-variable.js';
import { broadcastTo, renameDims, view } from '../variable/views.js';
import { concatDense } from './concat-dense.js';
import { mapParts, shapedFrom } from './parts.js';
import { slice } from './slice.js';

/** The argument of `flatten`. */
export interface FlattenOptions {
  /** Adjacent dims, in the array's order. All by default. */
  readonly dims?: readonly string[] | undefined;
  /** The name of the dim that replaces them. */
  readonly to: string;
}

export function flatten<T extends RawData>(x: T, options: FlattenOptions): T {
  const { dims = x.dims, to } = options ?? {};
  if (typeof to !== 'string')
    throw new DimensionError("flatten needs a name for the new dim, as in flatten({ to: 'row' }).");
  checkSharedOptions('flatten', options, ['dims', 'to']);
  for (const dim of dims) lengthOf(x, dim);
  const first = x.dims.indexOf(dims[0] as string);
  if (dims.some((dim, i) => x.dims[first + i] !== dim)) {
    throw new DimensionError(
      `Cannot flatten ${show(dims)} of ${showSizes(x)}: they must be adjacent and in order. Transpose first.`,
    );
  }
  if (x.dims.includes(to) && !dims.includes(to)) {
    throw new DimensionError(
      `Cannot flatten to ${show(to)}: ${showSizes(x)} keeps a dim of that name. Choose another.`,
    );
  }
  const flattenLabel = (label: RawVariable): RawVariable | undefined => {
    const edgeDim = edgeDimOf(x, label);
    const isFromScalar = x instanceof RawArray && x.dims.length === 0 && options.dims === undefined;
    if (edgeDim !== undefined && dims.includes(edgeDim))
      return flattenEdges(label, edgeDim, x, dims, to);
    if (isFromScalar && edgeDim === undefined) return joinDims(label, x, dims, to);
    return touches(label, dims) ? joinDims(label, x, dims, to) : label;
  };
  return mapParts(x, (data) => joinDims(data, x, dims, to), flattenLabel);
}

/** Repeats `part` over those of `dims` that it lacks, and merges them all into `to`. */
function joinDims(
  part: RawVariable,
  whole: Shaped,
  dims: readonly string[],
  to: string,
): RawVariable {
  const position = Math.max(
    0,
    part.dims.findIndex((dim) => dims.includes(dim)),
  );
  const kept = part.dims
    .filter((dim) => !dims.includes(dim))
    .map((dim): [string, number] => [dim, lengthOf(part, dim)]);
  const merged = dims.map((dim): [string, number] => [dim, lengthOf(whole, dim)]);
  const repeated = broadcastTo(part, shapedFrom(kept.toSpliced(position, 0, ...merged)));
  const flat = shapedFrom(
    kept.toSpliced(position, 0, [to, volume(merged.map(([, length]) => length))]),
  );
  const source =
    repeated.size === part.size && isContiguous(repeated) ? part : copyVariable(repeated);
  return view(source, { ...flat, strides: rowMajorStrides(flat.shape) });
}

/** Keeps bin edges only if, once flattened, every bin ends where the next begins. */
function flattenEdges(
  edges: RawVariable,
  edgeDim: string,
  whole: Shaped,
  dims: readonly string[],
  to: string,
): RawVariable | undefined {
  if (dims.length === 1) return renameDims(edges, { [edgeDim]: to });
  const lower = joinDims(slice(edges, edgeDim, { stop: -1 }), whole, dims, to);
  const upper = joinDims(slice(edges, edgeDim, { start: 1 }), whole, dims, to);
  if (
    lengthOf(lower, to) === 0 ||
    !identicalDense(slice(lower, to, { start: 1 }), slice(upper, to, { stop: -1 }))
  )
    return undefined;
  return concatDense([lower, slice(upper, to, { start: -1 })], to);
}
