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

/** The kinds of quantity that several units measure, besides the base dimensions. */
export const DERIVED_KINDS = {
  number: {},
  volume: { length: 3 },
  speed: { length: 1, time: -1 },
  frequency: { time: -1 },
  pressure: { length: -1, mass: 1, time: -2 },
  energy: { length: 2, mass: 1, time: -2 },
  charge: { time: 1, current: 1 },
} as const satisfies Record<string, Dimension>;

type KindName = BaseDimension | keyof typeof DERIVED_KINDS;

/** What a unit measures: by name, or spelled out. */
export type Kind = KindName | Dimension;

export function dimensionOfKind(kind: Kind): Dimension {
  const derived: { readonly [Name in KindName]?: Dimension } = DERIVED_KINDS;
  return typeof kind === 'string' ? (derived[kind] ?? { [kind]: 1 }) : kind;
}
