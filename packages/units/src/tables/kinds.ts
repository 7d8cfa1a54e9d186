import type { CurrencyCode } from './currencies.js';

/** What all units are made of. Only a rate turns one base dimension into another. */
export type BaseDimension =
  | 'length'
  | 'mass'
  | 'time'
  | 'current'
  | 'temperature'
  | 'substance'
  | 'luminosity'
  | 'angle'
  | 'counts'
  | 'standardVolume'
  | 'normalVolume'
  | 'reactivePower'
  | 'apparentPower'
  | CurrencyCode;

/** The non-zero exponents of a unit by base dimension: m/s is `{ length: 1, time: -1 }`. */
export type Dimension = { readonly [Base in BaseDimension]?: number };

/**
 * Marks energy or power as heat or as electricity. A marked unit converts to and from a plain one,
 * but one mark never turns into the other.
 */
export type Mark = 'th' | 'el';

/** A dimension with the exponents of its marks, which stay inside this package. */
export type MarkedDimension = Dimension & { readonly [Name in Mark]?: number };

export function withoutMarks({ th, el, ...dimension }: MarkedDimension): Dimension {
  return dimension;
}

export const ENERGY = { length: 2, mass: 1, time: -2 } as const;

/** What a unit measures: a base dimension by its name, or a product of them. */
export type Kind = BaseDimension | MarkedDimension;
