import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { afterEach, beforeEach, expect, it, type MockInstance, vi } from 'vitest';
import { type RunningServer, startServer } from './start-server.js';

const PATH = '/v2.1/marketdata/entity/1';
let server: RunningServer;
let logs: MockInstance[];

beforeEach(async () => {
  logs = ['error', 'warn', 'info', 'log'].map((level) => vi.spyOn(console, level));
  server = await startServer({ port: 0 });
});

afterEach(async () => {
  await server.close();
  const logged = logs.flatMap((log) => log.mock.calls);
  vi.restoreAllMocks();
  expect(logged).toEqual([]);
});

/** All that the server sends before it ends the connection. */
function bytesOnTheWire() {
  const socket = connect(Number(new URL(server.url).port), '127.0.0.1');
  socket.write(`GET ${PATH} HTTP/1.1\r\nHost: 127.0.0.1\r\nConnection: close\r\n\r\n`);
  return text(socket);
}

it('gives a short answer its length', async () => {
  const [head, body] = (await bytesOnTheWire()).split('\r\n\r\n');
  expect(head.toLowerCase()).toContain(`content-length: ${Buffer.byteLength(body)}`);
});

it.each(['before', 'after', true])('sends no byte for drop: %j, and serves on', async (drop) => {
  server.emulator.faults.add({ drop, times: 1 });
  expect(await bytesOnTheWire()).toBe('');
  expect(await bytesOnTheWire()).toMatch(/^HTTP\/1.1 404 /);
});

it('sends the head and the start of a cut body, and never its end', async () => {
  const whole = await (await fetch(server.url + PATH)).text();
  server.emulator.faults.add({ cutBody: true });
  const sent = await bytesOnTheWire();
  expect(sent).toMatch(/^HTTP\/1.1 404 /);
  expect(sent).toContain(whole.slice(0, 10));
  expect(sent).not.toContain(whole);
  await expect((await fetch(server.url + PATH)).text()).rejects.toThrow('terminated');
});

it('serves on after a client has left during a delay', async () => {
  server.emulator.faults.add({ delayMs: 600_000, times: 1 });
  const signal = AbortSignal.timeout(300);
  await expect(fetch(server.url + PATH, { signal })).rejects.toThrow('timeout');
  expect(await bytesOnTheWire()).toMatch(/^HTTP\/1.1 404 /);
});
