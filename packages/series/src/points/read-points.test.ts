import fc from 'fast-check';
import { DateTime } from 'luxon';
import { describe, expect, it } from 'vitest';
import { TimeSeries } from '../index.js';
import { expectRefusal, timesOf, valuesOf } from '../series.test-support.js';

const berlin = { timeZone: 'Europe/Berlin' };
const numbered = (times) => times.map((time, index) => [time, index]);
const clocks = (...times) => numbered(times.map((clock) => `2024-01-01T${clock}Z`));
const faults = (points, options) =>
  TimeSeries.validate(points, options).map(({ index, code }) => [index, code]);

describe('inference', () => {
  it.each([
    ['Second', ['2024-01-01T00:00:00', '2024-01-01T00:00:01'], 2],
    ['FifteenMinute', ['2024-01-01T00:00', '2024-01-01T00:15', '2024-01-01T01:15'], 6],
    ['Hour', ['2024-01-01T00:00', '2024-01-01T02:00', '2024-01-01T05:00'], 6],
    ['Hour', ['2024-03-31T01:00', '2024-03-31T03:00'], 2],
    ['Day', ['2024-03-30', '2024-03-31', '2024-04-01'], 3],
    ['Week', ['2024-03-25', '2024-04-01'], 2],
    ['Month', ['2024-01-01', '2024-02-01', '2024-04-01'], 4],
    ['Quarter', ['2024-01-01', '2024-04-01'], 2],
    ['Year', ['2023-10-01T06:00', '2024-10-01T06:00'], 2],
  ])('finds %s in %j', (granularity, times, length) => {
    expect(TimeSeries.fromPoints(numbered(times), berlin)).toMatchObject({ granularity, length });
  });

  it('finds gas days across a clock change', () => {
    const days = TimeSeries.fromPoints(
      numbered(['2024-03-30T05:00Z', '2024-03-31T04:00Z']),
      berlin,
    );
    expect([days.granularity, days.grid.dayStartsAt]).toEqual(['Day', '06:00']);
  });

  it.each([
    ['UTC', ['2024-01-01T00:00Z', '2024-01-01T01:00+00:00']],
    ['UTC', ['2024-01-01', '2024-01-02']],
    ['Etc/GMT-1', ['2024-01-01T00:00+01:00', '2024-01-01T01:00+01:00']],
    ['Asia/Tokyo', [1, 2].map((day) => DateTime.local(2024, 1, day, { zone: 'Asia/Tokyo' }))],
  ])('finds the zone %s', (zone, times) => {
    expect(TimeSeries.from({ points: numbered(times) }).timeZone).toBe(zone);
  });

  it.each([
    ['timeZone', ['2024-03-31T01:00+01:00', '2024-03-31T03:00+02:00']],
    ['timeZone', [DateTime.local(2024, 1, 1), DateTime.local(2024, 1, 2)]],
    ['granularity', ['2024-01-01']],
    ['no points', []],
  ])('does not guess, and names %s', (text, times) => {
    expectRefusal(() => TimeSeries.fromPoints(numbered(times)), 'CANNOT_INFER', text);
  });

  it('recovers any run that luxon steps out', () => {
    const zones = fc.constantFrom('Europe/Berlin', 'America/Sao_Paulo', 'Asia/Kathmandu');
    const kinds = fc.constantFrom('Hour', 'Day', 'Week', 'Month', 'Quarter', 'Year');
    const check = (zone, granularity, day) => {
      const size = granularity.toLowerCase();
      const first = DateTime.local(2015, 1, 1, { zone }).plus({ day }).startOf(size);
      const times = [0, 1, 2, 5].map((step) => first.plus({ [size]: step }).startOf(size));
      const result = TimeSeries.fromPoints(numbered(times));
      expect([result.granularity, valuesOf(result)]).toEqual([
        granularity,
        [0, 1, 2, null, null, 3],
      ]);
    };
    fc.assert(fc.property(zones, kinds, fc.nat(1400), check), { seed: 4, numRuns: 60 });
  });
});

