import { once } from 'node:events';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { createEmulator } from '@wellhead/emulator';
import { createMemoryStore } from '@wellhead/emulator/store';
import { describe, expect, it } from 'vitest';
import { ROUTES } from '../packages/protocol/src/route-table.js';
import { serve, wellhead } from './support/command.js';
import { addCurve, connect, FIRST_ID, hourly, start } from './support/faulty-server.js';
import { scratchFolder } from './support/scratch.js';

const HEALTH = 'wellhead/v1/health';
const SEED = 'wellhead/v1/seed';
const ENTRY = `v2.1/marketdata/entity/${FIRST_ID}`;
const APP = 'https://app.example';
const SERIES = { start: '2024-01-01', granularity: 'Hour', timeZone: 'UTC', values: [1, 2] };
const CURVE = JSON.stringify({ provider: 'Grid', name: 'load', series: SERIES });

/** Always goes to the server's loopback address. Unlike fetch, it can set any header. */
async function send({ url }, path, { body, ...options } = {}) {
  const sending = request(`${url}/${path}`, options).end(body);
  const [[response]] = await Promise.all([once(sending, 'response'), once(sending, 'finish')]);
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}
const seed = (server, headers = {}, body = CURVE) =>
  send(server, SEED, { method: 'POST', headers, body });
const preflight = (server, Origin) =>
  send(server, ENTRY, {
    method: 'OPTIONS',
    headers: {
      Origin,
      'Access-Control-Request-Method': 'PUT',
      'Access-Control-Request-Headers': 'x-api-key,content-encoding',
    },
  });
const corsOf = ({ headers }) => headers['access-control-allow-origin'];
const isEmpty = async (server) => (await send(server, ENTRY)).status === 404;

describe('the Host header', () => {
  it.each(['localhost', 'LOCALHOST:1', 'app.localhost:80', '127.0.0.1:4750', '[::1]:4750'])(
    'may be %s',
    async (Host) => {
      expect((await send(await start(), HEALTH, { headers: { Host } })).status).toBe(200);
    },
  );

  it.each(['site.example', 'localhost.site.example', '127.0.0.1.example:4750', 'notlocalhost'])(
    'may not be %s',
    async (Host) => {
      const server = await start();
      const { status, body } = await seed(server, { Host });
      expect([status, JSON.parse(body).detail]).toEqual([403, expect.stringContaining(Host)]);
      expect((await send(server, HEALTH, { headers: { Host } })).status).toBe(403);
      expect(await isEmpty(server)).toBe(true);
    },
  );
});

describe('a page', () => {
  it.each(['http://localhost:5173', 'https://127.0.0.1', 'http://[::1]:3000'])(
    'on %s passes a preflight without the key, writes, and can read errors',
    async (Origin) => {
      const server = await start({ apiKey: 'key' });
      expect(await preflight(server, Origin)).toMatchObject({
        status: 204,
        headers: {
          'access-control-allow-origin': Origin,
          'access-control-allow-methods': expect.stringContaining('PUT'),
          'access-control-allow-headers': 'x-api-key,content-encoding',
        },
      });
      const answers = [
        await seed(server, { Origin }),
        await seed(server, { Origin, 'X-Api-Key': 'key' }),
      ];
      expect(answers.map(({ status }) => status)).toEqual([401, 200]);
      expect(answers.map(corsOf)).toEqual([Origin, Origin]);
    },
  );

  it('can read an injected fault and its Retry-After', async () => {
    const server = await start();
    server.faults.add({ status: 503 });
    expect(await send(server, ENTRY, { headers: { Origin: 'http://localhost' } })).toMatchObject({
      status: 503,
      headers: { 'access-control-expose-headers': '*', vary: 'Origin, Accept-Encoding' },
    });
  });

  it.each([APP, 'null', '', 'http://localhost.site.example', 'http://localhost@site.example'])(
    'on "%s" gets no CORS and cannot write, even as a plain form',
    async (Origin) => {
      const server = await start();
      const answers = [
        await send(server, HEALTH, { headers: { Origin } }),
        await preflight(server, Origin),
        await seed(server, { Origin, 'Content-Type': 'text/plain' }),
        await send(server, ENTRY, { method: 'DELETE', headers: { Origin } }),
      ];
      expect(answers.map(({ status }) => status)).toEqual([200, 403, 403, 403]);
      expect(answers.filter(corsOf)).toEqual([]);
      expect(await isEmpty(server)).toBe(true);
    },
  );

  it('is let in by --allow-origin, for that very scheme, host and port', async () => {
    const flags = ['--allow-origin', 'HTTPS://App.example:443/', '--allow-origin', 'app://desk'];
    const server = await serve(scratchFolder(), '--db', ':memory:', ...flags);
    for (const Origin of [APP, 'app://desk', 'http://localhost'])
      expect(corsOf(await preflight(server, Origin))).toBe(Origin);
    for (const Origin of ['http://app.example', `${APP}:8443`, `${APP}.org`])
      expect((await seed(server, { Origin })).status).toBe(403);
    expect((await seed(server, { Origin: APP, Host: 'app.example' })).status).toBe(200);
  });

  it('is let in from anywhere by *, which still refuses a foreign Host', async () => {
    const server = await start({ allowOrigin: ['*'] });
    expect((await seed(server, { Origin: APP, Host: 'app.example' })).status).toBe(403);
    expect(corsOf(await seed(server, { Origin: APP }))).toBe(APP);
  });
});

