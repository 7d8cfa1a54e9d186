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

it('writes nothing the second time', async () => {
  const before = await entries(seeded);
  const writeSeries = vi.spyOn(seeded.registry, 'writeSeries');
  await seedDemo(seeded);
  expect(writeSeries).not.toHaveBeenCalled();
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
