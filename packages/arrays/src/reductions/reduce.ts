import { invalidArgument } from '../errors.js';
import { concat } from '../shape/concat.js';
import type { Labelled } from '../shape/parts.js';
import * as over from './reductions.js';

type Plain =
  | 'sum'
  | 'nanSum'
  | 'mean'
  | 'nanMean'
  | 'min'
  | 'nanMin'
  | 'max'
  | 'nanMax'
  | 'median'
  | 'nanMedian'
  | 'all'
  | 'any';
type Spread = 'var' | 'nanVar' | 'std' | 'nanStd';

/** The reductions across the arrays given to {@link reduce}. */
export type Reducer<T> = Readonly<
  Record<Plain, () => T> & Record<Spread, (options: over.SpreadOptions) => T>
>;

/** The dim that the arrays are stacked along, named so that none of theirs is the same. */
const ACROSS = '(the list given to reduce)';

/**
 * Reduces across arrays, element by element. Coords and masks that all share stay. Masks that
 * differ are applied, and coords that differ are dropped.
 *
 * @example
 * reduce([monday, tuesday, wednesday]).mean();
 */
export function reduce<T extends Labelled>(list: readonly T[]): Reducer<T> {
  if (!Array.isArray(list) || list.length === 0) {
    throw invalidArgument('a list of one or more arrays', list);
  }
  const stack = concat<T>(list, ACROSS);
  return {
    sum: () => over.sum(stack, ACROSS),
    nanSum: () => over.nanSum(stack, ACROSS),
    mean: () => over.mean(stack, ACROSS),
    nanMean: () => over.nanMean(stack, ACROSS),
    min: () => over.min(stack, ACROSS),
    nanMin: () => over.nanMin(stack, ACROSS),
    max: () => over.max(stack, ACROSS),
    nanMax: () => over.nanMax(stack, ACROSS),
    median: () => over.median(stack, ACROSS),
    nanMedian: () => over.nanMedian(stack, ACROSS),
    all: () => over.all(stack, ACROSS),
    any: () => over.any(stack, ACROSS),
    var: (options) => over.variance(stack, ACROSS, options),
    nanVar: (options) => over.nanVar(stack, ACROSS, options),
    std: (options) => over.std(stack, ACROSS, options),
    nanStd: (options) => over.nanStd(stack, ACROSS, options),
  };
}
