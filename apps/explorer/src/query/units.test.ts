import { expect, it } from 'vitest';
import { suitableRule, unitsFor } from './units.js';

it('offers only units that convert', () => {
  expect(unitsFor('MW')).toEqual([
    'W',
    'kW',
    'MW',
    'GW',
    'Wh',
    'kWh',
    'MWh',
    'GWh',
    'TWh',
    'MJ',
    'GJ',
    'therm',
    'MMBtu',
  ]);
  expect(unitsFor('degC')).toEqual(['degC', 'degF', 'K']);
  expect(unitsFor('EUR/MWh')).toContain('EUR/kWh');
  expect(unitsFor('EUR/MWh')).not.toContain('MWh');
  expect(unitsFor('widgets')).toEqual(['widgets']);
  expect(unitsFor(undefined)).toEqual([]);
});

it.each([
  ['MW', 'AverageAndReplicate', 'MWh', 'SumAndDivide'],
  ['MWh', 'SumAndDivide', 'kW', 'AverageAndReplicate'],
  ['MWh', 'AverageAndReplicate', 'GWh', 'AverageAndReplicate'],
  ['MWh', 'Undefined', 'MWh', 'SumAndDivide'],
  [undefined, 'Undefined', '', 'AverageAndReplicate'],
] as const)(
  'reads %s, registered %s, in %s with %s',
  (unitOfMeasure, aggregationRule, unit, rule) => {
    expect(suitableRule({ unitOfMeasure, aggregationRule }, unit)).toBe(rule);
  },
);
