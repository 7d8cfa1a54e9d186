import { IncompatibleUnitsError, UnitError } from '@wellhead/units';
import { DateTime } from 'luxon';
import { describe, expect, it } from 'vitest';
import { TimeSeries } from '../index.js';
import { expectRefusal, series, valuesOf } from '../series.test-support.js';

describe('a series', () => {
  it.each([
    '2024-07-01',
    '2024-07-01T00:00',
    '2024-06-30T22:00:00Z',
    DateTime.fromISO('2024-07-01T07:00', { zone: 'Asia/Tokyo' }),
  ])('starts at %s', (start) => {
    expect(series({ start })).toMatchObject({
      start: '2024-07-01T00:00:00+02:00',
      end: '2024-07-01T01:00:00+02:00',
    });
  });

  it('shares no memory with its input or its results', () => {
    const values = Float64Array.of(1, 2);
    const original = series({ values });
    values.fill(9);
    original.to().values.fill(8);
    expect(valuesOf(original)).toEqual([1, 2]);
    expect(Object.isFrozen(original)).toBe(true);
  });

  it('may be empty', () => {
    expect(series({ values: [] }).to({ granularity: 'Month', unit: 'MWh' }).toPoints()).toEqual([]);
  });

  it('is cut and padded to fit another grid', () => {
    const load = series({ values: [1, 2, 3] });
    expect(valuesOf(load.onto(load.grid.from(-1), 3))).toEqual([null, 1, 2]);
    expect(valuesOf(load.onto(load.grid.from(2), 2))).toEqual([3, null]);
    expect(TimeSeries.from({ grid: load.grid.from(2), values: [1] }).start).toBe(
      '2024-01-01T02:00:00+01:00',
    );
  });
});

describe('bad input', () => {
  it.each([
    [{ timeZone: undefined }, 'UNKNOWN_TIME_ZONE', 'undefined'],
    [{ granularity: 'constructor' }, 'UNKNOWN_GRANULARITY', '"constructor". Use one of: Second'],
    [{ rule: 'sum' }, 'UNKNOWN_RULE', '"sum". Use SumAndDivide'],
    [{ start: '2023-02-29' }, 'INVALID_TIME', '"2023-02-29"'],
    [{ start: new Date(0) }, 'INVALID_TIME', 'a JS Date'],
    [{ start: DateTime.invalid('test') }, 'INVALID_TIME', 'an invalid DateTime'],
    [{ start: '9999-12-31T23:00', values: [1, 2] }, 'INVALID_TIME', '0001 to 9999'],
    [{ start: '2024-03-31T02:00' }, 'SKIPPED_TIME', 'resume at 2024-03-31T03:00:00+02:00'],
    [{ start: '2011-12-30', timeZone: 'Pacific/Apia' }, 'SKIPPED_TIME', '2011-12-31T00:00'],
    [{ start: '2024-10-27T02:00' }, 'REPEATED_TIME', '+02:00 or 2024-10-27T02:00:00+01:00'],
    [{ start: '2024-01-01T00:30' }, 'OFF_GRID', 'or 2024-01-01T01:00:00+01:00'],
    [{ start: '2024-01-03', granularity: 'Week' }, 'OFF_GRID', '2024-01-01 or 2024-01-08'],
    [{ start: '2024-01-01T00:00Z', granularity: 'Day' }, 'OFF_GRID', 'Day grid of Europe/Berlin'],
    [{ values: [1, '2'] }, 'INVALID_VALUES', 'values[1] is "2"'],
    [{ values: [undefined] }, 'INVALID_VALUES', 'values[0] is undefined'],
    [{ values: Float64Array.of(-Infinity) }, 'INVALID_VALUES', 'values[0] is -Infinity'],
    ...[0, 1, 2, 3, 4, 5].map((index) => [
      { values: new Float64Array(6).fill(NaN).fill(Infinity, index, index + 1) },
      'INVALID_VALUES',
      `values[${index}] is Infinity`,
    ]),
    [{ values: '12' }, 'INVALID_VALUES', 'values is "12"'],
    [{ coverage: [1, 1] }, 'INVALID_VALUES', '2 entries for 1 values'],
    [{ coverage: [0] }, 'INVALID_VALUES', 'coverage[0] is 0'],
    [{ dayStartsAt: '6:00' }, 'INVALID_OPTION', '"6:00"'],
    [{ yearStartsIn: 0 }, 'INVALID_OPTION', 'yearStartsIn is 0'],
    [{ timezone: 'UTC' }, 'INVALID_OPTION', 'no option "timezone"'],
  ])('%j is refused as %s', (init, code, text) => {
    expectRefusal(() => series(init), code, text);
  });

  it('is refused by to()', () => {
    expectRefusal(() => series().to('MWh'), 'INVALID_OPTION', '"MWh". Pass an object');
    expectRefusal(() => series().to({ tz: 'UTC' }), 'INVALID_OPTION', 'no option "tz"');
    expectRefusal(() => series({ unit: null }).to({ unit: 'MW' }), 'MISSING_UNIT', 'MW');
    expect(() => series().to({ unit: 'MWhh' })).toThrow(UnitError);
    expect(() => series().to({ unit: 'EUR' })).toThrow(IncompatibleUnitsError);
    expect(() => series({ unit: 'EUR' }).to({ unit: 'USD' })).toThrow(IncompatibleUnitsError);
  });

  it('is refused by onto()', () => {
    expectRefusal(() => series().onto({}, 1), 'INVALID_OPTION', 'Pass a Grid');
    expectRefusal(() => series().onto(series().grid, -1), 'INVALID_OPTION', 'length is -1');
  });

  it('includes a result that would leave the years 0001 to 9999', () => {
    const last = series({ start: '9999-12-31T23:00', timeZone: 'UTC' });
    expectRefusal(() => last.to({ timeZone: 'Asia/Tokyo' }), 'INVALID_TIME', '0001 to 9999');
    const year = series({ granularity: 'Year' });
    expectRefusal(() => year.onto(year.grid, 300_000), 'INVALID_TIME', '300000 Year values');
  });
});

describe('the point limit', () => {
  it('refuses too many values', () => {
    const values = new Uint8Array(50_000_001);
    expectRefusal(() => series({ values }), 'TOO_MANY_POINTS', 'the limit is 50000000');
  });

  it('refuses a result that no memory could hold, before taking any', () => {
    const ages = series({ granularity: 'Year', timeZone: 'UTC', values: new Float64Array(400) });
    const seconds = 146_097 * 86_400;
    expectRefusal(() => ages.to({ granularity: 'Second' }), 'TOO_MANY_POINTS', `${seconds} points`);
  });
});
