import { expect, it } from 'vitest';
import { TimeSeries } from '../time-series/time-series.js';

const hours = TimeSeries.from({
  start: '2024-10-27',
  granularity: 'Hour',
  timeZone: 'Europe/Rome',
  values: [1, null, -0, 4],
});

it.each([
  [-5, 2, [NaN, NaN]],
  [-1, 6, [NaN, 1, NaN, -0, 4, NaN]],
  [1, 2, [NaN, -0]],
  [3, 2, [4, NaN]],
  [9, 1, [NaN]],
])('keeps the values on its own periods from %i, %i of them', (from, length, expected) => {
  for (const method of ['sum', 'mean']) {
    const result = hours.onto(hours.grid.from(from), length, { method });
    expect([...result.values]).toEqual(expected);
    expect([...result.coverage()]).toEqual(expected.map((value) => (Number.isNaN(value) ? 0 : 1)));
  }
});
