import { ProtocolError, quote } from '@wellhead/protocol';
import { expect, it } from 'vitest';
import { collect, failureOf, scripted } from '../client.test-support.js';

const names = {
  safeToRepeat: true,
  encodeRequest: () => ({ method: 'GET', url: 'names' }),
  decodeItem: ({ name }) => name,
  decodeResponse: (list) => list,
};
// Characters of three and four bytes, so that pieces end within some of them.
const NAMES = Array.from({ length: 30_000 }, (_, index) => `€🔌${index}`);
const BODY = JSON.stringify(NAMES.map((name) => ({ name })));

const clientOf = (...bodies) => scripted(() => new Response(bodies.shift())).http;

it('reads a list that is many pieces long, with or without a byte order mark', async () => {
  expect(await clientOf(BODY).call(names, {})).toEqual(NAMES);
  expect(await clientOf(`\ufeff${BODY}`).call(names, {})).toEqual(NAMES);
});

it('asks again for a long list that was cut off, and keeps nothing of it', async () => {
  expect(await clientOf(BODY.slice(0, -1), BODY).call(names, {})).toEqual(NAMES);
});

it('refuses a long web page', async () => {
  await expect(clientOf(`<html>${BODY}`).call(names, {})).rejects.toMatchObject({
    code: 'INVALID_RESPONSE',
    message: expect.stringContaining('<html>'),
  });
});

it('hands a long answer that is no list to the decoder whole', async () => {
  expect(await clientOf(JSON.stringify({ NAMES })).call(names, {})).toEqual({ NAMES });
});

it('does not ask again for a stream that is an object', async () => {
  const { http, requests } = scripted(() => Response.json({ NAMES }));
  await expect(collect(http.stream(names, {}))).rejects.toThrow('It is an object, not a list.');
  expect(requests).toHaveLength(1);
});

it.each([
  ['call', (http, route) => http.call(route, {})],
  ['stream', (http, route) => collect(http.stream(route, {}))],
])('shows no part of a token that is quoted far into a %s', async (_, read) => {
  const token = `secret-${'x'.repeat(500)}`;
  const pieces = [`${BODY.slice(0, -1)},`, `${JSON.stringify({ fault: `"Bearer" ${token}` })}]`];
  const body = ReadableStream.from(pieces.map((piece) => new TextEncoder().encode(piece)));
  const { http } = scripted(() => new Response(body), { token: () => token });
  const decodeItem = ({ fault }) => {
    if (fault) throw new ProtocolError(`A row's "D" is ${quote(fault)}, not a number.`);
  };
  const { message } = await failureOf(read(http, { ...names, decodeItem }));
  expect(message).toContain(`A row's "D" is a long text, not a number.`);
  expect(message).not.toContain('secret-');
});
