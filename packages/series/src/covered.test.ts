import { describe, expect, it } from 'vitest';
import { TimeSeriesTable, ValueStream } from './index.js';
import { expectRefusal, repeat, series } from './series.test-support.js';

const withCoverage = true;

describe('a total over a gap', () => {
  const energy = series({ unit: 'MWh', values: [1, null, 3, 8] });

  it('is a bare number unless its coverage is asked for', () => {
    expect(energy.sum()).toBe(12);
    expect(energy.sum({ withCoverage })).toEqual({ value: 12, coverage: 0.75 });
    expect(energy.mean({ withCoverage })).toEqual({ value: 4, coverage: 0.75 });
    expect(energy.aggregate('max', { withCoverage })).toEqual({ value: 8, coverage: 0.75 });
    expect(`${energy.sum({ withCoverage, withUnit: true }).value}`).toBe('12 MWh');
    expect(energy.slice(2).sum({ withCoverage })).toEqual({ value: 11, coverage: 1 });
  });

  it('has no coverage when it is missing', () => {
    const missing = { value: null, coverage: 0 };
    expect(energy.sum({ withCoverage, minCoverage: 1 })).toEqual(missing);
    expect(energy.slice(0, 0).sum({ withCoverage })).toEqual(missing);
  });

  it('counts true hours, partial periods, the shape and the weights', () => {
    const days = series({ start: '2024-03-30', values: repeat(53, 10) });
    const daily = days.to({ granularity: 'Day', unit: 'MWh' });
    expect(daily.sum({ withCoverage })).toEqual({ value: 530, coverage: 53 / 71 });
    const monday = series({ values: [...repeat(11, 5), ...repeat(13, null)] });
    expect(monday.mean({ withCoverage, shape: 'peak' })).toEqual({ value: 5, coverage: 3 / 12 });
    const prices = series({ unit: 'EUR/MWh', values: [10, 99, 10, 40] });
    expect(prices.mean({ withCoverage, weightedBy: energy })).toEqual({
      value: 30,
      coverage: 0.75,
    });
  });

  it('refuses a flag that is not a boolean', () => {
    expectRefusal(() => energy.sum({ withCoverage: 'no' }), 'INVALID_OPTION', 'withCoverage');
    expectRefusal(() => energy.sum({ withUnit: 'kWh' }), 'INVALID_OPTION', 'withUnit');
  });

  it('never prints as 0% covered', () => {
    expect(`${energy.resample('Year')}`).toContain('12  (<0.1% covered)');
  });

  it('is marked in a printed table', () => {
    const full = series({ values: repeat(24, 2) });
    const table = TimeSeriesTable.fromColumns({ energy, full }).resample('Day');
    expect(`${table}`.split('\n').slice(1)).toEqual([
      'time                       energy [MWh]                   full [MW]',
      '2024-01-01T00:00:00+01:00            12  (12.5% covered)          2',
    ]);
  });
});

describe('a stream', () => {
  const range = { start: '2024-03-29', end: '2024-04-03', timeZone: 'Europe/Berlin' };
  const flow = ValueStream.constant(10, { ...range, unit: 'MW' });

  it('gives the coverage of an integral, in either direction', () => {
    const { value, coverage } = flow.integral('2024-04-02', '2024-04-04', { withCoverage });
    expect([`${value}`, coverage]).toEqual(['240 MWh', 0.5]);
    expect(flow.integral('2024-04-04', '2024-04-02', { withCoverage }).coverage).toBe(0.5);
    expect(flow.integral('2024-05-01', '2024-05-02', { withCoverage })).toEqual({
      value: null,
      coverage: 0,
    });
  });

  it('covers whole gas days between two dates', () => {
    const options = {
      method: 'integral',
      dayStartsAt: '06:00',
      start: '2024-03-30',
      end: '2024-04-01',
    };
    const days = flow.toSeries('Day', undefined, options);
    expect(days.toPoints()).toEqual([
      { time: '2024-03-30T06:00:00+01:00', value: 230 },
      { time: '2024-03-31T06:00:00+02:00', value: 240 },
    ]);
    expect(flow.toSeries('Month', undefined, options).toPoints()).toEqual([
      { time: '2024-03-01T06:00:00+01:00', value: 470 },
    ]);
  });
});
