import { describe, expect, it } from 'vitest';
import { collect, isLookUp, setUp } from '../service.test-support.js';

const T = '2024-01-01T00:00:00+01:00';
const label = { id: 7, provider: 'Acme', name: 'Fwd', time: T };

function queries(intercept) {
  const { service, ...rest } = setUp(intercept);
  const start = (query) => query.forMarketData([7]).inRelativePeriod('P5D');
  return {
    ...rest,
    service,
    vts: start(service.createVersioned()).inGranularity('Day').forMUV(),
    mas: start(service.createMarketAssessment()).forProducts(['Feb-24']),
    ba: start(service.createBidAsk()).forProducts(['Feb-24']),
    auction: start(service.createAuction()),
  };
}

it.each([
  [
    'vts',
    { C: 'Fwd', V: '2023-12-31T06:00:00', D: 1.5, S: T, E: T },
    { version: '2023-12-31T06:00:00', value: 1.5, start: T, end: T },
  ],
  ['vts', { C: 'Fwd', S: T, E: T }, { version: null, value: null, start: T, end: T }],
  [
    'mas',
    { N: 'Fwd', PR: 'Feb-24', S: 1, O: 2, C: 3, H: 4, L: 0, VP: 6, VT: 8 },
    {
      product: 'Feb-24',
      settlement: 1,
      open: 2,
      close: 3,
      high: 4,
      low: 0,
      volumePaid: 6,
      volumeGiven: null,
      volume: 8,
    },
  ],
  [
    'ba',
    { N: 'Fwd', PR: 'Feb-24', BBP: 1, BAP: 2, BBQ: 3, BAQ: 4, LP: 5, LQ: null },
    {
      product: 'Feb-24',
      bestBidPrice: 1,
      bestAskPrice: 2,
      bestBidQuantity: 3,
      bestAskQuantity: 4,
      lastPrice: 5,
      lastQuantity: null,
    },
  ],
  [
    'auction',
    { N: 'Fwd', S: 'Bid', D: 9, Q: 1, AD: 8, BT: 'Single' },
    {
      side: 'Bid',
      price: 9,
      quantity: 1,
      acceptedPrice: 8,
      acceptedQuantity: null,
      blockType: 'Single',
    },
  ],
])("reads Artesian's %s row (%#)", async (kind, wire, row) => {
  const query = queries(() => Response.json([{ P: 'Acme', ID: 7, T, ...wire }]))[kind];
  expect(await query.execute()).toStrictEqual([{ ...label, ...row }]);
  expect(await collect(query.stream())).toStrictEqual([{ ...label, ...row }]);
});

describe('steps', () => {
  it.each([
    ['vts', 'forLastNVersions', [0], 'at least 1'],
    ['vts', 'forVersion', ['2024-01-01T06:00:00Z'], 'Versions have no zone'],
    ['vts', 'forMUV', [new Date(0)], 'a Date'],
    ['vts', 'forLastOfDays', ['2024-01-01'], 'The end is undefined'],
    ['vts', 'forLastOfDays', ['P-1D', '2024-01-01'], 'ISO period'],
    ['vts', 'forMostRecent', ['2024-01-02T06:00', '2024-01-02T05:00'], 'not after the start'],
    ['vts', 'inRelativePeriod', ['-P5D'], 'sign on each part'],
    ['vts', 'inRelativePeriodRange', ['P1M', 'P5D'], 'not after the start'],
    ['vts', 'inRelativeInterval', ['RollingDay'], 'RollingDay'],
    ['vts', 'forFilterId', [undefined], 'filterId'],
    ['vts', 'withTimeTransform', [0], 'GASDAY66'],
    ['vts', 'withFillLatestValue', ['P-1D'], 'not negative'],
    ['vts', 'withFillCustomValue', [Number.NaN], 'NaN'],
    ['mas', 'withFillCustomValue', [{ setlement: 1 }], 'settlement, open'],
    ['mas', 'forProducts', [[]], 'an empty list'],
    ['ba', 'forProducts', [[' ']], 'Give a product'],
    ['ba', 'forFilterId', [undefined], "Give a filter's id"],
    ['ba', 'forProducts', ['M+1'], 'Give a list'],
  ])('of %s refuse %s(%j) before any request', async (kind, step, given, words) => {
    const { urls, [kind]: query } = queries();
    await expect((async () => query[step](...given).execute())()).rejects.toMatchObject({
      code: 'VALIDATION',
      message: expect.stringContaining(words),
    });
    expect(urls).toEqual([]);
  });

  it('send an analysis date, but not with absolute dates', async () => {
    const query = queries().vts.forAnalysisDate('2024-03-01');
    expect(query.toRequests()).toEqual([
      { method: 'GET', url: 'query/v1.0/vts/MUV/Day/P5D?id=7&ad=2024-03-01' },
    ]);
    await expect(query.inAbsoluteDateRange('2024-01-01', '2024-01-02').execute()).rejects.toThrow(
      'cannot go with absolute dates',
    );
  });

  it("take a DateTime's own clock, and a Duration", () => {
    const time = { toISO: () => '2024-01-02T06:00:00.000+09:00' };
    const query = queries()
      .vts.forVersion(time)
      .inRelativePeriod({ toISO: () => 'P-3D' });
    expect(query.toRequests()[0].url).toBe(
      'query/v1.0/vts/Version/2024-01-02T06:00:00/Day/P-3D?id=7',
    );
  });

  it('let the later of ids and filter win, and ask for each product once', () => {
    const query = queries().ba.forFilterId(3).forMarketData([8]).forProducts(['A', 'A']);
    expect(query.toRequests()[0].url).toBe('query/v1.0/ba/P5D?id=8&p=A');
  });

  it('that are missing are named', async () => {
    const { service } = queries();
    const start = (query) => query.forFilterId(1).inRelativePeriod('P1D');
    expect(() => start(service.createBidAsk()).stream()).toThrow(
      'Call forProducts() before stream().',
    );
    await expect(start(service.createVersioned()).inGranularity('Day').execute()).rejects.toThrow(
      'Call a version selector such as forMUV() before execute().',
    );
  });
});

