import { afterEach, expect, it } from 'vitest';
import { compatibility, convert, quantity, unit, unitAliases, withoutAliases } from '../index.js';

afterEach(() => unitAliases.clear());

it.each([
  ['p/therm', 'GBP/MWh', 0.01 / 0.029307107017222],
  ['p/th', 'GBp/therm', 1],
  ['p/kWh', 'GBP/MWh', 10],
  ['öre/kWh', 'SEK/MWh', 10],
  ['NOKore/kWh', 'NOK/MWh', 10],
  ['DKKore/kWh', 'DKK/MWh', 10],
  ['MtCO2', 'ktCO2', 1000],
  ['tCO₂e', 'kgCO2eq', 1000],
  ['g CO2-eq/kWh', 'kgCO2e/MWh', 1],
  ['EUR/t CO2', 'EUR/t', 1],
  ['bcm', 'm3', 1e9],
  ['MMcf', 'm3', 1e6 * 0.3048 ** 3],
  ['Bcf/day', 'MMcf/day', 1000],
  ['scm', 'Sm3', 1],
  ['MWp', 'kWp', 1000],
  ['kWh/kWp', 'h', 1],
  ['GWh_th', 'MWh th', 1000],
  ['MWh_th', 'GJ', 3.6],
  ['MW', 'kW_el', 1000],
  ['MWe', 'MW_el', 1],
])('converts 1 %s to %s', (from, to, expected) => {
  expect(convert(1, from, to) / expected).toBeCloseTo(1, 12);
  expect(unit(unit(from).toJSON()).equals(from)).toBe(true);
  expect(unit(from).toJSON()).toMatch(/^[ -~]+$/);
});

it.each([
  ['m3', 'MWh', 'calorific value'],
  ['MWh', 'Sm3', 'calorific value'],
  ['Nm3/h', 'MW', 'calorific value'],
  ['m3/h', 'MWh_th', 'calorific value'],
  ['bcm', 'TWh', 'calorific value'],
  ['EUR/MWh', 'EUR/scm', 'calorific value'],
  ['USD/MMcf', 'USD/MMBtu', 'calorific value'],
  ['MWh_th', 'MWh_el', 'efficiency'],
  ['MW_el', 'MWh_th', 'efficiency'],
  ['EUR/MWh_th', 'EUR/MWh_el', 'efficiency'],
  ['öre/kWh', 'NOK/MWh', 'exchange rate'],
  ['scm', 'm3', 'different things'],
  ['m', 'kg/s', 'different things'],
  ['Sm3', 'kg', 'different things'],
])('refuses %s to %s, and names the %s', (from, to, reason) => {
  expect(() => convert(1, from, to)).toThrow(reason);
  expect(compatibility(from, to).verdict).toBe('never');
});

it.each([
  ['øre/kWh', 'NOKore or DKKore'],
  ['kr/MWh', 'SEK, NOK, DKK or ISK'],
  ['MTCO2e', 't or Mt'],
  ['USD/Mcf', '1000 ft^3 or MMcf'],
])('offers the readings of %s', (text, choices) => {
  expect(() => unit(text)).toThrow(`ambiguous: write ${choices}.`);
});

it.each([
  ['EUR/tCO2', 'gCO2e/kWh', '0.006 EUR/MWh', 'EUR/MWh'],
  ['MW_th', 'h', '6 MWh_th'],
  ['EUR/MWh', 'kWh_el', '0.006 EUR'],
  ['MWh_th', 'MWh_el/MWh_th', '6 MWh_el'],
  ['MWh_el', '1/h', '6 MW_el'],
  ['MWh_th', '1/kW_th', '6000 h'],
])('multiplies %s by %s', (left, right, expected, target) => {
  const product = quantity(2, left).mul(quantity(3, right));
  expect(String(target ? product.to(target) : product)).toBe(expected);
});

it('does not price electricity at the price of heat', () => {
  const cost = quantity(30, 'EUR/MWh_th').mul(quantity(2, 'MWh_el'));
  expect(() => cost.to('EUR')).toThrow('efficiency');
  expect(() => quantity(1, 'MWh_el').add(quantity(1, 'MWh_th'))).toThrow('efficiency');
  unitAliases.set('heat', 'MWh_th');
  expect(() => convert(1, 'heat', 'MWh_el')).toThrow('efficiency');
});

it("lets a program's own alias of such a name win", () => {
  unitAliases.set('bcm', 'GSm3');
  unitAliases.set('th', '1000');
  unitAliases.set('Wp', '0.8 W');
  unitAliases.set('cf', 'ft^3');
  unitAliases.set('øre', '0.01 NOK');
  expect(convert(1, 'bcm', 'Sm3')).toBe(1e9);
  expect(convert(1, 'th EUR', 'EUR')).toBe(1000);
  expect(convert(1, 'kWp', 'W')).toBe(800);
  expect(convert(1, 'Mcf', 'ft^3')).toBe(1e6);
  expect(convert(100, 'øre', 'NOK')).toBe(1);
  expect(['bcm', 'p/kWh'].map(withoutAliases)).toEqual(['GSm3', 'p/kWh']);
  expect(() => unitAliases.set('therm', 'MWh')).toThrow('built in');
});
