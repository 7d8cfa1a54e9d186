import { DimensionError, show } from '../errors.js';
import { MAX_ELEMENTS } from './dtype.js';

/** Lengths by dim name, outermost first. */
export type Sizes = Readonly<Record<string, number>>;

/** Anything with named dims. */
export interface Shaped {
  readonly dims: readonly string[];
  readonly shape: readonly number[];
}

export function volume(shape: readonly number[]): number {
  return shape.reduce((product, length) => product * length, 1);
}

export function shapedOf(sizes: Sizes): Shaped {
  return { dims: Object.keys(sizes), shape: Object.values(sizes) };
}

/** `(x: 2, y: 3)`, for messages. */
export function showSizes({ dims, shape }: Shaped): string {
  return `(${dims.map((dim, axis) => `${show(dim).slice(1, -1)}: ${shape[axis]}`).join(', ')})`;
}

export function sameList<T>(a: readonly T[], b: readonly T[]): boolean {
  return a.length === b.length && a.every((item, at) => item === b[at]);
}

/** True if `part` has any of `dims`. */
export function touches(part: Shaped, dims: readonly string[]): boolean {
  return part.dims.some((dim) => dims.includes(dim));
}

export function checkShape({ dims, shape }: Shaped): void {
  if (
    !Array.isArray(dims) ||
    dims.some((dim) => typeof dim !== 'string') ||
    new Set(dims).size < dims.length
  ) {
    throw new DimensionError(`The dims must be a list of distinct names, but got ${show(dims)}.`);
  }
  if (
    !Array.isArray(shape) ||
    shape.length !== dims.length ||
    shape.some((n) => !Number.isInteger(n) || n < 0)
  ) {
    throw new DimensionError(
      `The shape ${show(shape)} does not fit the dims ${show(dims)}. Give one whole length, 0 or more, per dim.`,
    );
  }
  if (volume(shape) > MAX_ELEMENTS) {
    throw new DimensionError(
      `The shape ${showSizes({ dims, shape })} is too large to allocate. Keep it within ${MAX_ELEMENTS} elements.`,
    );
  }
}

/** The index of `dim` among the dims. Throws a DimensionError if it is missing. */
export function axisOf(source: Shaped, dim: string): number {
  const axis = source.dims.indexOf(dim);
  if (axis >= 0) return axis;
  throw new DimensionError(`There is no dim ${show(dim)}. Choose one of ${showSizes(source)}.`);
}

export function lengthOf(source: Shaped, dim: string): number {
  return source.shape[axisOf(source, dim)] as number;
}

/**
 * The dims of an element-wise result, in the order of `left`. A dim that only `right` has goes
 * before the next shared dim, or else last: (x, z) with (y, z) gives (x, y, z).
 */
export function mergeDims(left: Shaped, right: Shaped): Shaped {
  const dims = [...left.dims];
  const shape = [...left.shape];
  right.dims.forEach((dim, axis) => {
    const length = right.shape[axis] as number;
    if (!left.dims.includes(dim)) {
      const next = right.dims.slice(axis + 1).find((later) => left.dims.includes(later));
      const at = next === undefined ? dims.length : dims.indexOf(next);
      dims.splice(at, 0, dim);
      shape.splice(at, 0, length);
    } else if (lengthOf(left, dim) !== length) {
      throw new DimensionError(
        `The lengths of ${show(dim)} differ between ${showSizes(left)} and ${showSizes(right)}. Slice one side to match.`,
      );
    }
  });
  return { dims, shape };
}
