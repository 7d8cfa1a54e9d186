import { quantity } from '@wellhead/units';
import { expect, it } from 'vitest';
import { expectRefusal, repeat, series, valuesOf } from '../series.test-support.js';

const load = series({ values: [1, 2, null] });
const summary = (result) => [valuesOf(result), result.unit?.toJSON() ?? null, result.rule];
const [SUM, MEAN] = ['SumAndDivide', 'AverageAndReplicate'];

it('adds and subtracts each kind of operand in the left unit', () => {
  expect(summary(load.add(series({ unit: 'kW', values: [500, 250, 1] })))).toEqual([
    [1.5, 2.25, null],
    'MW',
    MEAN,
  ]);
  expect(valuesOf(load.sub(quantity(500, 'kW')))).toEqual([0.5, 1.5, null]);
  expect(valuesOf(load.add(1))).toEqual([2, 3, null]);
  expect(valuesOf(load.sub([null, 5, 5]))).toEqual([null, -3, null]);
});

it('refuses operands that do not fit', () => {
  expectRefusal(() => load.add(series({ unit: null })), 'UNIT_MISMATCH', 'no unit');
  expectRefusal(() => series({ unit: null }).gt(quantity(1, 'MW')), 'UNIT_MISMATCH', 'MW');
  expectRefusal(() => load.add([1]), 'INVALID_VALUES', '1 values for 3');
  expectRefusal(() => load.mul('2'), 'INVALID_VALUES', '"2"');
  expectRefusal(() => load.mul(1e308), 'INVALID_VALUES', 'index 1');
  expect(() => load.add(quantity(1, 'MWh'))).toThrow(
    expect.objectContaining({ code: 'INCOMPATIBLE_UNITS' }),
  );
});

it('combines units and chooses the rule anew', () => {
  const price = series({ unit: 'EUR/MWh', values: [80, -20] });
  const energy = series({ unit: 'kWh', values: [500, 250] });
  const cost = price.mul(energy);
  expect(summary(cost)).toEqual([[40, -5], 'EUR', SUM]);
  expect(summary(cost.mul(series({ unit: 'USD/EUR', values: [1.25, 2] })))).toEqual([
    [50, -10],
    'USD',
    SUM,
  ]);
  expect(summary(cost.div(energy).convertUnit('EUR/MWh'))).toEqual([[80, -20], 'EUR/MWh', MEAN]);
  expect(load.mul(price).convertUnit('EUR').sum()).toBe(40);
});

it('keeps the rule of a series that is only scaled', () => {
  const stock = series({ unit: 'MWh', rule: MEAN, values: [4] });
  expect(summary(stock.mul(2))).toEqual([[8], 'MWh', MEAN]);
  expect(summary(stock.gt(0).mul(stock))).toEqual([[4], 'MWh', MEAN]);
  expect(
    summary(
      series({ unit: 'MWh', values: [4] })
        .mul(quantity(50, '%'))
        .convertUnit('MWh'),
    ),
  ).toEqual([[2], 'MWh', SUM]);
});

it('leaves a division by zero missing', () => {
  expect(valuesOf(load.div([0, 4, 1]))).toEqual([null, 0.5, null]);
});

it('treats degC as readings', () => {
  const air = series({ unit: 'degC', values: [20] });
  expect(summary(air.sub(quantity(50, 'degF')))).toEqual([[10], 'K', MEAN]);
  expect(summary(air.add(quantity(5, 'K')))).toEqual([[25], 'degC', MEAN]);
  for (const action of [() => air.add(air), () => air.mul(2), () => load.div(air)]) {
    expect(action).toThrow(expect.objectContaining({ code: 'AMBIGUOUS_TEMPERATURE' }));
  }
});

it.each([
  ['eq', 0, 1],
  ['ne', 1, 0],
  ['lt', 1, 0],
  ['lte', 1, 1],
  ['gt', 0, 0],
  ['gte', 0, 1],
])('compares amounts with %s', (method, first, second) => {
  expect(summary(load[method](quantity(2000, 'kW')))).toEqual([[first, second, null], null, MEAN]);
});

it('aligns by instant across zones, over both spans', () => {
  const total = load.add(series({ start: '2023-12-31T22:00Z', timeZone: 'UTC', values: [10, 20] }));
  expect([total.start, valuesOf(total)]).toEqual([
    '2023-12-31T23:00:00+01:00',
    [null, 21, null, null],
  ]);
  const days = (timeZone) => series({ granularity: 'Day', timeZone });
  expect(valuesOf(days('Europe/Berlin').add(days('Europe/Paris')))).toEqual([2]);
});

it.each([
  [{}, { granularity: 'Day' }, "resample('Hour')"],
  [{}, { timeZone: 'Asia/Kolkata' }, "resample('Hour', { timeZone: 'Europe/Berlin' })"],
  [
    { granularity: 'Day' },
    { granularity: 'Day', dayStartsAt: '06:00' },
    "resample('Day', { dayStartsAt: '00:00' })",
  ],
])('names the resample that joins two grids', (left, right, call) => {
  expectRefusal(() => series(left).mul(series(right)), 'GRID_MISMATCH', call);
});

it('marks a result with the poorer coverage', () => {
  const daily = (hours) => series({ values: repeat(hours, 1) }).resample('Day');
  expect([...daily(48).add(daily(30)).coverage()]).toEqual([1, 0.25]);
  expect([...daily(36).mul(daily(30)).gt(0).round().coverage()]).toEqual([1, 0.25]);
  expect([...daily(30).sub(daily(36)).coverage()]).toEqual([1, 0.25]);
});
