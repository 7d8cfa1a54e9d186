import { once } from 'node:events';
import { connect } from 'node:net';
import { expect, it } from 'vitest';
import { gate } from '../store/fixtures.test-support.js';
import { listen } from './listen.js';

const LOOPBACK = { host: '127.0.0.1', port: 0 };

async function startHeldRequest(graceMs) {
  const [arrived, held] = [gate(), gate()];
  const answer = async () => {
    arrived.open();
    await held.opened;
    return new Response('x'.repeat(4_000_000));
  };
  const listener = await listen(answer, { ...LOOPBACK, graceMs });
  const text = fetch(listener.url).then((response) => response.text());
  await arrived.opened;
  return { listener, text, release: held.open };
}

it('sends the whole answer to a request in progress before it closes', async () => {
  const { listener, text, release } = await startHeldRequest(600_000);
  const closing = listener.close();
  release();
  expect((await text).length).toBe(4_000_000);
  await closing;
});

it('ends a request that outlasts the grace period', async () => {
  const { listener, text } = await startHeldRequest(10);
  await Promise.all([expect(text).rejects.toThrow('fetch failed'), listener.close()]);
});

it('does not wait for a connection that sends nothing', async () => {
  const listener = await listen(async () => new Response(), { ...LOOPBACK, graceMs: 600_000 });
  const socket = connect(Number(new URL(listener.url).port), LOOPBACK.host);
  await once(socket, 'connect');
  await fetch(listener.url);
  await Promise.all([listener.close(), once(socket, 'close')]);
  expect(socket.destroyed).toBe(true);
});
