import { createEmulator } from '@wellhead/emulator';
import { TimeSeries } from '@wellhead/series';
import { unit } from '@wellhead/units';
import { describe, expect, it } from 'vitest';
import { MarketDataService } from './index.js';

const baseUrl = 'http://127.0.0.1:4750/';
const id = { provider: 'Acme', name: 'Load & loss/1' };
const LOAD = {
  providerName: id.provider,
  marketDataName: id.name,
  type: 'ActualTimeSerie',
  originalGranularity: 'Hour',
  originalTimezone: 'Europe/Berlin',
  unitOfMeasure: 'MW',
};

/** A registry with one curve. The emulator answers whatever `intercept` does not. */
async function setUp(entry = {}, intercept = () => undefined) {
  const emulator = createEmulator();
  const sent = [];
  const writes = [];
  const warnings = [];
  const progress = [];
  const registry = new MarketDataService({
    baseUrl,
    now: () => Date.UTC(2024, 0, 5, 10),
    retry: { baseDelayMs: 1 },
    onProgress: (step) => progress.push(step),
    onWarning: (warning) => warnings.push(warning),
    fetch: async (request) => {
      // Like Artesian, this server offers nothing but JSON.
      request.headers.delete('Accept');
      const body = request.method === 'POST' ? await request.clone().json() : undefined;
      sent.push({ url: request.url.slice(baseUrl.length), body });
      if (body?.Rows) writes.push(body);
      return intercept(request, writes) ?? emulator.fetch(request);
    },
  });
  const curve = await registry.registerMarketData({ ...LOAD, ...entry });
  return { registry, curve, sent, writes, warnings, progress };
}

const seriesOf = (init) =>
  TimeSeries.from({
    start: '2019-10-27',
    granularity: 'Hour',
    timeZone: 'Europe/Berlin',
    unit: 'MW',
    values: [1],
    ...init,
  });