it('asks for the key on every route but health', async () => {
  const server = await start({ apiKey: 'right' });
  const unknown = { method: 'GET', path: `${HEALTH}/more` };
  const { readHealth, ...guarded } = ROUTES;
  for (const { method, path } of [...Object.values(guarded), unknown])
    for (const headers of [{}, { 'X-Api-Key': 'righ' }, { Authorization: 'Bearer right2' }]) {
      const target = `team/${path.replace(/[:*]\w+/g, '1')}`;
      expect((await send(server, target, { method, headers })).status, path).toBe(401);
    }
  expect((await send(server, HEALTH)).status).toBe(200);
  expect((await seed(server, { Authorization: 'Bearer right' })).status).toBe(200);
});

describe('limits', () => {
  const DAY = `query/v1.0/ts/Hour/2024-01-01/2024-01-02?id=${FIRST_ID}`;
  const GZIP = { 'Content-Encoding': 'gzip' };
  const MIB = 2 ** 20;

  it('refuses every minute of 9,000 years, and deletes years 0001 to 9999', async () => {
    const server = await start({ db: join(scratchFolder(), 'data.db') });
    await seed(server);
    expect(
      await send(server, `query/v1.0/ts/Minute/0500-01-01/9500-01-01?id=${FIRST_ID}`),
    ).toMatchObject({ status: 400, body: expect.stringContaining('the limit is 20000000') });
    const body = JSON.stringify({
      ID: { Provider: 'Grid', Name: 'load' },
      RangeStart: '0001-01-01T00:00:00',
      RangeEnd: '9999-12-31T00:00:00',
    });
    const deleted = await send(server, 'v2.1/marketdata/deletedata', { method: 'POST', body });
    expect(deleted.status).toBe(204);
    expect((await send(server, `${DAY}&fillerK=NoFill`)).body).toBe('[]');
  });

  it('follows --max-rows and --max-body to the row and the byte', async () => {
    const flags = ['--db', ':memory:', '--max-rows', '24', '--max-body', '1000'];
    const server = await serve(scratchFolder(), ...flags);
    expect((await seed(server, {}, CURVE.padEnd(1001))).status).toBe(413);
    expect((await seed(server, GZIP, gzipSync(CURVE.padEnd(1001)))).status).toBe(413);
    expect((await seed(server, {}, CURVE.padEnd(1000))).status).toBe(200);
    expect(JSON.parse((await send(server, DAY)).body)).toHaveLength(24);
    expect((await send(server, DAY.replace('01-02', '01-03'))).body).toContain('the limit is 24');
  });

  it('refuses a small gzip body that unpacks past 64 MiB, unless the limit is raised', async () => {
    const body = gzipSync(CURVE.padEnd(64 * MIB + 1));
    const server = await start();
    expect(await seed(server, GZIP, body)).toMatchObject({
      status: 413,
      body: expect.stringContaining('67108864 bytes'),
    });
    expect(await isEmpty(server)).toBe(true);
    expect((await seed(await start({ maxBody: 65 * MIB }), GZIP, body)).status).toBe(200);
  });

  it('lets a client finish sending a refused body, and answers its next request', async () => {
    const server = await start({ maxBody: 1000 });
    const plain = CURVE.padEnd(16 * MIB);
    const chunked = { 'Transfer-Encoding': 'chunked' };
    for (const [headers, body] of [
      [{}, plain],
      [chunked, plain],
      [{ ...chunked, ...GZIP }, gzipSync(plain, { level: 0 })],
    ]) {
      expect((await seed(server, headers, body)).status).toBe(413);
      expect(await isEmpty(server)).toBe(true);
    }
  });
});

it('keeps quotes, slashes and SQL in names as text', async () => {
  const db = join(scratchFolder(), 'data.db');
  const names = [`x'); drop table chunks; --`, 'a/../b\\c', '"%_?&#=', '<b>é</b>', '__proto__'];
  const server = await start({ db });
  for (const tenant of ['default', encodeURIComponent(`o'; --`)]) {
    const client = connect(`${server.url}/${tenant}/`);
    for (const [index, name] of names.entries()) {
      await addCurve(client, name, [index]);
      const entry = await client.registry.readMarketDataRegistryByName('Grid', name);
      expect(entry).toMatchObject({ marketDataName: name, marketDataId: FIRST_ID + index });
      const [row] = await hourly(client, [FIRST_ID + index]).execute();
      expect(Object.values(row)).toEqual(expect.arrayContaining([name, index]));
    }
  }
  expect((await send(server, ENTRY)).headers).toMatchObject({
    'content-type': 'application/json',
    'x-content-type-options': 'nosniff',
  });
});

describe('errors', () => {
  it('tell a caller nothing of a failure inside the server', async () => {
    const failure = new Error('postgres://ann:hunter2@127.0.0.1/curves');
    const store = Object.assign(createMemoryStore(), { read: () => Promise.reject(failure) });
    const { fetch } = createEmulator({ store, onError: () => {} });
    expect(await (await fetch(`http://localhost/${ENTRY}`)).json()).toEqual({
      type: 'about:blank',
      title: 'Internal Server Error',
      status: 500,
      detail: "The server failed to answer. The cause is in the server's log.",
    });
  });

  it('show no password or stack when the database cannot be reached', async () => {
    const closed = await start();
    await closed.close();
    const { host } = new URL(closed.url);
    for (const db of [
      `postgres://ann:hunter2@${host}/a`,
      `postgres://${host}/a?password=hunter2`,
    ]) {
      const { code, stdout, stderr } = await wellhead(
        scratchFolder(),
        ...['serve', '--port', '0', '--db', db],
      ).then(expect.unreachable, (error) => error);
      expect(code).toBeGreaterThan(0);
      expect(stderr).toContain('127.0.0.1');
      expect(stdout + stderr).not.toMatch(/hunter2|\n\s+at /);
    }
  });
});
