import { Zone } from '@wellhead/series/calendar';
import { expect, it, vi } from 'vitest';
import { periodsOver } from '../periods/answer-periods.js';
import { runsOf } from './products.js';

const NAMES = ['Feb-25', 'Q2-25', '2026', 'GY-25', '2025-03-31', 'Base', 'Feb-2025', '-1', 'GY--1'];
const lanesOf = (names) => new Map(names.map((lane) => [lane, { lane, first: 0, last: 0 }]));
const periodsOf = (from, to, granularity) =>
  periodsOver({ from: Date.parse(from), to: Date.parse(to) }, granularity, Zone.of('CET'));

function runs(product, periods, names = NAMES) {
  const dateAt = (index) => new Date(periods.labels.labelAt(index)).toISOString().slice(0, 10);
  return [...runsOf(product, periods, lanesOf(names))].map(
    ({ lane, from, to }) => `${lane.lane} ${dateAt(from)} ${dateAt(to)}`,
  );
}

it.each([
  ['D+1', '2025-03-31 2025-03-30 2025-03-31'],
  ['M+1', 'Feb-25 2025-01-01 2025-02-01'],
  ['Q+2', 'Q2-25 2024-10-01 2025-01-01'],
  ['Y+1', '2026 2025-01-01 2026-01-01'],
  ['GY+1', 'GY-25 2024-10-01 2025-10-01'],
])('finds when %s is a stored product, among few products or many', (product, run) => {
  const many = [...NAMES, ...Array.from({ length: 20_000 }, (_, index) => `Other ${index}`)];
  for (const granularity of ['Day', 'Hour'])
    for (const names of [NAMES, many])
      expect(runs(product, periodsOf('2000-01-01', '2050-01-01', granularity), names)).toEqual([
        run,
      ]);
});

it('meets a year of two digits again each century, and cuts runs to the window', () => {
  expect(runs('M+1', periodsOf('1925-01-10', '2125-01-20', 'Day'))).toEqual([
    'Feb-25 1925-01-10 1925-02-01',
    'Feb-25 2025-01-01 2025-02-01',
    'Feb-25 2125-01-01 2125-01-20',
  ]);
});

it('gives a week the product of its Monday', () => {
  const weeks = periodsOf('2024-01-01', '2026-01-01', 'Week');
  expect(runs('M+1', weeks)).toEqual(['Feb-25 2025-01-06 2025-02-03']);
  expect(runs('D+1', weeks)).toEqual([]);
});

it.each([
  ['D+999999', 0],
  ['D+1', 1],
  ['M+999999', 100],
  ['Q+1', 100],
  ['Y+1', 1],
])('looks up only stored products for %s over all years', (product, count) => {
  const lanes = lanesOf(NAMES);
  const get = vi.spyOn(lanes, 'get');
  const found = [...runsOf(product, periodsOf('0001-01-01', '9999-12-31', 'Day'), lanes)];
  expect(found).toHaveLength(count);
  expect(get).toHaveBeenCalledTimes(count);
});