describe('the registry', () => {
  it("registers in Artesian's JSON", async () => {
    const { sent } = await setUp({ unitOfMeasure: unit('MW'), tags: { Area: ['North'] } });
    expect(sent[0]).toEqual({
      url: 'v2.1/marketdata/entity',
      body: {
        MarketDataId: 0,
        ProviderName: 'Acme',
        MarketDataName: 'Load & loss/1',
        Type: 'ActualTimeSerie',
        OriginalGranularity: 'Hour',
        OriginalTimezone: 'Europe/Berlin',
        AggregationRule: 'Undefined',
        UnitOfMeasure: { Value: 'MW' },
        Tags: [{ Key: 'Area', Value: ['North'] }],
      },
    });
  });

  it('reads a curve by id, by name and by search', async () => {
    const { registry, curve, sent } = await setUp();
    expect(curve).toMatchObject({ ...LOAD, marketDataId: 100000001 });
    expect(await registry.readMarketDataRegistryById(100000001)).toEqual(curve);
    expect(await registry.readMarketDataRegistryByName(id.provider, id.name)).toEqual(curve);
    expect(sent.slice(1).map(({ url }) => url)).toEqual([
      'v2.1/marketdata/entity/100000001',
      'v2.1/marketdata/entity?provider=Acme&curveName=Load%20%26%20loss%2F1',
    ]);
    expect((await registry.searchFacet({ searchText: 'loss' })).results).toEqual([curve]);
  });

  it("reads Artesian's entity, with keys that it does not know", async () => {
    const entity =
      '{"MarketDataId":7,"ETag":"e1","ProviderName":"Acme","MarketDataName":"Gas","OriginalGranularity":"Day","Type":"ActualTimeSerie","OriginalTimezone":"CET","AggregationRule":"SumAndDivide","TransformID":1,"Tags":[{"Key":"Area","Value":["North"]}],"UnitOfMeasure":{},"DataLastWritedAt":"2024-01-05T10:00:00Z"}';
    const { registry } = await setUp({}, ({ method }) =>
      method === 'GET' ? new Response(entity) : undefined,
    );
    const curve = await registry.readMarketDataRegistryById(7);
    expect(curve).toMatchObject({
      eTag: 'e1',
      tags: { Area: ['North'] },
      dataLastWrittenAt: '2024-01-05T10:00:00Z',
    });
    expect(curve.unitOfMeasure).toBeUndefined();
  });

  it('gives null for a read of an unknown curve, and an error for a write', async () => {
    const { registry } = await setUp();
    const other = { provider: 'Acme', name: 'Wind' };
    expect(await registry.readMarketDataRegistryById(5)).toBeNull();
    expect(await registry.readMarketDataRegistryByName('Acme', 'Wind')).toBeNull();
    await expect(registry.writeSeries(other, seriesOf())).rejects.toMatchObject({
      code: 'NOT_FOUND',
    });
    await expect(
      registry.upsertData({ id: other, timezone: 'UTC', rows: [['2024-01-01T00:00:00', 1]] }),
    ).rejects.toMatchObject({ code: 'NOT_FOUND' });
  });

  it('refuses a second curve of the same name', async () => {
    const { registry } = await setUp();
    await expect(registry.registerMarketData(LOAD)).rejects.toMatchObject({ code: 'CONFLICT' });
  });

  it.each([
    ['registerMarketData', { ...LOAD, unitOfMeasure: 'MWhh' }, 'MWhh'],
    ['registerMarketData', { ...LOAD, originalTimezone: 'Berlim' }, 'Berlim'],
    ['registerMarketData', { ...LOAD, unitOfMeasure: undefined, unit: 'MW' }, '"unit"'],
    ['registerMarketData', null, 'null'],
    ['readMarketDataRegistryById', 0, '0'],
    ['upsertData', { id, timezone: 'UTC', rows: [] }, 'at least one row'],
    ['upsertData', { id, timezone: 'UTC', rows: [['2024-01-01', NaN]] }, '2024-01-01'],
    [
      'upsertData',
      { id, timezone: 'UTC', rows: [['2024-01-01', null]], keepNull: true },
      '"keepNull"',
    ],
    ['searchFacet', { text: 'load' }, '"text"'],
    ['checkConversion', 'MW', 'Give a list'],
  ])('refuses %s(%j) before sending', async (method, given, words) => {
    const { registry, sent } = await setUp();
    await expect(registry[method](given)).rejects.toMatchObject({
      code: 'VALIDATION',
      message: expect.stringContaining(words),
    });
    expect(sent).toHaveLength(1);
  });

  it('checks conversions', async () => {
    const { registry } = await setUp();
    expect(await registry.checkConversion([unit('MW'), 's', 'kW/s'], 'kW')).toEqual({
      targetUnitOfMeasure: 'kW',
      convertibleInputUnitsOfMeasure: ['MW', 'kW/s'],
      notConvertibleInputUnitsOfMeasure: ['s'],
    });
  });

  it("upserts in Artesian's JSON, dated by the clock", async () => {
    const { registry, sent } = await setUp();
    await registry.upsertData({ id, timezone: 'UTC', rows: [['2024-01-01T00:00:00', 1.5]] });
    expect(sent[1]).toEqual({
      url: 'v2.1/marketdata/upsertdata',
      body: {
        ID: { Provider: 'Acme', Name: 'Load & loss/1' },
        Timezone: 'UTC',
        DownloadedAt: '2024-01-05T10:00:00.000Z',
        DeferCommandExecution: false,
        DeferDataGeneration: true,
        KeepNulls: false,
        Rows: [{ Key: '2024-01-01T00:00:00', Value: 1.5 }],
      },
    });
  });
});

