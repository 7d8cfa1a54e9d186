import { setTimeout as sleep } from 'node:timers/promises';
import axios from 'axios';
import { afterEach, describe, expect, it, vi } from 'vitest';
import {
  CREATE,
  collect,
  failureOf,
  listen,
  never,
  READ,
  scripted,
  status,
} from '../client.test-support.js';
import { HttpClient } from '../index.js';

afterEach(() => vi.useRealTimers());

const failure = (code) => () => {
  throw new TypeError('fetch failed', { cause: Object.assign(new Error(code), { code }) });
};
const failingOnce = (fault) => (_, count) => (count === 1 ? fault() : Response.json([1]));

describe('what is repeated', () => {
  it.each([
    ['408', () => status(408), true, false],
    ['429', () => status(429), true, true],
    ['500', () => status(500), true, false],
    ['503', () => status(503), true, false],
    ['a refused connection', failure('ECONNREFUSED'), true, true],
    ['an unknown host', failure('ENOTFOUND'), true, true],
    ['a broken connection', failure('ECONNRESET'), true, false],
    ['a timeout', never, true, false],
    ['a cut-off body', () => new Response('[{"a"'), true, false],
    ["a proxy's page", () => new Response('<html>'), false, false],
    ...[400, 401, 403, 404, 409, 412].map((code) => [code, () => status(code), false, false]),
  ])('after %s', async (name, fault, repeatsRead, repeatsCreate) => {
    for (const [route, repeats] of [
      [READ, repeatsRead],
      [CREATE, repeatsCreate],
    ]) {
      const timeoutMs = name === 'a timeout' ? 300 : 10_000;
      const { http, requests } = scripted(failingOnce(fault), { timeoutMs });
      const [outcome] = await Promise.allSettled([http.call(route, {})]);
      expect([outcome.status, requests.length]).toEqual(
        repeats ? ['fulfilled', 2] : ['rejected', 1],
      );
    }
  });

  it('stops after the attempts given, with the last error', async () => {
    const { http, requests } = scripted((_, count) => status(499 + count), {
      retry: { attempts: 3, baseDelayMs: 0 },
    });
    expect(await failureOf(http.call(READ, {}))).toMatchObject({ code: 'SERVER', status: 502 });
    expect(requests).toHaveLength(3);
  });

  it('repeats a stream only before its first item', async () => {
    const bodies = ['[', '[1,2', '[1,2]'];
    const { http, requests } = scripted((_, count) => new Response(bodies[count - 1]));
    const stream = http.stream(READ, {});
    expect((await stream.next()).value).toEqual([1]);
    await expect(stream.next()).rejects.toMatchObject({ code: 'INVALID_RESPONSE' });
    expect(requests).toHaveLength(2);
  });
});

describe('waits', () => {
  async function delaysFor(headers, retry) {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const delays = [];
    const onRetry = ({ delayMs }) => {
      delays.push(delayMs);
      setImmediate(() => vi.advanceTimersByTime(delayMs));
    };
    await failureOf(scripted(() => status(503, headers), { retry, onRetry }).http.call(READ, {}));
    return delays;
  }

  it('double up to the cap, with jitter', async () => {
    const random = vi.spyOn(Math, 'random').mockReturnValue(0);
    const retry = { attempts: 5, baseDelayMs: 100, maxDelayMs: 500 };
    expect(await delaysFor({}, retry)).toEqual([50, 100, 200, 250]);
    random.mockReturnValue(0.9999);
    expect(await delaysFor({}, retry)).toEqual([100, 200, 400, 500]);
    random.mockRestore();
  });

  it.each([
    ['7', 7000],
    ['3600', 30_000],
    ['Sun, 06 Nov 1994 08:49:49 GMT', 12_000],
    ['Sun Nov  6 08:49:40 1994', 3000],
    ['Sun, 06 Nov 1994 08:00:00 GMT', 0],
    ['-1', 0],
    ['soon', 0],
  ])('obey Retry-After: %s', async (retryAfter, expected) => {
    const headers = { 'Retry-After': retryAfter, Date: 'Sun, 06 Nov 1994 08:49:37 GMT' };
    expect(await delaysFor(headers, { attempts: 2, baseDelayMs: 0 })).toEqual([expected]);
  });

  it('end when the signal aborts, and leave no timer', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const stop = new AbortController();
    const { http } = scripted(() => status(503, { 'Retry-After': '20' }), {
      onRetry: () => setImmediate(() => stop.abort('enough')),
    });
    expect(await failureOf(http.call(READ, {}, { signal: stop.signal }))).toBe('enough');
    await sleep(0);
    expect(vi.getTimerCount()).toBe(0);
  });
});

