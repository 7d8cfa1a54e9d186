import { inspect } from 'node:util';
import { IncompatibleUnitsError, unitAliases } from '@wellhead/units';
import { describe, expect, it } from 'vitest';
import { ValueStream } from '../index.js';
import { expectRefusal } from '../series.test-support.js';
import { at, stream } from './value-stream.test-support.js';

const valuesIn = (samples) => Array.from(samples, ({ value }) => value);
const meter = stream([
  [0, 10],
  [20, 40],
  [60, 5, 'bad'],
]);

describe('building a stream', () => {
  it('keeps streams apart that grew from the same one', () => {
    const base = stream([[0, 1]]);
    const left = base.add({ time: at(10), value: 2 });
    const right = base.add({ time: at(5), value: 3 });
    const longer = left.add({ time: at(20), value: 4 });
    expect([base, left, right, longer].map(valuesIn)).toEqual([[1], [1, 2], [1, 3], [1, 2, 4]]);
    expect(base.indexAtOrBefore(at(99))).toBe(0);
    expect(base.sampleAt(1)).toBeNull();
    expect(left.integral(at(0), at(20), { unit: 'kW*min' }).value).toBe(10);
  });

  it('puts a late sample in its place only when asked to', () => {
    const late = { time: at(10), value: 7 };
    expectRefusal(() => meter.add(late), 'UNORDERED_TIME', 'insert()');
    expect(valuesIn(meter.insert(late))).toEqual([10, 7, 40, 5]);
    expect(valuesIn(meter.insert({ time: at(-1), value: 7 }))).toEqual([7, 10, 40, 5]);
    expectRefusal(() => meter.insert({ time: at(20), value: 1 }), 'REPEATED_TIME', 'index 1');
  });

  it.each([
    [
      [
        [5, 1],
        [4, 1],
      ],
      'UNORDERED_TIME',
      'samples[1]',
    ],
    [
      [
        [5, 1],
        [5, 1],
      ],
      'REPEATED_TIME',
      'samples[1]',
    ],
    [[[0, Infinity]], 'INVALID_VALUES', 'samples[0].value is Infinity'],
    [[[0, '12']], 'INVALID_VALUES', 'samples[0].value is "12"'],
    [[[0, 1, 'fine']], 'INVALID_OPTION', 'good, uncertain, bad'],
  ])('names the sample at fault in %j', (rows, code, text) => {
    expectRefusal(() => stream(rows), code, text);
  });

  it('reads a bare clock time only in a zone that it was given', () => {
    const sample = { time: '2024-07-01T12:00', value: 1 };
    expectRefusal(() => ValueStream.from().add(sample), 'INVALID_TIME', 'timeZone');
    const rome = ValueStream.from({ timeZone: 'Europe/Rome' });
    expect(rome.add(sample).last().time).toBe('2024-07-01T12:00:00+02:00');
  });

  it('makes constant, zero and one streams', () => {
    const period = { start: at(0), end: at(90), unit: 'MW' };
    const streams = [
      ValueStream.constant(4, period),
      ValueStream.zero(period),
      ValueStream.one(period),
    ];
    expect(streams.map((it) => `${it.integral(at(0), at(90))}`)).toEqual([
      '6 MWh',
      '0 MWh',
      '1.5 MWh',
    ]);
    expectRefusal(() => ValueStream.one({ ...period, end: at(-1) }), 'INVALID_TIME', 'Swap');
  });
});

