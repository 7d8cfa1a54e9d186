import type { UnitTable } from './unit-row.js';

// The one inexact number in the tables. Its error is far below what a double can show.
const PI = '3.14159265358979323846264338328';

/** Units of time, weather and science, and plain numbers. */
export const GENERAL_UNITS = {
  min: { kind: 'time', size: '60', names: 'minute', also: 'mins' },
  h: { kind: 'time', size: '3600', names: 'hour hr' },
  day: { kind: 'time', size: '86400', names: 'day', also: 'd' },
  week: { kind: 'time', size: '604800', names: 'week', also: 'wk' },
  mo: { kind: 'time', size: '2592000', names: 'month' },
  yr: { kind: 'time', size: '31536000', names: 'year yr', also: 'y' },
  degC: {
    kind: 'temperature',
    offset: { zero: '273.15', difference: 'K' },
    also: '°C celsius Celsius',
  },
  degF: {
    kind: 'temperature',
    size: '5/9',
    offset: { zero: '459.67/1.8', difference: 'degR' },
    also: '°F fahrenheit Fahrenheit',
  },
  degR: { kind: 'temperature', size: '5/9', also: '°R rankine' },
  in: { kind: 'length', size: '0.0254', also: 'inch inches' },
  ft: { kind: 'length', size: '0.3048', also: 'foot feet' },
  yd: { kind: 'length', size: '0.9144', names: 'yard' },
  mi: { kind: 'length', size: '1609.344', names: 'mile' },
  nmi: { kind: 'length', size: '1852', names: 'nautical_mile' },
  micron: { kind: 'length', size: '1e-6', names: 'micron' },
  angstrom: { kind: 'length', size: '1e-10', names: 'angstrom', also: 'Å' },
  au: { kind: 'length', size: '149597870700' },
  // 648 000/π au
  pc: { kind: 'length', size: `96939420213600000/${PI}`, prefixes: 'k M G', names: 'parsec' },
  ha: { kind: { length: 2 }, size: '1e4', names: 'hectare' },
  knot: { kind: 'speed', size: '1852/3600', names: 'knot', also: 'kn' },
  mph: { kind: 'speed', size: '1609.344/3600' },
  bar: { kind: 'pressure', size: '1e5', prefixes: 'k m', names: 'bar' },
  atm: { kind: 'pressure', size: '101325', names: 'atmosphere' },
  // A pound-force on a square inch
  psi: { kind: 'pressure', size: '4.4482216152605/0.00064516' },
  eV: {
    kind: 'energy',
    size: '1.602176634e-19',
    prefixes: 'k M G T P m u n',
    names: 'electronvolt',
  },
  deg: { kind: 'angle', size: `${PI}/180`, names: 'degree', also: '°' },
  counts: { kind: 'counts', names: 'count' },
  '%': { kind: 'number', size: '0.01', also: 'percent' },
  ppm: { kind: 'number', size: '1e-6' },
  ppb: { kind: 'number', size: '1e-9' },
  dimensionless: { kind: 'number' },
} as const satisfies UnitTable;
