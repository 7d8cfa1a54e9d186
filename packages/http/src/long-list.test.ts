import { expect, it } from 'vitest';
import { HttpClient } from './index.js';

const names = {
  safeToRepeat: true,
  encodeRequest: () => ({ method: 'GET', url: 'names' }),
  decodeItem: ({ name }) => name,
  decodeResponse: (list) => list,
};
// Characters of three and four bytes, so that pieces end within some of them.
const NAMES = Array.from({ length: 30_000 }, (_, index) => `€🔌${index}`);
const BODY = JSON.stringify(NAMES.map((name) => ({ name })));

function clientOf(...bodies) {
  const fetch = async () => new Response(bodies.shift());
  return new HttpClient({ baseUrl: 'http://127.0.0.1/', fetch, retry: { baseDelayMs: 0 } });
}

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
