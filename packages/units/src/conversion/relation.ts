import { combineDimensions, type Measure } from '../algebra/measure.js';
import type { MarkedDimension } from '../tables/kinds.js';

/** What `from` must be multiplied by to have the dimension of `to`. */
export function dimensionBetween(from: Measure, to: Measure): MarkedDimension {
  return combineDimensions([
    [to.dimension, 1],
    [from.dimension, -1],
  ]);
}

/** The power of time that turns `from` into `to`, which may be 0. Undefined if none does. */
export function timeExponentBetween(from: Measure, to: Measure): number | undefined {
  const { time = 0, th, el, ...others } = dimensionBetween(from, to);
  const isBlocked =
    Object.keys(others).length > 0 || (th && el) || (time !== 0 && (from.zero || to.zero));
  return isBlocked ? undefined : time;
}
