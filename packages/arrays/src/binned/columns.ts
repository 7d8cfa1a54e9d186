import { dataOf, type RawData } from '../data-array/raw-array.js';
import { mapParts } from '../shape/parts.js';
import { allocate, isFloat, type Slots, type Values } from '../variable/dtype.js';
import type { RawVariable } from '../variable/raw-variable.js';
import { broadcastTo } from '../variable/views.js';
import { mapBuffers } from '../variable/wrap.js';

/**
 * Applies `change` to each column of an event table. Scalar coords and masks stay, and bin edges
 * are dropped.
 */
export function mapColumns<T extends RawData>(
  content: T,
  change: (column: RawVariable) => RawVariable,
): T {
  const { dim, size } = dataOf(content);
  return mapParts(content, change, (part) => {
    if (!part.dims.includes(dim)) return part;
    return part.size === size ? change(part) : undefined;
  });
}

/** A column like `model`, with values and variances that `fill` writes from those of `model`. */
export function refill(
  model: RawVariable,
  dim: string,
  length: number,
  fill: (target: Values, source: Values) => void,
): RawVariable {
  return mapBuffers(
    model,
    { dims: [dim], shape: [length], aligned: model.aligned },
    (source, dtype) => {
      const target = allocate(dtype, length);
      fill(target, source);
      return target;
    },
  );
}

/** The elements at these row-major indices, as a column along `dim`. */
export function takeRows(
  source: RawVariable,
  rows: Int32Array,
  dim: string = source.dim,
): RawVariable {
  return refill(source, dim, rows.length, (target: Slots, from: Slots) => {
    if (target instanceof Float64Array && from instanceof Float64Array) {
      // A loop that sees only one kind of array stays fast.
      for (let at = 0; at < rows.length; at++) target[at] = from[rows[at] as number] as number;
    } else {
      for (let at = 0; at < rows.length; at++) target[at] = from[rows[at] as number];
    }
  });
}

/** Writes `source[i]` to `target[places[i]]`. */
export function place(target: Slots, source: Slots, places: Int32Array): void {
  if (target instanceof Float64Array && source instanceof Float64Array) {
    for (let at = 0; at < places.length; at++) target[places[at] as number] = source[at] as number;
  } else {
    for (let at = 0; at < places.length; at++) target[places[at] as number] = source[at];
  }
}

/**
 * A flag for each element of `data` that is masked or, with `skipNaN`, is NaN. Undefined if there
 * is nothing to look for. It may be a mask's own buffer, so do not write to it.
 */
export function excludedRows(
  masks: Iterable<RawVariable>,
  data: RawVariable,
  skipNaN: boolean,
): Uint8Array | undefined {
  const [first, ...others] = [...masks].map((mask) => broadcastTo(mask, data).values as Uint8Array);
  const values = skipNaN && isFloat(data.dtype) ? data.values : undefined;
  if (!values && others.length === 0) return first;
  const union = first?.slice() ?? allocate('bool', data.size);
  for (const other of others) {
    for (let row = 0; row < union.length; row++) (union[row] as number) |= other[row] as number;
  }
  if (values)
    for (let row = 0; row < union.length; row++) if (Number.isNaN(values[row])) union[row] = 1;
  return union;
}
