import fc from 'fast-check';
import { DateTime } from 'luxon';
import { describe, expect, it } from 'vitest';
import { TimeSeries, TimeSeriesTable } from '../index.js';
import { expectRefusal, valuesOf } from '../series.test-support.js';

const berlin = { timeZone: 'Europe/Berlin' };
const at = (clock) => `2025-10-01T${clock}Z`;
const span = (from, to, value = 1) => ({ time: at(from), end: at(to), value });
const faults = (points, options) =>
  TimeSeries.validate(points, options).map(({ index, code }) => [index, code]);

/** Points without ends, that many minutes apart. */
function stepping(...minutes) {
  let time = DateTime.utc(2025, 1, 1);
  return [0, ...minutes].map((step) => {
    time = time.plus({ minutes: step });
    return [time, 1];
  });
}
const times = (count, step) => Array(count).fill(step);

describe('points with ends', () => {
  const mixed = [span('00:00', '01:00', 80), span('01:00', '01:15', 8), span('01:30', '02:00', 4)];

  it('repeats prices and splits amounts', () => {
    const price = TimeSeries.fromPoints(mixed, { unit: 'EUR/MWh' });
    expect(price.granularity).toBe('FifteenMinute');
    expect(valuesOf(price)).toEqual([80, 80, 80, 80, 8, null, 4, 4]);
    const energy = TimeSeries.from({ points: mixed, unit: 'MWh' });
    expect(valuesOf(energy)).toEqual([20, 20, 20, 20, 8, null, 2, 2]);
  });

  it('splits a 25-hour day among hours, with its coverage', () => {
    const points = [
      { time: '2025-10-26', end: '2025-10-27', value: 250, coverage: 0.5 },
      { start: '2025-10-27T00:00', end: '2025-10-27T01:00', value: 7 },
    ];
    const series = TimeSeries.fromPoints(points, { ...berlin, unit: 'MWh' });
    expect(valuesOf(series)).toEqual([...times(25, 10), 7]);
    expect([...series.coverage()]).toEqual([...times(25, 0.5), 1]);
  });

  it('splits a quarter by the hours of its months', () => {
    const points = [
      { time: '2024-12-01', end: '2025-01-01', value: 1 },
      { time: '2025-01-01', end: '2025-04-01', value: 2159 },
    ];
    const values = valuesOf(TimeSeries.fromPoints(points, { ...berlin, unit: 'MWh' }));
    expect(values).toEqual([1, 744, 672, 743].map((hours) => expect.closeTo(hours, 9)));
  });

  it.each([
    ['Hour', 1, [span('00:00', '01:00')]],
    ['Hour', 8, [span('03:00', '07:00'), span('07:00', '11:00')]],
    ['TenMinute', 4, [span('00:00', '00:20'), span('00:20', '00:40')]],
    ['FiveMinute', 8, [span('00:00', '00:15'), span('00:30', '00:40')]],
    ['FifteenMinute', 6, [span('00:00', '01:00'), [at('01:00'), 1], [at('01:15'), 1]]],
  ])('finds %s with %i periods', (granularity, length, points) => {
    expect(TimeSeries.fromPoints(points)).toMatchObject({ granularity, length });
  });

  it('reads local ends in the repeated hour by order', () => {
    const clocks = ['01:00', '02:00', '02:00', '03:00'].map((clock) => `2025-10-26T${clock}`);
    const points = [0, 1, 2].map((n) => ({ time: clocks[n], end: clocks[n + 1], value: n }));
    expect(valuesOf(TimeSeries.fromPoints(points, berlin))).toEqual([0, 1, 2]);
  });

  it('spreads a date onto the hours of its gas day', () => {
    const points = [{ time: '2025-03-29', end: '2025-03-30', value: 5 }];
    const options = { ...berlin, granularity: 'Hour', dayStartsAt: '06:00' };
    expect(TimeSeries.fromPoints(points, options)).toMatchObject({
      start: '2025-03-29T06:00:00+01:00',
      length: 23,
    });
  });

  it.each([
    [1, 'REPEATED_TIME', [span('00:00', '02:00'), span('01:00', '02:00')]],
    [1, 'UNORDERED_TIME', [span('00:00', '01:00'), span('01:00', '01:00')]],
    [1, 'OFF_GRID', [span('00:00', '01:00'), span('01:00', '01:20')]],
    [0, 'OFF_GRID', [span('00:00', '00:59:59')]],
    [0, 'OFF_GRID', [span('00:00', '00:30')], { granularity: 'Hour' }],
    [0, 'INVALID_TIME', [span('00:00', 'soon')]],
    [0, 'INVALID_VALUES', [{ ...span('00:00', '01:00'), coverage: 50 }]],
  ])('refuses index %i as %s', (index, code, points, options) => {
    expect(faults(points, options)).toEqual([[index, code]]);
    expect(() => TimeSeries.fromPoints(points, options)).toThrow(
      expect.objectContaining({ index, code }),
    );
  });

  it('asks for the zone of a day that ends at another offset', () => {
    const day = { time: '2025-03-30T00:00+01:00', end: '2025-03-31T00:00+02:00', value: 1 };
    expectRefusal(() => TimeSeries.fromPoints([day]), 'CANNOT_INFER', 'timeZone');
  });

  it('agrees with a model by the quarter-hour, across clock changes', () => {
    const days = fc.constantFrom('2025-03-29', '2025-10-25');
    const pieces = fc.array(fc.tuple(fc.constantFrom(1, 2, 4, 'day'), fc.nat(99)), {
      size: 'medium',
    });
    const check = (day, list) => {
      let time = DateTime.fromISO(day, { zone: 'Europe/Berlin' });
      const expected = [];
      const points = [[1, 0], ...list].map(([size, power]) => {
        const start = time;
        time = size === 'day' ? time.plus({ day: 1 }) : time.plus({ minutes: 15 * size });
        const quarters = time.diff(start).as('minutes') / 15;
        expected.push(...times(quarters, power));
        return { time: start, end: time, value: (power * quarters) / 4 };
      });
      const series = TimeSeries.fromPoints(points, { unit: 'MWh' });
      expect(valuesOf(series.convertUnit('MW'))).toEqual(expected);
    };
    fc.assert(fc.property(days, pieces, check), { seed: 7, numRuns: 30 });
  });

  it("reads the ends of a table's rows, and leaves numbers named end a column", () => {
    const rows = mixed.map(({ time, end, value }) => ({ time, end, price: value, load: value }));
    const table = TimeSeriesTable.fromRows(rows, { columns: { load: { unit: 'MWh' } } });
    expect(table.toRows()[1]).toEqual({ time: expect.any(String), price: 80, load: 20 });
    const levels = TimeSeriesTable.fromRows([{ time: at('00:00'), start: 1, end: 2 }], {
      granularity: 'Hour',
    });
    expect(levels.toRows()).toMatchObject([{ start: 1, end: 2 }]);
  });
});

