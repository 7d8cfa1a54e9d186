import type { Labelled } from '../shape/parts.js';
import { cumsum } from './cumsum.js';
import * as reductions from './reductions.js';

export type ReductionName = Exclude<keyof typeof reductions, 'variance'> | 'var' | 'cumsum';

export function reduceByName<T extends Labelled>(
  name: ReductionName,
  x: T,
  args: readonly unknown[],
): T {
  // Not a constant of the module, which may load before the one that it imports.
  const byName = { ...reductions, var: reductions.variance, cumsum };
  return (byName[name] as (x: T, ...args: readonly unknown[]) => T)(x, ...args);
}
