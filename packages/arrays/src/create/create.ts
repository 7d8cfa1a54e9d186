import type { UnitLike } from '@wellhead/units';
import { asVariable, type Variable } from '../classes/arrays.js';
import { ArrayError, DimensionError, show } from '../errors.js';
import { checkSharedOptions, type OtherKeys, readSharedOptions } from '../shared-options.js';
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
  type Nested,
  type Values,
} from '../variable/dtype.js';
import {
  inferDType,
  type NestedValues,
  nestedDTypeOf,
  toStored,
  toValues,
  unnest,
} from '../variable/elements.js';
import { requireFloat, wrap } from '../variable/wrap.js';

/** The options of {@link array} may also serve a scalar or a range. */
export const FROM_ARRAY: OtherKeys = { related: ['dims'] };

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
 * For vectors and transforms use `vectors` and its kin, which a bundler can leave out.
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
  checkCreation('array', options, ['dims', 'shape', 'values', 'variances']);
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

/**
 * A single value with a unit: a Variable with no dims, as in `scalar(5, { unit: 'MW' })`. The value
 * may be a whole Variable, DataArray or Dataset, which is shared, not copied. Such a nested array
 * suits a log that should travel with a measurement: as a coord it survives reductions, and must be
 * identical on both sides of arithmetic. It has no unit and no arithmetic of its own.
 */
export function scalar(
  value: Element | Nested,
  options: ElementOptions & { readonly variance?: number } = {},
): Variable {
  if (typeof options !== 'object' || options === null || 'key' in options) {
    throw new ArrayError(
      `Give the unit in an object, as in scalar(1, { unit: ${show(String(options))} }).`,
    );
  }
  checkSharedOptions('scalar', options, ['unit', 'dtype', 'variance'], FROM_ARRAY);
  const { dtype = nestedDTypeOf(value) } = options;
  return filled({ ...options, dtype, dims: [], shape: [] }, value, options.variance);
}

/** A scalar with no unit, such as an index or an id. A number is int64 by default. */
export function index(
  value: number | bigint | boolean,
  options?: { readonly dtype?: DType },
): Variable {
  const { dtype = typeof value === 'boolean' ? 'bool' : 'int64' } = readSharedOptions(
    'index',
    options,
    ['dtype'],
  );
  return scalar(value, { dtype, unit: null });
}

/** {@link full}, for options that are already checked. */
function filled(options: FillOptions, value: Element | Nested, variance?: number): Variable {
  const { dims, shape } = 'sizes' in options ? shapedOf(options.sizes) : options;
  checkShape({ dims, shape });
  const { unit, dtype = inferDType([value]) } = options;
  const repeat = (element: unknown): Values =>
    (allocate(dtype, volume(shape)) as Float64Array).fill(toStored(element, dtype) as number);
  const spread = variance === undefined && options.withVariances ? 0 : variance;
  if (spread !== undefined) requireFloat(dtype);
  const variances = spread === undefined ? undefined : (repeat(spread) as FloatValues);
  return asVariable(wrap({ dims, shape, dtype, unit, values: repeat(value), variances }));
}

/** An array that is passed as the options lends its properties, whatever others it has. */
function checkCreation(
  method: string,
  options: object,
  keys: readonly string[],
  misleading: string[] = [],
): void {
  if (!nestedDTypeOf(options))
    checkSharedOptions(method, options, [...keys, 'unit', 'dtype'], { misleading });
}

function checkFill(method: string, options: FillOptions, ...keys: string[]): void {
  const { sizes, shape, variances } = Object(options) as Partial<ArrayOptions> & { sizes?: Sizes };
  const extent = sizes ? ['sizes'] : ['dims', 'shape', ...(shape ? [] : ['sizes'])];
  const misleading = [
    ...(sizes && shape && !sameList(Object.values(sizes), shape) ? ['dims', 'shape'] : []),
    // A list of variances belongs to the values of `array`, which the options may also serve.
    ...(typeof variances === 'object' ? [] : ['variances']),
  ];
  checkCreation(method, options, [...extent, ...keys, 'withVariances'], misleading);
}

/** A Variable with `value`, and `variance` if given, in every element. */
export function full(
  options: FillOptions & { readonly value: Element; readonly variance?: number },
): Variable {
  checkFill('full', options, 'value', 'variance');
  return filled(options, options.value, options.variance);
}

/** Zeros, `false` or empty strings. The dtype is float64 by default. */
export function zeros(options: FillOptions): Variable {
  checkFill('zeros', options);
  return filled(options, options.dtype === 'string' ? '' : 0);
}

/** Ones or `true`. With `withVariances`, the variances are ones too. */
export function ones(options: FillOptions): Variable {
  checkFill('ones', options);
  return filled(options, 1, options.withVariances ? 1 : undefined);
}

/** A Variable to be filled later. It starts as {@link zeros} does. */
export function empty(options: FillOptions): Variable {
  checkFill('empty', options);
  return zeros(options);
}
