import type { Labelled } from '../classes/arguments.js';
import { invalidArgument } from '../errors.js';
import type { SpreadOptions } from '../reductions/reductions.js';
import { concat } from './concat.js';

const PLAIN = [
  'sum',
  'nanSum',
  'mean',
  'nanMean',
  'min',
  'nanMin',
  'max',
  'nanMax',
  'median',
  'nanMedian',
  'all',
  'any',
] as const;
const SPREAD = ['var', 'nanVar', 'std', 'nanStd'] as const;

type Plain = (typeof PLAIN)[number];
type Spread = (typeof SPREAD)[number];

/** The reductions across the arrays given to {@link reduce}. */
export type Reducer<T> = Readonly<
  Record<Plain, () => T> & Record<Spread, (options: SpreadOptions) => T>
>;

/** The dim that the arrays are stacked along, named so that none of theirs is the same. */
const ACROSS = '(the list given to reduce)';

/**
 * Reduces across arrays, element by element, as in `reduce([monday, tuesday]).mean()`. Coords and
 * masks that are equal in all arrays stay. Masks that differ are applied, and coords that differ
 * are dropped.
 */
export function reduce<T extends Labelled>(list: readonly T[]): Reducer<T> {
  if (!Array.isArray(list) || list.length === 0) {
    throw invalidArgument('a list of one or more arrays', list);
  }
  const stack: Labelled = concat<T>(list, ACROSS);
  return Object.fromEntries([
    ...PLAIN.map((name) => [name, () => stack[name](ACROSS)]),
    ...SPREAD.map((name) => [name, (options: SpreadOptions) => stack[name](ACROSS, options)]),
  ]);
}
