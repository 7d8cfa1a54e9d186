import { quantity } from '@wellhead/units';
import { describe, expect, it } from 'vitest';
import { TimeSeries, TimeSeriesTable } from '../index.js';
import { expectClose, expectRefusal, repeat, series, valuesOf } from '../series.test-support.js';

// January 2025 has 744 hours, and 23 weekdays with 276 peak hours. February has 672 and 240.
const january = (unit, values = repeat(744, 10)) => series({ start: '2025-01-01', unit, values });
const [power, energy] = [january('MW'), january('MWh')];
const expectBasisRefusal = (action, text) => expectRefusal(action, 'BASIS_MISMATCH', text);

describe('a statistic', () => {
  it.each(['max', 'min', 'mean', 'median', 'first', 'last', (values) => values[0]])(
    'of MWh by %s is neither converted to power nor totalled',
    (method) => {
      const daily = energy.resample('Day', method);
      expectBasisRefusal(() => daily.convertUnit('MW'), 'Convert before you resample');
      expectBasisRefusal(() => daily.total(), 'call sum()');
      expect(daily.convertUnit('kWh').at(0)).toBe(10_000);
      expect(daily.sum()).toBe(310);
      expect(energy.to({ granularity: 'Day', unit: 'MW', method }).at(0)).toBe(10);
    },
  );

  it('is also what the wrong rule makes', () => {
    const wrong = [
      power.to({ granularity: 'Day', unit: 'MWh', rule: 'AverageAndReplicate' }),
      power.resample('Day', 'SumAndDivide'),
      energy.resample('Day').resample('Hour', 'AverageAndReplicate'),
    ];
    for (const result of wrong) expectBasisRefusal(() => result.total('MWh'), 'its values are');
  });

  it('is averaged, and not summed, by a later resample', () => {
    const maxima = energy.resample('Day', 'max');
    expect(valuesOf(maxima.resample('Month'))).toEqual([10]);
    expect(valuesOf(maxima.mul(quantity(2, 'EUR/MWh')).resample('Month'))).toEqual([20]);
    expect(valuesOf(maxima.resample('Month', 'sum'))).toEqual([310]);
    const custom = energy.resample('Day', (values) => values.length);
    expectBasisRefusal(() => custom.resample('Month'), 'Pass a method');
  });

  it('adds up further if it is a count', () => {
    const hours = power.gt(5).resample('Day', 'sum');
    expect(valuesOf(hours.resample('Month'))).toEqual([744]);
    expect(valuesOf(power.gt(5).resample('Hour', 'sum').resample('Month'))).toEqual([744]);
    expect(hours.total().value).toBe(744);
    expect(valuesOf(energy.resample('Day').div(hours).resample('Month'))).toEqual([10]);
    expect(valuesOf(hours.div(hours).resample('Month'))).toEqual([1]);
  });

  it('is left behind where the result is a plain amount again', () => {
    const charge = power.resample('Month', 'max').mul(quantity(3, 'EUR/MW'));
    expect([charge.basis, charge.total().value]).toEqual([null, 30]);
    const closing = january('EUR/MWh').resample('Day', 'last');
    expect(closing.mul(energy.resample('Day')).total('EUR').value).toBe(74_400);
    expect(january('km').resample('Day', 'sum').convertUnit('km/h').at(0)).toBe(10);
    expect(power.resample('Day').resample('Hour', 'last').total().value).toBe(7440);
  });

  it('can be cleared on purpose', () => {
    const capacity = power.resample('Month', 'max').withMetadata({ basis: null });
    expect(capacity.total().value).toBe(7440);
  });
});

describe('weighted means', () => {
  const prices = january('EUR/MWh', [...repeat(24, 100), ...repeat(24, 40)]);
  const load = january('MW', [...repeat(24, 1), ...repeat(24, 3)]);
  const daily = prices.resample('Day', { weightedBy: load });

  it('need their weights again', () => {
    for (const means of [daily, daily.add(1), daily.mul(quantity(0.8, 'GBP/EUR'))]) {
      expectBasisRefusal(() => means.resample('Month'), 'weightedBy');
      expectBasisRefusal(() => means.aggregate(), 'weightedBy');
    }
    expect(valuesOf(daily.resample('Month', { weightedBy: load }))).toEqual([55]);
  });

  it('can be repeated, converted, and averaged plainly on request', () => {
    expect(daily.resample('Hour').at(47)).toBe(40);
    expect(daily.convertUnit('EUR/kWh').at(0)).toBe(0.1);
    expect(valuesOf(daily.resample('Month', 'mean'))).toEqual([70]);
  });
});

