import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { ProtocolError } from '@wellhead/protocol';
import { describe, expect, it } from 'vitest';
import { listen } from '../client.test-support.js';
import { HttpClient } from '../index.js';

const TYPE = 'application/x-columns';
const echo = {
  safeToRepeat: true,
  accept: TYPE,
  encodeRequest: (body) => ({ method: 'POST', url: 'echo', body, contentType: TYPE }),
  decodeResponse: (json) => ({ json }),
  decodeBytes: async (bytes, type) => {
    if (bytes.length === 0) throw new ProtocolError('It has no columns.');
    return { bytes: [...bytes], type };
  },
};

describe.each([
  ['http', {}],
  ['fetch', { fetch }],
])('binary bodies over %s', (_, options) => {
  async function call(answer, body = Uint8Array.of(1)) {
    const baseUrl = await listen(async (request, response) => {
      const [status, headers, content] = answer(request.headers, await buffer(request));
      response.writeHead(status, headers).end(content);
    });
    return new HttpClient({ baseUrl, retry: { attempts: 1 }, ...options }).call(echo, body);
  }

  it('sends only the bytes in view, and reads a gzipped answer', async () => {
    const answer = (headers, body) => [
      headers['accept-encoding'].includes('gzip') ? 200 : 406,
      { 'Content-Type': headers['content-type'], 'Content-Encoding': 'gzip' },
      gzipSync(body),
    ];
    const view = Uint8Array.of(9, 0, 255, 128, 9).subarray(1, 4);
    expect(await call(answer, view)).toEqual({ bytes: [0, 255, 128], type: TYPE });
  });

  it.each([{ 'Content-Type': 'application/json' }, { 'Content-Type': 'text/plain' }, {}])(
    'reads JSON that comes with %j',
    async (headers) => {
      expect(await call(() => [200, headers, '["€"]'])).toEqual({ json: ['€'] });
    },
  );

  it('reads a failure as text, whatever its type', async () => {
    await expect(
      call(() => [400, { 'Content-Type': TYPE }, '{"detail":"No."}']),
    ).rejects.toMatchObject({ code: 'VALIDATION', message: 'No.' });
  });

  it('reports bytes that cannot be decoded', async () => {
    await expect(call(() => [200, { 'Content-Type': TYPE }, ''])).rejects.toMatchObject({
      code: 'INVALID_RESPONSE',
      message: expect.stringContaining('It has no columns.'),
    });
  });
});
