import { TimeSeries } from '@wellhead/series';
import { expect, it } from 'vitest';
import { decodeActualRow, encodeSeriesRows } from '../index.js';

const [start, end] = ['2024-03-31T00:00:00+01:00', '2024-04-01T00:00:00+02:00'];
const label = { id: 1, provider: 'Acme', name: 'The "big" \\ one' };
const wire = { P: 'Acme', C: label.name, ID: 1, T: start, D: 5, S: start, E: end };
const row = { ...label, time: start, start, end, value: 5 };

it.each([
  [false, wire],
  [true, { ...wire, Coverage: 1 / 23 }],
])('writes rows as JSON, withCoverage %s', (withCoverage, expected) => {
  const hour = { start, granularity: 'Hour', timeZone: 'Europe/Rome', unit: 'MWh', values: [5] };
  const series = TimeSeries.from(hour).to({ granularity: 'Day' });
  const texts = [...encodeSeriesRows({ ...label, series }, { withCoverage })];
  expect(texts.map((text) => JSON.parse(text))).toEqual([expected]);
});

it.each([
  [{}, {}],
  [{ D: 0 }, { value: 0 }],
  [{ D: null }, { value: null }],
  [{ D: undefined }, { value: null }],
  [{ Coverage: 0.5 }, { coverage: 0.5 }],
  [{ Coverage: null }, {}],
])('reads a row with %o', (given, read) => {
  expect(decodeActualRow({ ...wire, ...given })).toStrictEqual({ ...row, ...read });
});

it.each([
  [null, 'A row is null'],
  [{ ...wire, D: '5' }, 'D is "5", not a number'],
  [{ ...wire, T: undefined }, 'T is undefined, not text'],
])('refuses a broken row (%#)', (given, words) => {
  expect(() => decodeActualRow(given)).toThrow(words);
});
