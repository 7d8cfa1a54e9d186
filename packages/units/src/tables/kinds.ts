import type { CurrencyCode } from './currencies.js';

/** The dimensions that all units are built from. Each currency is one, so EUR never becomes USD. */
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
 * Marks energy or power as thermal or electric. MWh_th and MWh_el each convert to and from plain
 * MWh, but not to each other.
 */
export type Mark = 'th' | 'el';

/** A dimension with the exponents of `th` and `el`. The public `Dimension` leaves those out. */
export type MarkedDimension = Dimension & { readonly [Name in Mark]?: number };

export function withoutMarks({ th, el, ...dimension }: MarkedDimension): Dimension {
  return dimension;
}

export const ENERGY = { length: 2, mass: 1, time: -2 } as const;

/** What a unit measures: a base dimension by its name, or a product of them. */
export type Kind = BaseDimension | MarkedDimension;
