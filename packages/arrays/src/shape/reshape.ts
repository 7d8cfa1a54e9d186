import { edgeDimOf } from '../data-array/label-maps.js';
import { RawArray } from '../data-array/raw-array.js';
import { CoordError, DimensionError, show } from '../errors.js';
import { axisOf, lengthOf, type Sizes } from '../variable/dims.js';
import type { RawVariable } from '../variable/raw-variable.js';
import * as views from '../variable/views.js';
import { mapParts } from './parts.js';

/** New names by old name. */
export type Renames = Readonly<Record<string, string>>;

export function fold(x: RawArray, dim: string, sizes: Sizes): RawArray {
  const foldPart = (part: RawVariable): RawVariable => views.fold(part, dim, sizes);
  return mapParts(x, foldPart, (label) => {
    requireFreeDims(x, label, Object.keys(sizes));
    if (!label.dims.includes(dim)) return label;
    if (edgeDimOf(x, label) !== dim) return foldPart(label);
    // Each row gets one more edge than it has bins: the first edge of the next row.
    const lower = foldPart(views.sliceRange(label, dim, { stop: -1 }));
    const inner = Object.keys(sizes).at(-1);
    if (inner === undefined || lengthOf(x, dim) === 0) return undefined;
    return views.view(lower, {
      shape: lower.shape.with(axisOf(lower, inner), lengthOf(lower, inner) + 1),
      readonly: true,
    });
  });
}

export function transpose(x: RawArray, dims?: readonly string[]): RawArray {
  return mapParts(
    x,
    (data) => views.transpose(data, dims),
    (label) => label,
  );
}

export function broadcast(x: RawArray, sizes: Sizes): RawArray {
  return mapParts(
    x,
    (data) => views.broadcast(data, sizes),
    (label) => {
      const isStale = label.dims.some(
        (dim) => !x.dims.includes(dim) && Object.hasOwn(sizes, dim) && sizes[dim] !== 1,
      );
      return isStale ? undefined : label;
    },
  );
}

export function renameDims(x: RawArray, names: Renames): RawArray {
  const known = new Set([x, ...x.coords.values()].flatMap((part) => part.dims));
  for (const dim of Object.keys(names)) if (!known.has(dim)) axisOf(x, dim);
  const newNames = Object.values(names).filter((dim) => !Object.hasOwn(names, dim));
  for (const coord of x.coords.values()) requireFreeDims(x, coord, newNames);
  return renameInParts(x, Object.entries(names));
}

/** Renames each dim in the data, coords and masks that have it. */
export function renameInParts(
  x: RawArray,
  names: readonly (readonly [string, string])[],
): RawArray {
  return mapParts(x, (part) =>
    views.renameDims(part, Object.fromEntries(names.filter(([dim]) => part.dims.includes(dim)))),
  );
}

/** Renames dims, and the coords of those names, on the events too. */
export function rename(x: RawArray, names: Renames): RawArray {
  const { data, coords, masks, name } = renameDims(x, names);
  const content = data.events?.content;
  if (!data.events || !(content instanceof RawArray))
    return new RawArray({ data, coords: renameKeys(coords, names), masks, name });
  const table = content.with({ coords: renameKeys(content.coords, names) });
  const binned = views.view(data, { events: { ...data.events, content: table } });
  return new RawArray({ data: binned, coords: renameKeys(coords, names), masks, name });
}

function renameKeys(
  coords: Iterable<[string, RawVariable]>,
  names: Renames,
): Map<string, RawVariable> {
  const renamed = new Map<string, RawVariable>();
  for (const [old, coord] of coords) {
    const name = Object.hasOwn(names, old) ? (names[old] as string) : old;
    if (renamed.has(name)) {
      throw new CoordError(
        `Two coords would be named ${show(name)}. Drop one first, or use renameDims.`,
      );
    }
    renamed.set(name, coord);
  }
  return renamed;
}

/** Refuses a new dim name that a sliced-out bin's two edges still use, as they would seem to label it. */
function requireFreeDims(x: RawArray, label: RawVariable, newDims: readonly string[]): void {
  const taken = label.dims.find((dim) => !x.dims.includes(dim) && newDims.includes(dim));
  if (taken === undefined) return;
  throw new DimensionError(
    `A coord still holds edges along ${show(taken)}. Drop it, or choose another name for the dim.`,
  );
}
