import { ENERGY } from './kinds.js';
import type { UnitTable } from './unit-row.js';

/** The SI base and derived units. */
export const SI_UNITS = {
  // symbol: [kind, size, long names, other spellings, prefixes]
  m: ['length', '', 'metre meter', '', '*'],
  g: ['mass', '1e-3', 'gram', '', '*'],
  s: ['time', '', 'second', 'sec', '*'],
  A: ['current', '', 'ampere amp', '', '*'],
  K: ['temperature', '', 'kelvin', '', '*'],
  mol: ['substance', '', 'mole', '', '*'],
  cd: ['luminosity', '', 'candela', '', '*'],
  rad: ['angle', '', 'radian', '', '*'],
  sr: [{ angle: 2 }, '', 'steradian', '', '*'],
  Hz: [{ time: -1 }, '', 'hertz', '', '*'],
  N: [{ length: 1, mass: 1, time: -2 }, '', 'newton', '', '*'],
  Pa: [{ length: -1, mass: 1, time: -2 }, '', 'pascal', '', '*'],
  J: [ENERGY, '', 'joule', '', '*'],
  W: [{ length: 2, mass: 1, time: -3 }, '', 'watt', '', '*'],
  C: [{ time: 1, current: 1 }, '', 'coulomb', '', '*'],
  V: [{ length: 2, mass: 1, time: -3, current: -1 }, '', 'volt', '', '*'],
  F: [{ length: -2, mass: -1, time: 4, current: 2 }, '', 'farad', '', '*'],
  ohm: [{ length: 2, mass: 1, time: -3, current: -2 }, '', 'ohm', 'Ω', '*'],
  S: [{ length: -2, mass: -1, time: 3, current: 2 }, '', 'siemens', '', '*'],
  Wb: [{ length: 2, mass: 1, time: -2, current: -1 }, '', 'weber', '', '*'],
  T: [{ mass: 1, time: -2, current: -1 }, '', 'tesla', '', '*'],
  H: [{ length: 2, mass: 1, time: -2, current: -2 }, '', 'henry', '', '*'],
  lm: [{ luminosity: 1, angle: 2 }, '', 'lumen', '', '*'],
  lx: [{ length: -2, luminosity: 1, angle: 2 }, '', 'lux', '', '*'],
  Bq: [{ time: -1 }, '', 'becquerel', '', '*'],
  Gy: [{ length: 2, time: -2 }, '', 'gray', '', '*'],
  Sv: [{ length: 2, time: -2 }, '', 'sievert', '', '*'],
  kat: [{ time: -1, substance: 1 }, '', 'katal', '', '*'],
} as const satisfies UnitTable;
