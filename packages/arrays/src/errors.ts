import { show as showValue } from '@wellhead/units/internal';

/** The stable codes of {@link ArrayError}. */
export type ArrayErrorCode =
  | 'UNIT'
  | 'DIMENSION'
  | 'DTYPE'
  | 'VARIANCES'
  | 'COORD'
  | 'BIN_EDGE'
  | 'SLICE'
  | 'NOT_FOUND'
  | 'READ_ONLY'
  | 'NO_CONVERGENCE'
  | 'HDF5'
  | 'INVALID_ARGUMENT';

/** The base class of this package's errors. The message names the bad value and how to fix it. */
export class ArrayError extends Error {
  override readonly name: string = 'ArrayError';
  readonly code: ArrayErrorCode = 'INVALID_ARGUMENT';
}

/** A unit that cannot be read, or that does not suit the operation. */
export class UnitError extends ArrayError {
  override readonly name = 'UnitError';
  override readonly code = 'UNIT';
}

/** Dims or lengths that do not fit together, or a shape too large to allocate. */
export class DimensionError extends ArrayError {
  override readonly name = 'DimensionError';
  override readonly code = 'DIMENSION';
}

/** A dtype that does not suit the operation, or a value that its dtype cannot hold. */
export class DTypeError extends ArrayError {
  override readonly name = 'DTypeError';
  override readonly code = 'DTYPE';
}

/** An operation that cannot propagate variances correctly, such as a median or a broadcast. */
export class VariancesError extends ArrayError {
  override readonly name = 'VariancesError';
  override readonly code = 'VARIANCES';
}

/** Coords that disagree, or that do not suit the operation. */
export class CoordError extends ArrayError {
  override readonly name = 'CoordError';
  override readonly code = 'COORD';
}

/** Bin edges that are missing, unsorted or cannot be joined. */
export class BinEdgeError extends ArrayError {
  override readonly name = 'BinEdgeError';
  override readonly code = 'BIN_EDGE';
}

/** An index or coord value that selects nothing, or cannot be used to select. */
export class SliceError extends ArrayError {
  override readonly name = 'SliceError';
  override readonly code = 'SLICE';
}

/** A coord, mask or item that does not exist. */
export class NotFoundError extends ArrayError {
  override readonly name = 'NotFoundError';
  override readonly code = 'NOT_FOUND';
}

/** A write to a read-only view, such as a broadcast or the coords of a slice. */
export class ReadOnlyError extends ArrayError {
  override readonly name = 'ReadOnlyError';
  override readonly code = 'READ_ONLY';
}

/**
 * A `curveFit` that did not converge. The model was not finite, responded to no parameter, or
 * needed more than `maxIterations` steps.
 */
export class FitError extends ArrayError {
  override readonly name = 'FitError';
  override readonly code = 'NO_CONVERGENCE';
}

/** A caller's value for an error message. Lists, such as dims and shapes, show their first items. */
export function show(value: unknown): string {
  return showValue(value, { list: showItems });
}

function showItems(list: readonly unknown[]): string {
  const items = list.slice(0, 8).map((item) => showValue(item, { list: () => '[…]' }));
  return `[${items.join(', ')}${list.length > 8 ? ', …' : ''}]`;
}

export function invalidArgument(expected: string, value: unknown): ArrayError {
  return new ArrayError(`Expected ${expected}, but got ${show(value)}.`);
}

/** The keys that an object of options sets. Undefined for anything else, such as text, a list or a Map. */
export function keysOf(options: unknown): string[] | undefined {
  if (typeof options !== 'object' || options === null || Symbol.iterator in options)
    return undefined;
  return Object.keys(options).filter((key) => Reflect.get(options, key) !== undefined);
}

/** Refuses unknown options, since a misspelt `unit` would otherwise be ignored and give a wrong number. */
export function checkOptions(method: string, options: unknown, keys: readonly string[]): void {
  const given = keysOf(options);
  if (!given) throw new ArrayError(`${method} was given ${show(options)}. ${wayOut(keys)}.`);
  const unknown = given.find((key) => !keys.includes(key));
  if (unknown !== undefined) throw unknownOption(method, unknown, keys);
}

export function unknownOption(method: string, key: string, keys: readonly string[]): ArrayError {
  return new ArrayError(`${method} has no option ${show(key)}. ${wayOut(keys)}.`);
}

function wayOut(keys: readonly string[]): string {
  return keys.length > 0 ? `Pass options such as { ${keys.join(', ')} }` : 'Leave it out';
}

/**
 * Refuses arguments past the first `count`, which JavaScript would ignore, as the 3 in
 * `slice('x', 1, 3)`. Options that set nothing, or only the key `harmless`, pass. So does what `map`
 * and its kin hand to a callback.
 */
export function checkArguments(
  args: readonly unknown[],
  count: number,
  usage: string,
  harmless?: string,
): void {
  if (args.length <= count || isCallback(args, count)) return;
  for (const extra of args.slice(count)) {
    const isOptions = extra?.constructor === Object;
    const [key] = keysOf(extra)?.filter((name) => name !== harmless) ?? [];
    if (extra == null || (isOptions && key === undefined)) continue;
    const what = isOptions ? `the option ${show(key)}` : `${show(extra)} as a further argument`;
    throw new ArrayError(`There is no place for ${what}. Call ${usage}.`);
  }
}

/** `map`, `reduce` and `forEach` add a key and their collection. `Array.from` adds only an index. */
function isCallback(args: readonly unknown[], count: number): boolean {
  const [key, collection] = args.slice(count) as [unknown, { forEach?: unknown } | undefined];
  if (typeof collection?.forEach === 'function') return true;
  return count === 1 && args.length === 2 && typeof args[0] === 'object' && Number.isInteger(key);
}

/**
 * The checked options of a function of one value. A number counts as no options, because that is
 * the index which `list.map(datetime)` passes.
 */
export function readOptions<T extends object>(
  method: string,
  options: T | undefined,
  keys: readonly string[],
): Partial<T> {
  if (options == null || typeof options === 'number') return {};
  checkOptions(method, options, keys);
  return options;
}
