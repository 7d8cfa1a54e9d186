import { ENERGY } from './kinds.js';
import type { UnitTable } from './unit-row.js';

// The one inexact number in the tables. Its error is far below what a double can show.
const PI = '3.14159265358979323846264338328';

/** Units of time, weather and science, and plain numbers. */
export const GENERAL_UNITS = {
  // symbol: [kind, size, long names, other spellings, prefixes]
  min: ['time', '60', 'minute', 'mins'],
  h: ['time', '3600', 'hour hr'],
  day: ['time', '86400', 'day', 'd'],
  week: ['time', '604800', 'week', 'wk'],
  mo: ['time', '2592000', 'month'],
  yr: ['time', '31536000', 'year yr', 'y'],
  degC: ['temperature', '', '', '°C celsius Celsius', '', ['273.15', 'K']],
  degF: ['temperature', '5/9', '', '°F fahrenheit Fahrenheit', '', ['459.67/1.8', 'degR']],
  degR: ['temperature', '5/9', '', '°R rankine'],
  in: ['length', '0.0254', '', 'inch inches'],
  ft: ['length', '0.3048', '', 'foot feet'],
  yd: ['length', '0.9144', 'yard'],
  mi: ['length', '1609.344', 'mile'],
  nmi: ['length', '1852', 'nautical_mile'],
  micron: ['length', '1e-6', 'micron'],
  angstrom: ['length', '1e-10', 'angstrom', 'Å'],
  au: ['length', '149597870700'],
  // 648 000/π au
  pc: ['length', `96939420213600000/${PI}`, 'parsec', '', 'kMG'],
  ha: [{ length: 2 }, '1e4', 'hectare'],
  knot: [{ length: 1, time: -1 }, '1852/3600', 'knot', 'kn'],
  mph: [{ length: 1, time: -1 }, '1609.344/3600'],
  bar: [{ length: -1, mass: 1, time: -2 }, '1e5', 'bar', '', 'km'],
  atm: [{ length: -1, mass: 1, time: -2 }, '101325', 'atmosphere'],
  // A pound-force on a square inch
  psi: [{ length: -1, mass: 1, time: -2 }, '4.4482216152605/0.00064516'],
  eV: [ENERGY, '1.602176634e-19', 'electronvolt', '', 'kMGTPmun'],
  deg: ['angle', `${PI}/180`, 'degree', '°'],
  counts: ['counts', '', 'count'],
  '%': [{}, '0.01', '', 'percent'],
  ppm: [{}, '1e-6'],
  ppb: [{}, '1e-9'],
  dimensionless: [{}],
} as const satisfies UnitTable;
