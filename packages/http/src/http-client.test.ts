import { inspect } from 'node:util';
import { readMarketDataById, upsertData } from '@wellhead/protocol';
import { describe, expect, it } from 'vitest';
import { listen, never, scripted } from './client.test-support.js';
import { HttpClient, isApiError } from './index.js';

const KEY = 'k3y/that+must-not-leak';
const baseUrl = 'http://127.0.0.1:4750/acme';
const ENTITY = {
  MarketDataId: 7,
  ProviderName: 'Acme',
  MarketDataName: 'Load',
  OriginalGranularity: 'Hour',
  Type: 'ActualTimeSerie',
  OriginalTimezone: 'CET',
};

function stub(answer, options = {}) {
  const requests = [];
  const fetch = async (request) => answer(request, requests.push(request));
  return {
    http: new HttpClient({ baseUrl, apiKey: KEY, fetch, retry: { attempts: 1 }, ...options }),
    requests,
  };
}

const read = (http, options) => http.call(readMarketDataById, { id: 7 }, options);
const failureOf = (http) => read(http).then(expect.unreachable, (error) => error);

describe('requests', () => {
  it.each([baseUrl, `${baseUrl}/`, `${baseUrl}//`])('keeps the tenant of %s', async (url) => {
    const { http, requests } = stub(() => Response.json(ENTITY), { baseUrl: url });
    await read(http);
    expect(requests[0].url).toBe('http://127.0.0.1:4750/acme/v2.1/marketdata/entity/7');
    expect(requests[0].headers.get('x-api-key')).toBe(KEY);
    expect(requests[0].headers.get('accept')).toBe('application/json');
  });

  it('sends no key header without a key', async () => {
    const { http, requests } = stub(() => Response.json(ENTITY), { apiKey: undefined });
    await read(http);
    expect(requests[0].headers.has('x-api-key')).toBe(false);
  });

  it("rejects with the signal's reason when cancelled", async () => {
    const controller = new AbortController();
    const reason = new Error('Closed the page');
    const { http } = stub(() => {
      controller.abort(reason);
      return never();
    });
    await expect(read(http, { signal: controller.signal })).rejects.toBe(reason);
  });
});

describe('errors', () => {
  it.each([
    [400, 'ValidationError', 'VALIDATION'],
    [401, 'ForbiddenError', 'FORBIDDEN'],
    [403, 'ForbiddenError', 'FORBIDDEN'],
    [404, 'NotFoundError', 'NOT_FOUND'],
    [409, 'ConflictError', 'CONFLICT'],
    [412, 'ConflictError', 'CONFLICT'],
    [429, 'ServerError', 'SERVER'],
    [503, 'ServerError', 'SERVER'],
  ])('turns %i into a %s with the problem document', async (status, name, code) => {
    const problem = { title: 'Refused', status, detail: 'Unknown time zone' };
    const error = await failureOf(stub(() => Response.json(problem, { status })).http);
    expect(error).toMatchObject({ name, code, status, problem, request: { method: 'GET' } });
    expect(error.message).toContain('Unknown time zone.');
    expect(isApiError(error)).toBe(true);
  });

  it.each(['<html>Sign in</html>', '{"MarketDataId":', '{}', ''])(
    'refuses %j as the body of a success',
    async (body) => {
      expect((await failureOf(stub(() => new Response(body)).http)).code).toBe('INVALID_RESPONSE');
    },
  );

  it('lists the faults of each field, as ASP.NET gives them', async () => {
    const problem = { title: 'Invalid', errors: { tz: ['Unknown zone'] } };
    const { http } = stub(() => Response.json(problem, { status: 400 }));
    expect((await failureOf(http)).message).toBe('Invalid. Unknown zone.');
  });

  it('quotes a body that is no problem document, without control characters', async () => {
    const { http } = stub(() => new Response('Bad\u001b[2Jgateway', { status: 502 }));
    expect((await failureOf(http)).message).toContain('status 502: "Bad [2Jgateway"');
  });

  it('times out on a body that never ends', async () => {
    const url = await listen((_, response) => response.write('{'));
    const error = await failureOf(new HttpClient({ baseUrl: url, timeoutMs: 30 }));
    expect(error).toMatchObject({ code: 'TIMEOUT', status: null });
  });
});

