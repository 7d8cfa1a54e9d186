import { inspect } from 'node:util';
import axios from 'axios';
import { expect, it } from 'vitest';
import { connect, failureOf, listen, read, register, start } from './support/faulty-server.js';

const KEY = 'key-7f3a91c2d4';

it('asks the token callback for a new token once after a 401', async () => {
  const server = await start();
  const needs = [];
  const client = connect(server.url, { token: ({ refresh }) => `token-${needs.push(refresh)}` });
  server.faults.add({ status: 401, times: 1 });
  expect(await register(client)).toMatchObject({ marketDataName: 'load' });
  server.faults.add({ status: 401 });
  await expect(read(client)).rejects.toMatchObject({ code: 'FORBIDDEN' });
  expect(needs).toEqual([false, true, false, true]);
});

it('shares one OAuth token, and one refresh, among parallel calls', async () => {
  const server = await start();
  let issued = 0;
  const tokenUrl = await listen((_, response) =>
    response.end(JSON.stringify({ access_token: `token-${++issued}`, expires_in: 3600 })),
  );
  const client = connect(server.url, { oauth: { tokenUrl, clientId: 'app', clientSecret: KEY } });
  const readFour = () => Promise.all([1, 2, 3, 4].map(() => read(client)));
  await readFour();
  expect(issued).toBe(1);
  server.faults.add({ status: 401, times: 4, delayMs: 200 });
  expect(await readFour()).toEqual([null, null, null, null]);
  expect(issued).toBe(2);
});

it.each([
  { status: 401 },
  { status: 503 },
  { drop: true },
  { cutBody: true },
  { delayMs: 600_000 },
])('shows the key in no error, event or dump of the client after %j', async (fault) => {
  const server = await start({ apiKey: KEY });
  server.faults.add(fault);
  const client = connect(server.url, {
    apiKey: KEY,
    timeoutMs: 100,
    retry: { attempts: 2, baseDelayMs: 1 },
  });
  const error = await failureOf(read(client));
  expect(error.request.url).toContain(server.url);
  expect(inspect([error, client], { depth: null, showHidden: true })).not.toContain(KEY);
});

it('does not carry the key along a redirect to another origin', async () => {
  const server = await start({ apiKey: KEY });
  const proxy = await listen(({ url }, response) =>
    response.writeHead(307, { Location: server.url + url }).end(),
  );
  expect(await read(connect(server.url, { apiKey: KEY }))).toBeNull();
  await expect(read(connect(proxy, { apiKey: KEY }))).rejects.toMatchObject({ status: 401 });
});

it.each(['http', 'fetch'])(
  "retries through the application's axios with its %s adapter",
  async (adapter) => {
    const server = await start();
    await register(connect(server.url));
    const instance = axios.create({ adapter, proxy: false });
    let intercepted = 0;
    instance.interceptors.request.use((config) => {
      intercepted++;
      return config;
    });
    for (const fault of [{ drop: true }, { cutBody: true }, { status: 502 }])
      server.faults.add({ ...fault, times: 1 });
    expect(await read(connect(server.url, { axios: instance }))).toMatchObject({
      marketDataName: 'load',
    });
    expect(intercepted).toBe(4);
  },
);
