import type { UnitLike } from '@wellhead/units';
import { asVariable, type Variable } from '../classes/arrays.js';
import { ArrayError, DimensionError, show } from '../errors.js';
import {
  checkShape,
  type Shaped,
  type Sizes,
  sameList,
  shapedOf,
  volume,
} from '../variable/dims.js';
import {
  allocate,
  type DType,
  type Element,
  type FloatValues,
  type Values,
} from '../variable/dtype.js';
import { inferDType, type NestedValues, toStored, toValues, unnest } from '../variable/elements.js';
import { requireFloat, wrap } from '../variable/wrap.js';

/** The unit and dtype of new elements. */
export interface ElementOptions {
  /** By default numbers are dimensionless, and bools and strings have no unit (`null`). */
  readonly unit?: UnitLike | null;
  readonly dtype?: DType;
}

/** The argument of {@link array}. */
export interface ArrayOptions extends ElementOptions {
  readonly dims: readonly string[];
  /** Needed only for flat values with several dims. */
  readonly shape?: readonly number[];
  readonly values: NestedValues;
  readonly variances?: NestedValues;
}

/**
 * The argument of {@link zeros}, {@link ones}, {@link full} and {@link empty}: `sizes`, or `dims`
 * and `shape`.
 */
export type FillOptions = ElementOptions & { readonly withVariances?: boolean } & (
    | { readonly sizes: Sizes }
    | Shaped
  );

/**
 * A Variable with a copy of `values`. Numbers are float64 and bigints int64, unless `dtype` is set.
 *
 * @example
 * ```ts
 * import { array } from '@wellhead/arrays';
 *
 * const price = array({ dims: ['hour'], values: [80, 95], unit: 'EUR/MWh' });
 * const volume = array({ dims: ['hour'], values: [2, 1], unit: 'MWh' });
 * price.mul(volume).sum().value; // 255, in EUR
 * ```
 */
export function array(options: ArrayOptions): Variable {
  const { dims, unit } = options;
  const given = unnest(options.values);
  const shape = options.shape ?? (dims?.length === 0 ? [] : given.shape);
  const dtype = options.dtype ?? inferDType(given.flat);
  const read = ({ shape: nesting, flat }: typeof given): Values => {
    if (nesting.length <= 1 || sameList(nesting, shape)) return toValues(flat, dtype);
    throw new DimensionError(
      `Lists nested as ${show(nesting)} do not have the shape ${show(shape)}.`,
    );
  };
  if (options.variances !== undefined) requireFloat(dtype);
  const variances =
    options.variances === undefined ? undefined : (read(unnest(options.variances)) as FloatValues);
  return asVariable(wrap({ dims, shape, dtype, unit, values: read(given), variances }));
}

/** A single value with a unit: a Variable with no dims, as in `scalar(5, { unit: 'MW' })`. */
export function scalar(
  value: Element,
  options: ElementOptions & { readonly variance?: number } = {},
): Variable {
  if (typeof options !== 'object' || options === null || 'key' in options) {
    throw new ArrayError(
      `Give the unit in an object, as in scalar(1, { unit: ${show(String(options))} }).`,
    );
  }
  return full({ ...options, dims: [], shape: [], value });
}

/** A scalar with no unit, such as an index or an id. It is int64 by default. */
export function index(
  value: number | bigint,
  { dtype = 'int64' }: { readonly dtype?: DType } = {},
): Variable {
  return scalar(value, { dtype, unit: null });
}

/** A Variable with `value`, and `variance` if given, in every element. */
export function full(
  options: FillOptions & { readonly value: Element; readonly variance?: number },
): Variable {
  const { dims, shape } = 'sizes' in options ? shapedOf(options.sizes) : options;
  checkShape({ dims, shape });
  const {
    value,
    unit,
    dtype = inferDType([value]),
    variance = options.withVariances ? 0 : undefined,
  } = options;
  const filled = (element: Element): Values =>
    (allocate(dtype, volume(shape)) as Float64Array).fill(toStored(element, dtype) as number);
  if (variance !== undefined) requireFloat(dtype);
  const variances = variance === undefined ? undefined : (filled(variance) as FloatValues);
  return asVariable(wrap({ dims, shape, dtype, unit, values: filled(value), variances }));
}

/** Zeros, `false` or empty strings. The dtype is float64 by default. */
export function zeros(options: FillOptions): Variable {
  return full({ ...options, value: options.dtype === 'string' ? '' : 0 });
}

/** Ones or `true`. With `withVariances`, the variances are ones too. */
export function ones(options: FillOptions): Variable {
  return full({ ...options, value: 1, variance: options.withVariances ? 1 : undefined });
}

/** A Variable to be filled later. It starts as {@link zeros} does. */
export function empty(options: FillOptions): Variable {
  return zeros(options);
}

function optionsLike({ dims, shape, unit, dtype, hasVariances }: Variable): FillOptions {
  return { dims, shape, unit, dtype, withVariances: hasVariances };
}

/** {@link zeros} with the sizes, unit and dtype of `model`, and variances if it has them. */
export function zerosLike(model: Variable): Variable {
  return zeros(optionsLike(model));
}

/** {@link ones} with the sizes, unit and dtype of `model`, and variances if it has them. */
export function onesLike(model: Variable): Variable {
  return ones(optionsLike(model));
}

/** {@link empty} with the sizes, unit and dtype of `model`, and variances if it has them. */
export function emptyLike(model: Variable): Variable {
  return empty(optionsLike(model));
}

/** {@link full} with the sizes, unit and dtype of `model`. */
export function fullLike(
  model: Variable,
  value: Element,
  { variance }: { readonly variance?: number } = {},
): Variable {
  return full({ ...optionsLike(model), withVariances: false, value, variance });
}
