import { once } from 'node:events';
import { get } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { constants, gunzipSync } from 'node:zlib';
import { DroppedConnectionError } from '@wellhead/emulator';
import { expect, it, onTestFinished } from 'vitest';
import { gate } from '../store/fixtures.test-support.js';
import { listen } from './listen.js';

const GZIP = { 'Accept-Encoding': 'gzip, identity;q=0' };

async function request(source, headers = {}) {
  const answer = async () => new Response(new ReadableStream(source, { highWaterMark: 0 }));
  const listener = await listen(answer, { host: '127.0.0.1', port: 0, graceMs: 0 });
  onTestFinished(listener.close);
  return (await once(get(listener.url, { headers }), 'response'))[0];
}

const sourceOf = (texts, end = (stream) => stream.close()) => ({
  pull: (stream) => (texts.length > 0 ? stream.enqueue(Buffer.from(texts.shift())) : end(stream)),
});

it.each([[['[]']], [['[1', ',2', ',"é"]']]])('gzips the pieces %j as one stream', async (texts) => {
  const response = await request(sourceOf([...texts]), GZIP);
  expect(response.headers).toMatchObject({ 'content-encoding': 'gzip', vary: 'Accept-Encoding' });
  expect(gunzipSync(await buffer(response)).toString()).toBe(texts.join(''));
});

it('sends what came before a failure, and leaves the gzip stream unfinished', async () => {
  const fail = (stream) => stream.error(new DroppedConnectionError());
  const response = await request(sourceOf(['[1', ',2'], fail), GZIP);
  const chunks = [];
  response.on('data', (chunk) => chunks.push(chunk));
  await once(response, 'error');
  const bytes = Buffer.concat(chunks);
  expect(() => gunzipSync(bytes)).toThrow('unexpected end');
  expect(gunzipSync(bytes, { finishFlush: constants.Z_SYNC_FLUSH }).toString()).toBe('[1,2');
});

it('waits for a client that does not read, and cancels the body when it leaves', async () => {
  const [cancelled, piece] = [gate(), new Uint8Array(2 ** 20)];
  let made = 0;
  const response = await request({
    pull: (stream) => (++made < 1000 ? stream.enqueue(piece) : stream.close()),
    cancel: cancelled.open,
  });
  for (let turn = 0; turn < 2000; turn++) await nextTurn();
  response.destroy();
  await cancelled.opened;
  expect(made).toBeLessThan(100);
});
