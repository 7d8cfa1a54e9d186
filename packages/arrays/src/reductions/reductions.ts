import { ArrayError, show } from '../errors.js';
import type { Labelled } from '../shape/parts.js';
import { type ReducedDims, reduceDims } from './reduce-dims.js';
import { average, extreme, middle, spread, total } from './statistics.js';

/** The options of `var` and `std`. */
export interface SpreadOptions {
  /** The divisor is N − ddof: 0 for a whole population, 1 for a sample. */
  readonly ddof: number;
}

/** `var` and `std` take `(dim, { ddof })`, or `({ ddof })` for all dims. */
export type SpreadArguments = [options: SpreadOptions] | [dim: ReducedDims, options: SpreadOptions];

function reduceSpread<T extends Labelled>(
  name: 'var' | 'std',
  x: T,
  [dim, options]: SpreadArguments,
  skipNaN: boolean,
): T {
  const optionsFirst = typeof dim === 'object' && dim !== null && 'ddof' in dim;
  const ddof = (optionsFirst ? dim : options)?.ddof;
  if (ddof === undefined || !Number.isInteger(ddof) || ddof < 0) {
    throw new ArrayError(
      `${name} needs a whole ddof, but got ${show(ddof)}. Pass { ddof: 0 } for a population, or { ddof: 1 } for a sample.`,
    );
  }
  const dims = optionsFirst ? (dim as { dim?: ReducedDims }).dim : dim;
  return reduceDims(x, dims, spread(name, ddof), skipNaN);
}

/** The total, with variances added. 0 for no elements. */
export function sum<T extends Labelled>(x: T, dim?: ReducedDims): T {
  return reduceDims(x, dim, total);
}

/** {@link sum}, skipping NaN. */
export function nanSum<T extends Labelled>(x: T, dim?: ReducedDims): T {
  return reduceDims(x, dim, total, true);
}

/** The mean, with variance Σv/N². NaN for no elements. */
export function mean<T extends Labelled>(x: T, dim?: ReducedDims): T {
  return reduceDims(x, dim, average);
}

/** {@link mean}, skipping NaN. */
export function nanMean<T extends Labelled>(x: T, dim?: ReducedDims): T {
  return reduceDims(x, dim, average, true);
}

/** The least element, with its variance. */
export function min<T extends Labelled>(x: T, dim?: ReducedDims): T {
  return reduceDims(x, dim, extreme('min'));
}

/** {@link min}, skipping NaN. */
export function nanMin<T extends Labelled>(x: T, dim?: ReducedDims): T {
  return reduceDims(x, dim, extreme('min'), true);
}

/** The greatest element, with its variance. */
export function max<T extends Labelled>(x: T, dim?: ReducedDims): T {
  return reduceDims(x, dim, extreme('max'));
}

/** {@link max}, skipping NaN. */
export function nanMax<T extends Labelled>(x: T, dim?: ReducedDims): T {
  return reduceDims(x, dim, extreme('max'), true);
}

/** The middle element, or the mean of the middle pair. Refuses variances. */
export function median<T extends Labelled>(x: T, dim?: ReducedDims): T {
  return reduceDims(x, dim, middle);
}

/** {@link median}, skipping NaN. */
export function nanMedian<T extends Labelled>(x: T, dim?: ReducedDims): T {
  return reduceDims(x, dim, middle, true);
}

/** Whether every bool is true. */
export function all<T extends Labelled>(x: T, dim?: ReducedDims): T {
  return reduceDims(x, dim, extreme('all'));
}

/** Whether some bool is true. */
export function any<T extends Labelled>(x: T, dim?: ReducedDims): T {
  return reduceDims(x, dim, extreme('any'));
}

/** Squared deviations from the mean over N − ddof, in the unit squared. Refuses variances. */
export function variance<T extends Labelled>(x: T, ...args: SpreadArguments): T {
  return reduceSpread('var', x, args, false);
}

/** {@link variance}, skipping NaN. */
export function nanVar<T extends Labelled>(x: T, ...args: SpreadArguments): T {
  return reduceSpread('var', x, args, true);
}

/** The square root of {@link variance}. */
export function std<T extends Labelled>(x: T, ...args: SpreadArguments): T {
  return reduceSpread('std', x, args, false);
}

/** {@link std}, skipping NaN. */
export function nanStd<T extends Labelled>(x: T, ...args: SpreadArguments): T {
  return reduceSpread('std', x, args, true);
}
