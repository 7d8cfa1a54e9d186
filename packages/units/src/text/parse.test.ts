import { describe, expect, it } from 'vitest';
import { unit } from '../index.js';

function refusalOf(text) {
  try {
    unit(text);
  } catch (error) {
    return error;
  }
  throw new Error(`${text} was accepted.`);
}

describe('text as people type it', () => {
  it.each([
    ['m²', 'm^2'],
    ['m3', 'm^3'],
    ['kg·m', 'kg*m'],
    ['kg m', 'kg*m'],
    ['m s-1', 'm/s'],
    ['m·s⁻²', 'm/s^2'],
    ['°C', 'degC'],
    ['deg C', 'degC'],
    ['€/MWh', 'EUR/MWh'],
    ['£/therm', 'GBP/therm'],
    ['$/bbl', 'USD/bbl'],
    ['kW h', 'kWh'],
    ['EUR/MWh/h', 'EUR/MWh/h'],
    ['EUR / MWh', 'EUR/MWh'],
    ['euros per megawatt hour', 'EUR/MWh'],
    ['4492800s', '4492800 s'],
    ['megawatt', 'MW'],
    ['metre', 'm'],
    ['hours', 'h'],
    ['℃', 'degC'],
    ['ºF', 'degF'],
    ['\u00b5s', 'us'],
    ['k\u2126', 'kohm'],
    ['henries', 'H'],
    ['Smc', 'Sm3'],
    ['Sm³', 'Sm3'],
    ['MVAr', 'Mvar'],
    ['percent', '%'],
    ['dimensionless', '1'],
  ])('reads %s as %s', (text, printed) => {
    expect(unit(text).toString()).toBe(printed);
  });

  it('tells mW from MW', () => {
    expect(unit('MW').equals('1e9 mW')).toBe(true);
  });
});

describe('refusals', () => {
  it.each([
    ['Mwh', 'did you mean MWh?'],
    ['EUR/Mwh', 'did you mean MWh?'],
    ['KW', 'kW'],
    ['megawat', 'megawatt'],
    ['kh', 'Unknown unit "kh"'],
  ])('answers %s with "%s"', (text, advice) => {
    expect(refusalOf(text)).toMatchObject({
      code: 'UNKNOWN_UNIT',
      message: expect.stringContaining(advice),
    });
  });

  it.each([
    ['mt', ['t', 'Mt']],
    ['MT', ['t', 'Mt']],
    ['Mm³', ['1000 m^3', '1e6 m^3', 'Mm^3']],
    ['USD/mt', ['t', 'Mt']],
    ['ct', ['EURct', 'USct']],
    ['MBtu', ['kBtu', 'MMBtu']],
    ['EUR/MW h', ['EUR/(MW*h)', 'EUR/MW*h']],
  ])('refuses %s, which reads as %j', (text, suggestions) => {
    expect(refusalOf(text)).toMatchObject({ code: 'AMBIGUOUS_UNIT', suggestions });
  });

  it.each(['constructor', '__proto__', 'toString', 'hasOwnProperty', 'prototype'])(
    'takes %s for an unknown unit',
    (text) => {
      expect(refusalOf(text).code).toBe('UNKNOWN_UNIT');
    },
  );

  it.each(['', ' ', 'm/', '(m', 'm^1.5', 'm+s', '0 m', 'm 2'])('cannot read "%s"', (text) => {
    expect(refusalOf(text).code).toBe('INVALID_UNIT_SYNTAX');
  });

  it.each([
    [`${' '.repeat(255)}m`, `${' '.repeat(256)}m`, '256 characters'],
    [`${'('.repeat(32)}m${')'.repeat(32)}`, `${'('.repeat(33)}m${')'.repeat(33)}`, '32 nested'],
    ['m^64/m^63', 'm^65', '±64'],
    ['m^-64*m^64*m', '(m^8)^9', '±64'],
    ['1e0 m', '1e99999999 m', '4000 digits'],
  ])('reads text at a limit, and refuses it past the limit (%#)', (within, past, limit) => {
    expect(unit(within).equals('m')).toBe(true);
    expect(refusalOf(past)).toMatchObject({
      code: 'UNIT_LIMIT_EXCEEDED',
      message: expect.stringContaining(limit),
    });
  });
});

it('reads a symbol before a degree sign as a unit, and never as a prefix', () => {
  expect(unit('W/(m°K)').toJSON()).toBe('W/m/K');
  expect(unit('kJ/(kg°C)').equals('kJ/kg/K')).toBe(true);
  expect(() => unit('W/m°K')).toThrow('ambiguous');
});

it.each(['degree day', 'MWh/degree-days'])('does not take %s for an angle', (text) => {
  expect(() => unit(text)).toThrow('write K*day or degR*day');
});
