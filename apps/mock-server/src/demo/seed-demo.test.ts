import { createEmulator } from '@wellhead/emulator';
import { createClient } from '@wellhead/sdk';
import { beforeAll, expect, it, vi } from 'vitest';
import { seedDemo } from './seed-demo.js';

const NAMES = ['load', 'wind', 'solar', 'price'];
const newClient = () =>
  createClient({ baseUrl: 'http://127.0.0.1/', apiKey: 'dev', fetch: createEmulator().fetch });
const entries = ({ registry }) =>
  Promise.all(NAMES.map((name) => registry.readMarketDataRegistryByName('Demo', name)));

async function recentValues({ query }) {
  const results = await query
    .createActual()
    .forMarketData(NAMES.map((name) => ({ provider: 'Demo', name })))
    .inAbsoluteDateRange('2024-01-01', '2027-01-01')
    .inTimeZone('Europe/Berlin')
    .inGranularity('Hour')
    .executeSeries();
  return results.map(({ series }) => series.values);
}

const seeded = newClient();
beforeAll(() => seedDemo(seeded));

it('registers four curves with fixed ids, labelled synthetic', async () => {
  expect(await entries(seeded)).toMatchObject(
    ['MW', 'MW', 'MW', 'EUR/MWh'].map((unitOfMeasure, index) => ({
      marketDataId: 100000001 + index,
      unitOfMeasure,
      tags: { source: ['synthetic'] },
      providerDescription: expect.stringMatching(/^Synthetic/),
    })),
  );
});

it('fills every hour of 2024 to 2026', async () => {
  const filled = (await recentValues(seeded)).map(
    (values) => values.filter(Number.isFinite).length,
  );
  expect(filled).toEqual([26_304, 26_304, 26_304, 26_304]);
});

it('has a curve of each of the other four types', async () => {
  const { results } = await seeded.registry.searchFacet({ filters: { source: ['synthetic'] } });
  expect(
    results
      .slice(4)
      .map((curve) => [curve.marketDataId, curve.type, curve.dataRangeStart, curve.dataRangeEnd]),
  ).toEqual([
    [100000005, 'VersionedTimeSerie', '2024-01-15', '2024-01-20'],
    [100000006, 'MarketAssessment', '2024-01-02', '2024-02-01'],
    [100000007, 'BidAsk', '2024-01-15', '2024-01-16'],
    [100000008, 'Auction', '2024-01-15', '2024-01-16'],
  ]);
});

it('answers a query for each of them', async () => {
  const { query } = seeded;
  const on = (builder, id) =>
    builder
      .forMarketData([id])
      .inAbsoluteDateRange('2024-01-17', '2024-01-18')
      .inTimeZone('Europe/Berlin');
  const monday = (builder, id) => on(builder, id).inAbsoluteDateRange('2024-01-15', '2024-01-16');
  const count = async (builder, key) =>
    (await builder.execute()).filter((row) => Number.isFinite(row[key])).length;
  expect(
    await count(
      on(query.createVersioned(), 100000005).inGranularity('Hour').forLastNVersions(9),
      'value',
    ),
  ).toBe(3 * 24);
  expect(
    await count(
      on(query.createMarketAssessment(), 100000006).forProducts(['M+1', '2025']),
      'settlement',
    ),
  ).toBe(2);
  expect(
    await count(monday(query.createBidAsk(), 100000007).forProducts(['Feb-24']), 'bestBidPrice'),
  ).toBe(24);
  expect(await count(monday(query.createAuction(), 100000008), 'price')).toBe(6 * 24);
});

it('has a day of offers, some of them rejected', async () => {
  const gas = seeded.gme
    .createQuery()
    .forDate('2024-01-15')
    .forPurpose('OFF')
    .forGenerationType(['GAS']);
  const [accepted, rejected] = await Promise.all(
    ['ACC', 'REJ'].map((status) => gas.forStatus(status).execute()),
  );
  expect(accepted.count + rejected.count).toBe(24);
  expect(Math.min(accepted.count, rejected.count)).toBeGreaterThan(0);
});

it('writes nothing the second time', async () => {
  const before = await entries(seeded);
  const writeSeries = vi.spyOn(seeded.registry, 'writeSeries');
  const upserts = [seeded.registry, seeded.gme].map((service) => vi.spyOn(service, 'upsertData'));
  await seedDemo(seeded);
  for (const write of [writeSeries, ...upserts]) expect(write).not.toHaveBeenCalled();
  expect(await entries(seeded)).toEqual(before);
});

it('finishes an interrupted run with the same values', async () => {
  const client = newClient();
  const write = client.registry.writeSeries.bind(client.registry);
  vi.spyOn(client.registry, 'writeSeries')
    .mockImplementationOnce(write)
    .mockImplementationOnce(write)
    .mockRejectedValueOnce(new Error('stopped'));
  await expect(seedDemo(client)).rejects.toThrow('stopped');
  await seedDemo(client);
  expect(await recentValues(client)).toEqual(await recentValues(seeded));
});

it("leaves a user's own Demo/load alone", async () => {
  const client = newClient();
  const own = await client.registry.registerMarketData({
    providerName: 'Demo',
    marketDataName: 'load',
    type: 'ActualTimeSerie',
    originalGranularity: 'Day',
    originalTimezone: 'UTC',
  });
  await seedDemo(client);
  expect((await entries(client))[0]).toEqual(own);
});
