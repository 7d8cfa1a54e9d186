import { describe, expect, it } from 'vitest';
import { expectClose, expectRefusal, repeat, series, valuesOf } from '../series.test-support.js';

const prices = (values, init) => series({ unit: 'EUR/MWh', values, ...init });
const weigh = (values, weightedBy, options) =>
  values.to({ granularity: 'Month', weightedBy, ...options });

describe('a weighted mean', () => {
  it.each(['MW', 'kWh', null])('weighs by volumes in %s on the same grid', (unit) => {
    const result = weigh(prices([10, 50]), series({ unit, values: [3, 1] }));
    expect([String(result.unit), ...result.values]).toEqual(['EUR/MWh', 20]);
  });

  it.each([
    ['MW', undefined, 23],
    ['MW', 'SumAndDivide', 23],
    ['MWh', undefined, 47 / 2],
    ['MWh', 'AverageAndReplicate', 47 / 2],
  ])('knows %s (rule %s) over a day of 24 hours and one of 23', (unit, rule, expected) => {
    const days = { start: '2024-03-30', granularity: 'Day' };
    const weights = series({ ...days, unit, rule, values: [1, 1] });
    expectClose(valuesOf(weigh(prices([0, 47], days), weights)), [expected]);
  });

  it.each(['kW', 'kWh'])('counts only the quarter hours of %s that have data', (unit) => {
    const meter = series({
      granularity: 'FifteenMinute',
      unit,
      values: [1, 2, 3, 6, 4, null, null, null],
    });
    const result = weigh(prices([10, 50]), meter);
    expectClose(valuesOf(result), [(12 * 10 + 4 * 50) / 16]);
    expectClose([...result.coverage()], [1.25 / 744]);
  });

  it('leaves out volume that has no price, and prices that have no volume', () => {
    const weights = series({ start: '2024-01-01T01:00', values: [1, 100, 3] });
    const result = weigh(prices([999, 10, null, 50, 999]), weights);
    expectClose(valuesOf(result), [40]);
    expectClose([...result.coverage()], [2 / 744]);
  });

  it.each([[[0, 0, 0]], [[5, -5, 0]], [[0.1, 0.2, -0.3]], [[null, null, null]]])(
    'is missing where the volumes %j come to nothing',
    (values) => expect(valuesOf(weigh(prices([10, 20, 40]), series({ values })))).toEqual([null]),
  );

  it('starts afresh after a period with no volume', () => {
    const weights = series({ values: [...repeat(24, 0), 1, 3] });
    const daily = weigh(prices([...repeat(24, 7), 10, 50]), weights, { granularity: 'Day' });
    expect(valuesOf(daily)).toEqual([null, 40]);
  });

  it('nets sales against purchases', () => {
    expectClose(valuesOf(weigh(prices([10, 20]), series({ values: [3, -1] }))), [5]);
  });

  it("gives each month its own part of a week's volume", () => {
    const weeks = prices([10, 40, 70], { start: '2024-01-22', granularity: 'Week' });
    const values = [...repeat(7, 1), 1, 1, 1, 7, 7, 0, 0, ...repeat(7, 1)];
    const days = series({ start: '2024-01-22', granularity: 'Day', unit: 'MWh', values });
    expectClose(valuesOf(weigh(weeks, days)), [(70 + 120) / 10, (560 + 490) / 21]);
  });

  it('aligns hours by instant and days by date', () => {
    const hours = series({ start: '2023-12-31T23:00', timeZone: 'UTC', values: [3, 1] });
    expectClose(valuesOf(weigh(prices([10, 50]), hours)), [20]);
    const days = series({ granularity: 'Day', timeZone: 'Asia/Tokyo', values: [3, 1] });
    expectClose(valuesOf(weigh(prices([10, 50], { granularity: 'Day' }), days)), [20]);
  });

  it('goes with a shape and a unit', () => {
    const morning = { start: '2024-01-01T07:00' };
    const weights = series({ ...morning, values: [9, 3, 1] });
    const options = { shape: 'peak', unit: 'EURct/kWh' };
    expectClose(valuesOf(weigh(prices([999, 10, 50], morning), weights, options)), [2]);
  });

  it('refuses coarser weights, and any method but the mean', () => {
    expectRefusal(
      () => weigh(prices([1]), series({ granularity: 'Day' })),
      'GRID_MISMATCH',
      "resample('Hour')",
    );
    expectRefusal(
      () => weigh(prices([1]), series(), { method: 'max' }),
      'INVALID_OPTION',
      'cannot be "max"',
    );
    expectRefusal(
      () => weigh(prices([1]), series(), { rule: 'SumAndDivide' }),
      'INVALID_OPTION',
      'cannot be "sum"',
    );
  });
});