describe('faults in points', () => {
  it('lists each with its index, and throws the first', () => {
    const points = [
      ...clocks('00:00', '01:00', '01:00', '03:00', '02:00', '04:07'),
      ['soon', 1],
      ['2024-01-01T05:00Z', '5'],
      7,
    ];
    expect(faults(points)).toEqual([
      [2, 'REPEATED_TIME'],
      [4, 'UNORDERED_TIME'],
      [5, 'OFF_GRID'],
      [6, 'INVALID_TIME'],
      [7, 'INVALID_VALUES'],
      [8, 'INVALID_VALUES'],
    ]);
    expectRefusal(() => TimeSeries.fromPoints(points), 'REPEATED_TIME', 'index 2');
    expect(() => TimeSeries.fromPoints(points)).toThrow(expect.objectContaining({ index: 2 }));
    expect(faults(clocks('00:00', '01:00'))).toEqual([]);
    expect(faults(null)).toEqual([[null, 'INVALID_VALUES']]);
  });

  it('takes one half hour among many hours for a stray', () => {
    const hours = Array.from({ length: 24 }, (_, hour) => `${String(hour).padStart(2, '0')}:00`);
    expect(faults(clocks(...hours.toSpliced(3, 0, '02:30')))).toEqual([[3, 'OFF_GRID']]);
  });

  it('reads a repeated clock time by order, and refuses a skipped one', () => {
    const autumn = numbered(['02:00', '02:00', '03:00'].map((clock) => `2024-10-27T${clock}`));
    expect(timesOf(TimeSeries.fromPoints(autumn, berlin)).map((time) => time.slice(11))).toEqual([
      '02:00:00+02:00',
      '02:00:00+01:00',
      '03:00:00+01:00',
    ]);
    expect(faults(numbered(['2024-03-31T01:00', '2024-03-31T02:00']), berlin)).toEqual([
      [1, 'SKIPPED_TIME'],
    ]);
    expectRefusal(() => TimeSeries.fromMap(new Map(autumn), berlin), 'REPEATED_TIME', 'offset');
  });

  it('refuses a span past the limit before taking memory', () => {
    expect(faults(numbered(['2000-01-01', '2024-01-01']), { granularity: 'PT1S' })).toEqual([
      [null, 'TOO_MANY_POINTS'],
    ]);
  });
});

describe('other sources', () => {
  it('reads keys in any order, and dates as gas days', () => {
    const record = { '2024-01-04': 4, '2024-01-01': 1, '2024-01-02': null };
    const days = TimeSeries.fromRecord(record, { ...berlin, dayStartsAt: '06:00' });
    expect([days.start, valuesOf(days)]).toEqual(['2024-01-01T06:00:00+01:00', [1, null, null, 4]]);
    expect(valuesOf(TimeSeries.fromMap(new Map(Object.entries(record))))).toEqual([
      1,
      null,
      null,
      4,
    ]);
  });

  it('fills a range up to its end', () => {
    const range = { ...berlin, start: '2024-10-27', granularity: 'PT1H' };
    expect(TimeSeries.constant({ ...range, end: '2024-10-28', value: 2 }).sum()).toBe(50);
    expect(valuesOf(TimeSeries.missing({ ...range, length: 2 }))).toEqual([null, null]);
    expectRefusal(
      () => TimeSeries.missing({ ...range, end: '2024-10-27T05:30' }),
      'OFF_GRID',
      'End at',
    );
    expectRefusal(
      () => TimeSeries.missing({ ...range, end: '2024-10-26' }),
      'UNORDERED_TIME',
      'before',
    );
    expectRefusal(() => TimeSeries.missing(range), 'INVALID_OPTION', 'end or a length');
    expectRefusal(() => TimeSeries.constant({ ...range, length: 1 }), 'INVALID_VALUES', 'value');
  });
});
