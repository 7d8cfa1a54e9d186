import { WELLHEAD_JSON } from '@wellhead/protocol';
import { expect, it } from 'vitest';
import { openService } from '../../../emulator.test-support.js';
import { createMemoryStore } from '../../../store/memory-store.js';

const SECONDS = { originalGranularity: 'Second', originalTimezone: 'UTC', unitOfMeasure: 'MW' };
const YEAR = 366 * 86_400;
const POINTS = [
  ['2024-01-01T00:00:00', 3600],
  ['2024-01-01T00:00:01', 3600],
  ['2024-09-01T00:00:00', 14_400],
  ['2025-07-01T00:00:00', 7200],
];

/** Asks for the last of some curves by year, and checks that no array holds a week of seconds. */
async function yearsOf(curves, more = '', kind = 'ts') {
  const memory = createMemoryStore();
  const { emulator, send } = openService({ store: memory });
  const common = { provider: 'Acme', aggregationRule: 'AverageAndReplicate', ...SECONDS };
  const { marketDataId } = (await emulator.seed(curves.map((c) => ({ ...common, ...c })))).at(-1);
  let longest = 0;
  const original = Float64Array.prototype.fill;
  Float64Array.prototype.fill = function (...args) {
    longest = Math.max(longest, this.length);
    return original.apply(this, args);
  };
  try {
    const path = `query/v1.0/${kind}/Year/2024-01-01/2026-01-01?id=${marketDataId}${more}`;
    const rows = await (await send(path, { headers: { Accept: WELLHEAD_JSON } })).json();
    expect(longest).toBeLessThan(7 * 86_400);
    return rows;
  } finally {
    Float64Array.prototype.fill = original;
  }
}

const source = { name: 'Source', rows: POINTS };
const derived = (derivedAlgorithm, originalGranularity = 'Second') => ({
  name: 'Derived',
  originalGranularity,
  derivedCfg: { derivedAlgorithm, version: 1, orderedReferencedMarketDataIds: [100000001] },
});
const near = (...values) => values.map((value) => expect.closeTo(value, 6));

it.each([
  ['a stored curve', [source]],
  ['a Sum', [source, derived('Sum')]],
  ['a Coalesce', [source, derived('Coalesce')]],
  ['a yearly Sum', [source, derived('Sum', 'Year')]],
])('gives years of %s of sparse seconds in little memory', async (_, curves) => {
  const means = await yearsOf(curves);
  expect(means.map((row) => row.D)).toEqual(near(7200, 7200));
  expect([means[0].Coverage * YEAR]).toEqual(near(3));
  const energy = await yearsOf(curves, '&unitOfMeasure=MWh&aggregationRule=SumAndDivide');
  expect(energy.map((row) => row.D)).toEqual(near(6, 2));
});

it('gives years of the most updated version, each with its newest version', async () => {
  const newer = { name: 'Source', version: '2023-12-02T00:00:00', rows: [[POINTS[2][0], 1800]] };
  const curves = [{ ...source, version: '2023-12-01T00:00:00' }, newer];
  expect((await yearsOf(curves, '', 'vts/MUV')).map((row) => [row.D, row.V])).toEqual([
    [3000, '2023-12-02T00:00:00'],
    [7200, '2023-12-01T00:00:00'],
  ]);
});

it('reports a month that is full of seconds as wholly covered', async () => {
  const { emulator, send } = openService();
  const common = { provider: 'Acme', aggregationRule: 'AverageAndReplicate', ...SECONDS };
  const monthly = { name: 'Source', originalGranularity: 'Month', rows: [['2024-02-01', 5]] };
  await emulator.seed([monthly, derived('Sum')].map((curve) => ({ ...common, ...curve })));
  const path = 'query/v1.0/ts/Month/2024-02-01/2024-03-01?id=100000002';
  const [row] = await (await send(path, { headers: { Accept: WELLHEAD_JSON } })).json();
  expect([row.D, row.Coverage ?? 1]).toEqual([5, 1]);
});

it('gives the days of a Sum of sparse seconds, with nulls in the gaps', async () => {
  const { emulator, values } = openService();
  const common = { provider: 'Acme', aggregationRule: 'AverageAndReplicate', ...SECONDS };
  await emulator.seed([source, derived('Sum')].map((curve) => ({ ...common, ...curve })));
  const days = await values('Day/2024-01-01/2025-01-01?id=100000002');
  const found = days.flatMap((value, day) => (value === null ? [] : [[day, value]]));
  expect(found).toEqual([
    [0, 3600],
    [244, 14_400],
  ]);
});
