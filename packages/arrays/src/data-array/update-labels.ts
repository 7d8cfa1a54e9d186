import { assign, type MaskMode } from '../elementwise/in-place.js';
import { compare, connect } from '../elementwise/logic.js';
import { ReadOnlyError, show } from '../errors.js';
import { copyDense, identicalDense } from '../variable/contents.js';
import { joinCoords } from './combine.js';
import type { CoordMap } from './label-maps.js';
import { RawArray } from './raw-array.js';
/**
 * Checks that `target` can take the coords and masks of `source`, and returns the step that writes them, to be
 * run once the data is written. Masks of one name are ORed in arithmetic, and overwritten in an assignment.
 */
export function planLabelUpdate(
  target: RawArray,
  source: unknown,
  masks: MaskMode,
  coords: CoordMap = target.coords,
): () => void {
  if (!(source instanceof RawArray)) return () => {};
  const steps = [...coordSteps(coords, target.dims, source), ...maskSteps(target, source, masks)];
  return () => {
    for (const step of steps) step();
  };
}

function coordSteps(
  coords: CoordMap,
  dims: readonly string[],
  source: RawArray,
): (() => unknown)[] {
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

function maskSteps({ masks }: RawArray, source: RawArray, mode: MaskMode): (() => unknown)[] {
  const steps: (() => unknown)[] = [];
  for (const [name, mask] of source.masks) {
    const own = masks.has(name) ? masks.get(name) : undefined;
    const next = own && mode === 'or' ? connect('or', own, mask) : copyDense(mask);
    const fits = own && next.dims.every((dim) => own.dims.includes(dim));
    if (fits && !own.readonly) steps.push(() => assign(own, next));
    else if (own && !(compare('ne', own, next).values as Uint8Array).some(Boolean)) continue;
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