describe('reading a stream', () => {
  it('finds the index at or before a time, and the last point', () => {
    const minutes = [-1, 0, 19, 20, 60, 61];
    expect(minutes.map((minute) => meter.indexAtOrBefore(at(minute)))).toEqual([-1, 0, 0, 1, 2, 2]);
    expect(meter.last()).toEqual({ time: at(60), value: 5, status: 'bad' });
    expect(stream([]).last()).toBeNull();
  });

  it('gives the value between samples, and null where there is no data', () => {
    const read = (options) =>
      [-1, 10, 20, 30, 60].map((minute) => meter.valueAt(at(minute), options));
    expect(read({})).toEqual([null, 10, 40, 40, null]);
    expect(read({ interpolation: 'linear' })).toEqual([null, 25, 40, null, null]);
    expect(read({ maxGap: 'PT20M' })).toEqual([null, 10, 40, null, null]);
  });

  it('converts the unit and keeps each status', () => {
    const warm = stream(
      [
        [0, 20],
        [1, null],
        [2, 100, 'uncertain'],
      ],
      { unit: 'degC' },
    ).convertUnit('degF');
    expect(valuesIn(warm)).toEqual([68, null, 212]);
    expect(warm.last().status).toBe('uncertain');
    expect(() => meter.convertUnit('kWh')).toThrow(IncompatibleUnitsError);
    expectRefusal(() => ValueStream.from().convertUnit('kW'), 'MISSING_UNIT', 'kW');
  });

  it('finds the union of timestamps and the common period', () => {
    const other = stream(
      [
        [10, 1],
        [20, 1],
        [90, 1],
      ],
      { timeZone: 'Asia/Tokyo' },
    );
    expect(ValueStream.unionOfTimestamps([meter, other])).toEqual([0, 10, 20, 60, 90].map(at));
    expect(ValueStream.commonPeriod([meter, other])).toEqual({ start: at(10), end: at(60) });
    for (const apart of [[meter, stream([[61, 1]])], [meter, stream([])], []]) {
      expect(ValueStream.commonPeriod(apart)).toBeNull();
    }
  });

  it('holds text, which has to be mapped before it is counted', () => {
    const mode = stream(
      [
        [0, 'run'],
        [45, 'idle'],
        [60, 'run'],
      ],
      { unit: null },
    );
    expect(mode.valueAt(at(50))).toBe('idle');
    expectRefusal(() => mode.integral(at(0), at(60)), 'INVALID_VALUES', 'map()');
    const running = mode.map((value) => value === 'run');
    expect(`${running.integral(at(0), at(60))}`).toBe('0.75 h');
    expect([...running.toSeries('Hour', 'UTC').values]).toEqual([0.75]);
    expectRefusal(
      () => running.valueAt(at(1), { interpolation: 'linear' }),
      'INVALID_OPTION',
      'step',
    );
  });
});

describe('showing and storing a stream', () => {
  it('survives JSON, with no alias in it', () => {
    const init = { name: 'pump', timeZone: 'Europe/Rome', interpolation: 'linear', unit: 'lot' };
    const text = unitAliases.scoped({ lot: 'MW' }, () =>
      JSON.stringify(stream([[0.001, Number.NaN, 'bad']], init)),
    );
    const samples = [{ time: '2024-01-01T01:00:00.060+01:00', value: null, status: 'bad' }];
    expect(ValueStream.fromJSON(text).toJSON()).toEqual({
      ...init,
      version: 1,
      unit: 'MW',
      samples,
    });
  });

  it.each(['{', null, { version: 2, samples: [] }, { version: 1 }, { version: 1, samples: [1] }])(
    'refuses the JSON %j',
    (json) => expectRefusal(() => ValueStream.fromJSON(json), 'INVALID_JSON', 'not a stream'),
  );

  it('prints as a short table with no control characters', () => {
    expect(inspect(meter).split('\n')).toEqual([
      'ValueStream (length 3, kW, step)',
      'time                       value  status',
      '2024-01-01T00:00:00+00:00     10    good',
      '2024-01-01T00:20:00+00:00     40    good',
      '2024-01-01T01:00:00+00:00      5     bad',
    ]);
    const long = stream(
      Array.from({ length: 99 }, (_, i) => [i, '\u001b[2J\u009b']),
      { unit: null },
    );
    expect(inspect(long).split('\n')).toHaveLength(13);
    expect(inspect(long).replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
  });
});
