import { once } from 'node:events';
import { createServer } from 'node:http';
import { startServer } from '@wellhead/mock-server';
import { createClient, TimeSeries } from '@wellhead/sdk';
import { expect, onTestFinished } from 'vitest';

export const FIRST_ID = 100000001;
export const idsUpTo = (count) => Array.from({ length: count }, (_, index) => FIRST_ID + index);
export const failureOf = (call) => call.then(expect.unreachable, (error) => error);

/** A real server on loopback for the length of the test. */
export async function start(options = {}) {
  const server = await startServer({ port: 0, ...options });
  onTestFinished(() => server.close());
  return { ...server, faults: server.emulator.faults };
}

/** A plain server on loopback, to stand for a proxy or a token service. Gives its address. */
export async function listen(handler) {
  const server = createServer(handler);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** A client with short waits, and what its hooks have heard. */
export function connect(baseUrl, options = {}) {
  const heard = { requests: [], responses: [], retries: [], progress: [], warnings: [] };
  const client = createClient({
    baseUrl,
    retry: { baseDelayMs: 1 },
    onRequest: (event) => heard.requests.push(event),
    onResponse: (event) => heard.responses.push(event),
    onRetry: (event) => heard.retries.push(event),
    onProgress: (event) => heard.progress.push(event),
    onWarning: (event) => heard.warnings.push(event),
    ...options,
  });
  return { ...client, ...heard, client };
}

export const register = ({ registry }, name = 'load') =>
  registry.registerMarketData({
    providerName: 'Grid',
    marketDataName: name,
    type: 'ActualTimeSerie',
    originalGranularity: 'Hour',
    originalTimezone: 'UTC',
    unitOfMeasure: 'MW',
  });

/** Writes hourly MW from 1 January 2024. */
export const write = ({ registry }, name, values) =>
  registry.writeSeries(
    { provider: 'Grid', name },
    TimeSeries.from({
      start: '2024-01-01',
      granularity: 'Hour',
      timeZone: 'UTC',
      unit: 'MW',
      values,
    }),
  );

export async function addCurve(client, name, values) {
  await register(client, name);
  await write(client, name, values);
}

export const read = ({ registry }, options) =>
  registry.readMarketDataRegistryById(FIRST_ID, options);

export const hourly = ({ query }, ids, end = '2024-01-02') =>
  query
    .createActual()
    .forMarketData(ids)
    .inAbsoluteDateRange('2024-01-01', end)
    .inGranularity('Hour');