describe('a load shape', () => {
  const peak = power.resample('Month', { shape: 'peak' });
  const offPeak = power.resample('Month', { shape: 'offPeak' });

  it('gives the hours through which values convert, both ways', () => {
    expect(valuesOf(peak.convertUnit('MWh'))).toEqual([2760]);
    expect(valuesOf(energy.resample('Month', { shape: 'peak' }).convertUnit('MW'))).toEqual([10]);
    expect(offPeak.total().value).toBe(4680);
  });

  it('weighs months by its own hours, and splits into them', () => {
    const basis = { shapes: ['peak'] };
    const months = series({ start: '2025-01-01', granularity: 'Month', values: [10, 20], basis });
    expectClose([months.mean()], [(276 * 10 + 240 * 20) / 516]);
    expect(valuesOf(peak.resample('Hour').slice(7, 9))).toEqual([null, 10]);
    expect(valuesOf(peak.resample('Day', { unit: 'MWh' }).slice(2, 4))).toEqual([120, null]);
    expect([...power.resample('Day', { shape: 'peak' }).resample('Month').coverage()]).toEqual([1]);
  });

  it('picks the volumes that weigh its values', () => {
    const prices = january('EUR/MWh', [...repeat(24, 100), ...repeat(24, 40)]);
    const load = january('MW', [...repeat(8, 99), ...repeat(16, 1), ...repeat(24, 3)]);
    expect(prices.resample('Day', { shape: 'peak' }).mean({ weightedBy: load })).toBe(55);
  });

  it('survives slices, arithmetic, JSON, tables and a change of zone', () => {
    const daily = power.resample('Day', { shape: 'peak' });
    const rate = series({
      start: '2025-01-01',
      granularity: 'Day',
      unit: null,
      values: repeat(31, 1),
    });
    const results = [
      daily.slice(0, 5).append(daily.slice(5)),
      daily.add(daily).div(2).round(),
      rate.mul(daily),
      daily.fillGaps(0).convertUnit('kW'),
      TimeSeries.fromJSON(JSON.stringify(daily)),
      TimeSeriesTable.fromColumns({ daily, later: rate.shift(9) }).column('daily'),
      daily.inTimeZone('America/New_York'),
      daily.relabel({ timeZone: 'America/New_York' }),
    ];
    expectClose(
      results.map((result) => result.total('MWh').value),
      repeat(results.length, 2760),
    );
    expect(daily.fillGaps(0).convertUnit('MWh').at('2025-01-04')).toBe(0);
  });

  it('adds to its complement, or to anything with missing: 0', () => {
    const whole = peak.convertUnit('MWh').add(offPeak.convertUnit('MWh'));
    expect(valuesOf(whole.convertUnit('MW'))).toEqual([10]);
    const base = power.resample('Month');
    expectClose([base.add(peak, { missing: 0 }).total().value], [7440 + 2760]);
    expectBasisRefusal(() => base.add(peak).total(), '{ missing: 0 }');
    expect(valuesOf(peak.sub(base))).toEqual([0]);
  });

  it('is only gaps where it cuts no period', () => {
    const [day, night] = ['peak', 'offPeak'].map((shape) => power.resample('Hour', { shape }));
    expect(day.coalesce(night).total().value).toBe(7440);
    expect(day.fillGaps(0).resample('Day').at(0)).toBe(5);
    expect(day.shift(1).total().value).toBe(2760);
    expect(day.mul(january('EUR/MWh')).total().value).toBe(27_600);
  });

  it('is lost when a value moves to a day without its hours', () => {
    const moved = power.resample('Day', { shape: 'peak' }).shift(1);
    expectBasisRefusal(() => moved.convertUnit('MWh'), 'different hours');
  });

  it("takes a gas grid's days for whole days", () => {
    const shape = { weekdays: [6, 7] };
    // From Saturday 00:00, so the first six hours are Friday's gas day.
    const flow = series({ start: '2025-03-29', values: [...repeat(6, 99), ...repeat(47, 1)] });
    const gas = { unit: 'MWh', dayStartsAt: '06:00' };
    expect(valuesOf(flow.resample('Day', { ...gas, shape }))).toEqual([null, 23, 24]);
    expect(flow.resample('Day', gas).total('MWh', { shape }).value).toBe(47);
    expect(
      flow
        .resample('Month', { ...gas, shape })
        .convertUnit('MW')
        .at(0),
    ).toBe(1);
  });
});

describe('amounts with different coverage', () => {
  const daily = (hours, unit = 'MWh') => january(unit, repeat(hours, 10)).resample('Day');

  it('add up, but have no power in the period where they differ', () => {
    const both = daily(48).add(daily(30));
    expect(valuesOf(both)).toEqual([480, 300]);
    expectBasisRefusal(() => both.convertUnit('MW'), '2025-01-02T00:00:00+01:00');
    expectBasisRefusal(() => both.resample('Month').convertUnit('MW'), 'different coverage');
    expect(valuesOf(both.slice(0, 1).convertUnit('MW'))).toEqual([20]);
    expect(valuesOf(daily(48).add(daily(30), { missing: 0 }).convertUnit('MW'))).toEqual([
      20, 12.5,
    ]);
  });

  it('have no quotient', () => {
    expectBasisRefusal(() => daily(48, 'EUR').div(daily(30)), 'minCoverage: 1');
  });

  it('can be priced and offset', () => {
    expect(daily(30).mul(daily(48, 'EUR/MWh')).convertUnit('EUR/h').at(1)).toBe(100);
    expect(daily(30, 'MW').add(quantity(5, 'MW')).convertUnit('MWh').at(1)).toBe(90);
  });
});

it('keeps the lengths of days that moved to another zone, unless they are relabelled', () => {
  const days = series({ start: '2024-03-30', granularity: 'Day', values: [10, 10] });
  expect(valuesOf(days.inTimeZone('UTC').convertUnit('MWh'))).toEqual([240, 230]);
  expect(valuesOf(days.convertUnit('MWh').inTimeZone('UTC').convertUnit('MW'))).toEqual([10, 10]);
  expect(valuesOf(days.relabel({ timeZone: 'UTC' }).convertUnit('MWh'))).toEqual([240, 240]);
  expect(days.inTimeZone('Europe/London').basis).toBeNull();
});

it('reads JSON without a basis, and refuses a bad one', () => {
  const json = power.resample('Day').toJSON();
  expect(json).not.toHaveProperty('basis');
  expect(TimeSeries.fromJSON(json).basis).toBeNull();
  const bad = { ...json, basis: { statistic: 'mode' } };
  expectRefusal(() => TimeSeries.fromJSON(bad), 'INVALID_JSON', '"mode"');
});
