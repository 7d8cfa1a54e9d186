import { quantity } from '@wellhead/units';
import { expect, it } from 'vitest';
import { expectRefusal, series, valuesOf } from '../series.test-support.js';

const load = series({ values: [null, 1, null, null, 7, null] });

it('lists gaps as ranges', () => {
  const at = (hour) => `2024-01-01T0${hour}:00:00+01:00`;
  expect(load.gaps()).toEqual([
    { start: at(0), end: at(1), length: 1 },
    { start: at(2), end: at(4), length: 2 },
    { start: at(5), end: at(6), length: 1 },
  ]);
  expect([load.hasMissing(), series().hasMissing()]).toEqual([true, false]);
});

it.each([
  [0, undefined, [0, 1, 0, 0, 7, 0]],
  [quantity(2000, 'kW'), 1, [2, 1, 2, null, 7, 2]],
  ['previous', undefined, [null, 1, 1, 1, 7, 7]],
  ['previous', 1, [null, 1, 1, null, 7, 7]],
  ['linear', undefined, [null, 1, 3, 5, 7, null]],
])('fills with %s up to %s', (fill, limit, expected) => {
  expect(valuesOf(load.fillGaps(fill, { limit }))).toEqual(expected);
});

it('draws the line in elapsed time, and keeps a partial source marked', () => {
  const months = series({ granularity: 'Month', values: [0, null, 60], coverage: [0.5, 1, 1] });
  expect(valuesOf(months.fillGaps('linear'))).toEqual([0, 31, 60]);
  expect([...months.fillGaps('previous').coverage()]).toEqual([0.5, 0.5, 1]);
});

it('refuses an unknown fill or limit', () => {
  expectRefusal(() => load.fillGaps('next'), 'INVALID_OPTION', '"next"');
  expectRefusal(() => load.fillGaps(0, { limit: -1 }), 'INVALID_OPTION', 'limit');
});
