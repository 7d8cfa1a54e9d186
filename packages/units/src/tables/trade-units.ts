import type { UnitTable } from './unit-row.js';

const LARGE = ['k', 'M', 'G'] as const;

/** What a currency takes: kEUR, M€. */
export const CURRENCY_PREFIXES = ['k', 'M'] as const;

/** The units of the energy trade. Any other currency is its ISO 4217 code and nothing more. */
export const TRADE_UNITS = {
  Wh: {
    kind: 'energy',
    size: '3600',
    prefixes: [...LARGE, 'T', 'P', 'm', 'u'],
    names: ['watthour'],
  },
  Btu: { kind: 'energy', size: '1055.05585262', prefixes: ['k'], also: ['BTU'] },
  therm: { kind: 'energy', size: '1055.05585262e5', names: ['therm'], also: ['thm'] },
  Dth: { kind: 'energy', size: '1055.05585262e6', names: ['dekatherm', 'decatherm'] },
  MMBtu: { kind: 'energy', size: '1055.05585262e6', also: ['MMBTU', 'mmBtu'] },
  toe: { kind: 'energy', size: '41.868e9', prefixes: LARGE },
  cal: { kind: 'energy', size: '4.184', prefixes: LARGE, names: ['calorie'] },
  var: { kind: 'reactivePower', prefixes: LARGE, also: ['VAr', 'VAR'] },
  varh: { kind: 'reactiveEnergy', size: '3600', prefixes: LARGE, also: ['VArh', 'VARh'] },
  VA: { kind: 'apparentPower', prefixes: LARGE, names: ['voltampere'] },
  VAh: { kind: 'apparentEnergy', size: '3600', prefixes: LARGE },
  Ah: { kind: 'charge', size: '3600', prefixes: ['k', 'm'] },
  Sm3: { kind: 'standardVolume', prefixes: LARGE, also: ['Smc'] },
  Nm3: { kind: 'normalVolume', prefixes: LARGE, also: ['Nmc'] },
  L: {
    kind: 'volume',
    size: '1e-3',
    prefixes: [...LARGE, 'h', 'd', 'c', 'm', 'u', 'n'],
    names: ['litre', 'liter'],
    also: ['l'],
  },
  gal: { kind: 'volume', size: '3.785411784e-3', names: ['gallon'] },
  bbl: { kind: 'volume', size: '0.158987294928', prefixes: ['k'], names: ['barrel'] },
  MMbbl: { kind: 'volume', size: '0.158987294928e6' },
  t: { kind: 'mass', size: '1e3', prefixes: LARGE, names: ['tonne'] },
  lb: { kind: 'mass', size: '0.45359237', also: ['lbs'] },
  EUR: { kind: 'EUR', prefixes: CURRENCY_PREFIXES, names: ['euro'], also: ['€'] },
  GBP: { kind: 'GBP', prefixes: CURRENCY_PREFIXES, also: ['£'] },
  USD: { kind: 'USD', prefixes: CURRENCY_PREFIXES, also: ['$'] },
  EURct: { kind: 'EUR', size: '0.01', names: ['eurocent'], also: ['€ct', 'c€'] },
  GBp: { kind: 'GBP', size: '0.01', also: ['GBX', 'pence'] },
  USct: { kind: 'USD', size: '0.01' },
} as const satisfies UnitTable;
