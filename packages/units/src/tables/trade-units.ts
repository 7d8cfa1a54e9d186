import type { UnitTable } from './unit-row.js';

/** What a currency takes: kEUR, M€. */
export const CURRENCY_PREFIXES = 'k M';

/** The units of the energy trade. Any other currency is its ISO 4217 code and nothing more. */
export const TRADE_UNITS = {
  Wh: { kind: 'energy', size: '3600', prefixes: 'k M G T P m u', names: 'watthour' },
  Btu: { kind: 'energy', size: '1055.05585262', prefixes: 'k', also: 'BTU' },
  therm: { kind: 'energy', size: '1055.05585262e5', names: 'therm', also: 'thm' },
  Dth: { kind: 'energy', size: '1055.05585262e6', names: 'dekatherm decatherm' },
  MMBtu: { kind: 'energy', size: '1055.05585262e6', also: 'MMBTU mmBtu' },
  toe: { kind: 'energy', size: '41.868e9', prefixes: 'k M G' },
  cal: { kind: 'energy', size: '4.184', prefixes: 'k M G', names: 'calorie' },
  var: { kind: 'reactivePower', prefixes: 'k M G', also: 'VAr VAR' },
  varh: { kind: { reactivePower: 1, time: 1 }, size: '3600', prefixes: 'k M G', also: 'VArh VARh' },
  VA: { kind: 'apparentPower', prefixes: 'k M G', names: 'voltampere' },
  VAh: { kind: { apparentPower: 1, time: 1 }, size: '3600', prefixes: 'k M G' },
  Ah: { kind: 'charge', size: '3600', prefixes: 'k m' },
  Sm3: { kind: 'standardVolume', prefixes: 'k M G', also: 'Smc' },
  Nm3: { kind: 'normalVolume', prefixes: 'k M G', also: 'Nmc' },
  L: {
    kind: 'volume',
    size: '1e-3',
    prefixes: 'k M G h d c m u n',
    names: 'litre liter',
    also: 'l',
  },
  gal: { kind: 'volume', size: '3.785411784e-3', names: 'gallon' },
  bbl: { kind: 'volume', size: '0.158987294928', prefixes: 'k', names: 'barrel' },
  MMbbl: { kind: 'volume', size: '0.158987294928e6' },
  t: { kind: 'mass', size: '1e3', prefixes: 'k M G', names: 'tonne' },
  lb: { kind: 'mass', size: '0.45359237', also: 'lbs' },
  EUR: { kind: 'EUR', prefixes: CURRENCY_PREFIXES, names: 'euro', also: '€' },
  GBP: { kind: 'GBP', prefixes: CURRENCY_PREFIXES, also: '£' },
  USD: { kind: 'USD', prefixes: CURRENCY_PREFIXES, also: '$' },
  EURct: { kind: 'EUR', size: '0.01', names: 'eurocent', also: '€ct c€' },
  GBp: { kind: 'GBP', size: '0.01', also: 'GBX pence' },
  USct: { kind: 'USD', size: '0.01' },
} as const satisfies UnitTable;