it('looks up names for toRequests, and sends no query', async () => {
  const { addCurve, daily, urls } = setUp();
  const id = await addCurve();
  const [request] = await daily({ provider: 'Acme', name: 'load 1' }).toRequests();
  expect(request.url).toContain(`?id=${id}&`);
  expect(urls).toEqual([expect.stringContaining('marketdata/entity')]);
});

describe('a curve with no rows and no readable registry', () => {
  it.each([
    ['vts', 'withFillNull', []],
    ['auction', 'inTimeZone', []],
    ['mas', 'withFillNone', []],
    ['mas', 'withFillNull', ['UNKNOWN_ID']],
  ])('in %s with %s warns of %j', async (kind, step, codes) => {
    const { warnings, [kind]: query } = queries((request) =>
      Response.json([], { status: isLookUp(request) ? 403 : 200 }),
    );
    await query[step]('UTC').execute();
    expect(warnings.map(({ code }) => code)).toEqual(codes);
  });
});

it('merges stored versions into one series, up to a limit', async () => {
  const { service, registry, warnings } = setUp();
  const id = { provider: 'Acme', name: 'wind' };
  await registry.registerMarketData({
    providerName: 'Acme',
    marketDataName: 'wind',
    type: 'VersionedTimeSerie',
    originalGranularity: 'Day',
    originalTimezone: 'CET',
    aggregationRule: 'AverageAndReplicate',
  });
  const write = (version, rows) => registry.upsertData({ id, timezone: 'CET', version, rows });
  await write('2023-12-30T06:00:00', [
    ['2024-01-01T00:00:00', 1],
    ['2024-01-02T00:00:00', 2],
  ]);
  await write('2023-12-31T06:00:00', [['2024-01-02T00:00:00', 3]]);
  const query = service
    .createVersioned()
    .forMarketData([id])
    .inAbsoluteDateRange('2024-01-01', '2024-01-03')
    .inGranularity('Day');
  const valuesOf = async (selected) =>
    (await selected.executeSeries()).map(({ series }) => [...series.values]);
  expect(await valuesOf(query.forMUV())).toEqual([[1, 3]]);
  expect(await valuesOf(query.forMUV('2023-12-31'))).toEqual([[1, 2]]);
  expect(await valuesOf(query.forLastNVersions(2))).toEqual([
    [1, 2],
    [Number.NaN, 3],
  ]);
  expect(warnings).toEqual([]);
});

it('reads a product that has a comma in its name', async () => {
  const { service, registry } = setUp();
  const { marketDataId } = await registry.registerMarketData({
    providerName: 'Acme',
    marketDataName: 'forwards',
    type: 'MarketAssessment',
    originalGranularity: 'Day',
    originalTimezone: 'CET',
  });
  const rows = await service
    .createMarketAssessment()
    .forMarketData([marketDataId])
    .inAbsoluteDateRange('2024-01-01', '2024-01-02')
    .forProducts(['Cal 25, base'])
    .withFillCustomValue({ settlement: 0 })
    .execute();
  expect(rows).toMatchObject([{ product: 'Cal 25, base', settlement: 0, open: null }]);
});
