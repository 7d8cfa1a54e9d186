import { inspect } from 'node:util';
import { unitAliases } from '@wellhead/units';
import { describe, expect, it } from 'vitest';
import { TimeSeries } from '../index.js';
import { expectRefusal, repeat, series, valuesOf } from '../series.test-support.js';

const load = series({ values: [1, null, 3, 8] });
const gasDays = series({ granularity: 'Day', dayStartsAt: '06:00', values: [1, 2, 3] });
const metadata = {
  name: 'North',
  description: 'Meter 7',
  attributes: { tags: ['a'], site: { id: 7 } },
  dataType: 'forecast',
  structure: 'overlapping',
};

describe('reading', () => {
  it('finds a value by time or index', () => {
    const positions = ['2024-01-01T02:59', '2023-12-31T23:00Z', '2024-01-01T04:00', 1, -1, -5];
    expect(positions.map((position) => load.at(position))).toEqual([3, 1, null, null, 8, null]);
    expect([gasDays.at('2024-01-02'), gasDays.at('2024-01-02T05:00')]).toEqual([2, 1]);
    expectRefusal(() => load.at('2024-10-27T02:30'), 'REPEATED_TIME', 'offset');
    expectRefusal(() => load.at(0.5), 'INVALID_OPTION', '0.5');
  });

  it('slices the periods that begin in a range', () => {
    expect(valuesOf(load.slice('2024-01-01T00:30', '2024-01-01T03:00'))).toEqual([null, 3]);
    expect(load.slice(-1).toPoints()).toEqual([{ time: '2024-01-01T03:00:00+01:00', value: 8 }]);
    expect(valuesOf(gasDays.slice('2024-01-02', '2024-01-03'))).toEqual([2]);
    expect(valuesOf(series({ granularity: 'Month', values: [1, 2] }).slice('2024-01-15'))).toEqual([
      2,
    ]);
    expect([load.slice(3, 1).length, load.slice('2025-01-01').first()]).toEqual([0, null]);
  });

  it('iterates from first to last', () => {
    expect([...load].map(({ value }) => value)).toEqual([1, null, 3, 8]);
    expect([load.first().value, load.last().time]).toEqual([1, '2024-01-01T03:00:00+01:00']);
  });

  it('aggregates with or without the unit', () => {
    expect([load.sum(), load.mean(), load.aggregate('median'), load.aggregate()]).toEqual([
      12, 4, 3, 4,
    ]);
    expect(`${load.convertUnit('MWh').sum({ withUnit: true })}`).toBe('12 MWh');
    expect(load.sum({ minCoverage: 1, withUnit: true })).toBeNull();
    expect(load.mean({ weightedBy: series({ values: [3, 0, 1, 0] }) })).toBe(1.5);
    expect(series({ values: [] }).sum()).toBeNull();
  });
});

describe('changing', () => {
  it('resamples by a method, a rule or options', () => {
    const ways = [undefined, 'max', 'SumAndDivide', { unit: 'kWh' }, (values) => values.length];
    expect(ways.map((how) => load.resample('P1D', how).at(0))).toEqual([4, 8, 12, 12000, 3]);
    expect(load.inTimeZone('UTC').start).toBe('2023-12-31T23:00:00+00:00');
    expectRefusal(() => load.convertUnit(), 'INVALID_OPTION', 'a unit');
    expectRefusal(() => load.resample('Day', { weightedBy: [1] }), 'INVALID_OPTION', 'TimeSeries');
  });

  it('shifts by calendar periods', () => {
    expect(gasDays.shift(91).first()).toEqual({ time: '2024-04-01T06:00:00+02:00', value: 1 });
    expectRefusal(() => gasDays.shift(1e12), 'INVALID_TIME', '9999');
  });

  it('maps present values only', () => {
    expect(valuesOf(load.map((value, index) => value + index))).toEqual([1, null, 5, 11]);
    expect(load.map((value) => value * 80, { unit: 'EUR' }).rule).toBe('SumAndDivide');
    expectRefusal(() => load.map(() => undefined), 'INVALID_VALUES', 'undefined');
  });

  it('rounds halves away from zero', () => {
    const values = [1.005, -2.675, -0.001, 1e-9, 1e300, null];
    expect(valuesOf(series({ values }).round(2))).toEqual([1.01, -2.68, 0, 0, 1e300, null]);
    expect(valuesOf(series({ values: [25, -14] }).round(-1))).toEqual([30, -10]);
  });

  it('compares whole series', () => {
    expect(load.equals(load.withMetadata({ name: 'x' }))).toBe(true);
    expect(load.equals(load.add(1e-9), { tolerance: 1e-6 })).toBe(true);
    const others = [
      load.add(1e-9),
      load.shift(1),
      load.fillGaps(0),
      load.inTimeZone('UTC'),
      load.slice(0, 3),
      load.gt(0),
      null,
    ];
    expect(others.map((other) => load.equals(other))).toEqual(repeat(7, false));
  });
});

