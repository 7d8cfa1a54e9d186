import { edgeDimOf } from '../data-array/label-maps.js';
import { LINKS, RawArray, type RawData } from '../data-array/raw-array.js';
import { DimensionError, SliceError, show } from '../errors.js';
import { lengthOf, showSizes } from '../variable/dims.js';
import type { RawVariable } from '../variable/raw-variable.js';
import {
  asReadOnly,
  type Range,
  resolvePoint,
  resolveRange,
  slicePoint,
  sliceRange,
  view,
  withAligned,
} from '../variable/views.js';
import { mapParts } from './parts.js';

export const SLICE_LOCK =
  'it belongs to a slice. Change the whole array, or a copy() of the slice.';

export function slice<T extends RawData>(x: T, dim: string, at: number | Range): T {
  const cut = (part: RawVariable): RawVariable =>
    typeof at === 'number' ? slicePoint(part, dim, at) : sliceRange(part, dim, at);
  if (!(x instanceof RawArray)) return cut(x) as T;

  const data = cut(x.data);
  // A coord or mask without the dim also applies to elements outside the slice, so it is read-only.
  const cutLabel = (label: RawVariable): RawVariable =>
    label.dims.includes(dim) ? cut(label) : asReadOnly(label);
  const coords = new Map<string, RawVariable>();
  for (const [name, coord] of x.coords) {
    const isEdges = edgeDimOf(x, coord) === dim;
    const part = isEdges
      ? sliceRange(coord, dim, edgeRange(name, at, lengthOf(x, dim)))
      : cutLabel(coord);
    const losesItsDim = typeof at === 'number' && dimOfCoord(x, name) === dim;
    coords.set(name, withAligned(part, coord.aligned && !losesItsDim));
  }
  const masks = new Map([...x.masks].map(([name, mask]) => [name, cutLabel(mask)]));
  return new RawArray({
    data,
    masks,
    name: x.name,
    [LINKS]: { coords, lock: SLICE_LOCK, isSlice: true },
  }) as T;
}

/** The dim that a coord labels: its only one, else that of its edges, else the one of its own name. */
function dimOfCoord(x: RawArray, name: string): string | undefined {
  const coord = x.coords.get(name);
  return coord.ndim === 1
    ? coord.dim
    : (edgeDimOf(x, coord) ?? coord.dims.find((dim) => dim === name));
}

function edgeRange(name: string, at: number | Range, length: number): Range {
  if (typeof at === 'number') {
    const start = resolvePoint(at, length);
    return { start, stop: start + 2 };
  }
  const { start, stop, step } = resolveRange(at, length);
  if (step === 1) return { start, stop: stop > start ? stop + 1 : start };
  throw new SliceError(
    `A step of ${step} would leave gaps between the bins of ${show(name)}. Drop that coord, or use its midpoints().`,
  );
}

export function squeeze<T extends RawData>(x: T, dim?: string | readonly string[]): T {
  const dims = dim === undefined ? x.dims.filter((_, axis) => x.shape[axis] === 1) : [dim].flat();
  const long = dims.find((name) => lengthOf(x, name) !== 1);
  if (long !== undefined) {
    throw new DimensionError(
      `Cannot squeeze ${show(long)} of ${showSizes(x)}: its length is not 1. Slice it instead.`,
    );
  }
  const point = dims.reduce((rest, name) => slice(rest, name, 0), x);
  if (!(x instanceof RawArray && point instanceof RawArray)) return view(point as RawVariable) as T;
  const whole = mapParts(point, (part) => part);
  // Unlike other slices, a squeeze keeps every element, so writable coords and masks stay writable.
  for (const role of ['coords', 'masks'] as const) {
    for (const [name, label] of point[role])
      whole[role].set(name, view(label, { readonly: x[role].get(name).readonly }));
  }
  return whole;
}
