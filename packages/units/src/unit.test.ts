import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import { CommonUnitOfMeasure, per, Units, unit } from './index.js';

it.each([
  ['micron', 'micrometer', 'µm'],
  ['J', 'kg*m^2/s^2', 'W s'],
  ['MWh', 'MW*h', '3.6 GJ'],
  ['Dth', 'MMBtu', '10 therm'],
])('gives %s, %s and %s one key', (...spellings) => {
  expect(new Set(spellings.map((text) => unit(text).key)).size).toBe(1);
});

it('keeps apart what only looks alike', () => {
  const texts = ['MW', 'mW', 'MVA', 'Mvar', 'm3', 'Sm3', 'Nm3', 'K', 'degC', '1', 'rad', 'counts'];
  expect(new Set(texts.map((text) => unit(text).key)).size).toBe(texts.length);
});

describe('algebra prints as a person would', () => {
  it.each([
    ['MW', 'mul', 'h', 'MWh'],
    ['h', 'mul', 'kvar', 'kvarh'],
    ['EUR/MWh', 'mul', 'MWh', 'EUR'],
    ['EUR/MWh', 'mul', 'MW', 'EUR/h'],
    ['EUR', 'mul', 'USD/EUR', 'USD'],
    ['MWh', 'div', 'h', 'MW'],
    ['MWh', 'div', 'MW', 'h'],
    ['EUR', 'div', 'MWh', 'EUR/MWh'],
    ['MW', 'div', 'MW', '1'],
    ['degC/h', 'mul', 'h', 'K'],
    ['m/s', 'pow', 2, 'm^2/s^2'],
    ['s', 'pow', -1, '1/s'],
    ['kg', 'pow', 0, '1'],
    ['MW^2', 'sqrt', undefined, 'MW'],
    ['ha', 'sqrt', undefined, '100 m'],
    ['J/kg', 'sqrt', undefined, 'm/s'],
    ['degF^2', 'sqrt', undefined, 'degR'],
  ])('%s %s %s is %s', (left, operation, right, printed) => {
    expect(`${unit(left)[operation](right)}`).toBe(printed);
  });

  it.each(['m', 'km*m', 'degC'])('finds no exact root of %s', (text) => {
    expect(() => unit(text).sqrt()).toThrow(`${text} has no exact square root`);
  });

  it('refuses a fractional power', () => {
    expect(() => unit('m^2').pow(0.5)).toThrow('but got 0.5');
  });
});

it.each([
  ['V/L', '1000*m^-1*kg*s^-3*A^-1'],
  ['J', 'm^2*kg*s^-2'],
  ['km/h', '5/18*m*s^-1'],
  ['EURct/t', '0.00001*kg^-1*EUR'],
  ['MVA', '1000000*VA'],
  ['%', '0.01'],
  ['dimensionless', '1'],
  ['degC', 'degC'],
])('writes %s in base units as %s', (text, base) => {
  expect(unit(text).toBaseString()).toBe(base);
});

it('is its text in JSON and in the console', () => {
  expect(JSON.stringify({ unit: unit('€/MWh') })).toBe('{"unit":"EUR/MWh"}');
  expect(inspect(unit('€/MWh'))).toBe('Unit(EUR/MWh)');
});

it('has a constant for each common unit', () => {
  expect(Object.keys(Units)).toEqual(expect.arrayContaining(Object.keys(CommonUnitOfMeasure)));
  for (const [name, constant] of Object.entries(Units)) expect(constant.equals(name)).toBe(true);
  expect(`${Units.EUR.div(Units.MWh)}`).toBe('EUR/MWh');
});

it('builds the text of one unit over another', () => {
  expect(per(CommonUnitOfMeasure.MWh, CommonUnitOfMeasure.day)).toBe('MWh/day');
  expect(per('EUR', 'MWh/day')).toBe('EUR/(MWh/day)');
  expect(per('MWh', '15min')).toBe('MWh/(15min)');
  expect(() => per('EUR', 'Mwh')).toThrow('did you mean MWh?');
});
