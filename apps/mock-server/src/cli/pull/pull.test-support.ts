import { serve } from '@hono/node-server';
import { createEmulator } from '@wellhead/emulator';
import { createClient } from '@wellhead/sdk';
import { onTestFinished } from 'vitest';
import { createShell } from '../cli.test-support.js';

/** An emulator on a loopback port, which records what reaches it through that port. */
async function startSide(apiKey) {
  const emulator = createEmulator();
  const side = {
    ...createClient({ baseUrl: 'http://side.invalid/', fetch: emulator.fetch, onWarning() {} }),
    requests: [],
    refuses: () => false,
    writes: () => side.requests.filter(({ method }) => method !== 'GET'),
  };
  const fetch = (request) => {
    const { method, url, headers } = request;
    side.requests.push({ method, url, key: headers.get('X-Api-Key') });
    if (headers.get('X-Api-Key') !== apiKey) return new Response(null, { status: 401 });
    return side.refuses(url) ? new Response(null, { status: 403 }) : emulator.fetch(request);
  };
  const port = await new Promise((resolve) => {
    const options = { fetch, port: 0, hostname: '127.0.0.1', overrideGlobalObjects: false };
    const server = serve(options, (address) => resolve(address.port));
    onTestFinished(() => {
      server.close();
      server.closeAllConnections();
    });
  });
  return Object.assign(side, { url: `http://127.0.0.1:${port}` });
}

export async function twoServers() {
  const [source, target] = [await startSide('far'), await startSide('near')];
  const { wellhead } = createShell();
  const env = { WELLHEAD_FROM_API_KEY: 'far', WELLHEAD_API_KEY: 'near', WELLHEAD_URL: target.url };
  const pull = (curves, from = '2024-01-01', to = '2025-01-01') =>
    wellhead(`pull --from-url ${source.url} ${curves} --from ${from} --to ${to}`, env);
  return { source, target, pull };
}

export function register({ registry }, name, fields = {}) {
  return registry.registerMarketData({
    providerName: 'P',
    marketDataName: name,
    type: 'ActualTimeSerie',
    originalGranularity: 'Hour',
    originalTimezone: 'Europe/Berlin',
    ...fields,
  });
}

export function write({ registry }, name, payload) {
  return registry.upsertData({ id: { provider: 'P', name }, timezone: 'UTC', ...payload });
}

/** `count` pairs from the instant `start`, whose values are made from their index. */
export function steps(start, count, valueAt = (index) => index / 3, minutes = 60) {
  return Array.from({ length: count }, (_, index) => [
    new Date(Date.parse(start) + index * minutes * 60_000).toISOString(),
    valueAt(index),
  ]);
}

/** Every row of a curve from 2023 to 2025, on its own periods. */
export function rowsOf({ query }, curve, zone = curve.originalTimezone) {
  const granularity = curve.originalGranularity;
  const request = {
    ActualTimeSerie: () => query.createActual().inGranularity(granularity).withFillNone(),
    VersionedTimeSerie: () =>
      query.createVersioned().forLastNVersions(9).inGranularity(granularity).withFillNone(),
    MarketAssessment: () =>
      query.createMarketAssessment().forProducts(['A', 'B, b']).withFillNone(),
    BidAsk: () => query.createBidAsk().forProducts(['A', 'B, b']).withFillNone(),
    Auction: () => query.createAuction(),
  }[curve.type]();
  return request
    .forMarketData([curve.marketDataId])
    .inAbsoluteDateRange('2023-01-01', '2026-01-01')
    .inTimeZone(zone)
    .execute();
}
