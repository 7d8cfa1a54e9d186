import type { Unit } from '@wellhead/units';
import { asVariable, Variable } from '../classes/arrays.js';
import { convertDense } from '../elementwise/convert.js';
import { refuseVariances } from '../elementwise/map.js';
import { checkArguments, DTypeError, invalidArgument } from '../errors.js';
import { checkSharedOptions } from '../shared-options.js';
import { allocate, type DType, isBig } from '../variable/dtype.js';
import { toStored } from '../variable/elements.js';
import { readUnit, requireSameUnit } from '../variable/units.js';
import { wrap, wrapAlong } from '../variable/wrap.js';
import { type ElementOptions, FROM_ARRAY } from './create.js';
import { readTicks } from './datetimes.js';

/** The start, stop or step of a range: a plain number, or a scalar, whose unit the range takes. */
export type Bound = number | bigint | Variable;

/** The options of {@link linspace}, {@link geomspace} and {@link logspace}. */
export interface SpacingOptions extends ElementOptions {
  /** With `false`, `stop` is left out. Default: `true`. */
  readonly endpoint?: boolean;
}

const SPACING_KEYS = ['unit', 'dtype', 'endpoint'];

function readBounds(
  bounds: readonly Bound[],
  options: ElementOptions,
): { values: (number | bigint)[]; unit: Unit | null | undefined } {
  const scalars = bounds.filter((bound) => bound instanceof Variable);
  refuseVariances('a range', ...scalars);
  const unit = options.unit === undefined ? scalars[0]?.unit : readUnit(options.unit);
  for (const bound of scalars) requireSameUnit(unit ?? null, bound.unit, 'make a range from');
  const values = bounds.map((bound) => {
    const value = bound instanceof Variable ? bound.value : bound;
    if (typeof value === 'bigint' || (typeof value === 'number' && Number.isFinite(value)))
      return value;
    throw invalidArgument('a finite number or a scalar for a range', value);
  });
  return { values, unit };
}

/** Turns a start and a stop that are ISO text into datetimes of one unit. */
function readTexts(bounds: (Bound | string)[], { dtype, unit }: ElementOptions): Bound[] {
  const texts = bounds.filter((bound) => typeof bound === 'string');
  if (texts.length === 0) return bounds as Bound[];
  if (dtype !== 'datetime64' || bounds.length < 2 || typeof bounds[2] === 'string')
    throw invalidArgument("text only as a start and a stop, with dtype: 'datetime64'", texts);
  const [ticks, tick] = readTicks(texts, unit);
  return bounds.map((bound) => {
    if (typeof bound !== 'string') return bound;
    const values = BigInt64Array.of(toStored(ticks.shift(), dtype) as bigint);
    return asVariable(wrap({ dims: [], shape: [], dtype, unit: tick, values }));
  });
}

function line(
  dim: string,
  values: Float64Array | BigInt64Array,
  unit: Unit | null | undefined,
  dtype: DType,
): Variable {
  const exactDType = values instanceof Float64Array ? 'float64' : 'int64';
  const exact = wrapAlong(dim, { dtype: exactDType, unit, values });
  return asVariable(convertDense(exact, { dtype, copy: false }));
}

function dtypeOfRange(bounds: readonly Bound[]): DType {
  const dtypes = bounds.map((bound) =>
    bound instanceof Variable ? bound.dtype : typeof bound === 'bigint' ? 'int64' : 'float64',
  );
  return (
    (['datetime64', 'float64', 'float32', 'int64'] as const).find((dtype) =>
      dtypes.includes(dtype),
    ) ?? 'int32'
  );
}

/**
 * Values from `start` to before `stop`, `step` apart: `arange('hour', 0, 24, 6)` is 0, 6, 12, 18.
 * With only `stop`, they start at 0. With `dtype: 'datetime64'`, `start` and `stop` may be ISO
 * text, whose digits set the unit as in `datetimes`. The step is then one tick by default. A date
 * alone counts in seconds, so pass `unit: 'd'` for days.
 */
