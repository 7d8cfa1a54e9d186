import { expect, it, onTestFinished, vi } from 'vitest';
import { NetworkError } from './api-error.js';
import { OnDemand } from './on-demand.js';

const module = { echo: async (...args) => args };

it('keeps the arguments of a call that waits for its module as they were', async () => {
  class Kept {}
  const kept = new Kept();
  const given = { rows: [['a', 1]], byTime: new Map([['a', { bid: 1 }]]), at: new Date(5), kept };

  const call = new OnDemand(async () => module).call('echo', given);
  given.rows[0][1] = 2;
  given.byTime.get('a').bid = 2;
  given.at.setTime(6);

  const [seen] = await call;
  expect(seen).toEqual({
    rows: [['a', 1]],
    byTime: new Map([['a', { bid: 1 }]]),
    at: new Date(5),
    kept,
  });
  expect(seen.kept).toBe(kept);
});

it('takes an argument that holds itself, or a key named __proto__', async () => {
  const given = JSON.parse('{ "__proto__": ["x"] }');
  given.self = given;

  const [seen] = await new OnDemand(async () => module).call('echo', given);

  expect(seen.self).toBe(seen);
  expect(Object.keys(seen)).toEqual(['__proto__', 'self']);
  expect(Object.getPrototypeOf(seen)).toBe(Object.prototype);
});

it('copies nothing once the module is there', async () => {
  const calls = new OnDemand(async () => module);
  await calls.load();
  const given = {};

  expect((await calls.call('echo', given))[0]).toBe(given);
});

it('says that a chunk is missing, and tries again at the next call', async () => {
  let tries = 0;
  const calls = new OnDemand(async () => {
    if (++tries === 1) throw new TypeError('Failed to fetch calls.js');
    return module;
  });

  const failure = await calls.call('echo', 1).catch((error) => error);

  expect(failure).toBeInstanceOf(NetworkError);
  expect(failure.message).toMatch(/Failed to fetch calls\.js.*every chunk of the bundle/);
  expect(await calls.call('echo', 1)).toEqual([1]);
});

it('stops waiting for a chunk when the call is cancelled', async () => {
  const cancel = new AbortController();
  const call = new OnDemand(() => new Promise(() => {})).call('echo', { signal: cancel.signal });

  cancel.abort('enough');

  await expect(call).rejects.toBe('enough');
});

it('gives up on a module that a call can do without, and has it once it has come', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const slow = new OnDemand(() => new Promise((resolve) => setTimeout(resolve, 15_000, module)));

  const first = slow.loadIfAvailable();
  await vi.advanceTimersByTimeAsync(10_000);
  expect(await first).toBeNull();

  await vi.advanceTimersByTimeAsync(5000);
  expect(await slow.loadIfAvailable()).toBe(module);
  expect(await new OnDemand(() => Promise.reject(new Error())).loadIfAvailable()).toBeNull();
  expect(vi.getTimerCount()).toBe(0);
});
