import { checkArguments } from '../errors.js';
import { checkSharedOptions } from '../shared-options.js';
import type { Element } from '../variable/dtype.js';
import type { RawVariable } from '../variable/raw-variable.js';
import type { Range } from '../variable/views.js';
import type { DataArray, Variable } from './arrays.js';
/** The other side of an operation: a Variable, or a plain value as a scalar. A number is dimensionless. */
export type Operand = Variable | Element;

/** A Variable or a DataArray. */
export type Labelled = Variable | DataArray;

/** Indices along a dim. They may repeat, and -1 is the last. */
export type Indices = ArrayLike<number | bigint> | Variable;

/** A coord value for `sel`: a scalar in the coord's unit. A plain number is dimensionless. */
export type Label = Variable | number | bigint | string | boolean;

/** The coord values from `start` to before `stop`, in the coord's direction. Omit an end to leave it open. */
export interface LabelRange {
  readonly start?: Label | undefined;
  readonly stop?: Label | undefined;
}

/** The event coord values from `start` to before `stop`. Omit an end to leave it open. */
export interface EventRange {
  readonly start?: Variable;
  readonly stop?: Variable;
}

/**
 * The bins for each coord, by its name. Give ascending edges along a dim of that name, a number of
 * even bins as in `{ price: 10 }`, or a scalar as their width. A number or width covers the coord's
 * values, or the edges that the array already has. NaN and values outside the edges are dropped.
 */
export type Edges = Readonly<Record<string, Variable | number>>;

/** What `group` groups by: a coord's name, for a bin per distinct value, or the wanted values along a dim of that name. */
export type GroupKey = string | Variable;

/** The arguments of `slice`. In 1-D, the dim is optional. */
export type SliceArguments = [at: number | Range] | [dim: string, at: number | Range];

export function readSlice(x: RawVariable, args: SliceArguments): [dim: string, at: number | Range] {
  const named = typeof args[0] === 'string' ? args : [x.dim, ...args];
  checkArguments(named, 2, 'slice(dim, index or { start, stop })');
  return named as [string, number | Range];
}

/** The options of `copy`. */
export interface CopyOptions {
  /** Pass `false` to share the values. Default: `true`. */
  readonly deep?: boolean;
}

export function isDeep(options: CopyOptions = {}): boolean {
  checkSharedOptions('copy', options, ['deep']);
  const { deep = true } = options;
  return deep;
}
