import { expect, it, vi } from 'vitest';
import { ENTITY, LOAD, openService, refusal } from '../emulator.test-support.js';
import { DroppedConnectionError } from '../index.js';

const GAS_DAY = 'v2.1/timeTransform/entity/1';
const FAULTS = 'wellhead/v1/faults';

it('answers with a status and Retry-After as many times as asked', async () => {
  const { emulator, send } = openService();
  emulator.faults.add({ status: 429, retryAfter: 0, times: 2 });
  expect((await send(GAS_DAY)).headers.get('Retry-After')).toBe('0');
  expect(await refusal(send(GAS_DAY), 429)).toContain('injected');
  expect((await send(GAS_DAY)).status).toBe(200);
  expect(emulator.faults.list()).toEqual([{ status: 429, retryAfter: 0, times: 2, hits: 2 }]);
});

it.each([
  [{ route: 'TIMETRANSFORM' }, 503],
  [{ route: '/v2.1/*/entity' }, 503],
  [{ route: /^v2\.1.*\d$/g }, 503],
  [{ method: 'get' }, 503],
  [{ route: 'acme' }, 200],
  [{ route: 'entity*v2.1' }, 200],
  [{ method: 'POST' }, 200],
  [{ probability: 0 }, 200],
])('picks requests by %o', async (choice, status) => {
  const { emulator, send } = openService({}, 'http://localhost/acme/');
  emulator.tenant('acme').faults.add({ ...choice, status: 503 });
  emulator.faults.add({ status: 500 });
  expect([(await send(GAS_DAY)).status, (await send(GAS_DAY)).status]).toEqual([status, status]);
});

it('hits the same share of requests, in an order that the seed fixes', async () => {
  const run = async (seed) => {
    const { emulator, send } = openService();
    emulator.faults.add({ status: 500, probability: 0.3, seed });
    for (let count = 0; count < 500; count++) await send(GAS_DAY);
    return emulator.requests.list().map(({ faulted }) => faulted);
  };
  const first = await run(1);
  expect(await run(1)).toEqual(first);
  expect(await run(2)).not.toEqual(first);
  // Three standard deviations of a binomial with n = 500 and p = 0.3.
  expect(Math.abs(first.filter(Boolean).length - 150)).toBeLessThan(31);
});

it.each([
  [true, 404],
  ['before', 404],
  ['after', 200],
])('drops a registration %s, and a read of it is then %i', async (drop, status) => {
  const { emulator, post, send } = openService();
  emulator.faults.add({ drop, times: 1 });
  const error = await post(ENTITY, LOAD).catch((reason) => reason);
  expect(error).toBeInstanceOf(DroppedConnectionError);
  expect(error).toBeInstanceOf(TypeError);
  expect((await send(`${ENTITY}/100000001`)).status).toBe(status);
});

it('gives half of a cut body, then fails', async () => {
  const { emulator, send } = openService();
  const whole = await (await send(GAS_DAY)).text();
  emulator.faults.add({ cutBody: true });
  const reader = (await send(GAS_DAY)).body.getReader();
  const half = new TextDecoder().decode((await reader.read()).value);
  expect(half).toBe(whole.slice(0, Math.ceil(whole.length / 2)));
  await expect(reader.read()).rejects.toBeInstanceOf(DroppedConnectionError);
});

it('holds a request for the delay, or until it is aborted', async ({ onTestFinished }) => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const { emulator, send } = openService();
  emulator.faults.add({ delayMs: 5000 });
  const held = send(GAS_DAY);
  await vi.advanceTimersByTimeAsync(4999);
  expect(emulator.requests.list()[0].status).toBeNull();
  await vi.advanceTimersByTimeAsync(1);
  expect((await held).status).toBe(200);

  const controller = new AbortController();
  const aborted = send(GAS_DAY, { signal: controller.signal });
  controller.abort(new Error('enough'));
  await expect(aborted).rejects.toThrow('enough');
  expect(vi.getTimerCount()).toBe(0);
});

it('is set, listed and cleared over HTTP, and never hits the controls', async () => {
  const { post, get, send } = openService();
  await post(FAULTS, { drop: true });
  expect(await get(FAULTS)).toEqual([{ drop: true, hits: 0 }]);
  expect(await get('wellhead/v1/health')).toEqual({ status: 'ok' });
  expect((await send(FAULTS, { method: 'DELETE' })).status).toBe(204);
  expect((await send(GAS_DAY)).status).toBe(200);
});

it.each([
  [{}, 'does nothing'],
  [{ delay: 5 }, '"delay" is not a known field'],
  [{ status: 200 }, 'status is 200'],
  [{ status: 500, drop: true }, 'status and drop'],
  [{ delayMs: 1, retryAfter: 1 }, 'no status'],
  [{ status: 429, retryAfter: 'a\nb' }, 'whole seconds'],
  [{ status: 500, probability: 30 }, 'at most 1'],
  [null, 'Give an object'],
])('refuses the fault %j', async (fault, words) => {
  const { emulator, post } = openService();
  expect(await refusal(post(FAULTS, fault))).toContain(words);
  expect(() => emulator.faults.add(fault)).toThrow(words);
});
