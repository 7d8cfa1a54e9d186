import { createEmulator } from '@wellhead/emulator';
import { expect, it } from 'vitest';
import { MarketDataService } from './index.js';

const baseUrl = 'http://127.0.0.1/acme/';

it("gives the tenant's requests, oldest first", async () => {
  const { fetch } = createEmulator({ now: () => Date.UTC(2024, 0, 2) });
  const registry = new MarketDataService({ baseUrl, fetch });
  await registry.readMarketDataRegistryById(7);
  await registry.readFilters({ pageSize: 5 });
  await new MarketDataService({ baseUrl: 'http://127.0.0.1/other/', fetch }).readFilters();

  const common = { time: '2024-01-02T00:00:00.000Z', method: 'GET', faulted: false };
  expect(await registry.readRequestLog()).toEqual([
    { ...common, path: 'v2.1/marketdata/entity/7', query: '', status: 404 },
    { ...common, path: 'v2.1/filter', query: 'page=1&pageSize=5', status: 200 },
  ]);
});

it('says that another server keeps no log', async () => {
  const fetch = async () => new Response('', { status: 404 });

  await expect(new MarketDataService({ baseUrl, fetch }).readRequestLog()).rejects.toMatchObject({
    code: 'UNSUPPORTED',
    message: expect.stringContaining('readRequestLog() failed'),
  });
});
