import { describe, expect, it } from 'vitest';
import {
  addCurve,
  connect,
  FIRST_ID,
  failureOf,
  hourly,
  idsUpTo,
  listen,
  read,
  register,
  start,
  write,
} from './support/faulty-server.js';

const TRANSIENT = [
  [{ status: 408 }, 'SERVER'],
  [{ status: 429 }, 'SERVER'],
  [{ status: 500 }, 'SERVER'],
  [{ status: 503 }, 'SERVER'],
  [{ drop: 'before' }, 'NETWORK'],
  [{ drop: 'after' }, 'NETWORK'],
  [{ cutBody: true }, 'NETWORK'],
];
const DAY = Array.from({ length: 24 }, (_, hour) => hour + 0.5);

describe('a read', () => {
  it.each(TRANSIENT)('outlasts %j', async (fault, code) => {
    const server = await start();
    await register(connect(server.url));
    server.faults.add({ ...fault, times: 2 });
    const client = connect(server.url);

    expect(await read(client)).toMatchObject({ marketDataName: 'load' });
    expect(client.requests.map(({ attempt }) => attempt)).toEqual([1, 2, 3]);
    expect(client.retries.map(({ error }) => error.code)).toEqual([code, code]);
    expect(client.responses.at(-1)).toMatchObject({ attempt: 3, status: 200 });
  });

  it('gives each attempt a timeout of its own', async () => {
    const server = await start();
    server.faults.add({ delayMs: 600_000 });
    const client = connect(server.url, { timeoutMs: 50, retry: { attempts: 3, baseDelayMs: 1 } });
    expect(await failureOf(read(client))).toMatchObject({ name: 'TimeoutError', status: null });
    expect(client.requests).toHaveLength(3);
  });

  it.each([
    [400, 'ValidationError'],
    [401, 'ForbiddenError'],
    [403, 'ForbiddenError'],
    [404, 'NotFoundError'],
    [409, 'ConflictError'],
    [422, 'ValidationError'],
  ])('is not repeated after a %d, which is a %s', async (status, name) => {
    const server = await start();
    server.faults.add({ status });
    const client = connect(server.url);
    expect(await failureOf(hourly(client, [FIRST_ID]).execute())).toMatchObject({
      name,
      status,
      problem: { status, detail: expect.any(String) },
      request: { method: 'GET', url: expect.stringContaining(`${server.url}/query/v1.0/`) },
    });
    expect(client.requests).toHaveLength(1);
  });

  it('fails on a body that is always cut, and gives no rows', async () => {
    const server = await start();
    await addCurve(connect(server.url), 'load', DAY);
    server.faults.add({ cutBody: true });
    const client = connect(server.url);
    expect(await failureOf(hourly(client, [FIRST_ID]).execute())).toMatchObject({
      code: 'NETWORK',
    });
    expect(client.requests).toHaveLength(6);
  });
});

describe('the wait before a retry', () => {
  it.each([
    [1, 2000, 1000],
    [3600, 80, 80],
  ])('for Retry-After %d and a cap of %d ms is %d ms', async (retryAfter, maxDelayMs, delayMs) => {
    const server = await start();
    server.faults.add({ status: 503, retryAfter, times: 1 });
    const client = connect(server.url, { retry: { baseDelayMs: 1, maxDelayMs } });
    await read(client);
    expect(client.retries).toMatchObject([{ delayMs, error: { retryAfterMs: retryAfter * 1000 } }]);
  });

  it("reads a date on the server's clock", async () => {
    const headers = {
      Date: 'Mon, 01 Jan 2001 00:00:00 GMT',
      'Retry-After': 'Mon, 01 Jan 2001 00:00:07 GMT',
    };
    const url = await listen((_, response) => response.writeHead(429, headers).end());
    const client = connect(url, { retry: { attempts: 2, baseDelayMs: 1, maxDelayMs: 20 } });
    await failureOf(read(client));
    expect(client.retries).toMatchObject([{ delayMs: 20, error: { retryAfterMs: 7000 } }]);
  });

  it('doubles, and lies between half of the backoff and all of it', async () => {
    const server = await start();
    server.faults.add({ status: 500, times: 3 });
    const client = connect(server.url, { retry: { baseDelayMs: 10 } });
    await read(client);
    const within = (most) => expect.toSatisfy((ms) => ms >= most / 2 && ms <= most);
    expect(client.retries.map(({ delayMs }) => delayMs)).toEqual([10, 20, 40].map(within));
  });
});

