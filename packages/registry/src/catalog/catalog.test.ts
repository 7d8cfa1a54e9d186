import { createEmulator } from '@wellhead/emulator';
import { unit } from '@wellhead/units';
import { describe, expect, it } from 'vitest';
import { MarketDataService } from '../index.js';

const baseUrl = 'http://127.0.0.1:4750/';
const GAS = {
  providerName: 'Acme',
  marketDataName: 'Gas',
  type: 'ActualTimeSerie',
  originalGranularity: 'Day',
  originalTimezone: 'CET',
};
const sumOf = (...ids) => ({ derivedAlgorithm: 'Sum', orderedReferencedMarketDataIds: ids });

function setUp() {
  const emulator = createEmulator({ now: () => Date.UTC(2024, 0, 5) });
  const sent = [];
  const registry = new MarketDataService({
    baseUrl,
    fetch: async (request) => {
      const text = await request.clone().text();
      sent.push([
        `${request.method} ${request.url.slice(baseUrl.length)}`,
        ...(text ? [JSON.parse(text)] : []),
      ]);
      return emulator.fetch(request);
    },
  });
  const register = (marketDataName, fields = {}) =>
    registry.registerMarketData({ ...GAS, marketDataName, ...fields });
  return { registry, sent, register };
}

async function namesOf(items) {
  const names = [];
  for await (const item of items) names.push(item.name ?? item.marketDataName);
  return names;
}

describe('entries', () => {
  it('updates an assessment that was registered with a rule, and sends Undefined', async () => {
    const { registry, sent, register } = setUp();
    const fields = { type: 'MarketAssessment', aggregationRule: 'AverageAndReplicate' };
    const read = await register('Quotes', fields);
    expect(read).toMatchObject(fields);
    const updated = await registry.updateMarketData({ ...read, providerDescription: 'Broker' });
    expect(sent.at(-1)[1]).toMatchObject({ AggregationRule: 'Undefined' });
    expect(updated).toMatchObject({ providerDescription: 'Broker', aggregationRule: 'Undefined' });
  });

  it('loses no field when an entry is read and sent back', async () => {
    const { registry, sent, register } = setUp();
    await register('Source');
    const read = await register('Total', {
      aggregationRule: 'SumAndDivide',
      unitOfMeasure: 'MWh',
      providerDescription: 'All',
      tags: { Area: ['North'] },
      path: '/desk/total',
      transformId: 1,
      derivedCfg: sumOf(100000001),
    });
    const updated = await registry.updateMarketData(read);
    expect(updated).toEqual({ ...read, eTag: updated.eTag });
    expect(updated.transform.name).toBe('GASDAY66');
    expect(sent.at(-1)).toEqual([
      'PUT v2.1/marketdata/entity/100000002',
      {
        MarketDataId: 100000002,
        ETag: read.eTag,
        ProviderName: 'Acme',
        MarketDataName: 'Total',
        OriginalGranularity: 'Day',
        Type: 'ActualTimeSerie',
        OriginalTimezone: 'CET',
        AggregationRule: 'SumAndDivide',
        TransformID: 1,
        ProviderDescription: 'All',
        Tags: [{ Key: 'Area', Value: ['North'] }],
        Path: '/desk/total',
        UnitOfMeasure: { Value: 'MWh' },
        DerivedCfg: {
          DerivedAlgorithm: 'Sum',
          Version: 1,
          OrderedReferencedMarketDataIds: [100000001],
        },
      },
    ]);
    await expect(registry.updateMarketData(read)).rejects.toMatchObject({
      code: 'CONFLICT',
      status: 412,
    });
  });

  it('reports the delete of a curve that is not there', async () => {
    const { registry, register } = setUp();
    await register('Gas');
    await registry.deleteMarketData(100000001);
    await expect(registry.deleteMarketData(100000001)).rejects.toMatchObject({ code: 'NOT_FOUND' });
  });

  it('reads a derived curve before it changes its configuration', async () => {
    const { registry, sent, register } = setUp();
    await register('A');
    await register('B');
    await register('Total', { derivedCfg: sumOf(100000001) });
    await registry.updateDerivedConfiguration(100000003, sumOf(100000002), true);
    await expect(registry.updateDerivedConfiguration(100000001, sumOf(100000002))).rejects.toThrow(
      'is not derived',
    );
    expect(sent.slice(3)).toEqual([
      ['GET v2.1/marketdata/entity/100000003'],
      [
        'POST v2.1/marketdata/entity/100000003/updateDerivedConfiguration?force=true',
        { DerivedAlgorithm: 'Sum', Version: 1, OrderedReferencedMarketDataIds: [100000002] },
      ],
      ['GET v2.1/marketdata/entity/100000001'],
    ]);
  });

  it("sends operations in Artesian's JSON", async () => {
    const { registry, sent, register } = setUp();
    const { eTag } = await register('Gas');
    await registry.performOperations({
      ids: [{ id: 100000001, eTag }],
      operationList: [
        { type: 'EnableTag', params: { tagKey: 'Area', tagValue: 'North' } },
        { type: 'UpdateUnitOfMeasure', params: { value: unit('MW') } },
        { type: 'UpdateTimeTransformID', params: { value: null } },
      ],
    });
    expect(sent.at(-1)).toEqual([
      'POST v2.1/marketdata/operations',
      {
        IDS: [{ ID: 100000001, ETag: eTag }],
        OperationList: [
          { Type: 'EnableTag', Params: { TagKey: 'Area', TagValue: 'North' } },
          { Type: 'UpdateUnitOfMeasure', Params: { Value: { Value: 'MW' } } },
          { Type: 'UpdateTimeTransformID', Params: {} },
        ],
      },
    ]);
  });
});