describe('the concurrency limit', () => {
  it('holds over many calls', async () => {
    let [open, most] = [0, 0];
    const answer = async () => {
      most = Math.max(most, ++open);
      await sleep(5);
      open--;
      return Response.json(1);
    };
    const { http } = scripted(answer, { concurrency: 3 });
    await Promise.all(Array.from({ length: 20 }, () => http.call(READ, {})));
    expect(most).toBe(3);
  });

  it('never sends a call that was cancelled in the queue', async () => {
    let release = () => {};
    const held = new Promise((resolve) => {
      release = resolve;
    });
    const { http, requests } = scripted(() => held.then(() => Response.json(1)), {
      concurrency: 1,
    });
    const stop = new AbortController();
    const [first, queued] = [http.call(READ, {}), http.call(READ, {}, { signal: stop.signal })];
    stop.abort('enough');
    expect(await failureOf(queued)).toBe('enough');
    release();
    await first;
    await http.call(READ, {});
    expect(requests).toHaveLength(2);
  });

  it("lets a stream's reader make calls of its own", async () => {
    const { http } = scripted(() => Response.json([1]), { concurrency: 1 });
    const seen = [];
    for await (const _ of http.stream(READ, {})) seen.push(await http.call(READ, {}));
    expect(seen).toEqual([[1]]);
  });
});

describe('the circuit breaker', () => {
  const options = { retry: { attempts: 1 }, circuitBreaker: { failures: 2, openMs: 1000 } };
  const codesOf = async (http, count) => {
    const codes = [];
    while (codes.length < count) codes.push(await http.call(READ, {}).catch(({ code }) => code));
    return codes;
  };

  it('opens after failures in a row, tries again later, and closes on success', async () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    const { http, requests } = scripted(
      (_, count) => (count <= 3 ? status(503) : Response.json('ok')),
      options,
    );
    expect(await codesOf(http, 3)).toEqual(['SERVER', 'SERVER', 'CIRCUIT_OPEN']);
    expect((await failureOf(http.call(READ, {}))).cause.status).toBe(503);
    vi.advanceTimersByTime(1000);
    expect(await codesOf(http, 2)).toEqual(['SERVER', 'CIRCUIT_OPEN']);
    vi.advanceTimersByTime(1000);
    expect(await codesOf(http, 2)).toEqual(['ok', 'ok']);
    expect(requests).toHaveLength(5);
  });

  it.each([400, 404, 429, 501])('stays closed on %d', async (code) => {
    expect(await codesOf(scripted(() => status(code), options).http, 4)).not.toContain(
      'CIRCUIT_OPEN',
    );
  });

  it('stays closed on failed look-ups, and when it is off', async () => {
    const { http } = scripted(() => status(503), options);
    for (const id of [1, 2, 3]) await failureOf(http.lookUp(id));
    expect(await codesOf(http, 1)).toEqual(['SERVER']);
    const off = scripted(() => status(503), { ...options, circuitBreaker: false });
    expect(await codesOf(off.http, 8)).not.toContain('CIRCUIT_OPEN');
  });
});

describe('hooks', () => {
  it('hear of each attempt, answer and retry, in order', async () => {
    const events = [];
    const log = (name) => (event) => events.push([name, event]);
    const { http } = scripted(
      failingOnce(() => status(503)),
      {
        onRequest: log('request'),
        onResponse: log('response'),
        onRetry: log('retry'),
      },
    );
    await http.call(READ, {});
    const request = { method: 'GET', url: 'http://127.0.0.1/thing' };
    const durationMs = expect.any(Number);
    expect(events).toEqual([
      ['request', { ...request, attempt: 1 }],
      ['response', { ...request, attempt: 1, status: 503, durationMs }],
      [
        'retry',
        { ...request, attempt: 1, delayMs: 0, error: expect.objectContaining({ status: 503 }) },
      ],
      ['request', { ...request, attempt: 2 }],
      ['response', { ...request, attempt: 2, status: 200, durationMs }],
    ]);
  });

  it('fail the call, unrepeated, when one throws', async () => {
    const onResponse = () => {
      throw new Error('mine');
    };
    const { http, requests } = scripted(() => Response.json(1), { onResponse });
    await expect(http.call(READ, {})).rejects.toThrow('mine');
    expect(requests).toHaveLength(1);
  });
});

it("uses the application's axios instance, with its interceptors, and leaves it as it is", async () => {
  const baseUrl = await listen((request, response) =>
    response.end(JSON.stringify([request.headers['x-desk'], request.headers['x-api-key']])),
  );
  const instance = axios.create({ baseURL: 'http://127.0.0.1:1/', allowAbsoluteUrls: false });
  instance.interceptors.request.use((config) => {
    config.headers.set('X-Desk', 'gas');
    return config;
  });
  const http = new HttpClient({ baseUrl, apiKey: 'secret', axios: instance });

  expect(await http.call(CREATE, {})).toEqual(['gas', 'secret']);
  expect((await collect(http.stream(READ, {}))).flat()).toEqual(['gas', 'secret']);
  expect(JSON.stringify(instance.defaults)).not.toContain('secret');
});

it.each([
  [{ retries: 3 }, 'There is no option retries'],
  [{ retry: 3 }, 'retry is not an object'],
  [{ retry: { attempt: 3 } }, 'no option retry.attempt'],
  [{ retry: { attempts: 0 } }, 'retry.attempts is 0'],
  [{ concurrency: 1.5 }, 'concurrency is 1.5'],
  [{ apiKey: 'a', token: () => 'b' }, 'only one of apiKey and token'],
  [{ token: 'secret' }, 'token is not a function'],
  [{ oauth: { tokenUrl: 'login' } }, 'oauth.tokenUrl is "login"'],
])('refuses the options %j', (options, message) => {
  expect(() => scripted(never, options)).toThrow(message);
});
