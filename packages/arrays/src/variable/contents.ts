import { DimensionError, DTypeError, ReadOnlyError, VariancesError } from '../errors.js';
import { gather, scatter, windowOf } from '../loop/strided.js';
import { requireFloat, wrap } from './create.js';
import { sameList, showSizes } from './dims.js';
import { allocate, type FloatValues, type Values } from './dtype.js';
import { toValues, unnest } from './elements.js';
import { sameUnit } from './units.js';
import type { Events, Variable } from './variable.js';
import { view } from './views.js';

/** The events' own values, without the coords and masks of their table. */
export function eventData({ content }: Events): Variable {
  return 'data' in content ? content.data : content;
}

/** A row-major copy of what `source` sees of one of its storage's buffers. */
function copyOf<V extends Values>(source: Variable, buffer: V): V {
  return gather(buffer, source, allocate(source.storage.dtype, source.size) as V);
}

/** Like {@link copyOf}, but with no copy where none is needed. */
export function flatOf<V extends Values>(source: Variable, buffer: V): V {
  return windowOf(buffer, source) ?? copyOf(source, buffer);
}

export function copyDense(source: Variable): Variable {
  const { dims, shape, aligned } = source;
  const { dtype, unit, values, variances } = source.storage;
  return wrap({
    dims,
    shape,
    dtype,
    unit,
    aligned,
    values: copyOf(source, values),
    variances: variances && copyOf(source, variances),
  });
}

export function requireWritable(target: Variable): void {
  if (!target.readonly) return;
  throw new ReadOnlyError(
    `This view of ${showSizes(target)} is read-only, since other data shares its elements. Write to a copy().`,
  );
}

/** True if other elements share the unit and the presence of variances with those of `source`. */
export function isPartial(source: Variable): boolean {
  return source.size !== source.storage.values.length;
}

/** Callers' elements, checked against the dtype and shape of `target`. */
function readElements(target: Variable, elements: unknown): Values {
  const { shape, flat } = unnest(elements);
  if (flat.length === target.size && (shape.length <= 1 || sameList(shape, target.shape)))
    return toValues(flat, target.dtype);
  throw new DimensionError(
    `Cannot fill ${showSizes(target)} from elements of shape [${shape}]. Give one per position.`,
  );
}

function sameElements(a: Values, b: Values): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i] && !Object.is(a[i], b[i])) return false;
  return true;
}

/** True if dims, dtype, unit, values and variances are the same. NaN equals NaN. */
export function identicalDense(a: Variable, b: Variable): boolean {
  if (!sameList(a.dims, b.dims) || !sameList(a.shape, b.shape)) return false;
  if (a.dtype !== b.dtype || !sameUnit(a.unit, b.unit) || a.hasVariances !== b.hasVariances)
    return false;
  if (a.storage === b.storage && a.offset === b.offset && sameList(a.strides, b.strides))
    return true;
  return (['values', 'variances'] as const).every((part) => {
    const [left, right] = [a.storage[part], b.storage[part]];
    return !left || !right || sameElements(flatOf(a, left), flatOf(b, right));
  });
}

/** A view of a dense Variable's values alone. */
export function withoutVariances(source: Variable): Variable {
  return view(source, { storage: { ...source.storage, variances: undefined } });
}

function requireOwnElements(target: Variable): void {
  requireWritable(target);
  if (target.isBinned)
    throw new DTypeError('Cannot set the elements of bins. Use assign, or write to bins.data.');
}

export function setValues(target: Variable, elements: unknown): void {
  requireOwnElements(target);
  scatter(readElements(target, elements), target.storage.values, target);
}

export function setVariances(target: Variable, elements: unknown): void {
  requireOwnElements(target);
  const { storage } = target;
  if (elements !== undefined) requireFloat(target.dtype);
  const variances = elements === undefined ? undefined : readElements(target, elements);
  if (isPartial(target) && !variances !== !storage.variances) {
    throw new VariancesError(
      'A slice cannot gain or lose variances. Change the whole array, or a copy().',
    );
  }
  storage.variances =
    variances && (storage.variances ?? (allocate(target.dtype, target.size) as FloatValues));
  if (variances && storage.variances) scatter(variances, storage.variances, target);
}
