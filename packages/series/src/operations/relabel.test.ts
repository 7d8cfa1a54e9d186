import { describe, expect, it } from 'vitest';
import { expectRefusal, repeat, series, timesOf, valuesOf } from '../series.test-support.js';

const days = (init) => series({ start: '2025-03-29', granularity: 'Day', ...init });

describe('relabel', () => {
  const gasDay = { timeZone: 'Europe/London', dayStartsAt: '05:00' };
  const prices = days({ ...gasDay, unit: 'GBp/therm', values: [100, 100] });
  const fixings = days({ unit: 'EUR/GBP', values: [1.15, 1.2] });
  const call = "relabel({ timeZone: 'Europe/London', dayStartsAt: '05:00' })";

  it('applies a fixing to the gas day of its date', () => {
    const moved = fixings.relabel(gasDay);
    expect(timesOf(moved)).toEqual(['2025-03-29T05:00:00+00:00', '2025-03-30T05:00:00+01:00']);
    expect(valuesOf(moved)).toEqual([1.15, 1.2]);
    expect(prices.mul(moved).convertUnit('EUR/MWh').at(0)).toBeCloseTo(39.24, 3);
  });

  it('is what a mismatch of days advises for a fixing, on either side', () => {
    const volumes = days({ ...gasDay, unit: 'therm' });
    expectRefusal(() => prices.mul(fixings), 'GRID_MISMATCH', `${call} on the other`);
    expectRefusal(() => fixings.mul(volumes), 'GRID_MISMATCH', `${call} on this one`);
    expectRefusal(
      () => volumes.resample('Hour').mul(fixings),
      'GRID_MISMATCH',
      `${call}.resample('Hour')`,
    );
  });

  it('refuses hours, and a date that only one zone has', () => {
    expectRefusal(() => series().relabel(gasDay), 'INVALID_OPTION', 'inTimeZone()');
    const dates = days({ start: '2011-12-29', values: [1, 2, 3] });
    expectRefusal(() => dates.relabel({ timeZone: 'Pacific/Apia' }), 'SKIPPED_TIME', '2011-12-30');
  });
});

describe('a day that starts before midnight', () => {
  const british = { timeZone: 'Europe/London', dayStartsAt: '-01:00' };

  it('belongs to the later date', () => {
    const february = series({
      ...british,
      start: '2026-02-01',
      granularity: 'Month',
      values: [10],
    });
    expect([february.start, february.end]).toEqual([
      '2026-01-31T23:00:00+00:00',
      '2026-02-28T23:00:00+00:00',
    ]);
    expect(february.total().value).toBe(6720);
    expect(days({ ...british, values: [1, 2] }).at('2025-03-30')).toBe(2);
    expect(days({ ...british, dayStartsAt: '23:00' }).start).toBe('2025-03-29T23:00:00+00:00');
  });

  it('gathers hours, and is the same day as a continental one', () => {
    const hours = series({ start: '2025-03-30', values: repeat(47, 1) });
    expect(valuesOf(hours.resample('Day', { ...british, unit: 'MWh' }))).toEqual([23, 24]);
    expect(valuesOf(days({ values: [1, 2] }).to(british))).toEqual([1, 2]);
  });
});
