import { DimensionError, SliceError, show } from '../errors.js';
import { rowMajorStrides } from '../loop/strided.js';
import {
  axisOf,
  checkShape,
  lengthOf,
  type Shaped,
  type Sizes,
  shapedOf,
  showSizes,
  volume,
} from './dims.js';
import { RawVariable, type VariableParts } from './raw-variable.js';

/**
 * The indices from `start` to before `stop`, `step` apart. -1 is the last, and an end outside the
 * dim is clamped.
 */
export interface Range {
  readonly start?: number;
  readonly stop?: number;
  readonly step?: number;
}

/** Another view of the same storage. */
export function view(source: RawVariable, changes: Partial<VariableParts> = {}): RawVariable {
  return new RawVariable({ ...source, ...changes });
}

export function withAligned(source: RawVariable, aligned: boolean): RawVariable {
  return source.aligned === aligned ? source : view(source, { aligned });
}

export function asReadOnly(source: RawVariable): RawVariable {
  return source.readonly ? source : view(source, { readonly: true });
}

/** A binned Variable's bin numbers, as a dense int32 view. */
export function binNumbers(source: RawVariable): RawVariable {
  return view(source, { events: undefined });
}

/** Checks an index, and turns a negative one into one counted from the start. */
export function resolvePoint(at: number, length: number): number {
  if (Number.isInteger(at) && at >= -length && at < length) return at < 0 ? at + length : at;
  throw new SliceError(
    `There is no position ${show(at)} in a dim of length ${length}. Use a whole number within it.`,
  );
}

/** A range with 0 ≤ start ≤ stop ≤ length. */
export function resolveRange(range: Range, length: number): Required<Range> {
  if (
    typeof range !== 'object' ||
    range === null ||
    Object.keys(range).some((key) => !['start', 'stop', 'step'].includes(key))
  ) {
    throw new SliceError(
      `Cannot slice by ${show(range)}. Give a position or { start, stop, step }.`,
    );
  }
  const { start = 0, stop = length, step = 1 } = range;
  if (!Number.isInteger(step) || step < 1) {
    throw new SliceError(`The step must be a whole number, 1 or more, but got ${show(step)}.`);
  }
  const clamp = (at: number): number => {
    if (typeof at !== 'number' || Math.trunc(at) !== at) {
      throw new SliceError(
        `A range needs whole positions, but got ${show(at)}. For labels, use sel.`,
      );
    }
    return at < 0 ? Math.max(0, at + length) : Math.min(at, length);
  };
  return { start: clamp(start), stop: Math.max(clamp(start), clamp(stop)), step };
}

export function slicePoint(source: RawVariable, dim: string, at: number): RawVariable {
  const axis = axisOf(source, dim);
  return view(source, {
    dims: source.dims.toSpliced(axis, 1),
    shape: source.shape.toSpliced(axis, 1),
    strides: source.strides.toSpliced(axis, 1),
    offset:
      source.offset + resolvePoint(at, lengthOf(source, dim)) * (source.strides[axis] as number),
  });
}

export function sliceRange(source: RawVariable, dim: string, range: Range): RawVariable {
  const axis = axisOf(source, dim);
  const { start, stop, step } = resolveRange(range, lengthOf(source, dim));
  const stride = source.strides[axis] as number;
  return view(source, {
    shape: source.shape.with(axis, Math.ceil((stop - start) / step)),
    strides: source.strides.with(axis, stride * step),
    offset: source.offset + start * stride,
  });
}

/** The strides that walk `source` in the order of `dims`, with 0 for those that it lacks. */
export function stridesAlong(source: RawVariable, dims: readonly string[]): number[] {
  return dims.map((dim) => source.strides[source.dims.indexOf(dim)] ?? 0);
}

export function transpose(
  source: RawVariable,
  dims: readonly string[] = source.dims.toReversed(),
): RawVariable {
  if (!Array.isArray(dims) || dims.length !== source.dims.length) {
    throw new DimensionError(
      `Cannot transpose ${showSizes(source)} to ${show(dims)}. List every dim once.`,
    );
  }
  const shape = dims.map((dim) => lengthOf(source, dim));
  checkShape({ dims, shape });
  return view(source, { dims, shape, strides: stridesAlong(source, dims) });
}

/** A read-only view with exactly the dims of `target`, in its order. */
export function broadcastTo(source: RawVariable, target: Shaped): RawVariable {
  checkShape(target);
  const { dims, shape } = target;
  if (source.dims.some((dim, axis) => shape[dims.indexOf(dim)] !== source.shape[axis])) {
    throw new DimensionError(
      `Cannot broadcast ${showSizes(source)} to ${showSizes(target)}. Every dim must stay, with its length.`,
    );
  }
  return view(source, { dims, shape, strides: stridesAlong(source, dims), readonly: true });
}

/** The dims and lengths that `length` elements fold into, with a -1 worked out. */
function resolveFold(sizes: Sizes, length: number): Shaped {
  const { dims, shape: given } = shapedOf(sizes);
  const free = given.indexOf(-1);
  const shape = free < 0 ? given : given.with(free, length / volume(given.toSpliced(free, 1)));
  if (volume(shape) !== length || shape.some((n) => !Number.isInteger(n) || n < 0)) {
    throw new DimensionError(
      `Cannot fold a length of ${length} into ${showSizes({ dims, shape: given })}. The sizes must multiply to it, with at most one -1.`,
    );
  }
  return { dims, shape };
}

export function fold(source: RawVariable, dim: string, sizes: Sizes): RawVariable {
  const axis = axisOf(source, dim);
  const parts = resolveFold(sizes, lengthOf(source, dim));
  const dims = source.dims.toSpliced(axis, 1, ...parts.dims);
  const shape = source.shape.toSpliced(axis, 1, ...parts.shape);
  checkShape({ dims, shape });
  const inner = rowMajorStrides(parts.shape).map((step) => step * (source.strides[axis] as number));
  return view(source, { dims, shape, strides: source.strides.toSpliced(axis, 1, ...inner) });
}

export function renameDims(
  source: RawVariable,
  names: Readonly<Record<string, string>>,
): RawVariable {
  const renames = new Map(Object.entries(names));
  for (const dim of renames.keys()) axisOf(source, dim);
  const dims = source.dims.map((dim) => renames.get(dim) ?? dim);
  checkShape({ dims, shape: source.shape });
  return view(source, { dims });
}