describe('the API key', () => {
  const shown = (value) =>
    inspect(value, { depth: null, showHidden: true }) + JSON.stringify(value);

  it.each([
    ['a problem', () => Response.json({ detail: `Bad key ${KEY}` }, { status: 401 })],
    [
      'the name of a field',
      () => Response.json({ title: 'No', errors: { [KEY]: [] } }, { status: 400 }),
    ],
    ['an error page', () => new Response(`key=${encodeURIComponent(KEY)}`, { status: 500 })],
    ['a success that is not JSON', () => new Response(`X-Api-Key: ${KEY}`)],
    ['a long field', () => Response.json({ ...ENTITY, Type: `${'x'.repeat(57)}${KEY}!` })],
    ['a failure of fetch', () => Promise.reject(new TypeError(`Cannot send ${KEY}`))],
  ])('is taken out of %s', async (_, answer) => {
    const { http } = stub(answer);
    expect(shown(await failureOf(http)) + shown(http)).not.toContain('must-not');
  });

  it('is not in the error of a broken connection', async () => {
    const url = await listen((request) => request.socket.destroy());
    const error = await failureOf(new HttpClient({ baseUrl: url, apiKey: KEY }));
    expect(error).toMatchObject({ code: 'NETWORK', cause: { code: 'ECONNRESET' } });
    expect(shown(error)).not.toContain('must-not');
  });

  it.each([
    ['the default transport', undefined, { marketDataId: 7 }],
    ['a given fetch', fetch, { status: 302, message: expect.stringContaining('Set baseUrl') }],
  ])('does not follow a redirect to another origin with %s', async (_, fetch, expected) => {
    const keys = [];
    const other = await listen((request, response) => {
      keys.push(request.headers['x-api-key']);
      response.end(JSON.stringify(ENTITY));
    });
    const url = await listen((_, response) => response.writeHead(302, { location: other }).end());
    const outcome = await read(new HttpClient({ baseUrl: url, apiKey: KEY, fetch })).catch(
      (e) => e,
    );
    expect(outcome).toMatchObject(expected);
    expect(keys).not.toContain(KEY);
  });
});

describe('options', () => {
  it.each([
    [undefined, 'as an object'],
    [{ baseUrl: 'localhost:4750' }, '"localhost:4750"'],
    [{ baseURL: baseUrl }, 'Call it baseUrl'],
    [{ baseUrl: `${baseUrl}?key=${KEY}` }, 'give the key as apiKey'],
    [{ baseUrl, apiKey: '' }, 'apiKey is empty'],
    [{ baseUrl, apiKey: `${KEY}\nmore` }, 'line break'],
    [{ baseUrl, timeoutMs: 0 }, 'timeoutMs is 0'],
    [{ baseUrl, onWarning: 'log' }, 'onWarning is "log"'],
  ])('refuses %j', (options, words) => {
    expect(() => new HttpClient(options)).toThrow(words);
    expect(() => new HttpClient(options)).not.toThrow(KEY);
  });
});

describe('lookUp', () => {
  it('shares one request for a minute, by name and by id', async () => {
    let now = 0;
    const { http, requests } = stub(() => Response.json(ENTITY), { now: () => now });
    const name = { provider: 'Acme', name: 'Load' };
    await Promise.all([http.lookUp(name), http.lookUp(name)]);
    now = 59_999;
    await http.lookUp(7);
    expect(requests).toHaveLength(1);
    now = 60_000;
    await http.lookUp(7);
    expect(requests).toHaveLength(2);
  });

  it.each([404, 500])('does not remember a %i', async (status) => {
    const { http } = stub((_, count) =>
      Response.json(ENTITY, { status: count > 1 ? 200 : status }),
    );
    await http.lookUp(7).catch(() => null);
    expect((await http.lookUp(7)).marketDataId).toBe(7);
  });

  it('asks again after a write', async () => {
    const { http, requests } = stub(() => Response.json(ENTITY));
    const body = { id: { provider: 'A', name: 'B' }, timezone: 'UTC', rows: [['2024-01-01', 1]] };
    await http.lookUp(7);
    await http.call(upsertData, { body });
    await http.lookUp(7);
    expect(requests.map(({ method }) => method)).toEqual(['GET', 'POST', 'GET']);
  });

  it('still answers one caller when another gives up', async () => {
    const { http } = stub(() => Response.json(ENTITY));
    const controller = new AbortController();
    const both = Promise.allSettled([http.lookUp(7, controller), http.lookUp(7)]);
    controller.abort();
    expect(await both).toMatchObject([{ status: 'rejected' }, { value: { marketDataId: 7 } }]);
  });
});

it.each([
  [[true], 3],
  [[false], 6],
  [[true, false], 6],
  [[false, true], 6],
])('gives a look-up whose callers have isOptional %j %i attempts', async (callers, attempts) => {
  const { http, requests } = scripted(() => new Response('', { status: 503 }));

  await Promise.allSettled(callers.map((isOptional) => http.lookUp(1, { isOptional })));

  expect(requests).toHaveLength(attempts);
});
