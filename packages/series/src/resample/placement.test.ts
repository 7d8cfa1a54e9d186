import { describe, expect, it } from 'vitest';
import { expectClose, repeat, series, timesOf, valuesOf } from '../series.test-support.js';

describe('a change of zone', () => {
  const days = series({ start: '2024-03-30', granularity: 'Day', values: [10, 20, 30] });

  it.each([
    ['UTC', '+00:00'],
    ['Pacific/Kiritimati', '+14:00'],
    ['Pacific/Honolulu', '-10:00'],
  ])('keeps dates and values between daily grids: %s', (timeZone, offset) => {
    const moved = days.to({ timeZone });
    expect(moved.toPoints()).toEqual([
      { time: `2024-03-30T00:00:00${offset}`, value: 10 },
      { time: `2024-03-31T00:00:00${offset}`, value: 20 },
      { time: `2024-04-01T00:00:00${offset}`, value: 30 },
    ]);
    expect([...moved.coverage()]).toEqual([1, 1, 1]);
  });

  it('takes lengths from the source zone', () => {
    expectClose(valuesOf(days.to({ timeZone: 'UTC', unit: 'MWh' })), [240, 460, 720]);
    const months = days.to({ timeZone: 'America/New_York', granularity: 'Month' });
    expectClose(valuesOf(months), [(240 + 460) / 47, 30]);
    expectClose([...months.coverage()], [47 / 743, 1 / 30]);
  });

  it('places days by instant on an hourly grid', () => {
    const hours = days.to({ timeZone: 'UTC', granularity: 'Hour' });
    expect(hours.start).toBe('2024-03-29T23:00:00+00:00');
    expect(valuesOf(hours)).toEqual([...repeat(24, 10), ...repeat(23, 20), ...repeat(24, 30)]);
  });

  it('places hours by instant, and splits them for a 45-minute offset', () => {
    const hours = series({ unit: 'MWh', values: [4, 8] });
    expect(valuesOf(hours.to({ timeZone: 'UTC', granularity: 'Day' }))).toEqual([4, 8]);
    expect(hours.to({ timeZone: 'Asia/Kathmandu' }).toPoints()).toEqual([
      { time: '2024-01-01T04:00:00+05:45', value: 1 },
      { time: '2024-01-01T05:00:00+05:45', value: 5 },
      { time: '2024-01-01T06:00:00+05:45', value: 6 },
    ]);
  });

  it('neither invents nor loses energy on the date that Apia skipped', () => {
    const init = { start: '2011-12-29', granularity: 'Day', unit: 'MWh' };
    const apia = series({ ...init, timeZone: 'Pacific/Apia', values: [1, 4] });
    expect(valuesOf(apia.to({ timeZone: 'UTC' }))).toEqual([1, null, 4]);
    const utc = series({ ...init, timeZone: 'UTC', values: [1, 2, 4] });
    expect(valuesOf(utc.to({ timeZone: 'Pacific/Apia' }))).toEqual([3, 4]);
  });
});

describe("a day's start and a year's first month", () => {
  const load = series({ start: '2024-03-30T06:00', values: repeat(47, 10) });
  const gasDays = load.to({ granularity: 'Day', unit: 'MWh', dayStartsAt: '06:00' });

  it('put the short gas day on the Saturday, and show true instants', () => {
    expect(gasDays.toPoints()).toEqual([
      { time: '2024-03-30T06:00:00+01:00', value: 230 },
      { time: '2024-03-31T06:00:00+02:00', value: 240 },
    ]);
  });

  it('survive other changes', () => {
    expect(gasDays.to({ granularity: 'Month' }).toPoints()).toEqual([
      { time: '2024-03-01T06:00:00+01:00', value: 470 },
    ]);
    expect(gasDays.to({ timeZone: 'UTC' }).start).toBe('2024-03-30T06:00:00+00:00');
    const again = gasDays.to({ granularity: 'Hour' }).to({ granularity: 'Day' });
    expect(again.toPoints()).toEqual(gasDays.toPoints());
  });

  it('split gas days into calendar days by time', () => {
    expectClose(valuesOf(gasDays.to({ dayStartsAt: '00:00' })), [180, 230, 60]);
  });

  it('reach the British gas day by way of hours', () => {
    const british = gasDays
      .to({ granularity: 'Hour' })
      .to({ granularity: 'Day', timeZone: 'Europe/London', dayStartsAt: '05:00' });
    expect(british.start).toBe('2024-03-30T05:00:00+00:00');
    expect(valuesOf(british)).toEqual([230, 240]);
  });

  it('keep their values where another zone names the same instants', () => {
    const london = { timeZone: 'Europe/London', dayStartsAt: '05:00' };
    const british = gasDays.to(london);
    expect(british.toPoints()).toEqual([
      { time: '2024-03-30T05:00:00+00:00', value: 230 },
      { time: '2024-03-31T05:00:00+01:00', value: 240 },
    ]);
    expect([...british.coverage()]).toEqual([1, 1]);
    const back = british.to({ timeZone: 'Europe/Berlin', dayStartsAt: '06:00' });
    expect(back.toPoints()).toEqual(gasDays.toPoints());
    const turn = series({
      start: '2024-03-31',
      granularity: 'Day',
      unit: 'MWh',
      dayStartsAt: '06:00',
      values: [1, 2],
    });
    expect(valuesOf(turn.to({ ...london, granularity: 'Month' }))).toEqual([1, 2]);
  });

  it('keep their values where the same instants fall on another date', () => {
    const days = series({ start: '2024-03-30', granularity: 'Day', unit: 'MWh', values: [1, 2] });
    const british = days.to({ timeZone: 'Europe/London', dayStartsAt: '23:00' });
    expect(british.toPoints()).toEqual([
      { time: '2024-03-29T23:00:00+00:00', value: 1 },
      { time: '2024-03-30T23:00:00+00:00', value: 2 },
    ]);
    const back = british.to({ timeZone: 'Europe/Berlin', dayStartsAt: '00:00' });
    expect(back.toPoints()).toEqual(days.toPoints());
  });

  it("are read on the source's clock where the instants differ", () => {
    const moved = gasDays.to({ timeZone: 'America/Chicago', dayStartsAt: '00:00' });
    expectClose(valuesOf(moved), [180, 230, 60]);
  });

  it('make gas years', () => {
    const months = series({
      start: '2023-09-01',
      granularity: 'Month',
      dayStartsAt: '06:00',
      unit: 'MWh',
      values: repeat(13, 1),
    });
    const years = months.to({ granularity: 'Year', yearStartsIn: 10 });
    expect(timesOf(years)).toEqual(['2022-10-01T06:00:00+02:00', '2023-10-01T06:00:00+02:00']);
    expect(valuesOf(years)).toEqual([1, 12]);
    expect(timesOf(years.to({ unit: 'GJ' }))).toEqual(timesOf(years));
  });
});
