import { TimeSeries } from '@wellhead/series';
import { expect, it } from 'vitest';
import { MarketDataService } from './index.js';

const series = TimeSeries.from({
  start: '2024-01-01',
  granularity: 'Day',
  timeZone: 'UTC',
  values: [1],
});

function refusing() {
  const sent = [];
  const fetch = async (request) => {
    sent.push(request.url + (await request.text()));
    return new Response('', { status: 403 });
  };
  return { sent, registry: new MarketDataService({ baseUrl: 'http://127.0.0.1/', fetch }) };
}

it.each([
  [
    'writeSeries',
    (registry, id) => registry.writeSeries(id, series),
    { provider: 'Acme', name: 'first' },
  ],
  [
    'insertBatch',
    (registry, entry) => registry.insertBatch([entry]),
    { provider: 'Acme', name: 'first', series },
  ],
])('%s names the curve that it was called with', async (_, write, argument) => {
  const { sent, registry } = refusing();
  const writing = write(registry, argument);
  argument.name = 'second';
  await expect(writing).rejects.toMatchObject({ code: 'FORBIDDEN' });
  expect(sent).toEqual([expect.stringContaining('first')]);
});
