import type { UnitTable } from './unit-row.js';

/** The units of single markets. Programs define these as aliases too, and such an alias wins. */
export const MARKET_UNITS = {
  // symbol: [kind, size, long names, other spellings, prefixes]
  W_th: [{ length: 2, mass: 1, time: -3, th: 1 }, '', '', 'Wth', 'kMGT'],
  W_el: [{ length: 2, mass: 1, time: -3, el: 1 }, '', '', 'Wel We', 'kMGT'],
  Wh_th: [{ length: 2, mass: 1, time: -2, th: 1 }, '3600', '', 'Whth', 'kMGT'],
  Wh_el: [{ length: 2, mass: 1, time: -2, el: 1 }, '3600', '', 'Whel Whe', 'kMGT'],
  Wp: [{ length: 2, mass: 1, time: -3 }, '', '', '', 'kMGT'],
  tCO2: ['mass', '1e3', '', '', 'kMG'],
  tCO2e: ['mass', '1e3', '', 'tCO2eq', 'kMG'],
  gCO2: ['mass', '1e-3', '', '', 'k'],
  gCO2e: ['mass', '1e-3', '', 'gCO2eq', 'k'],
  scm: ['standardVolume'],
  bcm: [{ length: 3 }, '1e9'],
  MMcf: [{ length: 3 }, '28316.846592'],
  Bcf: [{ length: 3 }, '28316.846592e3'],
  SEKore: ['SEK', '0.01', '', 'öre'],
  NOKore: ['NOK', '0.01'],
  DKKore: ['DKK', '0.01'],
} as const satisfies UnitTable;
