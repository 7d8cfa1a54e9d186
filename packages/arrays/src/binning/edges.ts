import { BinEdgeError, DimensionError, DTypeError, show, VariancesError } from '../errors.js';
import { showSizes } from '../variable/dims.js';
import {
  allocate,
  areCompatible,
  type DType,
  isBig,
  isFloat,
  isNumeric,
  type Slots,
  type Values,
} from '../variable/dtype.js';
import { isVariable, type RawVariable } from '../variable/raw-variable.js';
import { requireSameUnit } from '../variable/units.js';
import { withAligned } from '../variable/views.js';
import { rawScalar, wrapAlong } from '../variable/wrap.js';

export type RawEdges = Readonly<Record<string, RawVariable | number>>;

type Tick = number | bigint;

/** Throws unless `labels` can be compared with the coord. */
export function requireComparable(name: string, coord: RawVariable, labels: RawVariable): void {
  if (!isVariable(labels) || labels.isBinned) {
    throw new DTypeError(
      `Cannot compare the coord ${show(name)} with ${show(labels)}. Pass a Variable from array() or scalar().`,
    );
  }
  if (!areCompatible(coord.dtype, labels.dtype)) {
    throw new DTypeError(
      `The coord ${show(name)} is ${coord.dtype}, but got ${labels.dtype}. Give it the coord's dtype.`,
    );
  }
  requireSameUnit(coord.unit, labels.unit, `compare the coord ${show(name)} with`);
  if (labels.hasVariances) {
    throw new VariancesError(
      `Edges and labels of ${show(name)} cannot have variances. Drop them first.`,
    );
  }
}

export function isAscending(values: ArrayLike<Tick | string>): boolean {
  for (let at = 1; at < values.length; at++) {
    if (!((values[at] as Tick) >= (values[at - 1] as Tick))) return false;
  }
  return true;
}

/**
 * Turns edges, a count or a width into checked edges. Even bins span the `existing` edges, or else
 * the coord's values.
 */
export function resolveEdges(
  name: string,
  given: RawVariable | number,
  coord: RawVariable,
  existing?: RawVariable,
): RawVariable {
  if (isVariable(given) && given.ndim > 0) return checkEdges(name, given, coord);
  const { dtype, unit } = existing ?? coord;
  if (dtype === 'string' || dtype === 'bool') {
    throw new DTypeError(`Cannot make even bins of the ${dtype} coord ${show(name)}. Use group().`);
  }
  const [low, max] = rangeOf((existing ?? coord).values as ArrayLike<Tick>);
  if (!Number.isFinite(Number(max) - Number(low))) {
    const fault = low > max ? 'has no values' : `runs from ${low} to ${max}`;
    throw new BinEdgeError(
      `The coord ${show(name)} ${fault}, so even bins cannot cover it. Give the edges.`,
    );
  }
  const high = existing ? max : above(max, dtype);
  const values = isVariable(given)
    ? byWidth(dtype, low, high, widthOf(name, given, existing ?? coord))
    : byCount(name, dtype, low, high, given);
  return checkEdges(name, wrapAlong(name, { dtype, unit, values }), coord);
}

function checkEdges(name: string, edges: RawVariable, coord: RawVariable): RawVariable {
  if (edges.ndim !== 1 || edges.dim !== name) {
    throw new DimensionError(
      `The edges of ${show(name)} are ${showSizes(edges)}. Give them the one dim ${show(name)}.`,
    );
  }
  requireComparable(name, coord, edges);
  if (edges.size >= 2 && isAscending(edges.values)) return withAligned(edges, true);
  throw new BinEdgeError(
    `The edges of ${show(name)} are ${show(Array.from<unknown>(edges.values.slice(0, 9)))}. Give two or more, ascending and without NaN.`,
  );
}

