import { dataOf } from '../binned/columns.js';
import { CoordError, ReadOnlyError, show } from '../errors.js';
import { identicalDense } from '../variable/contents.js';
import { showSizes } from '../variable/dims.js';
import type { Variable } from '../variable/variable.js';
import type { MaskMode } from './container.js';
import { DataArray } from './data-array.js';
import type { Coords } from './variable-map.js';

/** The coords of a result: aligned ones must match and beat unaligned ones, which stay only if they agree. */
export function joinCoords(operands: readonly Coords[]): Map<string, Variable> {
  const joined = new Map<string, Variable>();
  for (const name of new Set(operands.flatMap((coords) => [...coords.keys()]))) {
    const all = operands.filter((coords) => coords.has(name)).map((coords) => coords.get(name));
    const aligned = all.filter((coord) => coord.aligned);
    const [first, ...others] = (aligned.length > 0 ? aligned : all) as [Variable, ...Variable[]];
    const different = others.find((coord) => !identicalDense(first, coord));
    if (!different) joined.set(name, first);
    else if (first.aligned) throw coordMismatch(name, first, different);
  }
  return joined;
}

export function coordMismatch(name: string, a: Variable, b: Variable): CoordError {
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
  operate: (...data: never[]) => Variable,
): DataArray {
  const arrays = operands.filter((operand) => operand instanceof DataArray);
  const coords = joinCoords(arrays.map((operand) => operand.coords));
  const data = operate(...(operands.map(dataOf) as never[]));
  const masks = new Map<string, Variable>();
  for (const operand of arrays) {
    for (const [name, mask] of operand.masks)
      masks.set(name, masks.get(name)?.or(mask) ?? mask.copy());
  }
  const result = new DataArray({ data, masks, name: arrays[0]?.name });
  for (const [name, coord] of coords) {
    // The two edges that a point slice left behind say nothing once another operand brings their dim back.
    const isStale =
      !coord.aligned &&
      coord.dims.some((dim) => data.dims.includes(dim) && !holdsDim(arrays, name, dim));
    if (!isStale) result.coords.set(name, coord);
  }
  return result;
}

function holdsDim(arrays: readonly DataArray[], coord: string, dim: string): boolean {
  return arrays.some((operand) => operand.coords.has(coord) && operand.dims.includes(dim));
}

/**
 * Checks that `target` can take the coords and masks of `source`, and returns the step that writes them, to be
 * run once the data is written. Masks of one name are ORed in arithmetic, and overwritten in an assignment.
 */
export function planLabelUpdate(
  target: DataArray,
  source: unknown,
  masks: MaskMode,
  coords: Coords = target.coords,
): () => void {
  if (!(source instanceof DataArray)) return () => {};
  const steps = [...coordSteps(coords, target.dims, source), ...maskSteps(target, source, masks)];
  return () => {
    for (const step of steps) step();
  };
}

function coordSteps(coords: Coords, dims: readonly string[], source: DataArray): (() => unknown)[] {
  const joined = joinCoords([coords, source.coords]);
  const steps: (() => unknown)[] = [];
  for (const [name, coord] of source.coords) {
    const own = coords.has(name) ? coords.get(name) : undefined;
    if (own && joined.get(name) === own) continue;
    if (coords.isReadOnly) {
      if (coord.aligned && !(own && identicalDense(own, coord))) throw cannotGain('coord', name);
    } else if (!joined.has(name)) steps.push(() => coords.delete(name));
    else if (coord.dims.every((dim) => source.dims.includes(dim) || !dims.includes(dim)))
      steps.push(() => coords.set(name, coord));
  }
  return steps;
}

function maskSteps({ masks }: DataArray, source: DataArray, mode: MaskMode): (() => unknown)[] {
  const steps: (() => unknown)[] = [];
  for (const [name, mask] of source.masks) {
    const own = masks.has(name) ? masks.get(name) : undefined;
    const next = own && mode === 'or' ? own.or(mask) : mask.copy();
    const fits = own && next.dims.every((dim) => own.dims.includes(dim));
    if (fits && !own.readonly) steps.push(() => own.assign(next));
    else if (own && !(own.ne(next).values as Uint8Array).some(Boolean)) continue;
    else if (masks.isReadOnly) throw cannotGain('mask', name);
    else steps.push(() => masks.set(name, next));
  }
  return steps;
}

function cannotGain(kind: string, name: string): ReadOnlyError {
  return new ReadOnlyError(
    `Cannot take the operand's ${kind} ${show(name)}: that would reach beyond this slice or item. Drop it from the operand, or set it on the whole.`,
  );
}
