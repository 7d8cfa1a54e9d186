import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkConversion, compatibility, convert, convertArray, converter } from '../index.js';

describe('convert', () => {
  it.each([
    [5, 'MWh', 'GJ', 18],
    [1, 'm', 'nm', 1e9],
    [3.6, 'km/h', 'm/s', 1],
    [9, 'kW', 'MW', 0.009],
    [1, 'yr', 'day', 365],
    [1, 'mo', 'h', 720],
    [80, 'EUR/MWh', 'EURct/kWh', 8],
    [100, 'degC', 'degF', 212],
    [-40, 'degF', 'degC', -40],
    [0, 'degC', 'K', 273.15],
    [1e308, 'MWh', 'TJ', 3.6e305],
  ])('gives %d %s in %s as exactly %d', (value, from, to, expected) => {
    expect(convert(value, from, to)).toBe(expected);
  });

  it.each([
    ['MW', 'EUR', 'such as kW or GW'],
    ['MW', 'MWh', 'takes a duration'],
    ['EUR/MWh', 'USD/MWh', 'takes an exchange rate'],
    ['MVA', 'MW', 'measure different things'],
    ['Sm3', 'm3', 'measure different things'],
  ])('refuses %s to %s, and says "%s"', (from, to, wayOut) => {
    expect(() => convert(1, from, to)).toThrow(
      expect.objectContaining({
        code: 'INCOMPATIBLE_UNITS',
        message: expect.stringContaining(wayOut),
      }),
    );
  });

  it.each(['5', null, undefined])('does not take %j for a number', (value) => {
    expect(() => convert(value, 'kW', 'MW')).toThrow('Expected a number');
  });
});

it('converts through a duration when given one', () => {
  expect(converter('MW', 'MWh', { overSeconds: 900 })(100)).toBe(25);
  expect(converter('MWh', 'kW', { overSeconds: 23 * 3600 })(230)).toBe(10_000);
  expect(() => converter('MW', 'MWh', { overSeconds: 0 })).toThrow('above zero');
});

it('keeps missing values missing in an array, and leaves the input alone', () => {
  const input = [1500, null, Number.NaN];
  expect([...convertArray(input, 'kW', 'MW')]).toEqual([1.5, Number.NaN, Number.NaN]);
  expect(input).toEqual([1500, null, Number.NaN]);
  expect(() => convertArray([1, '2'], 'kW', 'MW')).toThrow('at index 1');
});

it('sorts units by whether a series can be had in the target', () => {
  expect(checkConversion(['MW', 's', 'kW/s', 'nonsense'], 'kW')).toEqual({
    targetUnitOfMeasure: 'kW',
    convertibleInputUnitsOfMeasure: ['MW', 'kW/s'],
    notConvertibleInputUnitsOfMeasure: ['s', 'nonsense'],
  });
});

it('never takes a Celsius reading through time', () => {
  expect(compatibility('degC', 'K*h')).toEqual({ verdict: 'never' });
});

describe('convertArray on a Float64Array', () => {
  it.each([
    ['MWh', 'GJ', [], []],
    ['MWh', 'GJ', [5, Number.NaN, 10], [18, Number.NaN, 36]],
    ['MWh', 'GJ', [5, 10, 5, -Infinity, 10, 5], [18, 36, 18, -Infinity, 36, 18]],
    ['MWh', 'GJ', [5, 10, 2 ** 1021, 5], [18, 36, 3.6 * 2 ** 1021, 18]],
    ['MWh', 'GJ', [5, -(2 ** 1021)], [18, -3.6 * 2 ** 1021]],
    ['kW', 'MW', [9, 9], [0.009, 0.009]],
    ['degC', 'K', [0, 100], [273.15, 373.15]],
  ])('converts %s to %s in %j', (from, to, values, expected) => {
    expect([...convertArray(Float64Array.from(values), from, to)]).toEqual(expected);
  });

  it('gives to the last bit what a plain array and `convert` give', () => {
    const value = fc.oneof(
      { arbitrary: fc.double({ min: -1e9, max: 1e9 }), weight: 12 },
      fc.double(),
      fc.constantFrom(Number.NaN, Infinity, -Infinity, -0, 5e-324, Number.MAX_VALUE, -(2 ** 1021)),
    );
    const units = fc.constantFrom(['MWh', 'GJ'], ['kW', 'MW'], ['degF', 'degC'], ['MW', 'MW']);
    fc.assert(
      fc.property(fc.array(value, { maxLength: 15 }), units, (values, [from, to]) => {
        const view = Float64Array.of(7, ...values, 7).subarray(1, -1);
        const converted = [...convertArray(view, from, to)];
        expect(converted).toEqual([...convertArray(values, from, to)]);
        expect(converted).toEqual(values.map((each) => convert(each, from, to)));
      }),
      { seed: 23, numRuns: 500 },
    );
  });
});
