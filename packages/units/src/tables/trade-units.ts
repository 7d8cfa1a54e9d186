import { ENERGY } from './kinds.js';
import type { UnitTable } from './unit-row.js';

/** What a currency takes: kEUR, M€. */
export const CURRENCY_PREFIXES = 'kM';

/** The units of the energy trade. Any other currency is its ISO 4217 code and nothing more. */
export const TRADE_UNITS = {
  // symbol: [kind, size, long names, other spellings, prefixes]
  Wh: [ENERGY, '3600', 'watthour', '', 'kMGTPmu'],
  Btu: [ENERGY, '1055.05585262', '', 'BTU', 'k'],
  therm: [ENERGY, '1055.05585262e5', 'therm', 'thm th'],
  Dth: [ENERGY, '1055.05585262e6', 'dekatherm decatherm'],
  MMBtu: [ENERGY, '1055.05585262e6', '', 'MMBTU mmBtu'],
  toe: [ENERGY, '41.868e9', '', '', 'kMG'],
  cal: [ENERGY, '4.184', 'calorie', '', 'kMG'],
  var: ['reactivePower', '', '', 'VAr VAR', 'kMG'],
  varh: [{ reactivePower: 1, time: 1 }, '3600', '', 'VArh VARh', 'kMG'],
  VA: ['apparentPower', '', 'voltampere', '', 'kMG'],
  VAh: [{ apparentPower: 1, time: 1 }, '3600', '', '', 'kMG'],
  Ah: [{ time: 1, current: 1 }, '3600', '', '', 'km'],
  Sm3: ['standardVolume', '', '', 'Smc', 'kMG'],
  Nm3: ['normalVolume', '', '', 'Nmc', 'kMG'],
  L: [{ length: 3 }, '1e-3', 'litre liter', 'l', 'kMGhdcmun'],
  gal: [{ length: 3 }, '3.785411784e-3', 'gallon'],
  bbl: [{ length: 3 }, '0.158987294928', 'barrel', '', 'k'],
  MMbbl: [{ length: 3 }, '0.158987294928e6'],
  t: ['mass', '1e3', 'tonne', '', 'kMG'],
  lb: ['mass', '0.45359237', '', 'lbs'],
  EUR: ['EUR', '', 'euro', '€', CURRENCY_PREFIXES],
  GBP: ['GBP', '', '', '£', CURRENCY_PREFIXES],
  USD: ['USD', '', '', '$', CURRENCY_PREFIXES],
  EURct: ['EUR', '0.01', 'eurocent', '€ct c€'],
  GBp: ['GBP', '0.01', '', 'GBX pence p'],
  USct: ['USD', '0.01'],
} as const satisfies UnitTable;
