import type { MarkedDimension } from '../tables/kinds.js';
import { loneUnit, type Product } from './product.js';
import { type Ratio, raised, times } from './ratio.js';

/** What a unit means, however it is written: a value v is `v * scale + zero` in SI units. */
export interface Measure {
  readonly dimension: MarkedDimension;
  readonly scale: Ratio;
  /** Absent when it is 0. */
  readonly zero: Ratio | undefined;
}

/** The key by which this package reads a unit's exact size. It is not exported to users. */
export const MEASURE: unique symbol = Symbol('measure');

export function measureOf({ multiplier, terms }: Product): Measure {
  return {
    dimension: combineDimensions(terms.map(([unit, exponent]) => [unit.dimension, exponent])),
    scale: terms.reduce(
      (scale, [unit, exponent]) => times(scale, raised(unit.scale, exponent)),
      multiplier,
    ),
    zero: loneUnit(terms)?.offset?.zero,
  };
}

/** The product of powers of dimensions: sorted by name and without zeros. */
export function combineDimensions(
  powers: readonly (readonly [MarkedDimension, number])[],
): MarkedDimension {
  const sums = new Map<string, number>();
  for (const [dimension, power] of powers) {
    for (const [base, exponent] of Object.entries(dimension)) {
      sums.set(base, (sums.get(base) ?? 0) + exponent * power);
    }
  }
  return Object.fromEntries([...sums].filter(([, sum]) => sum !== 0).sort());
}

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

/** Text that two measures share exactly when they are equal. */
export function keyOf({ dimension, scale, zero }: Measure): string {
  const powers = Object.entries(dimension).map(([base, exponent]) => ` ${base}^${exponent}`);
  return `${scale.join('/')}${powers.join('')}${zero ? ` +${zero.join('/')}` : ''}`;
}
