import { expect } from 'vitest';
import { SeriesError, TimeSeries } from './index.js';

/** Hourly MW in Berlin from 1 January 2024, unless `init` says otherwise. */
export const series = (init) =>
  TimeSeries.from({
    start: '2024-01-01',
    granularity: 'Hour',
    timeZone: 'Europe/Berlin',
    unit: 'MW',
    values: [1],
    ...init,
  });

export const repeat = (count, value) => new Array(count).fill(value);
export const timesOf = (result) => result.toPoints().map(({ time }) => time);
export const valuesOf = (result) => result.toPoints().map(({ value }) => value);

/** Nulls must match exactly, and numbers to a relative 1e-9. */
export function expectClose(actual, expected) {
  const isClose = (value, wanted) =>
    value !== null && wanted !== null && Math.abs(value - wanted) <= 1e-9 * Math.abs(wanted);
  expect(actual.map((value, i) => (isClose(value, expected[i]) ? expected[i] : value))).toEqual(
    expected,
  );
}

export function expectRefusal(action, code, text) {
  expect(action).toThrow(SeriesError);
  expect(action).toThrow(expect.objectContaining({ code, message: expect.stringContaining(text) }));
}
