import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ValueStream } from '../index.js';
import { expectClose, expectRefusal, timesOf, valuesOf } from '../series.test-support.js';
import { at, stream } from './value-stream.test-support.js';

const patchy = stream(
  [
    [30, 40],
    [75, 80],
    [120, 1, 'bad'],
    [180, 20],
    [195, 0],
  ],
  { name: 'pump' },
);

it('weights the mean by time, and marks partial periods with coverage', () => {
  const hourly = patchy.toSeries('PT1H', 'UTC');
  expect(valuesOf(hourly)).toEqual([40, 70, null, 20]);
  expect([...hourly.coverage()]).toEqual([0.5, 1, 0, 0.25]);
  expect([hourly.name, `${hourly.unit}`, hourly.rule]).toEqual([
    'pump',
    'kW',
    'AverageAndReplicate',
  ]);
  expectClose(valuesOf(patchy.toSeries('Hour', 'UTC', { unit: 'kWh' })), [20, 70, null, 5]);
  expect(valuesOf(patchy.toSeries('Hour', 'UTC', { minCoverage: 0.5 }))).toEqual([
    40,
    70,
    null,
    null,
  ]);
  expect(valuesOf(patchy.toSeries('Hour', 'UTC', { maxGap: '30 min' }))).toEqual([
    null,
    null,
    null,
    20,
  ]);
});

it('integrates over the range that is asked for', () => {
  const options = { method: 'integral', start: at(90), end: at(300), holdLast: true };
  const hourly = patchy.toSeries('Hour', 'UTC', options);
  expect(valuesOf(hourly)).toEqual([40, null, 5, 0]);
  expect([hourly.start, `${hourly.unit}`, hourly.rule]).toEqual([at(60), 'kWh', 'SumAndDivide']);
});

it('follows clock changes and gas days', () => {
  const period = { start: '2024-10-26T06:00', end: '2024-10-28T06:00', timeZone: 'Europe/Berlin' };
  const flat = ValueStream.one({ ...period, unit: 'MW' });
  expect(valuesOf(flat.toSeries('Day', undefined, { method: 'integral' }))).toEqual([18, 25, 6]);
  const gas = flat.toSeries('Day', 'Europe/Berlin', { method: 'integral', dayStartsAt: '06:00' });
  expect(valuesOf(gas)).toEqual([25, 24]);
  expect(timesOf(gas)).toEqual(['2024-10-26T06:00:00+02:00', '2024-10-27T06:00:00+01:00']);
});

it('says what it lacks', () => {
  expectRefusal(() => patchy.toSeries('Hour'), 'UNKNOWN_TIME_ZONE', 'no zone');
  expectRefusal(() => stream([]).toSeries('Hour', 'UTC'), 'INVALID_OPTION', 'a start and an end');
  expectRefusal(
    () => patchy.toSeries('Hour', 'UTC', { maxgap: '1 h' }),
    'INVALID_OPTION',
    'maxgap',
  );
});

const SEEDED = { seed: 4, numRuns: 150 };
const interpolations = fc.constantFrom('step', 'linear');
/** Rows from 30 March, so that they run into the European clock change. */
const rowsOf = (value, status) =>
  fc
    .array(fc.tuple(fc.integer({ min: 1, max: 400 }), value, status), {
      minLength: 2,
      maxLength: 30,
      size: 'max',
    })
    .map((steps) => {
      let minute = 89 * 1440;
      return steps.map(([wait, ...rest]) => {
        minute += wait;
        return [minute, ...rest];
      });
    });

it('conserves energy in any zone and granularity, whatever is missing', () => {
  const property = fc.property(
    rowsOf(fc.integer({ min: -50, max: 500 }), fc.constantFrom('good', 'uncertain', 'bad')),
    interpolations,
    fc.constantFrom('Europe/Berlin', 'Asia/Kathmandu', 'America/St_Johns', 'Australia/Lord_Howe'),
    fc.constantFrom('FifteenMinute', 'Hour', 'Day', 'Week', 'Month'),
    (rows, interpolation, zone, granularity) => {
      let expected = 0;
      rows.slice(1).forEach(([end, endValue, endStatus], index) => {
        const [start, value, status] = rows[index];
        if (status === 'bad' || end - start > 300) return;
        if (interpolation === 'step') expected += (value * (end - start)) / 60;
        else if (endStatus !== 'bad') expected += ((value + endValue) * (end - start)) / 120;
      });
      for (const how of [{ method: 'integral' }, { unit: 'kWh' }]) {
        const options = { ...how, interpolation, maxGap: '5 h' };
        const values = valuesOf(stream(rows).toSeries(granularity, zone, options));
        expect(values.reduce((sum, value) => sum + (value ?? 0), 0)).toBeCloseTo(expected, 6);
      }
    },
  );
  fc.assert(property, SEEDED);
});

it('finds again the time over which an amount was integrated', () => {
  const property = fc.property(
    rowsOf(fc.integer({ min: 1, max: 500 }), fc.constant('good')),
    interpolations,
    fc.nat(),
    (rows, interpolation, pick) => {
      const [first, last] = [rows[0][0], rows.at(-1)[0]];
      const middle = at(first + (pick % (last - first + 1)));
      const source = stream(rows, { interpolation });
      expect(source.timeUntilAccumulated(source.integral(at(first), middle)).time).toBe(middle);
      const rest = source.integral(middle, at(last));
      expect(source.timeUntilAccumulated(rest, { direction: 'backward' }).time).toBe(middle);
    },
  );
  fc.assert(property, SEEDED);
});
