import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { expectClose, repeat, series, timesOf, valuesOf } from '../series.test-support.js';

const { cases } = JSON.parse(
  readFileSync(new URL('../../fixtures/resample.json', import.meta.url), 'utf8'),
);

describe.each([
  ['UTC', 0],
  ['Pacific/Chatham', -825],
])('the reference cases under TZ=%s', (zone, januaryOffset) => {
  let library: typeof import('../index.js');
  beforeAll(async () => {
    vi.stubEnv('TZ', zone);
    // A fresh copy, so that nothing cached under another process zone answers.
    vi.resetModules();
    library = await import('../index.js');
  });
  afterAll(() => vi.unstubAllEnvs());

  it('all run, in that process zone', () => {
    expect(new Date(2024, 0, 15).getTimezoneOffset()).toBe(januaryOffset);
    expect(cases).toHaveLength(117);
  });

  it.each(cases.map((each) => [each.name, each]))('%s', (_, { source, target, expected }) => {
    const result = library.TimeSeries.from(source).to(target);
    expect(timesOf(result)).toEqual(expected.times);
    expectClose(valuesOf(result), expected.values);
  });
});

describe('missing values', () => {
  // A full day at 10 MW, a day with only its last 6 hours, and a day with nothing.
  const load = series({
    values: [...repeat(24, 10), ...repeat(18, null), ...repeat(6, 10), ...repeat(24, null)],
  });

  it('are NaN in the array and null in points, while zero is a value', () => {
    const result = series({ values: [0, null, Number.NaN] });
    expect([...result.values]).toEqual([0, Number.NaN, Number.NaN]);
    expect(valuesOf(result)).toEqual([0, null, null]);
    expect([...result.coverage()]).toEqual([1, 0, 0]);
  });

  it('add nothing to a total, and mark it', () => {
    const daily = load.to({ granularity: 'Day', unit: 'MWh' });
    expect(valuesOf(daily)).toEqual([240, 60, null]);
    expect([...daily.coverage()]).toEqual([1, 0.25, 0]);
  });

  it('do not pull a mean towards zero', () => {
    expect(valuesOf(load.to({ granularity: 'Day' }))).toEqual([10, 10, null]);
  });

  it('create no energy by way of a daily mean', () => {
    const mean = load.to({ granularity: 'Day' });
    expectClose(valuesOf(mean.to({ unit: 'MWh' })), [240, 60, null]);
    const back = mean.to({ granularity: 'Hour' }).to({ granularity: 'Month', unit: 'MWh' });
    expectClose(valuesOf(back), [300]);
    expectClose([...back.coverage()], [30 / 744]);
  });

  it('leave the power right when a partial total is divided by time', () => {
    const energy = load.to({ granularity: 'Day', unit: 'MWh' });
    expectClose(valuesOf(energy.to({ unit: 'MW' })), [10, 10, null]);
  });

  it('weigh a partial day by the time that has data', () => {
    const days = series({ granularity: 'Day', values: [10, 20], coverage: [1, 0.25] });
    expectClose(valuesOf(days.to({ granularity: 'Week' })), [(10 * 24 + 20 * 6) / 30]);
  });

  it('include the time before and after the series, on a 23-hour day too', () => {
    const daily = series({ start: '2024-03-31T22:00', values: [1, 1, 1] }).to({
      granularity: 'Day',
    });
    expect([...daily.coverage()]).toEqual([2 / 23, 1 / 24]);
  });
});
