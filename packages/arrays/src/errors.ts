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

/** A `curveFit` that did not converge. */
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
