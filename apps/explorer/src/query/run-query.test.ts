import { createEmulator } from '@wellhead/emulator';
import { createClient } from '@wellhead/sdk';
import { beforeAll, expect, it, vi } from 'vitest';
import { connect } from '../connection.js';
import { parseView } from '../view.js';
import { planQuery, ruleAfterWarning } from './plan.js';
import { runQuery } from './run-query.js';
import { toTypeScript } from './steps.js';

const emulator = createEmulator();
const connection = { baseUrl: 'http://localhost/', apiKey: 'secret-key' };
const PRODUCT = `=it's "Q1"`;

vi.mock('@wellhead/sdk', async (original) => {
  const sdk = await original();
  return {
    ...sdk,
    createClient: (options) => sdk.createClient({ ...options, fetch: emulator.fetch }),
  };
});

beforeAll(async () => {
  const grid = { start: '2024-03-30', timeZone: 'Europe/Berlin', unit: 'MW' };
  const daily = { provider: 'Acme', originalGranularity: 'Day', originalTimezone: 'Europe/Berlin' };
  const forecast = (version, values) => ({
    id: 2,
    provider: 'Acme',
    name: 'wind',
    version,
    series: { ...grid, granularity: 'Day', values },
  });
  const levels = (...pairs) => pairs.map(([price, quantity]) => ({ price, quantity }));
  await emulator.seed([
    {
      id: 1,
      provider: 'Acme',
      name: 'load',
      series: { ...grid, granularity: 'Hour', values: Array(53).fill(10) },
    },
    {
      id: 7,
      provider: 'Acme',
      name: 'price',
      series: {
        ...grid,
        granularity: 'Hour',
        unit: 'EUR/MWh',
        rule: 'SumAndDivide',
        values: Array(24).fill(10),
      },
    },
    forecast('2024-03-28T06:00:00', [1]),
    forecast('2024-03-29T06:00:00', [null, 2]),
    {
      ...daily,
      id: 3,
      name: 'futures',
      marketAssessment: [['2024-01-02', { [PRODUCT]: { settlement: -5 } }]],
    },
    {
      ...daily,
      id: 4,
      name: 'auction',
      auctionRows: [
        ['2024-01-02', { bid: levels([40, 5], [80, 10]), offer: levels([60, 8], [20, 4]) }],
      ],
    },
    {
      ...daily,
      id: 5,
      name: 'book',
      originalGranularity: 'Hour',
      bidAsk: [['2024-01-02T03:00:00Z', { [PRODUCT]: { lastPrice: 3 } }]],
    },
    {
      id: 6,
      provider: 'Acme',
      name: 'once',
      series: { ...grid, granularity: 'Hour', values: [7] },
    },
  ]);
});

async function plan(id, hash = '') {
  const curve = await connect(connection).registry.readMarketDataRegistryById(id);
  return planQuery(parseView(hash), curve, [PRODUCT]);
}
const run = async (id, hash) => runQuery(await plan(id, hash), connection);

it('sums MW into daily MWh by itself, and shows the partly covered day', async () => {
  const { result, warnings } = await run(1, 'granularity=Day&unit=MWh');
  expect([0, 1, 2].map(result.table.row)).toEqual([
    ['2024-03-30T00:00:00+01:00', 240, '100%'],
    ['2024-03-31T00:00:00+01:00', 230, '100%'],
    ['2024-04-01T00:00:00+02:00', 60, '25%'],
  ]);
  expect(result.plot('').partial).toEqual([2]);
  expect(warnings.map(({ code }) => code)).toEqual(['PARTIAL_COVERAGE']);
});

it.each(['unit=MWh&rule=AverageAndReplicate', 'rule=SumAndDivide'])(
  'warns of the wrong rule in %s',
  async (hash) => {
    const { warnings } = await run(1, `granularity=Day&to=2024-04-01&${hash}`);
    expect(warnings.map(({ code }) => code)).toEqual(['WRONG_RULE']);
  },
);

it('warns of a price that is registered as a sum, and offers the rule that mends it', async () => {
  const wrong = await run(7, 'granularity=Day');
  expect(wrong.warnings.map(({ code }) => code)).toEqual(['WRONG_RULE']);
  const mended = await run(7, `granularity=Day&rule=${ruleAfterWarning(wrong.plan)}`);
  expect([mended.result.table.row(0)[1], mended.warnings]).toEqual([10, []]);
  expect((await run(7)).warnings).toEqual([]);
});

it('puts versions side by side, newest first', async () => {
  expect((await run(2)).result.toCsv()).toBe(
    'time,Version 2024-03-29T06:00:00 [MW],Version 2024-03-28T06:00:00 [MW]\n2024-03-30T00:00:00+01:00,,1\n2024-03-31T00:00:00+01:00,2,\n',
  );
});

it('keeps a product that looks like a formula as text in CSV', async () => {
  expect((await run(3)).result.toCsv()).toBe(
    `time,product,settlement\n2024-01-02T00:00:00+01:00,"'=it's ""Q1""",-5\n`,
  );
});

it("ends a product's last step with its period, on a day of 23 hours too", async () => {
  const { result } = await run(3, 'from=2024-01-02&to=2024-04-01');
  expect(result.plot('Settlement').edges.slice(-2)).toEqual(
    ['2024-03-31T00:00+01:00', '2024-04-01T00:00+02:00'].map((time) => Date.parse(time) / 1000),
  );
});

it('stacks bids from the dearest and offers from the cheapest', async () => {
  const { result } = await run(4);
  expect(result.plot('2024-01-02T00:00:00+01:00')).toMatchObject({
    edges: [0, 4, 10, 12, 15],
    lines: [{ values: [80, 80, 40, 40] }, { values: [20, 60, 60, null] }],
  });
});

it.each([1, 2, 3, 4])('has no result for curve %i in a window with no data', async (id) => {
  expect((await run(id, 'from=2020-01-01&to=2020-01-03')).result).toBeNull();
});

it('refuses a window too long to show', async () => {
  await expect(run(1, 'from=2024-01-01&granularity=Second')).rejects.toThrow(
    'Choose a shorter range',
  );
});

it.each([
  [1, 'granularity=Day&unit=MWh&to=2024-04-01', [{ value: 240 }, { value: 230 }]],
  [2, 'versions=muv', [{ value: 1 }, { value: 2 }]],
  [3, '', [{ product: PRODUCT, settlement: -5 }]],
])('writes a program for curve %i that runs, without the key', async (id, hash, rows) => {
  const code = toTypeScript(await plan(id, hash), connection);
  const table = vi.fn();
  const program = new Function(
    'createClient',
    'console',
    `return (async () => {${code.replace(/^import .*/, '')}})()`,
  );
  await program(createClient, { table });
  expect(table.mock.calls[0][0]).toMatchObject(rows);
  expect(code).not.toContain('secret-key');
});

it("charts Berlin's hourly quotes in India, where they start at half past", async () => {
  const { result } = await run(5, 'zone=Asia/Kolkata');
  expect(result.plot('Last price').edges.slice(-2)).toEqual(
    ['2024-01-02T23:30+05:30', '2024-01-03T00:30+05:30'].map((time) => Date.parse(time) / 1000),
  );
});

it('blames the end, and not the start made from it, when the end is no date', async () => {
  await expect(run(1, 'to=junk')).rejects.toThrow('The end is "junk"');
});

it('does not show one hour of a year as no coverage', async () => {
  const { result } = await run(6, 'granularity=Year&unit=MWh');
  expect(result.table.row(0)).toEqual(['2024-01-01T00:00:00+01:00', 7, '<0.1%']);
});
