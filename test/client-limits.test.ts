import { describe, expect, it, vi } from 'vitest';
import {
  addCurve,
  connect,
  FIRST_ID,
  failureOf,
  hourly,
  idsUpTo,
  read,
  start,
} from './support/faulty-server.js';

const FOR_EVER = 600_000;

it('keeps the services of one client under one concurrency limit', async () => {
  const server = await start();
  server.faults.add({ delayMs: 5 });
  let [inFlight, most] = [0, 0];
  const client = connect(server.url, {
    concurrency: 3,
    onRequest: () => {
      most = Math.max(most, ++inFlight);
    },
    onResponse: () => inFlight--,
  });
  await Promise.all([hourly(client, idsUpTo(100)).execute(), read(client), read(client)]);
  expect(most).toBe(3);
});

describe('the breaker', () => {
  const options = (openMs) => ({ retry: { attempts: 1 }, circuitBreaker: { failures: 2, openMs } });

  it('opens for every service of the client', async () => {
    const server = await start();
    server.faults.add({ status: 503, times: 2 });
    const client = connect(server.url, options(FOR_EVER));
    await Promise.all([failureOf(read(client)), failureOf(read(client))]);
    expect(await failureOf(hourly(client, [FIRST_ID]).execute())).toMatchObject({
      code: 'CIRCUIT_OPEN',
      cause: { status: 503 },
    });
    expect(client.requests).toHaveLength(2);
  });

  it('closes once the server is back', async () => {
    const server = await start();
    server.faults.add({ drop: true, times: 2 });
    const client = connect(server.url, options(20));
    await Promise.all([failureOf(read(client)), failureOf(read(client))]);
    expect(await vi.waitFor(() => read(client), { timeout: 10_000 })).toBeNull();
    expect(client.requests).toHaveLength(3);
  });
});

describe('a signal', () => {
  const reason = new Error('No longer needed.');

  it('ends the request in flight and those in the queue', async () => {
    const server = await start();
    server.faults.add({ delayMs: FOR_EVER });
    const client = connect(server.url, { concurrency: 2 });
    const caller = new AbortController();
    const failure = failureOf(hourly(client, idsUpTo(500)).execute({ signal: caller.signal }));
    await vi.waitFor(() => expect(client.requests).toHaveLength(2));
    caller.abort(reason);
    expect(await failure).toBe(reason);

    server.faults.clear();
    expect(await read(client)).toBeNull();
    expect(client.requests).toHaveLength(3);
  });

  it('ends the wait that Retry-After asks for', async () => {
    const server = await start();
    server.faults.add({ status: 429, retryAfter: 600 });
    const client = connect(server.url, { retry: { maxDelayMs: FOR_EVER } });
    const caller = new AbortController();
    const failure = failureOf(read(client, { signal: caller.signal }));
    await vi.waitFor(() => expect(client.retries).toHaveLength(1), { timeout: 10_000 });
    caller.abort(reason);
    expect(await failure).toBe(reason);
  });
});

it('cancels the other parts of a query when one fails', async () => {
  const server = await start();
  server.faults.add({ status: 403, times: 1 });
  server.faults.add({ delayMs: FOR_EVER });
  const client = connect(server.url, { concurrency: 2 });
  await expect(hourly(client, idsUpTo(500)).execute()).rejects.toMatchObject({ code: 'FORBIDDEN' });

  // Of the 18 queued parts, only the one that took the failed part's place may have begun.
  server.faults.clear();
  await Promise.all([read(client), read(client)]);
  expect(client.requests.filter(({ url }) => url.includes('/query/')).length).toBeLessThanOrEqual(
    3,
  );
});

it('reports progress once for each part, however often it was tried, and warns', async () => {
  const server = await start();
  await addCurve(connect(server.url), 'load', [1]);
  server.faults.add({ status: 503, times: 2 });
  const client = connect(server.url);
  await hourly(client, idsUpTo(60)).execute();
  expect(client.progress.filter(({ completed }) => completed > 0)).toEqual(
    [1, 2, 3].map((completed) => ({ operation: 'query', completed, total: 3 })),
  );
  expect(client.warnings).toContainEqual(expect.objectContaining({ code: 'UNKNOWN_ID' }));
});