/** Scalars that enclose a coord as [low, high). For a coord with no values, both are `fallback` or 0. */
export function boundsOf(
  name: string,
  coord: RawVariable,
  fallback?: RawVariable,
): [RawVariable, RawVariable] {
  const { dtype, unit } = coord;
  if (dtype === 'string' || dtype === 'bool') {
    throw new DTypeError(
      `A range of the ${dtype} coord ${show(name)} cannot be open. Give both start and stop.`,
    );
  }
  const [low, max] = rangeOf(coord.values as ArrayLike<Tick>);
  const bound = (value: Tick): RawVariable => rawScalar(value, { dtype, unit });
  if (low > max) return [fallback ?? bound(0), fallback ?? bound(0)];
  return [bound(low), bound(max === Number.POSITIVE_INFINITY ? max : above(max, dtype))];
}

function rangeOf(values: ArrayLike<Tick>): [Tick, Tick] {
  let low: Tick = Number.POSITIVE_INFINITY;
  let high: Tick = Number.NEGATIVE_INFINITY;
  for (let at = 0; at < values.length; at++) {
    const value = values[at] as Tick;
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return [low, high];
}

/** The next value that the dtype can hold. */
function above(value: Tick, dtype: DType): Tick {
  if (typeof value === 'bigint') return value + 1n;
  if (dtype === 'int32') return value + 1;
  const step = value < 0 ? -1 : 1;
  // Adding 0 turns -0 into 0. Neighbouring floats have neighbouring bit patterns.
  const float = dtype === 'float32' ? Float32Array.of(value + 0) : Float64Array.of(value + 0);
  if (dtype === 'float32') (new Int32Array(float.buffer)[0] as number) += step;
  else (new BigInt64Array(float.buffer)[0] as bigint) += BigInt(step);
  return float[0] as number;
}

function tabulate(dtype: DType, count: number, edge: (at: number) => Tick): Values {
  const values = allocate(dtype, count + 1);
  for (let at = 0; at <= count; at++)
    (values as Slots)[at] = isBig(dtype) ? edge(at) : Number(edge(at));
  return values;
}

function byCount(name: string, dtype: DType, low: Tick, high: Tick, count: number): Values {
  if (!Number.isInteger(count) || count < 1) {
    throw new BinEdgeError(
      `Cannot make ${show(count)} bins of ${show(name)}. Give a whole count, 1 or more, a scalar() width or an array() of edges.`,
    );
  }
  if (isFloat(dtype)) {
    const step = (Number(high) - Number(low)) / count;
    return tabulate(dtype, count, (at) => (at === count ? high : Number(low) + at * step));
  }
  const [start, span, parts] = [BigInt(low), BigInt(high) - BigInt(low), BigInt(count)];
  return tabulate(dtype, count, (at) => (start * parts + span * BigInt(at)) / parts);
}

function widthOf(name: string, width: RawVariable, coord: RawVariable): Tick {
  requireSameUnit(coord.unit, width.unit, `bin the coord ${show(name)} with`);
  if (!isNumeric(width.dtype)) {
    throw new DTypeError(
      `The bin width of ${show(name)} is ${width.dtype}. Give a number in the coord's unit.`,
    );
  }
  const value = width.value as Tick;
  const isUsable = isFloat(coord.dtype) ? Number.isFinite : Number.isInteger;
  if (value > 0 && isUsable(Number(value))) return value;
  throw new BinEdgeError(
    `The bin width of ${show(name)} is ${value}. Give a ${isFloat(coord.dtype) ? 'finite' : 'whole'} number above 0.`,
  );
}

function byWidth(dtype: DType, low: Tick, high: Tick, width: Tick): Values {
  if (!isFloat(dtype)) {
    const [start, step] = [BigInt(low), BigInt(width)];
    const count = Number((BigInt(high) - start + step - 1n) / step);
    return tabulate(dtype, count, (at) => start + BigInt(at) * step);
  }
  const stored = dtype === 'float32' ? Math.fround : Number;
  const edge = (at: number): number => stored(Number(low) + at * Number(width));
  // The quotient is rounded, so the edges themselves decide on the last bin.
  let count = Math.max(1, Math.ceil((Number(high) - Number(low)) / Number(width)));
  if (count > 1 && edge(count - 1) >= high) count--;
  else if (edge(count) < high) count++;
  return tabulate(dtype, count, edge);
}
