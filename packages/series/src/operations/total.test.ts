import { describe, expect, it } from 'vitest';
import { expectClose, expectRefusal, repeat, series, valuesOf } from '../series.test-support.js';

describe('total', () => {
  const january = (unit, value) =>
    series({ start: '2025-01-01', granularity: 'PT15M', unit, values: repeat(2976, value) });

  it('integrates a rate over time', () => {
    const cost = january('MW', 10).mul(january('EUR/MWh', 100));
    expect(`${cost.total()}`).toBe('744000 EUR');
    expect(cost.sum()).toBe(2_976_000);
    expect(`${january('MW', 10).total()}`).toBe('7440 MWh');
    expect(january('MW', 10).total('GWh').value).toBe(7.44);
    expect(`${january('therm/day', 100).total()}`).toBe('3100 therm');
    expect(`${january('MW', 10).gt(5).total()}`).toBe('744 h');
  });

  it('adds amounts, whatever their rule', () => {
    const energy = january('MWh', 1).withMetadata({ rule: 'AverageAndReplicate' });
    expect(`${energy.total()}`).toBe('2976 MWh');
  });

  it('tells of gaps, which add nothing', () => {
    const load = series({ values: [10, null, 10, 10] });
    expect(load.total('MWh', { withCoverage: true })).toMatchObject({
      value: { value: 30 },
      coverage: 0.75,
    });
    expect(load.total('MWh', { minCoverage: 1 })).toBeNull();
    expect(series({ values: [] }).total()).toBeNull();
  });

  it('refuses a unit that is no total', () => {
    expectRefusal(() => series().total('MW'), 'UNIT_MISMATCH', 'in MWh');
    expectRefusal(() => series({ unit: 'MWh' }).total('MW'), 'UNIT_MISMATCH', 'mean()');
    expect(() => series().total('EUR')).toThrow('EUR');
  });
});

describe('missing: 0', () => {
  it('is not what the index means when add is the callback of map', () => {
    const base = series({ values: [1, null] });
    expect([2, 3].map(base.add, base).map(valuesOf)).toEqual([
      [3, null],
      [4, null],
    ]);
  });

  it('nets positions with different spans', () => {
    const month = (start, value) => series({ start, granularity: 'Month', values: [value] });
    const [bought, sold] = [month('2025-01-01', 10), month('2025-03-01', 4)];
    expect(valuesOf(bought.sub(sold, { missing: 0 }))).toEqual([10, 0, -4]);
    expect(valuesOf(series({ values: [1, null] }).add([null, 2], { missing: 0 }))).toEqual([1, 2]);
    expectRefusal(() => bought.add(sold, { missing: 1 }), 'INVALID_OPTION', 'fillGaps()');
  });
});

describe('calendarUnits', () => {
  const of = (granularity, start, unit, values, more) =>
    series({ granularity, start, unit, values, ...more });
  const by = (source, unit, granularity) => source.to({ unit, granularity, calendarUnits: true });

  it('counts each day as one, on any grid', () => {
    const march = of('Month', '2025-03-01', 'therm/day', [25_000]);
    for (const flow of [march, march.resample('Day'), march.resample('Hour')]) {
      expectClose(valuesOf(by(flow, 'therm', 'Month')), [775_000]);
      expectClose(valuesOf(by(flow, 'therm', 'Day')), repeat(31, 25_000));
      expectClose([flow.total('therm', { calendarUnits: true }).value], [775_000]);
    }
    expect(valuesOf(by(march, 'therm'))).toEqual([775_000]);
    expectClose(valuesOf(march.convertUnit('therm')), [(25_000 * 743) / 24]);
  });

  it('follows gas days', () => {
    const hours = of('Hour', '2025-03-29T06:00', 'MWh/day', repeat(47, 230));
    const days = hours.to({
      granularity: 'Day',
      dayStartsAt: '06:00',
      unit: 'MW',
      calendarUnits: true,
    });
    expectClose(valuesOf(days), [10, 230 / 24]);
  });

  it('counts months and years', () => {
    expect(valuesOf(by(of('Month', '2025-02-01', 'EUR/mo', [70]), 'EUR'))).toEqual([70]);
    expect(valuesOf(by(of('Quarter', '2025-01-01', 'EUR/mo', [70]), 'EUR', 'Month'))).toEqual([
      70, 70, 70,
    ]);
    expect(valuesOf(by(of('Year', '2024-01-01', 'EUR/kW/yr', [5]), 'EUR/MW'))).toEqual([5000]);
    expectClose(valuesOf(by(of('Month', '2025-02-01', 'EUR/mo', [70]), 'EUR/day')), [2.5]);
  });

  it('gives rates per calendar period, which stay so', () => {
    const days = of('Day', '2025-03-29', 'therm', [10, 40, 10]);
    expect(valuesOf(by(days, 'therm/day'))).toEqual([10, 40, 10]);
    expectClose(valuesOf(by(days, 'therm/day', 'Month')), [20]);
    const rate = by(days, 'therm/day');
    expectClose(valuesOf(rate.resample('Month')), [20]);
    expect(rate.mul(2).total().value).toBe(120);
    expectRefusal(() => rate.add(days.convertUnit('MW')), 'BASIS_MISMATCH', 'calendar period');
  });
});
