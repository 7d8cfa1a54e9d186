import { DimensionError, DTypeError, show } from '../errors.js';

/** The type of `values` for each dtype. A bool is 0 or 1, and a datetime is ticks since 1970 UTC. */
export interface ValuesOf {
  float64: Float64Array;
  float32: Float32Array;
  int32: Int32Array;
  int64: BigInt64Array;
  bool: Uint8Array;
  string: string[];
  datetime64: BigInt64Array;
}

/** The type of a Variable's elements. */
export type DType = keyof ValuesOf;
/** Flat storage of any dtype. */
export type Values = ValuesOf[DType];
/** Flat storage of variances, which have the dtype of their values. */
export type FloatValues = Float64Array | Float32Array;
/** One element. An int64 or a datetime64 is a bigint. */
export type Element = number | bigint | boolean | string;
/** Any storage, for code that moves elements without looking at them. */
export type Slots = { [index: number]: unknown; readonly length: number };

/** Indices are held in 32 bits. */
export const MAX_ELEMENTS = 2 ** 31 - 1;
/** For a longer list of strings, the JavaScript engine crashes instead of throwing. */
const MAX_STRINGS = 2 ** 25;

const MAKERS: { [D in DType]: (length: number) => ValuesOf[D] } = {
  float64: (length) => new Float64Array(length),
  float32: (length) => new Float32Array(length),
  int32: (length) => new Int32Array(length),
  int64: (length) => new BigInt64Array(length),
  bool: (length) => new Uint8Array(length),
  string: (length) => new Array<string>(length).fill(''),
  datetime64: (length) => new BigInt64Array(length),
};

export function checkDType(dtype: DType): DType {
  if (Object.hasOwn(MAKERS, dtype)) return dtype;
  throw new DTypeError(
    `Unknown dtype ${show(dtype)}. Use one of ${Object.keys(MAKERS).join(', ')}.`,
  );
}

/** Zeroed storage. Throws a DimensionError if there is no room for it. */
export function allocate<D extends DType>(dtype: D, length: number): ValuesOf[D] {
  checkDType(dtype);
  let cause: unknown;
  try {
    if (length <= (dtype === 'string' ? MAX_STRINGS : MAX_ELEMENTS)) return MAKERS[dtype](length);
  } catch (error) {
    cause = error;
  }
  throw new DimensionError(
    `An array of ${length} ${dtype} elements is too large to allocate. Use a smaller shape or fewer bins.`,
    { cause },
  );
}

export function isFloat(dtype: DType): dtype is 'float64' | 'float32' {
  return dtype === 'float64' || dtype === 'float32';
}

export function isInteger(dtype: DType): dtype is 'int64' | 'int32' {
  return dtype === 'int64' || dtype === 'int32';
}

export function isNumeric(dtype: DType): boolean {
  return isFloat(dtype) || isInteger(dtype);
}

/** True if elements of the two can be compared or chosen between: one dtype, or numbers on both sides. */
export function areCompatible(a: DType, b: DType): boolean {
  return a === b || (isNumeric(a) && isNumeric(b));
}

/** True if elements are stored as bigints. */
export function isBig(dtype: DType): dtype is 'int64' | 'datetime64' {
  return dtype === 'int64' || dtype === 'datetime64';
}

/** The dtype of arithmetic on two numeric dtypes: the wider, and any float before any integer. */
export function promote(a: DType, b: DType): DType {
  return (['float64', 'float32', 'int64'] as const).find((wide) => a === wide || b === wide) ?? a;
}
