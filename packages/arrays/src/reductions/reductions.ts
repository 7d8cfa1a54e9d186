import type { RawData } from '../data-array/raw-array.js';
import { ArrayError, show } from '../errors.js';
import { cumsum } from './cumsum.js';
import { type ReducedDims, reduceDims } from './reduce-dims.js';
import { STATISTICS, spread } from './statistics.js';

/** The options of `var` and `std`. */
export interface SpreadOptions {
  /** The divisor is N − ddof: 0 for a whole population, 1 for a sample. */
  readonly ddof: number;
}

/** `var` and `std` take `(dim, { ddof })`, or `({ ddof })` for all dims. */
export type SpreadArguments = [options: SpreadOptions] | [dim: ReducedDims, options: SpreadOptions];

function reduceSpread<T extends RawData>(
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

export type ReductionName =
  | keyof typeof STATISTICS
  | `nan${'Sum' | 'Mean' | 'Median' | 'Min' | 'Max' | 'Var' | 'Std'}`
  | 'var'
  | 'std'
  | 'cumsum';

/** Runs a reduction with the arguments of its method. `nanSum` is `sum` that skips NaN, and so on. */
export function reduceByName<T extends RawData>(
  name: ReductionName,
  x: T,
  args: readonly unknown[],
): T {
  if (name === 'cumsum') return cumsum(x, args[0] as string | undefined);
  const skipNaN = name.startsWith('nan');
  const base = skipNaN ? name.slice('nan'.length).toLowerCase() : name;
  if (base === 'var' || base === 'std')
    return reduceSpread(base, x, args as SpreadArguments, skipNaN);
  return reduceDims(
    x,
    args[0] as ReducedDims,
    STATISTICS[base as keyof typeof STATISTICS],
    skipNaN,
  );
}
