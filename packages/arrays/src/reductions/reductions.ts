import { dataOf, RawArray, type RawData } from '../data-array/raw-array.js';
import { ArrayError, checkArguments, DimensionError, invalidArgument, show } from '../errors.js';
import { mapParts } from '../shape/parts.js';
import { checkSharedOptions } from '../shared-options.js';
import { copyDense } from '../variable/contents.js';
import { axisOf, touches } from '../variable/dims.js';
import type { RawVariable } from '../variable/raw-variable.js';
import { groupsOf } from './groups.js';
import { applyStatistic, type Statistic, spread } from './statistics.js';

/** The dims to reduce: a name or a list. All of them if left out. */
export type ReducedDims = string | readonly string[] | undefined;

function readDims(data: RawVariable, dim: ReducedDims): readonly string[] {
  const dims = typeof dim === 'string' ? [dim] : (dim ?? data.dims);
  if (!Array.isArray(dims)) throw invalidArgument("a dim's name or a list of names", dim);
  for (const name of dims) axisOf(data, name);
  if (new Set(dims).size === dims.length) return dims;
  throw new DimensionError(`Cannot reduce over ${show(dims)}. Name each dim once.`);
}

/** Applies and drops the masks on the reduced dims, and drops the coords on them. */
export function reduceDims<T extends RawData>(
  x: T,
  dim: ReducedDims,
  statistic: Statistic,
  skipNaN = false,
): T {
  const dims = readDims(dataOf<RawData>(x), dim);
  const isReduced = (part: RawVariable): boolean => touches(part, dims);
  const masks = x instanceof RawArray ? [...x.masks.values()].filter(isReduced) : [];
  return withOwnMasks(
    mapParts(
      x,
      (data) =>
        applyStatistic(statistic, data, skipNaN, (part) => groupsOf(part, dims, masks, skipNaN)),
      (label) => (isReduced(label) ? undefined : label),
    ),
  );
}

/** The options of `var` and `std`. */
export interface SpreadOptions {
  /** The divisor is N − ddof: 0 for a whole population, 1 for a sample. */
  readonly ddof: number;
}

/** `var` and `std` take `(dim, { ddof })`, or `({ ddof })` for all dims. */
export type SpreadArguments = [options: SpreadOptions] | [dim: ReducedDims, options: SpreadOptions];

export function reduceSpread<T extends RawData>(
  name: 'var' | 'std',
  x: T,
  args: SpreadArguments,
  skipNaN = false,
): T {
  const [dim, options] = args;
  const optionsFirst = typeof dim === 'object' && dim !== null && 'ddof' in dim;
  const ddof = (optionsFirst ? dim : options)?.ddof;
  if (ddof === undefined || !Number.isInteger(ddof) || ddof < 0) {
    throw new ArrayError(
      `${name} needs a whole ddof, but got ${show(ddof)}. Pass { ddof: 0 } for a population, or { ddof: 1 } for a sample.`,
    );
  }
  const misleading = ['axis', 'skipNaN', 'skipna', ...(dim === undefined ? ['dim'] : [])];
  checkSharedOptions(
    name,
    optionsFirst ? dim : options,
    optionsFirst ? ['ddof', 'dim'] : ['ddof'],
    { misleading },
  );
  checkArguments(args, optionsFirst ? 1 : 2, `${name}(dim, { ddof })`);
  const dims = optionsFirst ? (dim as { dim?: ReducedDims }).dim : dim;
  return reduceDims(x, dims, spread(name, ddof), skipNaN);
}

/** Copies a new result's masks, so that writing to them leaves those of its source alone. */
export function withOwnMasks<T extends RawData>(result: T): T {
  if (result instanceof RawArray) {
    for (const [name, mask] of result.masks) result.masks.set(name, copyDense(mask));
  }
  return result;
}
