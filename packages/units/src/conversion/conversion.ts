import { gcd, ONE, over, type Ratio, raised, times, toDouble } from '../algebra/ratio.js';
import { limitExceeded } from '../errors.js';
import type { UnitLike } from '../types/unit-like.js';
import { incompatible } from './incompatible.js';
import { readMeasure } from './read-measure.js';
import { timeExponentBetween } from './relation.js';

/**
 * `(value * multiplier + addend) / divisor`. The three are whole numbers where doubles can hold
 * them, so 9 kW is 0.009 MW, where a rounded factor gives 0.009000000000000001.
 */
export interface Conversion {
  readonly multiplier: number;
  readonly addend: number;
  readonly divisor: number;
}

const NO_OFFSET: Ratio = [0n, 1n];

export function apply({ multiplier, addend, divisor }: Conversion, value: number): number {
  const scaled = value * multiplier + addend;
  // Near the largest double the product can overflow although the result fits.
  return Math.abs(scaled) === Infinity ? value * (multiplier / divisor) : scaled / divisor;
}

/**
 * Does what {@link apply} does, two values a turn, which halves the cost of the loop itself.
 * Returns how many it has done: it leaves an odd last value, and stops before an overflow.
 */
export function applyInPairs(
  { multiplier, addend, divisor }: Conversion,
  values: Float64Array,
  converted: Float64Array,
): number {
  const last = values.length - 1;
  let index = 0;
  for (; index < last; index += 2) {
    const first = (values[index] as number) * multiplier + addend;
    const second = (values[index + 1] as number) * multiplier + addend;
    if (Math.abs(first) > Number.MAX_VALUE || Math.abs(second) > Number.MAX_VALUE) break;
    converted[index] = first / divisor;
    converted[index + 1] = second / divisor;
  }
  return index;
}

/** Without a `duration` in seconds, the dimensions must be equal. */
export function conversionBetween(from: UnitLike, to: UnitLike, duration?: Ratio): Conversion {
  const [source, target] = [readMeasure(from), readMeasure(to)];
  const timeExponent = timeExponentBetween(source, target);
  if (timeExponent === undefined || (timeExponent && !duration)) throw incompatible(from, to);

  const factor = times(over(source.scale, target.scale), raised(duration ?? ONE, timeExponent));
  const rounded = toDouble(factor);
  if (rounded === 0 || rounded === Infinity) {
    throw limitExceeded(`The factor from ${from} to ${to} is past the range of a number`);
  }

  // The shift, (source zero - target zero) / target scale, has a sign and so is no Ratio.
  const [[a, b], [c, d]] = [source.zero ?? NO_OFFSET, target.zero ?? NO_OFFSET];
  const shiftAbove = (a * d - c * b) * target.scale[1];
  const shiftBelow = b * d * target.scale[0];

  const parts = [factor[0] * shiftBelow, shiftAbove * factor[1], factor[1] * shiftBelow];
  const common = parts.reduce(gcd);
  const [multiplier = 1, addend = 0, divisor = 1] = parts.map((part) => Number(part / common));
  if ([multiplier, addend, divisor].every(Number.isSafeInteger)) {
    return { multiplier, addend, divisor };
  }
  const sign = shiftAbove < 0n ? -1n : 1n;
  const shift = Number(sign) * toDouble([sign * shiftAbove, shiftBelow]);
  return { multiplier: rounded, addend: shift, divisor: 1 };
}
