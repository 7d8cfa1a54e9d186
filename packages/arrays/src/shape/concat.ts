import { concatBinned } from '../binned/concat-binned.js';
import { lengthIn } from '../data-array/label-maps.js';
import { RawArray } from '../data-array/raw-array.js';
import { BinEdgeError, NotFoundError, show } from '../errors.js';
import { copyDense, identicalDense } from '../variable/contents.js';
import type { RawVariable } from '../variable/raw-variable.js';
import { broadcastTo, transpose, withAligned } from '../variable/views.js';
import { rawScalar } from '../variable/wrap.js';
import { concatDense } from './concat-dense.js';
import { shapedFrom } from './parts.js';
import { slice } from './slice.js';

export function concatVariables(list: readonly RawVariable[], dim: string): RawVariable {
  return list[0]?.isBinned ? concatBinned(list, dim) : concatDense(list, dim);
}

export function concatArrays(list: readonly RawArray[], dim: string): RawArray {
  const data = concatVariables(
    list.map((x) => x.data),
    dim,
  );
  const result = new RawArray({ data, name: list[0]?.name });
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
    const masks = list.map((x) => (x.masks.has(name) ? x.masks.get(name) : rawScalar(false)));
    result.masks.set(name, joinLabels(list, masks, dim));
  }
  return result;
}

/**
 * True if `x` is one index sliced out of `dim`: it lacks the dim, but has a coord of that name or
 * two edges along it.
 */
function isPointOf(x: RawArray, dim: string): boolean {
  return (
    !x.dims.includes(dim) &&
    [...x.coords].some(([name, coord]) => name === dim || coord.dims.includes(dim))
  );
}

function joinLabels(
  list: readonly RawArray[],
  labels: readonly RawVariable[],
  dim: string,
): RawVariable {
  const first = labels[0] as RawVariable;
  if (labels.every((label) => !label.dims.includes(dim) && identicalDense(label, first)))
    return copyDense(first);
  const sizes = new Map<string, number>(first.dims.includes(dim) ? [] : [[dim, 1]]);
  for (const { dims, shape } of labels) {
    for (const [axis, name] of dims.entries()) sizes.set(name, shape[axis] as number);
  }
  const filled = list.map((x, i) => {
    sizes.set(dim, lengthIn(x, dim) ?? 1);
    return broadcastTo(labels[i] as RawVariable, shapedFrom(sizes));
  });
  return concatVariables(filled, dim);
}

function joinEdges(parts: readonly RawArray[], name: string, dim: string): RawVariable {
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
    const end = slice(edges[i - 1] as RawVariable, dim, -1);
    const start = slice(edges[i] as RawVariable, dim, 0);
    if (!identicalDense(end, transpose(start, end.dims))) {
      throw new BinEdgeError(
        `The edges ${show(name)} do not touch: array ${i - 1} ends at ${end.values[0]}, and the next starts at ${start.values[0]}. Fill the gap, or use midpoints.`,
      );
    }
  }
  return joined;
}

export function missingFromSome(kind: string, name: string): NotFoundError {
  return new NotFoundError(
    `Only some of the arrays have the ${kind} ${show(name)}. Add it to the others, or drop it.`,
  );
}