export function arange(dim: string, stop: Bound, options?: ElementOptions): Variable;
export function arange(
  dim: string,
  start: Bound | string,
  stop: Bound | string,
  options?: ElementOptions,
): Variable;
export function arange(
  dim: string,
  start: Bound | string,
  stop: Bound | string | undefined,
  step: Bound | undefined,
  options?: ElementOptions,
): Variable;
export function arange(
  dim: string,
  ...rest: (Bound | string | ElementOptions | undefined)[]
): Variable {
  const given = rest.filter((argument) => argument !== undefined);
  const last = given.at(-1);
  const options =
    last && typeof last === 'object' && !(last instanceof Variable)
      ? (given.pop() as ElementOptions)
      : {};
  const misleading = given.length < 3 ? ['step'] : [];
  checkSharedOptions('arange', options, ['unit', 'dtype'], { ...FROM_ARRAY, misleading });
  checkArguments(given, 3, 'arange(dim, start, stop, step, { unit })');
  const { values: bounds, unit } = readBounds(readTexts(given as Bound[], options), options);
  const dtype = options.dtype ?? dtypeOfRange(given as Bound[]);
  const hasStart = bounds.length > 1 && rest[0] !== undefined && rest[1] !== undefined;
  const [start = 0, stop, step = 1] = hasStart ? bounds : [0, ...bounds];
  if (stop === undefined) throw invalidArgument('the stop of a range', stop);
  if (Number(step) === 0) throw invalidArgument('a step other than zero', step);

  if (isBig(dtype) || dtype === 'int32') {
    const [first, end, stride] = [start, stop, step].map((bound) => toStored(bound, 'int64')) as [
      bigint,
      bigint,
      bigint,
    ];
    const count = (end - first + stride - (stride > 0n ? 1n : -1n)) / stride;
    const values = allocate('int64', Math.max(0, Number(count)));
    for (let i = 0, value = first; i < values.length; i++, value += stride) values[i] = value;
    return line(dim, values, unit, dtype);
  }
  const [first, end, stride] = [Number(start), Number(stop), Number(step)];
  let count = Math.max(0, Math.ceil((end - first) / stride));
  // Rounding can bring the last value onto the stop, as from 1 to 1.3 by 0.1.
  if (count > 0 && (first + (count - 1) * stride - end) / stride >= 0) count--;
  const values = allocate('float64', count);
  for (let i = 0; i < count; i++) values[i] = first + i * stride;
  return line(dim, values, unit, dtype);
}

function evenly(start: number, stop: number, num: number, endpoint: boolean): Float64Array {
  if (!Number.isInteger(num) || num < 0)
    throw invalidArgument('a whole number of values, 0 or more', num);
  const values = allocate('float64', num);
  const step = (stop - start) / Math.max(1, endpoint ? num - 1 : num);
  for (let i = 0; i < num; i++) values[i] = start + i * step;
  if (endpoint && num > 1) values[num - 1] = stop;
  return values;
}

function spaced(
  dim: string,
  ends: readonly Bound[],
  options: SpacingOptions,
  fill: (start: number, stop: number, endpoint: boolean) => Float64Array,
): Variable {
  if (dtypeOfRange(ends) === 'datetime64')
    throw new DTypeError('Cannot space datetimes by a count. Use arange with a step.');
  const { values, unit } = readBounds(ends, options);
  return line(
    dim,
    fill(Number(values[0]), Number(values[1]), options.endpoint ?? true),
    unit,
    options.dtype ?? 'float64',
  );
}

/** `num` evenly spaced values from `start` to `stop`, both included. */
export function linspace(
  dim: string,
  start: Bound,
  stop: Bound,
  num: number,
  options: SpacingOptions = {},
): Variable {
  checkSharedOptions('linspace', options, SPACING_KEYS, FROM_ARRAY);
  return spaced(dim, [start, stop], options, (first, last, endpoint) =>
    evenly(first, last, num, endpoint),
  );
}

/** `num` values from `start` to `stop`, both included, each the same multiple of the one before. */
export function geomspace(
  dim: string,
  start: Bound,
  stop: Bound,
  num: number,
  options: SpacingOptions = {},
): Variable {
  checkSharedOptions('geomspace', options, SPACING_KEYS, FROM_ARRAY);
  return spaced(dim, [start, stop], options, (first, last, endpoint) => {
    if (Math.sign(first) * Math.sign(last) !== 1)
      throw invalidArgument('two ends of one sign, neither zero', [first, last]);
    const exponents = evenly(
      Math.log10(Math.abs(first)),
      Math.log10(Math.abs(last)),
      num,
      endpoint,
    );
    const values = exponents.map((exponent) => Math.sign(first) * 10 ** exponent);
    if (endpoint) values.fill(last, -1);
    return values.fill(first, 0, 1);
  });
}

/** `num` powers of `base` (10 by default), with exponents from `start` to `stop`, both included. */
export function logspace(
  dim: string,
  start: number,
  stop: number,
  num: number,
  options: SpacingOptions & { readonly base?: number } = {},
): Variable {
  checkSharedOptions('logspace', options, [...SPACING_KEYS, 'base'], FROM_ARRAY);
  const { base = 10 } = options;
  return spaced(dim, [start, stop], options, (first, last, endpoint) =>
    evenly(first, last, num, endpoint).map((exponent) => base ** exponent),
  );
}