it("keeps transforms and filters by Artesian's routes", async () => {
  const { registry, sent } = setUp();
  const shift = await registry.registerTimeTransformBase({
    name: 'Shift',
    period: 'Day',
    positiveShift: 'PT3H',
  });
  await registry.updateTimeTransformBase({ ...shift, positiveShift: 'PT4H' });
  await registry.deleteTimeTransformSimpleShift(3);
  expect(await registry.readTimeTransformBase(3)).toBeNull();
  const filter = await registry.createFilter({ name: 'North', filters: { Area: ['North'] } });
  await registry.updateFilter(1, { ...filter, searchText: 'gas' });
  await registry.removeFilter(1);
  expect(await registry.readFilter(1)).toBeNull();

  const transform = {
    Type: 'SimpleShift',
    Name: 'Shift',
    DefinedBy: 'User',
    Period: 'Day',
    NegativeShift: '',
  };
  const north = { Name: 'North', Filters: [{ Key: 'Area', Value: ['North'] }] };
  expect(sent).toEqual([
    ['POST v2.1/timeTransform/entity', { ...transform, ID: 0, PositiveShift: 'PT3H' }],
    [
      'PUT v2.1/timeTransform/entity/3',
      { ...transform, ID: 3, ETag: shift.eTag, PositiveShift: 'PT4H' },
    ],
    ['DELETE v2.1/timeTransform/entity/3'],
    ['GET v2.1/timeTransform/entity/3'],
    ['POST v2.1/filter', { ...north, Id: 0 }],
    ['PUT v2.1/filter/1', { ...north, Id: 1, ETag: filter.eTag, SearchText: 'gas' }],
    ['DELETE v2.1/filter/1'],
    ['GET v2.1/filter/1'],
  ]);
});

it('iterates over every page of each list', async () => {
  const { registry, register } = setUp();
  const names = ['A', 'B', 'C'];
  for (const name of names) {
    await register(name);
    await registry.createFilter({ name, searchText: name });
    await registry.registerTimeTransformBase({ name, period: 'Day', positiveShift: 'PT1H' });
  }
  expect(
    await namesOf(registry.iterateMarketData({ pageSize: 2, sorts: ['MarketDataName desc'] })),
  ).toEqual(['C', 'B', 'A']);
  expect(await namesOf(registry.iterateFilters({ pageSize: 2 }))).toEqual(names);
  expect(await namesOf(registry.iterateTimeTransforms({ pageSize: 1, userDefined: true }))).toEqual(
    names,
  );
});

