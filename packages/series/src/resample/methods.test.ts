import { describe, expect, it } from 'vitest';
import { expectClose, expectRefusal, repeat, series, valuesOf } from '../series.test-support.js';

const quarters = series({
  granularity: 'FifteenMinute',
  values: [10, 9, -2, 100, null, 0, 7, 2, ...repeat(4, null), ...repeat(4, 0)],
});
const hourly = (method, options) => quarters.to({ granularity: 'PT1H', method, ...options });

describe('a method', () => {
  it.each([
    ['sum', [117, 9, null, 0]],
    ['mean', [29.25, 3, null, 0]],
    ['min', [-2, 0, null, 0]],
    ['max', [100, 7, null, 0]],
    ['median', [9.5, 2, null, 0]],
    ['first', [10, 0, null, 0]],
    ['last', [100, 2, null, 0]],
    ['any', [1, 1, null, 0]],
    ['all', [1, 0, null, 0]],
    [(values) => values.length, [4, 3, null, 4]],
  ])('%s skips what is missing, and marks it', (method, expected) => {
    expect(valuesOf(hourly(method))).toEqual(expected);
    expect([...hourly(method).coverage()]).toEqual([1, 0.75, 0, 1]);
  });

  it('sees values in time order, already converted', () => {
    const seen = [];
    hourly((values) => seen.push(values), { unit: 'kWh' });
    expect(seen).toEqual([[2500, 2250, -500, 25_000], [0, 1750, 500], repeat(4, 0)]);
    expect(valuesOf(hourly('max', { unit: 'kW' }))).toEqual([100_000, 7000, null, 0]);
  });

  it('compares days by their true energy', () => {
    const days = series({ start: '2024-03-30', granularity: 'Day', values: [24, 25] });
    expect(valuesOf(days.to({ granularity: 'Month', unit: 'MWh', method: 'max' }))).toEqual([576]);
  });

  it('gives truth values no unit', () => {
    const any = hourly('any', { unit: 'kW' });
    expect([any.unit, ...valuesOf(any)]).toEqual([null, 1, 1, null, 0]);
  });

  it('counts a point in each period that it overlaps', () => {
    const weeks = series({ start: '2024-01-22', granularity: 'Week', values: [1, 5, 2] });
    expect(valuesOf(weeks.to({ granularity: 'Month', method: 'max' }))).toEqual([5, 5]);
  });

  it('may make a period missing', () => {
    const result = hourly((values) => (values.length < 4 ? null : 1));
    expect(valuesOf(result)).toEqual([1, null, null, 1]);
  });

  it.each([
    ['avg', 'INVALID_OPTION', '"avg". Use sum, mean'],
    ['constructor', 'INVALID_OPTION', '"constructor"'],
    [() => undefined, 'INVALID_VALUES', 'returned undefined'],
    [() => 1 / 0, 'INVALID_VALUES', 'returned Infinity'],
  ])('is refused if it is %s', (method, code, text) => {
    expectRefusal(() => hourly(method), code, text);
  });
});

describe('minCoverage', () => {
  it('keeps a period that just reaches it', () => {
    expect(valuesOf(hourly('sum', { minCoverage: 0.75 }))).toEqual([117, 9, null, 0]);
    expect(valuesOf(hourly('sum', { minCoverage: 0.76 }))).toEqual([117, null, null, 0]);
  });

  it('takes 23 hours for a whole day in spring', () => {
    const load = series({ start: '2024-03-31', values: repeat(46, 2) });
    expectClose(valuesOf(load.to({ granularity: 'Day', minCoverage: 1 })), [2, null]);
  });

  it.each([90, -0.1, Number.NaN, '1', null])('is refused if it is %s', (minCoverage) => {
    expectRefusal(() => hourly('sum', { minCoverage }), 'INVALID_OPTION', 'a share from 0 to 1');
  });
});
