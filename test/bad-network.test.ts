import { type RunningServer, startServer } from '@wellhead/mock-server';
import { afterAll, beforeAll, beforeEach, expect, it } from 'vitest';
import { connect, hourly, idsUpTo } from './support/faulty-server.js';

const IDS = idsUpTo(500);
const valuesOf = (id) => Array.from({ length: 24 }, (_, hour) => (id % 1000) * 100 + hour);
const FAULTS = [
  { status: 429, retryAfter: 0 },
  { status: 500 },
  { status: 503, retryAfter: 1 },
  { drop: 'before' },
  { drop: 'after' },
  { cutBody: true },
  { delayMs: 20 },
];
let server: RunningServer;

beforeAll(async () => {
  server = await startServer({ port: 0 });
  const grid = { start: '2024-01-01', granularity: 'Hour', timeZone: 'UTC', unit: 'MW' };
  await server.emulator.seed(
    IDS.map((id) => ({
      provider: 'Grid',
      name: `load ${id}`,
      series: { ...grid, values: valuesOf(id) },
    })),
  );
});
beforeEach(() => {
  server.emulator.faults.clear();
});
afterAll(() => server.close());

/** Each fault gets its turn if none before it struck, and so takes an equal share of 30%. */
function spoilNetwork(seed) {
  const share = 0.3 / FAULTS.length;
  for (const [index, fault] of FAULTS.entries()) {
    const probability = share / (1 - index * share);
    server.emulator.faults.add({ ...fault, probability, seed: seed * 100 + index });
  }
  // With the default six attempts, one of 520 requests would use them up in one run out of seven.
  return connect(server.url, { retry: { attempts: 20, baseDelayMs: 1, maxDelayMs: 10 } });
}

const kindsOf = ({ retries }) => new Set(retries.map(({ error }) => error.status ?? error.code));

it('gives the rows of a clean run for 500 ids with 30% faults', async () => {
  const clean = await hourly(connect(server.url), IDS).execute();
  expect(clean.map(({ id, value }) => [id, value])).toEqual(
    IDS.flatMap((id) => valuesOf(id).map((value) => [id, value])),
  );

  const retries = [];
  for (const seed of [1, 2, 3, 4, 5]) {
    server.emulator.faults.clear();
    const client = spoilNetwork(seed);
    expect(await hourly(client, IDS).execute()).toEqual(clean);
    expect(client.warnings).toEqual([]);
    retries.push(...client.retries);
  }
  expect(kindsOf({ retries })).toEqual(new Set([429, 500, 503, 'NETWORK']));
});

it('gives the series of a clean run for 500 ids with 30% faults', async () => {
  const clean = await hourly(connect(server.url), IDS).executeSeries();
  const client = spoilNetwork(6);
  const series = await hourly(client, IDS).executeSeries();

  expect(JSON.stringify(series)).toBe(JSON.stringify(clean));
  expect(series.map((each) => [...each.series.values])).toEqual(IDS.map(valuesOf));
  expect(kindsOf(client)).toEqual(new Set([429, 500, 503, 'NETWORK']));
  // Six of the seven kinds cost a retry.
  expect(client.retries.length / client.requests.length).toBeCloseTo((0.3 * 6) / 7, 1);
});
