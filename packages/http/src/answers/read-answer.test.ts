import { ProtocolError, quote } from '@wellhead/protocol';
import axios from 'axios';
import { expect, it } from 'vitest';
import { CREATE, collect, failureOf, listen, READ, scripted } from '../client.test-support.js';
import { HttpClient } from '../index.js';

it.each(['', 'Not found', '{"title":"Not Found"}'])(
  'finds nothing in a 404 of %j',
  async (body) => {
    const { http } = scripted(() => new Response(body, { status: 404 }));
    expect(await http.find(READ)).toBeNull();
  },
);

it("does not take a web page's 404 for a missing curve", async () => {
  const { http } = scripted(() => new Response('\n<!DOCTYPE html><p>nginx', { status: 404 }));
  await expect(http.find(READ)).rejects.toThrow(/nginx.*Check that baseUrl/);
});

it.each([301, 302, 303, 307])(
  'does not take a write redirected by %d for a success',
  async (code) => {
    const baseUrl = await listen(({ url }, response) =>
      response.writeHead(url === '/login' ? 200 : code, { Location: '/login' }).end(),
    );
    await expect(new HttpClient({ baseUrl }).call(CREATE)).rejects.toMatchObject({ status: code });
  },
);

it('shows no part of a long token that a decoder quotes', async () => {
  const token = `secret-${'x'.repeat(500)}`;
  const { http } = scripted(() => Response.json(token), { token: () => token });
  const decodeResponse = (body) => {
    throw new ProtocolError(`It is ${quote(body)}.`);
  };
  const { message } = await failureOf(http.call({ ...READ, decodeResponse }));
  expect(message).toContain('[token]');
  expect(message).not.toContain('secret-');
});

it('reads the parsed JSON of a mock adapter', async () => {
  const mocked = (status, data) => {
    const adapter = async (config) => ({ status, data, config, headers: {} });
    return new HttpClient({ baseUrl: 'http://127.0.0.1/', axios: axios.create({ adapter }) });
  };
  expect(await mocked(200, [{ a: 1 }]).call(READ)).toEqual([{ a: 1 }]);
  expect(await mocked(200, { a: 1 }).find(READ)).toEqual({ a: 1 });
  expect(await collect(mocked(200, [1, 2]).stream(READ))).toEqual([[1, 2]]);
  await expect(mocked(400, { detail: 'No zone.' }).call(READ)).rejects.toThrow('No zone.');
});
