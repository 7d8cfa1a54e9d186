import { limitExceeded } from '../errors.js';
import { MAX_DIGITS } from '../limits.js';

/** An exact positive number in lowest terms. */
export type Ratio = readonly [numerator: bigint, denominator: bigint];

export const ONE: Ratio = [1n, 1n];

const CEILING = 10n ** BigInt(MAX_DIGITS);

function bounded(numerator: bigint, denominator: bigint): Ratio {
  if (numerator < CEILING && denominator < CEILING) return [numerator, denominator];
  throw limitExceeded(`A unit's exact factor is past the limit of ${MAX_DIGITS} digits`);
}

export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

export function isOne([numerator, denominator]: Ratio): boolean {
  return numerator === denominator;
}

export function times([a, b]: Ratio, [c, d]: Ratio): Ratio {
  const [ad, cb] = [gcd(a, d), gcd(c, b)];
  return bounded((a / ad) * (c / cb), (b / cb) * (d / ad));
}

export function over(left: Ratio, [numerator, denominator]: Ratio): Ratio {
  return times(left, [denominator, numerator]);
}

export function raised([numerator, denominator]: Ratio, exponent: number): Ratio {
  if (exponent < 0) return raised([denominator, numerator], -exponent);
  return bounded(numerator ** BigInt(exponent), denominator ** BigInt(exponent));
}

export function powerOfTen(exponent: number): Ratio {
  // A power at the limit is refused like any beyond it, and is quick to work out.
  return raised([10n, 1n], Math.abs(exponent) < MAX_DIGITS ? exponent : MAX_DIGITS);
}

/** Reads `3.6`, `1e-3` or `1852/3600` without rounding. */
export function parseRatio(text: string): Ratio {
  return text.split('/').map(parseDecimal).reduce(over);
}

function parseDecimal(text: string): Ratio {
  const [digits = '', exponent = '0'] = text.split(/e/i);
  const [whole = '', fraction = ''] = digits.split('.');
  return times([BigInt(whole + fraction), 1n], powerOfTen(Number(exponent) - fraction.length));
}

/** The nearest double, ties to even. Dividing two rounded parts would round three times. */
export function toDouble([numerator, denominator]: Ratio): number {
  const scaledBy = (bits: number): Ratio =>
    bits < 0 ? [numerator, denominator << BigInt(-bits)] : [numerator << BigInt(bits), denominator];

  const estimate = numerator.toString(2).length - denominator.toString(2).length;
  const [above, below] = scaledBy(-estimate);
  const leadingBit = above < below ? estimate - 1 : estimate;
  // A double holds 53 bits, and none below 2^-1074.
  const lastBit = Math.max(leadingBit - 52, -1074);

  const [dividend, divisor] = scaledBy(-lastBit);
  const mantissa = dividend / divisor;
  const pastHalf = 2n * (dividend % divisor) - divisor;
  const roundsUp = pastHalf > 0n || (pastHalf === 0n && mantissa % 2n === 1n);
  return Number(roundsUp ? mantissa + 1n : mantissa) * 2 ** lastBit;
}