describe('writeSeries', () => {
  it("writes hours in UTC and in the curve's unit, and skips missing ones", async () => {
    const { registry, writes } = await setUp();
    await registry.writeSeries(id, seriesOf({ unit: 'kW', values: [0, null, 2000, 3000] }));
    expect(writes).toMatchObject([
      {
        Timezone: 'UTC',
        Rows: [
          { Key: '2019-10-26T22:00:00', Value: 0 },
          { Key: '2019-10-27T00:00:00', Value: 2 },
          { Key: '2019-10-27T01:00:00', Value: 3 },
        ],
      },
    ]);
  });

  it("keeps dates across zones, and takes a day's length from the series' zone", async () => {
    const { registry, writes } = await setUp({
      originalGranularity: 'Day',
      originalTimezone: 'America/New_York',
      unitOfMeasure: 'MWh',
    });
    await registry.writeSeries(id, seriesOf({ granularity: 'Day', values: [10] }));
    expect(writes).toMatchObject([
      { Timezone: 'America/New_York', Rows: [{ Key: '2019-10-27T00:00:00', Value: 250 }] },
    ]);
  });

  const long = seriesOf({ start: '2000-01-01', timeZone: 'UTC', values: new Float64Array(50_001) });

  it('splits a long series without a gap', async () => {
    const { registry, writes } = await setUp();
    await registry.writeSeries(id, long);
    expect(writes.map(({ Rows }) => Rows.length)).toEqual([50_000, 1]);
    expect(writes[1].Rows[0].Key).toBe('2005-09-14T08:00:00');
  });

  it('reports the values written after each request, and counts no missing ones', async () => {
    const { registry, progress } = await setUp({}, (_, writes) =>
      writes.length > 0 ? new Response(null, { status: 204 }) : undefined,
    );
    const values = new Float64Array(50_005).fill(Number.NaN, 0, 3);
    await registry.writeSeries(id, seriesOf({ values }));
    expect(progress).toEqual([
      { operation: 'write', completed: 50_000, total: 50_002 },
      { operation: 'write', completed: 50_002, total: 50_002 },
    ]);
  });

  it('says how far it came when a later request fails', async () => {
    const { registry } = await setUp({}, (_, writes) =>
      writes.length > 1 ? new Response('', { status: 503 }) : undefined,
    );
    await expect(registry.writeSeries(id, long)).rejects.toThrow('first 50000 values were written');
  });

  it('warns that coverage is not stored', async () => {
    const { registry, warnings } = await setUp();
    await registry.writeSeries(id, seriesOf({ values: [1, null] }));
    expect(warnings).toEqual([]);
    await registry.writeSeries(id, seriesOf({ coverage: [0.5] }));
    expect(warnings).toMatchObject([{ code: 'PARTIAL_COVERAGE' }]);
  });

  it.each([
    [{}, { granularity: 'Day' }, "series.to({ granularity: 'Hour'"],
    [{}, { unit: 'EUR' }, 'EUR'],
    [{}, { timeZone: 'Asia/Kolkata' }, '2019-10-27T00:00:00+05:30'],
    [{}, { unit: 'TW', values: [1, 1e308] }, 'Infinity'],
    [
      { originalGranularity: 'Day' },
      { granularity: 'Day', dayStartsAt: '06:00' },
      "dayStartsAt: '00:00'",
    ],
    [{ type: 'VersionedTimeSerie' }, {}, 'VersionedTimeSerie'],
  ])('writes nothing to a curve %j from a series %j', async (entry, init, words) => {
    const { registry, writes } = await setUp(entry);
    await expect(registry.writeSeries(id, seriesOf(init))).rejects.toMatchObject({
      code: 'VALIDATION',
      message: expect.stringContaining(words),
    });
    expect(writes).toEqual([]);
  });

  it('takes a result of executeSeries as the identifier', async () => {
    const { registry, writes } = await setUp();
    const result = { ...id, id: 7, version: null, series: seriesOf() };
    await registry.writeSeries(result, result.series);
    expect(writes[0].ID).toEqual({ Provider: 'Acme', Name: 'Load & loss/1' });
  });
});
