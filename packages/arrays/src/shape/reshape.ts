import { DataArray } from '../data-array/data-array.js';
import { edgeDimOf } from '../data-array/variable-map.js';
import { CoordError, DimensionError, show } from '../errors.js';
import { axisOf, lengthOf, type Sizes } from '../variable/dims.js';
import type { Variable } from '../variable/variable.js';
import * as views from '../variable/views.js';
import { mapParts } from './parts.js';

/** New names by old name. */
export type Renames = Readonly<Record<string, string>>;

export function fold(x: DataArray, dim: string, sizes: Sizes): DataArray {
  const foldPart = (part: Variable): Variable => views.fold(part, dim, sizes);
  return mapParts(x, foldPart, (label) => {
    requireFreeDims(x, label, Object.keys(sizes));
    if (!label.dims.includes(dim)) return label;
    if (edgeDimOf(x, label) !== dim) return foldPart(label);
    // Each row reads one edge further, which is the first of the next row.
    const lower = foldPart(views.sliceRange(label, dim, { stop: -1 }));
    const inner = Object.keys(sizes).at(-1);
    if (inner === undefined || lengthOf(x, dim) === 0) return undefined;
    return views.view(lower, {
      shape: lower.shape.with(axisOf(lower, inner), lengthOf(lower, inner) + 1),
      readonly: true,
    });
  });
}

export function transpose(x: DataArray, dims?: readonly string[]): DataArray {
  return mapParts(
    x,
    (data) => views.transpose(data, dims),
    (label) => label,
  );
}

export function broadcast(x: DataArray, sizes: Sizes): DataArray {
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

export function renameDims(x: DataArray, names: Renames): DataArray {
  const known = new Set([x, ...x.coords.values()].flatMap((part) => part.dims));
  for (const dim of Object.keys(names)) if (!known.has(dim)) axisOf(x, dim);
  const newNames = Object.values(names).filter((dim) => !Object.hasOwn(names, dim));
  for (const coord of x.coords.values()) requireFreeDims(x, coord, newNames);
  return mapParts(x, (part) =>
    views.renameDims(
      part,
      Object.fromEntries(Object.entries(names).filter(([dim]) => part.dims.includes(dim))),
    ),
  );
}

/** Renames dims, and the coords of those names, on the events too. */
export function rename(x: DataArray, names: Renames): DataArray {
  const { data, coords, masks, name } = renameDims(x, names);
  const content = data.events?.content;
  if (!data.events || !(content instanceof DataArray))
    return new DataArray({ data, coords: renameKeys(coords, names), masks, name });
  const table = new DataArray({
    data: content.data,
    coords: renameKeys(content.coords, names),
    masks: content.masks,
  });
  const binned = views.view(data, { events: { ...data.events, content: table } });
  return new DataArray({ data: binned, coords: renameKeys(coords, names), masks, name });
}

function renameKeys(coords: Iterable<[string, Variable]>, names: Renames): Map<string, Variable> {
  const renamed = new Map<string, Variable>();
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

/** The two edges that a point slice leaves must not pass for labels of a new dim. */
function requireFreeDims(x: DataArray, label: Variable, newDims: readonly string[]): void {
  const taken = label.dims.find((dim) => !x.dims.includes(dim) && newDims.includes(dim));
  if (taken === undefined) return;
  throw new DimensionError(
    `A coord still holds edges along ${show(taken)}. Drop it, or choose another name for the dim.`,
  );
}
