import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import {
  CREATE,
  failureOf,
  listen,
  never,
  READ,
  scripted,
  status,
} from '../client.test-support.js';
import { HttpClient } from '../index.js';

const tokenOf = (request) => request.headers.get('Authorization');

describe('a token callback', () => {
  it('is asked to refresh once after a 401, even for a request that creates', async () => {
    const token = ({ refresh }) => (refresh ? 'new' : 'old');
    const answer = (request) =>
      tokenOf(request) === 'Bearer new' ? Response.json(1) : status(401);
    const { http, requests } = scripted(answer, { token, retry: { attempts: 1 } });
    expect(await http.call(CREATE, {})).toBe(1);
    expect(requests.map(tokenOf)).toEqual(['Bearer old', 'Bearer new']);
  });

  it('gets no third try', async () => {
    const { http, requests } = scripted(() => status(401), { token: async () => 'bad' });
    expect((await failureOf(http.call(READ, {}))).code).toBe('FORBIDDEN');
    expect(requests).toHaveLength(2);
  });

  it.each([
    [never, 'No token arrived'],
    [() => undefined, 'What token() gave is empty'],
    [() => Promise.reject(new Error('mine')), 'mine'],
  ])('fails the call, unsent, if it gives none (%#)', async (token, message) => {
    const { http, requests } = scripted(never, { token, timeoutMs: 50, retry: { attempts: 1 } });
    await expect(http.call(READ, {})).rejects.toThrow(message);
    expect(requests).toEqual([]);
  });
});

describe('client credentials', () => {
  const oauth = {
    tokenUrl: 'http://127.0.0.1/token',
    clientId: 'app',
    clientSecret: 'hush hush/1',
    audience: 'api',
  };

  function service(
    grant = (count) => Response.json({ access_token: `t${count}`, expires_in: 600 }),
  ) {
    const state = { now: 0, forms: [], revoked: [] };
    const answer = async (request) => {
      if (request.url === oauth.tokenUrl) return grant(state.forms.push(await request.text()));
      return state.revoked.includes(tokenOf(request))
        ? status(401)
        : Response.json(tokenOf(request));
    };
    const { http } = scripted(answer, { oauth, now: () => state.now });
    const tokensOfMany = async () =>
      new Set(await Promise.all(Array.from({ length: 12 }, () => http.call(READ, {}))));
    return { state, http, tokensOfMany };
  }

  it('fetch one token for all, and keep it until shortly before it expires', async () => {
    const { state, tokensOfMany } = service();
    expect(await tokensOfMany()).toEqual(new Set(['Bearer t1']));
    expect(state.forms).toEqual([
      'grant_type=client_credentials&client_id=app&client_secret=hush+hush%2F1&audience=api',
    ]);
    state.now = 569_000;
    expect(await tokensOfMany()).toEqual(new Set(['Bearer t1']));
    state.now = 571_000;
    expect(await tokensOfMany()).toEqual(new Set(['Bearer t2']));
  });

  it('refresh once when many requests get a 401', async () => {
    const { state, tokensOfMany } = service();
    await tokensOfMany();
    state.revoked.push('Bearer t1');
    expect(await tokensOfMany()).toEqual(new Set(['Bearer t2']));
    expect(state.forms).toHaveLength(2);
  });

  it('outlast a failing token service, even for a request that creates', async () => {
    const { http } = service((count) =>
      count < 3 ? status(503) : Response.json({ access_token: 'ok' }),
    );
    expect(await http.call(CREATE, {})).toBe('Bearer ok');
  });

  it('report a refusal once, without the secret', async () => {
    const { state, http } = service(
      () => new Response(`invalid_client: ${state.forms[0]}`, { status: 401 }),
    );
    const error = await failureOf(http.call(READ, {}));
    expect(error).toMatchObject({
      code: 'FORBIDDEN',
      message: expect.stringContaining('invalid_client'),
    });
    expect(inspect([error, http], { depth: 9, showHidden: true })).not.toContain('hush');
    expect(state.forms).toHaveLength(1);
  });

  it('follow no redirect of the token service', async () => {
    const reached = [];
    const elsewhere = await listen((request, response) =>
      response.end(String(reached.push(request.url))),
    );
    const url = await listen((_, response) =>
      response.writeHead(307, { Location: elsewhere }).end(),
    );
    const http = new HttpClient({ baseUrl: url, oauth: { ...oauth, tokenUrl: url } });
    expect((await failureOf(http.call(READ, {}))).status).toBe(307);
    expect(reached).toEqual([]);
  });
});

describe('a token', () => {
  const token = () => 'eyJ.must-not-leak';

  it('is in no error, event or dump of the client, even when the service echoes it', async () => {
    const events = [];
    const keep = (event) => events.push(event);
    const echo = (request) => Response.json({ detail: `Bad ${tokenOf(request)}` }, { status: 500 });
    const { http } = scripted(echo, { token, onRequest: keep, onResponse: keep, onRetry: keep });
    const error = await failureOf(http.call(READ, {}));
    expect(error.message).toBe('Bad Bearer [token].');
    expect(inspect([error, events, http], { depth: 9, showHidden: true })).not.toContain(
      'must-not',
    );
  });

  it('does not follow a redirect to another origin', async () => {
    const elsewhere = await listen((request, response) =>
      response.end(JSON.stringify(request.headers)),
    );
    const baseUrl = await listen((_, response) =>
      response.writeHead(302, { Location: elsewhere }).end(),
    );
    expect(await new HttpClient({ baseUrl, token }).call(READ, {})).not.toHaveProperty(
      'authorization',
    );
  });
});