describe('metadata and JSON', () => {
  it('keeps metadata through operations', () => {
    const result = series(metadata)
      .mul(load)
      .resample('Day')
      .append(1)
      .fillGaps(0)
      .slice(1)
      .round();
    expect(result).toMatchObject(metadata);
    expect(result.withMetadata({ name: null })).toMatchObject({ ...metadata, name: null });
    expect(Object.isFrozen(result.attributes.site)).toBe(true);
    expect(Object.isFrozen(metadata.attributes.site)).toBe(false);
  });

  it.each([{ name: 1 }, { dataType: 'guess' }, { attributes: { at: new Date(0) } }])(
    'refuses %j',
    (init) => {
      expectRefusal(() => series(init), 'INVALID_OPTION', Object.keys(init)[0]);
    },
  );

  it('writes and reads a fixed format', () => {
    const data = {
      ...metadata,
      start: '2023-10-01T06:00:00+02:00',
      granularity: 'Year',
      timeZone: 'Europe/Berlin',
      dayStartsAt: '06:00',
      yearStartsIn: 10,
      unit: 'MW',
      rule: 'SumAndDivide',
      values: [1, null],
      coverage: [0.5, 0],
    };
    const json = { version: 1, ...data };
    expect(TimeSeries.from(data).toJSON()).toEqual(json);
    expect(TimeSeries.fromJSON(JSON.stringify(json)).toJSON()).toEqual(json);
  });

  it('reads back hours that a half-hour clock change has moved', () => {
    const late = series({
      start: '2024-10-06',
      timeZone: 'Australia/Lord_Howe',
      values: repeat(5, 1),
    }).slice(4);
    expect(TimeSeries.fromJSON(late.toJSON()).start).toBe('2024-10-06T04:30:00+11:00');
  });

  it('stores no alias', () => {
    const json = unitAliases.scoped({ lot: '5 MW' }, () => series({ unit: 'lot' }).toJSON());
    expect(TimeSeries.fromJSON(json).convertUnit('MW').at(0)).toBe(5);
  });

  it.each([
    ['{', 'not JSON'],
    [null, 'null'],
    [{ version: 2 }, 'version 2'],
    [{ version: 1 }, 'start'],
    [{ ...load.toJSON(), unit: 'Mwh' }, 'Mwh'],
  ])('refuses JSON that is no series', (json, text) => {
    expectRefusal(() => TimeSeries.fromJSON(json), 'INVALID_JSON', text);
  });
});

describe('printing', () => {
  it('shows a table that marks gaps and escapes the name', () => {
    expect(
      inspect(
        series({ name: 'a\u001b\u009b', values: [0.1 + 0.2, null], coverage: [0.9999, 1] }),
      ).split('\n'),
    ).toEqual([
      'TimeSeries "a\\u001b\\u009b" (MW, Hour, Europe/Berlin, 2 values, 1 missing)',
      '2024-01-01T00:00:00+01:00      0.3  (99.9% covered)',
      '2024-01-01T01:00:00+01:00  missing',
    ]);
  });

  it('leaves out the middle of a long series', () => {
    const lines = `${series({ values: repeat(24, 1) })}`.split('\n');
    expect([lines.length, lines[6], lines[11]]).toEqual([
      12,
      '… 14 more',
      '2024-01-01T23:00:00+01:00  1',
    ]);
  });
});
