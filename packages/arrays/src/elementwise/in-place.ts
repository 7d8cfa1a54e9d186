import type { Unit } from '@wellhead/units';
import { planEventLabels } from '../binned/event-labels.js';
import { DTypeError, UnitError, VariancesError } from '../errors.js';
import { scatter } from '../loop/strided.js';
import { copyDense, eventData, isPartial, requireWritable } from '../variable/contents.js';
import { scalar } from '../variable/create.js';
import { allocate, type FloatValues, isFloat, isInteger } from '../variable/dtype.js';
import { checkTickUnit } from '../variable/ticks.js';
import { sameUnit, showUnit } from '../variable/units.js';
import type { Events, Variable } from '../variable/variable.js';
import { broadcastTo, sliceRange, transpose } from '../variable/views.js';
import { convertDense } from './convert.js';
import { refuseBroadcastVariances } from './map.js';
import type { InPlaceName } from './names.js';
import { binary, type Operand, overElements, toVariable } from './operations.js';

/** The result is whole and checked before anything is written, so operands may overlap. */
export function inPlace(name: InPlaceName, target: Variable, operand: Operand): void {
  const source = fitted(target, operand);
  const write = prepareWrite(target, binary(name, target, source));
  const updateLabels = planEventLabels(target, source, 'or');
  write();
  updateLabels();
}

export function assign(target: Variable, operand: Operand): void {
  const source = fitted(target, operand);
  const copied = overElements([target, source], (old, elements) => {
    refuseBroadcastVariances(elements, old);
    return copyDense(broadcastTo(elements, old));
  });
  const write = prepareWrite(target, copied);
  const updateLabels = planEventLabels(target, source, 'overwrite');
  write();
  updateLabels();
}

/** Relabels the values of `target`, for all its views. */
export function setUnit(target: Variable, unit: Unit | null): void {
  checkUnitChange(target, unit);
  elementsOf(target).storage.unit = unit;
}

function fitted(target: Variable, operand: Operand): Variable {
  requireWritable(target);
  requireWritable(elementsOf(target));
  const isWhole = typeof operand === 'number' && Number.isSafeInteger(operand);
  const source = isWhole && isInteger(target.dtype) ? scalar(BigInt(operand)) : toVariable(operand);
  broadcastTo(source, target);
  if (source.isBinned && !target.isBinned) {
    throw new DTypeError(
      'Cannot write events into dense data. Reduce them first, as with bins.sum().',
    );
  }
  return source;
}

function elementsOf(x: Variable): Variable {
  return x.events ? eventData(x.events) : x;
}

/** The events of each bin, in row-major order. */
function* binsOf(x: Variable): Generator<{ start: number; stop: number }> {
  const { begin, end } = x.events as Events;
  for (const bin of x.values as Int32Array)
    yield { start: begin[bin] as number, stop: end[bin] as number };
}

function isSlice(x: Variable): boolean {
  if (!x.events) return isPartial(x);
  let count = 0;
  for (const { start, stop } of binsOf(x)) count += stop - start;
  return count !== elementsOf(x).storage.values.length;
}

function checkUnitChange(target: Variable, unit: Unit | null): void {
  if (sameUnit(target.unit, unit)) return;
  requireWritable(target);
  if (target.dtype === 'datetime64') checkTickUnit(unit);
  if (!isSlice(target)) return;
  throw new UnitError(
    `Cannot change a slice from ${showUnit(target.unit)} to ${showUnit(unit)}: the rest of its array shares the unit. Change the whole array, or a copy().`,
  );
}

function prepareWrite(target: Variable, result: Variable): () => void {
  const { dtype } = target;
  if (
    result.dtype !== dtype &&
    ![isFloat, isInteger].some((isKind) => isKind(dtype) && isKind(result.dtype))
  ) {
    throw new DTypeError(
      `Cannot write ${result.dtype} into ${dtype} in place. Make a new array, or convert with to({ dtype }).`,
    );
  }
  checkUnitChange(target, result.unit);
  if (target.hasVariances ? !result.hasVariances : result.hasVariances && isSlice(target)) {
    throw new VariancesError(
      'Only one side of this write has variances. Give them to both or to neither.',
    );
  }
  const into = elementsOf(target);
  const from = convertDense(elementsOf(result), { dtype, copy: false });
  const { storage } = into;
  const variances =
    storage.variances ??
    (from.hasVariances ? (allocate(dtype, storage.values.length) as FloatValues) : undefined);
  return () => {
    storage.unit = from.unit;
    storage.variances = variances;
    if (!target.isBinned) return write(into, transpose(from, target.dims));
    const sources = binsOf(transpose(result, target.dims));
    for (const rows of binsOf(target))
      write(sliceRange(into, into.dim, rows), sliceRange(from, from.dim, sources.next().value));
  };
}

function write(target: Variable, { values, variances }: Variable): void {
  scatter(values, target.storage.values, target);
  if (variances) scatter(variances, target.storage.variances as FloatValues, target);
}