describe('points without ends', () => {
  it.each([
    ['hours, then quarter-hours', 24, [...times(24, 60), ...times(95, 15)]],
    ['two hours, then quarter-hours', 2, [60, 60, 15, 15, 15]],
    ['quarter-hours, then hours', 8, [...times(8, 15), ...times(3, 60)]],
    ['hours, then half-hours', 3, [60, 60, 60, 30, 30]],
    ['hours amid quarter-hours', 4, [...times(4, 15), ...times(5, 60), ...times(4, 15)]],
    ['hours, then every third', 6, [...times(6, 60), ...times(4, 180)]],
    ['days, then hours', 3, [...times(3, 1440), ...times(23, 60)]],
  ])('refuses %s, unless granularity is given', (_, index, steps) => {
    const points = stepping(...steps);
    expect(faults(points)).toEqual([[index, 'CANNOT_INFER']]);
    expectRefusal(() => TimeSeries.fromMap(new Map(points)), 'CANNOT_INFER', 'its end');
    const rows = points.map(([time, value]) => ({ time, value }));
    expectRefusal(() => TimeSeriesTable.fromRows(rows), 'CANNOT_INFER', 'granularity');
    expect(TimeSeries.fromPoints(points, { granularity: 'PT15M' }).sum()).toBe(points.length);
  });

  it('refuses months followed by quarters', () => {
    const months = ['01', '02', '03', '04', '07', '10'].map((month) => [`2025-${month}-01`, 1]);
    expect(faults(months, berlin)).toEqual([[3, 'CANNOT_INFER']]);
  });

  it('names ends where a few quarter-hours follow many hours', () => {
    const points = stepping(...times(48, 60), 15, 15, 15);
    expectRefusal(() => TimeSeries.fromPoints(points), 'OFF_GRID', 'its end');
  });

  it.each([
    ['one lost hour', [15, 15, 15, 15, 60, 15]],
    ['scattered losses', [15, 15, 30, 30, 15, 15, 60, 60, 15]],
    ['weekdays', [0, 1, 2].flatMap(() => [...times(4, 1440), 4320])],
    ['every other hour throughout', [...times(8, 120), 240, ...times(8, 120)]],
  ])('takes %s for gaps', (_, steps) => {
    expect(faults(stepping(...steps))).toEqual([]);
  });
});
