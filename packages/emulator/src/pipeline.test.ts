import { ARROW_STREAM } from '@wellhead/protocol/arrow';
import { afterEach, expect, it, vi } from 'vitest';
import { hourly, openService } from './emulator.test-support.js';
import { HANDLERS } from './routes/index.js';

afterEach(() => vi.restoreAllMocks());

it('tells a handler who is calling', async () => {
  const handler = vi.spyOn(HANDLERS, 'readFilters');
  const { get } = openService({ apiKeys: ['one', 'two'] }, 'http://localhost/a/b/');
  const headers = { Authorization: 'Bearer two', 'X-Artesian-Agent': 'ArtesianSDK-JS:1' };
  await get('v2.1/filter?page=1&pageSize=5', headers);
  expect(handler.mock.calls[0]?.[2].caller).toEqual({
    tenant: 'a/b',
    baseUrl: 'http://localhost/a/b',
    apiKey: 'two',
    sdk: 'js',
  });
});

it.each([
  ['', 'application/json', false],
  ['text/html', 'application/json', false],
  [`application/json, ${ARROW_STREAM}`, ARROW_STREAM, false],
  [`application/json, ${ARROW_STREAM};q=0.5`, 'application/json', false],
  [`${ARROW_STREAM};q=0`, 'application/json', false],
  ['application/json, application/vnd.wellhead+json;q=0.1', 'application/json', true],
  ['application/vnd.wellhead+json;q=0', 'application/json', false],
])('answers Accept: %s with %s', async (Accept, type, hasCoverage) => {
  const { register, write, send } = openService();
  await register();
  await write(hourly('2024-01-01T00:00:00Z', [1, 2]));
  const response = await send('query/v1.0/ts/Day/2024-01-01/2024-01-02?id=100000001', {
    headers: { Accept },
  });
  expect([response.headers.get('Content-Type'), response.headers.get('Vary')]).toEqual([
    type,
    'Accept',
  ]);
  expect((await response.text()).includes('"Coverage"')).toBe(hasCoverage);
});