describe('a register', () => {
  it.each([
    [{ drop: 'after' }, 'NETWORK', true],
    [{ cutBody: true }, 'NETWORK', true],
    [{ drop: 'before' }, 'NETWORK', false],
    [{ status: 503 }, 'SERVER', false],
    [{ status: 408 }, 'SERVER', false],
  ])('is not repeated after %j', async (fault, code, tookEffect) => {
    const server = await start();
    server.faults.add({ ...fault, times: 1 });
    const client = connect(server.url);
    expect(await failureOf(register(client))).toMatchObject({ code });
    expect(client.requests).toHaveLength(1);
    expect((await read(client)) !== null).toBe(tookEffect);
  });

  it('is repeated after a 429', async () => {
    const server = await start();
    server.faults.add({ status: 429, times: 2 });
    expect(await register(connect(server.url))).toMatchObject({ marketDataId: FIRST_ID });
  });

  it('is repeated while the connection is refused', async () => {
    const server = await start();
    await server.close();
    const client = connect(server.url, { retry: { attempts: 3, baseDelayMs: 1 } });
    expect(await failureOf(register(client))).toMatchObject({ cause: { code: 'ECONNREFUSED' } });
    expect(client.requests).toHaveLength(3);
  });
});

it('repeats a write whose answer was lost, and stores its values once', async () => {
  const server = await start();
  const client = connect(server.url);
  await register(client);
  server.faults.add({ method: 'POST', drop: 'after', times: 2 });
  await write(client, 'load', DAY);
  expect(client.retries).toHaveLength(2);
  expect((await hourly(client, [FIRST_ID]).execute()).map(({ value }) => value)).toEqual(DAY);
});

describe('a stream', () => {
  async function drain(stream) {
    const values = [];
    try {
      for await (const { value } of stream) values.push(value);
      return { values };
    } catch (error) {
      return { values, error };
    }
  }

  it('is repeated before its first row', async () => {
    const server = await start();
    await addCurve(connect(server.url), 'load', DAY);
    server.faults.add({ status: 503, times: 1 });
    server.faults.add({ drop: true, times: 1 });
    const client = connect(server.url);
    expect(await drain(hourly(client, [FIRST_ID]).stream())).toEqual({ values: DAY });
    expect(client.retries).toHaveLength(2);
  });

  it('throws after its first row, and yields none twice', async () => {
    const server = await start();
    await addCurve(connect(server.url), 'load', DAY);
    server.faults.add({ cutBody: true, times: 1 });
    const client = connect(server.url);
    const { values, error } = await drain(hourly(client, [FIRST_ID]).stream());
    expect(error).toMatchObject({ code: 'NETWORK' });
    expect(values.length).toSatisfy((count) => count > 0 && count < DAY.length);
    expect(values).toEqual(DAY.slice(0, values.length));
    expect(client.requests).toHaveLength(1);
  });

  it('repeats a later part that has yielded nothing yet', async () => {
    const server = await start();
    const client = connect(server.url);
    for (const id of idsUpTo(26)) await addCurve(client, `load ${id}`, DAY);
    const ids = [];
    for await (const { id } of hourly(client, idsUpTo(26)).stream()) {
      if (ids.push(id) === 1) server.faults.add({ drop: true, times: 1 });
    }
    expect(ids).toEqual(idsUpTo(26).flatMap((id) => DAY.map(() => id)));
    expect(client.retries).toHaveLength(1);
  });

  it('times out on a silent server', async () => {
    const server = await start();
    server.faults.add({ delayMs: 600_000 });
    const client = connect(server.url, { timeoutMs: 50, retry: { attempts: 1 } });
    expect(await drain(hourly(client, [FIRST_ID]).stream())).toMatchObject({
      error: { code: 'TIMEOUT' },
    });
  });
});

describe('behind a proxy', () => {
  it('a body that stalls is a timeout, for a call and for a stream', async () => {
    const url = await listen((_, response) => response.write('['));
    const query = hourly(connect(url, { timeoutMs: 50, retry: { attempts: 1 } }), [FIRST_ID]);
    await expect(query.execute()).rejects.toMatchObject({ code: 'TIMEOUT' });
    await expect(query.stream().next()).rejects.toMatchObject({ code: 'TIMEOUT' });
  });

  it.each([
    [200, 'INVALID_RESPONSE'],
    [404, 'NOT_FOUND'],
    [502, 'SERVER'],
  ])('an HTML page with status %d is a %s error that quotes it', async (status, code) => {
    const url = await listen((_, response) =>
      response.writeHead(status).end('<html>Gateway</html>'),
    );
    const message = expect.stringContaining('<html>Gateway');
    await expect(read(connect(url))).rejects.toMatchObject({ code, status, message });
  });
});
