import { DataArray } from '../data-array/data-array.js';
import { lengthIn } from '../data-array/variable-map.js';
import { Dataset } from '../dataset/dataset.js';
import { BinEdgeError, DimensionError, DTypeError, NotFoundError, show } from '../errors.js';
import { identicalDense } from '../variable/contents.js';
import { scalar } from '../variable/create.js';
import { Variable } from '../variable/variable.js';
import { broadcastTo, withAligned } from '../variable/views.js';
import { concatVariables } from './concat-variables.js';
import { shapedFrom } from './parts.js';
import { slice } from './slice.js';

type Some<T> = readonly [T, ...T[]];

/**
 * Joins arrays along `dim`, into a copy. A new dim goes outermost. Coords and masks that lack `dim` stay as they are
 * if all are equal, and otherwise gain it. Where a mask is missing, nothing is masked.
 *
 * @throws {@link BinEdgeError} if the edges of neighbours do not touch.
 * @example
 * concat([monday, tuesday], 'time');
 */
export function concat<T extends Variable | DataArray | Dataset>(
  list: readonly T[],
  dim: string,
): T;
export function concat(list: readonly unknown[], dim: string): Variable | DataArray | Dataset {
  if (!Array.isArray(list) || list.length === 0 || typeof dim !== 'string') {
    throw new DimensionError(
      "concat needs at least one array and a dim, as in concat([a, b], 'time').",
    );
  }
  const parts = list as unknown;
  if (list.every((x) => x instanceof Variable))
    return concatVariables(parts as Some<Variable>, dim);
  if (list.every((x) => x instanceof DataArray))
    return concatDataArrays(parts as Some<DataArray>, dim);
  if (list.every((x) => x instanceof Dataset)) return concatDatasets(parts as Some<Dataset>, dim);
  throw new DTypeError(
    'concat got a mixed list. Pass only Variables, only DataArrays or only Datasets.',
  );
}

function concatDataArrays(list: Some<DataArray>, dim: string): DataArray {
  const data = concatVariables(
    list.map((x) => x.data),
    dim,
  );
  const result = new DataArray({ data, name: list[0].name });
  const rejoins = list.every((x) => isPointOf(x, dim));
  for (const name of new Set(list.flatMap((x) => [...x.coords.keys()]))) {
    const coords = list.filter((x) => x.coords.has(name)).map((x) => x.coords.get(name));
    const aligned = coords.some((coord) => coord.aligned);
    if (coords.length < list.length) {
      if (aligned) throw missingFromSome('coord', name);
      continue;
    }
    const isEdges = list.some((x) => x.coords.isEdges(name, dim));
    const joined = isEdges ? joinEdges(list, name, dim) : joinLabels(list, coords, dim);
    result.coords.set(
      name,
      withAligned(joined, aligned || name === dim || (rejoins && joined.dims.includes(dim))),
    );
  }
  for (const name of new Set(list.flatMap((x) => [...x.masks.keys()]))) {
    const masks = list.map((x) => (x.masks.has(name) ? x.masks.get(name) : scalar(false)));
    result.masks.set(name, joinLabels(list, masks, dim));
  }
  return result;
}

/** A point slice is known by what is left of its dim: a coord of that name, or two edges. */
function isPointOf(x: DataArray, dim: string): boolean {
  return (
    !x.dims.includes(dim) &&
    [...x.coords].some(([name, coord]) => name === dim || coord.dims.includes(dim))
  );
}

function joinLabels(list: Some<DataArray>, labels: readonly Variable[], dim: string): Variable {
  const first = labels[0] as Variable;
  if (labels.every((label) => !label.dims.includes(dim) && identicalDense(label, first)))
    return first.copy();
  const sizes = new Map<string, number>(first.dims.includes(dim) ? [] : [[dim, 1]]);
  for (const { dims, shape } of labels) {
    for (const [axis, name] of dims.entries()) sizes.set(name, shape[axis] as number);
  }
  const filled = list.map((x, i) => {
    sizes.set(dim, lengthIn(x, dim) ?? 1);
    return broadcastTo(labels[i] as Variable, shapedFrom(sizes));
  });
  return concatVariables(filled, dim);
}

function joinEdges(parts: Some<DataArray>, name: string, dim: string): Variable {
  // An empty slice has no edges left.
  const list = parts.filter((x) => lengthIn(x.coords.get(name), dim) !== 0);
  if (!list.every((x) => x.coords.isEdges(name, dim))) {
    throw new BinEdgeError(
      `The coord ${show(name)} holds edges in only some of the arrays. Use edges in all, or in none.`,
    );
  }
  const edges = list.map((x) => x.coords.get(name));
  const joined = concatVariables(
    edges.map((part, i) => (i === 0 ? part : slice(part, dim, { start: 1 }))),
    dim,
  );
  for (let i = 1; i < edges.length; i++) {
    const end = slice(edges[i - 1] as Variable, dim, -1);
    const start = slice(edges[i] as Variable, dim, 0);
    if (!identicalDense(end, start.transpose(end.dims))) {
      throw new BinEdgeError(
        `The edges ${show(name)} do not touch: array ${i - 1} ends at ${end.values[0]}, and the next starts at ${start.values[0]}. Fill the gap, or use midpoints.`,
      );
    }
  }
  return joined;
}

function concatDatasets(list: Some<Dataset>, dim: string): Dataset {
  const names = [...new Set(list.flatMap((x) => [...x.keys()]))];
  const data = names.map((name): [string, DataArray] => {
    if (!list.every((x) => x.has(name))) throw missingFromSome('item', name);
    return [
      name,
      concat(
        list.map((x) => x.get(name)),
        dim,
      ),
    ];
  });
  return new Dataset({ data });
}

function missingFromSome(kind: string, name: string): NotFoundError {
  return new NotFoundError(
    `Only some of the arrays have the ${kind} ${show(name)}. Add it to the others, or drop it.`,
  );
}
