import { edgeDimOf } from '../data-array/label-maps.js';
import { RawArray, type RawData } from '../data-array/raw-array.js';
import { CoordError, DimensionError, show } from '../errors.js';
import { axisOf, lengthOf, type Sizes, shapedOf } from '../variable/dims.js';
import type { RawVariable } from '../variable/raw-variable.js';
import * as views from '../variable/views.js';
import { mapParts } from './parts.js';

/** New names by old name. */
export type Renames = Readonly<Record<string, string>>;

export function fold<T extends RawData>(x: T, dim: string, sizes: Sizes): T {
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

export function transpose<T extends RawData>(x: T, dims?: readonly string[]): T {
  return mapParts(
    x,
    (data) => views.transpose(data, dims),
    (label) => label,
  );
}

export function broadcast<T extends RawData>(x: T, sizes: Sizes): T {
  return mapParts(
    x,
    (data) => views.broadcastTo(data, shapedOf(sizes)),
    (label) => {
      const isStale = label.dims.some(
        (dim) => !x.dims.includes(dim) && Object.hasOwn(sizes, dim) && sizes[dim] !== 1,
      );
      return isStale ? undefined : label;
    },
  );
}

export function renameDims<T extends RawData>(x: T, names: Renames): T {
  if (!(x instanceof RawArray)) return views.renameDims(x, names) as T;
  const known = new Set([x, ...x.coords.values()].flatMap((part) => part.dims));
  for (const dim of Object.keys(names)) if (!known.has(dim)) axisOf(x, dim);
  const newNames = Object.values(names).filter((dim) => !Object.hasOwn(names, dim));
  for (const coord of x.coords.values()) requireFreeDims(x, coord, newNames);
  return renameInParts(x, Object.entries(names)) as T;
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
export function rename<T extends RawData>(x: T, names: Renames): T {
  if (!(x instanceof RawArray)) return renameDims(x, names);
  const { data, coords, masks, name } = renameDims<RawArray>(x, names);
  let { events } = data;
  if (events?.content instanceof RawArray) {
    const content = events.content.with({ coords: renameKeys(events.content.coords, names) });
    events = { ...events, content };
  }
  const parts = { data: views.view(data, { events }), coords: renameKeys(coords, names) };
  return new RawArray({ ...parts, masks, name }) as T;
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

/**
 * Slicing out one bin drops its dim, but leaves its two edges along that dim. A new dim must not
 * take that name, or the edges would seem to label it.
 */
function requireFreeDims(x: RawData, label: RawVariable, newDims: readonly string[]): void {
  const taken = label.dims.find((dim) => !x.dims.includes(dim) && newDims.includes(dim));
  if (taken === undefined) return;
  throw new DimensionError(
    `A coord still holds edges along ${show(taken)}. Drop it, or choose another name for the dim.`,
  );
}