it("iterates over a curve's versions", async () => {
  const { registry, register } = setUp();
  const { marketDataId } = await register('Gas', { type: 'VersionedTimeSerie' });
  const versions = ['2024-01-01T06:00:00', '2024-01-02T06:00:00', '2024-01-03T06:00:00'];
  for (const version of versions)
    await registry.upsertData({
      id: { provider: 'Acme', name: 'Gas' },
      timezone: 'CET',
      version,
      rows: [['2024-02-01T00:00:00', 1]],
    });
  const found = [];
  for await (const range of registry.iterateCurveRange(marketDataId, {
    pageSize: 1,
    versionFrom: '2024-01-02',
  }))
    found.push(range.version);
  expect(found).toEqual(versions.slice(1));
});

const operate = (type, params, target = { id: 1 }) => [
  'performOperations',
  { ids: [target], operationList: [{ type, params }] },
];
const TAG = { tagKey: 'Area', tagValue: 'North' };
const ASSESSMENT = { ...GAS, type: 'MarketAssessment' };

it.each([
  ['updateMarketData', GAS, 'id is missing'],
  ['updateMarketData', { ...GAS, marketDataId: 1, unit: 'MW' }, 'no field "unit"'],
  ['updateMarketData', { ...ASSESSMENT, marketDataId: 1, aggregationRule: 'Median' }, 'Median'],
  ['registerMarketData', { ...ASSESSMENT, transformId: 1 }, 'has no time transform'],
  ['registerMarketData', { ...GAS, tags: { Type: ['x'] } }, "curve's own property"],
  ['registerMarketData', { ...GAS, derivedCfg: sumOf() }, 'Sum needs sources'],
  [
    'registerMarketData',
    { ...GAS, derivedCfg: { derivedAlgorithm: 'Mean' } },
    'Choose one of: MUV',
  ],
  [
    'registerMarketData',
    { ...GAS, derivedCfg: { derivedAlgorithm: 'MUV' } },
    'Give the type VersionedTimeSerie',
  ],
  ['registerMarketData', { ...ASSESSMENT, derivedCfg: sumOf(1) }, 'Give the type ActualTimeSerie'],
  ['registerTimeTransformBase', { name: 'x', period: 'Day' }, 'exactly one shift'],
  [
    'registerTimeTransformBase',
    { name: 'x', period: 'Day', positiveShift: 'PT1H', negativeShift: 'PT1H' },
    'exactly one shift',
  ],
  [
    'registerTimeTransformBase',
    { name: 'x', period: 'Day', positiveShift: '6h' },
    '"6h". Give an ISO period',
  ],
  ['createFilter', { name: 'x', filters: { Area: [] } }, 'would match every curve'],
  ['createFilter', { name: 'x', filters: { Area: ['a,b'] } }, 'commas'],
  ['createFilter', { searchText: 'x' }, 'name is missing'],
  ['readFilters', { page: 0 }, 'page is 0'],
  [...operate('EnableTag', { ...TAG, tagKey: 'UnitOfMeasure' }), "curve's own property"],
  [...operate('EnableTag', { ...TAG, tagKey: 'ab' }), '3 to 50'],
  [...operate('DisableTag', { ...TAG, tagValue: 'a:b' }), 'colons'],
  [...operate('EnableTag', TAG, { id: 1, eTag: ' ' }), 'Give an ETag'],
  [...operate('EnableTag', TAG, { id: 1, etag: 'e1' }), 'no field "etag"'],
  [...operate('UpdateUnitOfMeasure', TAG), 'null to clear it'],
  [...operate('UpdateOriginalTimeZone', { value: 'Mars' }), '"Mars"'],
  [...operate('Rename', TAG), 'Choose one of: EnableTag'],
])('refuses bad input to %s before sending (%#)', async (method, input, message) => {
  const { registry, sent } = setUp();
  await expect(registry[method](input)).rejects.toMatchObject({
    code: 'VALIDATION',
    message: expect.stringContaining(message),
  });
  expect(sent).toEqual([]);
});
