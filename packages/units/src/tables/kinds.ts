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

/** The kinds of quantity that have a named unit and are not a base dimension. */
export const DERIVED_KINDS = {
  number: {},
  area: { length: 2 },
  volume: { length: 3 },
  speed: { length: 1, time: -1 },
  frequency: { time: -1 },
  force: { length: 1, mass: 1, time: -2 },
  pressure: { length: -1, mass: 1, time: -2 },
  energy: { length: 2, mass: 1, time: -2 },
  power: { length: 2, mass: 1, time: -3 },
  reactiveEnergy: { reactivePower: 1, time: 1 },
  apparentEnergy: { apparentPower: 1, time: 1 },
  charge: { time: 1, current: 1 },
  voltage: { length: 2, mass: 1, time: -3, current: -1 },
  resistance: { length: 2, mass: 1, time: -3, current: -2 },
  conductance: { length: -2, mass: -1, time: 3, current: 2 },
  capacitance: { length: -2, mass: -1, time: 4, current: 2 },
  inductance: { length: 2, mass: 1, time: -2, current: -2 },
  magneticFlux: { length: 2, mass: 1, time: -2, current: -1 },
  magneticFluxDensity: { mass: 1, time: -2, current: -1 },
  solidAngle: { angle: 2 },
  luminousFlux: { luminosity: 1, angle: 2 },
  illuminance: { length: -2, luminosity: 1, angle: 2 },
  dose: { length: 2, time: -2 },
  catalyticActivity: { time: -1, substance: 1 },
} as const satisfies Record<string, Dimension>;

export type Kind = BaseDimension | keyof typeof DERIVED_KINDS;

export function dimensionOfKind(kind: Kind): Dimension {
  const derived: { readonly [Name in Kind]?: Dimension } = DERIVED_KINDS;
  return derived[kind] ?? { [kind]: 1 };
}
