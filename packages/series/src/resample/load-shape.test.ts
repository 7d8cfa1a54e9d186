import { DateTime } from 'luxon';
import { describe, expect, it } from 'vitest';
import { expectClose, expectRefusal, repeat, series, valuesOf } from '../series.test-support.js';

/** At 1 MW, the MWh in a shape are its hours. */
const hoursIn = (shape, init, granularity = 'Month') =>
  valuesOf(series(init).to({ granularity, unit: 'MWh', shape }));
const MARCH = { start: '2024-03-01', values: repeat(743, 1) };
const GOOD_FRIDAY_AND_A_SUNDAY = ['2024-03-29', '2024-03-31'];

describe('a shape', () => {
  // March 2024 has 21 weekdays, 5 Saturdays and 5 Sundays, the last of them with no 02:00.
  it.each([
    ['base', 743],
    ['peak', 252],
    ['offPeak', 491],
    [{ preset: 'base', holidays: GOOD_FRIDAY_AND_A_SUNDAY }, 743],
    [{ preset: 'peak', holidays: GOOD_FRIDAY_AND_A_SUNDAY }, 240],
    [{ preset: 'offPeak', holidays: GOOD_FRIDAY_AND_A_SUNDAY }, 503],
    [{ weekdays: [6, 7] }, 239],
    [{ hours: '02:00-03:00' }, 30],
    [{ hours: ['07:00-09:00', '08:00-10:00', '17:00-24:00'], weekdays: [1] }, 40],
    [{ hours: '22:00-06:00', weekdays: [6] }, 39],
    [{ hours: '22:00-06:00', weekdays: [4] }, 6 + 32],
    [{ hours: '06:00-06:00', weekdays: [6], invert: true }, 743 - 119],
  ])('%j has %d hours in March 2024', (shape, hours) => {
    expect(hoursIn(shape, MARCH)).toEqual([hours]);
  });

  it('follows the clock through a repeated hour', () => {
    const day = { start: '2024-10-27', granularity: 'FifteenMinute', values: repeat(100, 1) };
    expect(hoursIn({ hours: '02:00-02:30' }, day, 'Day')).toEqual([1]);
    expect(hoursIn({ hours: '02:30-04:00' }, day, 'Day')).toEqual([2]);
  });

  it.each(['Europe/Berlin', 'America/Havana', 'Asia/Kathmandu', 'Australia/Lord_Howe'])(
    'picks the points that luxon does in %s',
    (timeZone) => {
      const first = DateTime.fromISO('2024-03-01', { zone: timeZone });
      const values = Array.from({ length: 45 * 48 }, (_, i) => (i * 37) % 101);
      const sums = { peak: [0, 0], offPeak: [0, 0] };
      values.forEach((value, i) => {
        const { hour, weekday, month } = first.plus({ minutes: 30 * i });
        sums[weekday <= 5 && hour >= 8 && hour < 20 ? 'peak' : 'offPeak'][month - 3] += value / 2;
      });
      const init = { start: '2024-03-01', granularity: 'ThirtyMinute', timeZone, values };
      expect({ peak: hoursIn('peak', init), offPeak: hoursIn('offPeak', init) }).toEqual(sums);
    },
  );

  it("reads the result's clock, unless it names a zone", () => {
    const utcHours = series({ timeZone: 'UTC', values: Array.from({ length: 23 }, (_, i) => i) });
    const first = (options) =>
      valuesOf(utcHours.to({ granularity: 'Day', method: 'first', ...options }));
    expect(first({ shape: 'peak' })).toEqual([8]);
    expect(first({ shape: 'peak', timeZone: 'Europe/Berlin' })).toEqual([7]);
    expect(first({ shape: { preset: 'peak', timeZone: 'Europe/Athens' } })).toEqual([6]);
  });

  it('measures coverage against its own time, and is missing where it has none', () => {
    const values = [...repeat(11, null), ...repeat(37, 5)];
    const peak = series({ start: '2024-01-05', values }).to({ granularity: 'Day', shape: 'peak' });
    expect(valuesOf(peak)).toEqual([5, null]);
    expect([...peak.coverage()]).toEqual([0.75, 0]);
    const strict = { granularity: 'Day', shape: 'peak', minCoverage: 0.75 };
    expect(valuesOf(series({ start: '2024-01-05', values }).to(strict))).toEqual([5, null]);
  });

  it('takes whole days from a daily series', () => {
    const week = series({ granularity: 'Day', values: [1, 2, 3, 4, 5, 60, 70] });
    const options = { granularity: 'Week', shape: { weekdays: [1, 2, 3, 4, 5] } };
    expectClose(valuesOf(week.to(options)), [3]);
  });

  it.each([
    [{ granularity: 'Day' }, 'peak', 'Month', '2024-01-01T08:00:00+01:00'],
    [{ granularity: 'Day' }, 'offPeak', 'Hour', 'its Day periods'],
    [{ granularity: 'Week' }, { weekdays: [6, 7] }, 'Month', '2024-01-06T00:00'],
    [{ values: repeat(24, 1) }, { hours: '08:30-20:00' }, 'Day', 'T08:30'],
  ])('refuses the source %j as too coarse for %j', (init, shape, granularity, text) => {
    expectRefusal(() => hoursIn(shape, init, granularity), 'GRID_MISMATCH', text);
  });

  it.each([
    ['Peak', '"Peak". Give base, peak, offPeak'],
    [null, 'shape is null'],
    [['peak'], 'an array'],
    [{ preset: 'peak', hours: '07:00-19:00' }, 'no option "hours"'],
    [{ weekday: [1] }, 'no option "weekday"'],
    [{ hours: '8-20' }, '"8-20"'],
    [{ hours: '08:00-24:30' }, '"08:00-24:30"'],
    [{ hours: [8, 20] }, 'is 8. Give local times'],
    [{ weekdays: [0] }, 'is 0. Give a number from 1'],
    [{ weekdays: [] }, 'shape.weekdays is empty'],
    [{ holidays: ['2023-02-29'] }, '"2023-02-29"'],
    [{ holidays: '2024-01-01' }, 'Give an array'],
    [{ invert: 'yes' }, '"yes"'],
  ])('is refused if it is %j', (shape, text) => {
    expectRefusal(() => hoursIn(shape), 'INVALID_OPTION', text);
  });
});
