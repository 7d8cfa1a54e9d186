import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { collect, listen, READ } from './client.test-support.js';
import { HttpClient } from './index.js';
import { iteratePages, mapConcurrently } from './internal.js';

describe.each([
  ['sockets', {}],
  ['fetch', { fetch }],
])('a stream over %s', (_, transport) => {
  async function streamFrom(answer, options = {}) {
    const baseUrl = await listen((_request, response) => answer(response));
    return new HttpClient({ baseUrl, retry: { attempts: 1 }, ...transport, ...options }).stream(
      READ,
      {},
    );
  }

  it('yields items before the answer ends, and hangs up when the loop is left', async () => {
    let closed: unknown;
    const stream = await streamFrom((response) => {
      closed = once(response, 'close');
      response.write('["é",2,');
    });
    expect((await stream.next()).value).toEqual(['é', 2]);
    await stream.return();
    await closed;
  });

  it('gives a slow reader all the time that it takes', async () => {
    let finish = () => {};
    const answer = (response) => {
      response.write('[1,');
      finish = () => response.end('2]');
    };
    const stream = await streamFrom(answer, { timeoutMs: 1000 });
    await stream.next();
    await sleep(1100);
    finish();
    expect(await collect(stream)).toEqual([[2]]);
  });

  it.each([
    ['TIMEOUT', (response) => response.write('[1,')],
    ['INVALID_RESPONSE', (response) => response.end('[1,2')],
    ['INVALID_RESPONSE', (response) => response.end('<html>')],
    ['NETWORK', (response) => response.write('[1,', () => response.destroy())],
    ['VALIDATION', (response) => response.writeHead(400).end('{"detail":"No."}')],
  ])('fails with %s rather than end early (%#)', async (code, answer) => {
    const stream = await streamFrom(answer, { timeoutMs: code === 'TIMEOUT' ? 200 : 10_000 });
    await expect(collect(stream)).rejects.toMatchObject({ code });
  });
});

it('reads pages until the total, or an empty page, however short they are', async () => {
  const pages = [[1, 2], [3], [4], []];
  const upTo = (total) => iteratePages(async (page) => ({ items: pages[page - 1], total }));
  expect(await collect(upTo(3))).toEqual([1, 2, 3]);
  expect(await collect(upTo(undefined))).toEqual([1, 2, 3, 4]);
});

it('cancels the other items when one fails,', async () => {
  const signals = [];
  const mapping = mapConcurrently([...Array(5).keys()], async (item, signal) => {
    signals.push(signal as AbortSignal);
    if (item === 1) throw new Error('broken');
    await once(signal, 'abort');
  });
  await expect(mapping).rejects.toThrow('broken');
  await sleep(0);
  expect(signals).toHaveLength(5);
  expect(signals.every(({ aborted }) => aborted)).toBe(true);
});
