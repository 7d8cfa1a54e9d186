import { connect } from '../elementwise/logic.js';
import { CoordError, show } from '../errors.js';
import { copyDense, identicalDense } from '../variable/contents.js';
import { showSizes } from '../variable/dims.js';
import type { RawVariable } from '../variable/raw-variable.js';
import type { CoordMap } from './label-maps.js';
import { dataOf, RawArray } from './raw-array.js';

/**
 * The coords of an element-wise result. Aligned coords of one name must be identical, and take
 * priority over unaligned ones. Unaligned coords that differ are dropped.
 */
export function joinCoords(operands: readonly CoordMap[]): Map<string, RawVariable> {
  const joined = new Map<string, RawVariable>();
  for (const name of new Set(operands.flatMap((coords) => [...coords.keys()]))) {
    const all = operands.filter((coords) => coords.has(name)).map((coords) => coords.get(name));
    const aligned = all.filter((coord) => coord.aligned);
    const [first, ...others] = (aligned.length > 0 ? aligned : all) as [
      RawVariable,
      ...RawVariable[],
    ];
    const different = others.find((coord) => !identicalDense(first, coord));
    if (!different) joined.set(name, first);
    else if (first.aligned) throw coordMismatch(name, first, different);
  }
  return joined;
}

export function coordMismatch(name: string, a: RawVariable, b: RawVariable): CoordError {
  const [left, right] = [a, b].map(
    (coord) => `${showSizes(coord)} ${coord.dtype} [${coord.unit ?? 'none'}]`,
  );
  const difference =
    left === right ? `both are ${left}, with other values` : `${left} against ${right}`;
  return new CoordError(
    `The coord ${show(name)} differs between the operands: ${difference}. Select the same labels on both, or drop it from one.`,
  );
}

/** Runs an element-wise operation on the operands' data, and joins the coords and masks of those that have any. */
export function combine(
  operands: readonly unknown[],
  operate: (...data: never[]) => RawVariable,
): RawArray {
  const arrays = operands.filter((operand) => operand instanceof RawArray);
  const coords = joinCoords(arrays.map((operand) => operand.coords));
  const data = operate(...(operands.map(dataOf) as never[]));
  const masks = new Map<string, RawVariable>();
  for (const operand of arrays) {
    for (const [name, mask] of operand.masks) {
      const earlier = masks.get(name);
      masks.set(name, earlier ? connect('or', earlier, mask) : copyDense(mask));
    }
  }
  const result = new RawArray({ data, masks, name: arrays[0]?.name });
  for (const [name, coord] of coords) {
    // Slicing out one bin leaves its two edges as a coord. Drop them if another operand has that dim
    // again.
    const isStale =
      !coord.aligned &&
      coord.dims.some((dim) => data.dims.includes(dim) && !holdsDim(arrays, name, dim));
    if (!isStale) result.coords.set(name, coord);
  }
  return result;
}

function holdsDim(arrays: readonly RawArray[], coord: string, dim: string): boolean {
  return arrays.some((operand) => operand.coords.has(coord) && operand.dims.includes(dim));
}
