import { createEmulator } from '@wellhead/emulator';
import { TimeSeries } from '@wellhead/series';
import { describe, expect, it } from 'vitest';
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

describe('an argument that changes while the first of several requests is under way', () => {
  const id = { provider: 'Acme', name: 'first' };
  const names = (marketDataName) => ({
    providerName: 'Acme',
    marketDataName,
    type: 'ActualTimeSerie',
    originalGranularity: 'Day',
    originalTimezone: 'UTC',
  });
  const connect = () =>
    new MarketDataService({ baseUrl: 'http://127.0.0.1/', fetch: createEmulator().fetch });

  it('does not send writeSeries to another curve', async () => {
    const registry = connect();
    for (const name of ['first', 'second']) await registry.registerMarketData(names(name));
    const reused = { ...id };

    const writing = registry.writeSeries(reused, series);
    reused.name = 'second';
    await writing;

    expect(await registry.readFlat({ id })).toMatchObject([{ value: 1 }]);
    expect(await registry.readFlat({ id: reused })).toEqual([]);
  });

  it('does not reach the sources of updateDerivedConfiguration', async () => {
    const registry = connect();
    const [a, b] = [100000001, 100000002];
    for (const name of ['a', 'b']) await registry.registerMarketData(names(name));
    const cfg = { derivedAlgorithm: 'Sum', orderedReferencedMarketDataIds: [a] };
    const { marketDataId } = await registry.registerMarketData({
      ...names('sum'),
      derivedCfg: cfg,
    });

    const updating = registry.updateDerivedConfiguration(marketDataId, cfg);
    cfg.orderedReferencedMarketDataIds.push(b);

    expect((await updating).derivedCfg.orderedReferencedMarketDataIds).toEqual([a]);
  });

  it('does not reach the runParams of insertBatch', async () => {
    const registry = connect();
    const long = TimeSeries.constant({
      start: '2024-01-01',
      granularity: 'Minute',
      timeZone: 'UTC',
      length: 100_001,
      value: 1,
    });
    const runParams = { member: 1 };

    const inserting = registry.insertBatch([{ ...id, series: long }], { runParams });
    runParams.member = 2;
    await inserting;

    const [entry] = await registry.readHistory({ id, validTime: '2024-01-01T00:00:00Z' });
    expect(entry.runParams).toEqual({ member: 1 });
  });
});
