import { existsSync, writeFileSync } from 'node:fs';
import { createClient } from '@wellhead/sdk';
import Database from 'libsql';
import { expect, it, onTestFinished, vi } from 'vitest';
import { useDatabasePaths } from '../store/fixtures.test-support.js';
import { startServer } from './start-server.js';

const newPath = useDatabasePaths();
const portOf = ({ url }) => Number(new URL(url).port);
const readLoad = ({ url }, apiKey = 'dev') =>
  createClient({ baseUrl: url, apiKey }).registry.readMarketDataRegistryByName('Demo', 'load');

async function start(options) {
  const server = await startServer({ port: 0, ...options });
  onTestFinished(() => server.close());
  return server;
}

it('picks a free port on loopback, and starts empty', async () => {
  const [one, two] = await Promise.all([start(), start()]);
  expect(one.url).toMatch(/^http:\/\/127\.0\.0\.1:[1-9]\d+$/);
  expect(two.url).not.toBe(one.url);
  expect(await readLoad(one)).toBeNull();
});

it('names a busy port, and can have it once its owner closes', async () => {
  const owner = await start();
  const port = portOf(owner);
  await expect(start({ port })).rejects.toMatchObject({
    code: 'PORT_IN_USE',
    message: `Port ${port} on 127.0.0.1 is in use. Choose another, or 0 for any free port.`,
  });
  await Promise.all([owner.close(), owner.close()]);
  expect(portOf(await start({ port }))).toBe(port);
});

it('lets in only its API key', async () => {
  const server = await start({ apiKey: 'right', demo: true });
  await expect(readLoad(server, 'wrong')).rejects.toMatchObject({ status: 401 });
  expect(await readLoad(server, 'right')).toMatchObject({ marketDataId: 100000001 });
});

it('keeps its curves over a restart, also when two servers seeded the file at once', async () => {
  const db = newPath();
  const servers = await Promise.all([start({ db, demo: true }), start({ db, demo: true })]);
  const before = await readLoad(servers[0]);
  for (const server of servers) await server.close();
  expect(before).toMatchObject({ marketDataId: 100000001, unitOfMeasure: 'MW' });
  expect(await readLoad(await start({ db }))).toEqual(before);
});

it('creates no database when an option is wrong', async () => {
  const db = newPath();
  await expect(start({ db, port: 1.5 })).rejects.toMatchObject({ code: 'INVALID_OPTION' });
  expect(existsSync(db)).toBe(false);
});

it('does not start on a file that is not a database', async () => {
  const db = newPath();
  writeFileSync(db, 'notes');
  await expect(start({ db })).rejects.toMatchObject({ code: 'STORE_FOREIGN' });
});

it('creates no database when the port is busy', async () => {
  const db = newPath();
  const port = portOf(await start());
  await expect(start({ db, port, demo: true })).rejects.toMatchObject({ code: 'PORT_IN_USE' });
  expect(existsSync(db)).toBe(false);
});

it('gives the port back when the database cannot be used', async () => {
  const [db, first] = [newPath(), await start()];
  const port = portOf(first);
  await first.close();
  writeFileSync(db, 'notes');
  await expect(start({ db, port })).rejects.toMatchObject({ code: 'STORE_FOREIGN' });
  expect(portOf(await start({ port }))).toBe(port);
});

it('seeds the demo when strict, and then refuses an undocumented unit', async () => {
  const { url } = await start({ strict: true, demo: true });
  const inUnit = (unit) =>
    fetch(`${url}/query/v1.0/ts/Hour/2024-01-01/2024-01-02?id=100000001&unitOfMeasure=${unit}`);
  expect((await inUnit('kW')).status).toBe(200);
  expect(await (await inUnit('TW')).text()).toMatch(/strict/i);
  expect((await fetch(`${url}/wellhead/v1/health`)).status).toBe(200);
});

it('logs the trouble of its database in one line, with no stack', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  const db = newPath();
  const server = await start({ db });
  const database = new Database(db);
  database.exec('update wellhead_format set version = 99');
  database.close();
  expect((await fetch(`${server.url}/v2.1/marketdata/entity/1`)).status).toBe(503);
  expect(log.mock.calls).toEqual([
    [expect.stringMatching(/^A request failed \(STORE_NEWER_FORMAT\): .*$/)],
  ]);
});
