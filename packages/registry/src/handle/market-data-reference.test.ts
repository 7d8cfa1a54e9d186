import { createEmulator } from '@wellhead/emulator';
import { TimeSeries } from '@wellhead/series';
import { describe, expect, it } from 'vitest';
import { MarketDataService } from '../index.js';

const id = { provider: 'Acme', name: 'Curve' };
const ID = { Provider: 'Acme', Name: 'Curve' };
const DAILY = { originalGranularity: 'Day', originalTimezone: 'Europe/Rome' };
const HOURLY = { originalGranularity: 'Hour' };
const [DAY, KEY, VERSION] = ['2024-01-01', '2024-01-01T00:00:00', '2023-12-31T06:00:00'];

async function setUp(type, entry = {}) {
  const emulator = createEmulator();
  const writes = [];
  const registry = new MarketDataService({
    baseUrl: 'http://127.0.0.1:4750/',
    now: () => Date.UTC(2024, 0, 5, 10),
    fetch: async (request) => {
      // Like Artesian, this server offers nothing but JSON.
      request.headers.delete('Accept');
      if (/(upsert|delete)data$/.test(request.url)) writes.push(await request.clone().json());
      return emulator.fetch(request);
    },
  });
  const handle = registry.getMarketDataReference(id);
  if (type) await handle.register({ type, ...DAILY, ...entry });
  const ranges = async () => (await registry.readCurveRange(handle.marketDataId)).data;
  return { registry, handle, writes, ranges };
}

describe('the handle', () => {
  it('knows whether its curve is registered, and registers it once, under its own names', async () => {
    const { registry, handle } = await setUp();
    expect(await handle.isRegistered()).toBe(false);
    expect(await handle.load()).toBeNull();
    expect(() => handle.editActual()).toThrow('Call load() or register() first');
    const entry = { type: 'BidAsk', ...DAILY };
    await expect(handle.register({ ...entry, marketDataName: 'Other' })).rejects.toThrow(
      'Acme/Other',
    );
    await handle.register(entry);
    await expect(handle.register(entry)).rejects.toMatchObject({ code: 'CONFLICT' });
    expect(() => handle.editActual()).toThrow('Call editBidAsk()');

    const second = registry.getMarketDataReference(id);
    expect(await second.isRegistered()).toBe(true);
    expect(second.marketDataId).toBe(100000001);
    await registry.deleteMarketData(100000001);
    expect(await second.isRegistered()).toBe(false);
  });

  it('updates with its ETag, and keeps tags and transform', async () => {
    const kept = { tags: { Area: ['North'] }, transformId: 1 };
    const { registry, handle } = await setUp('ActualTimeSerie', kept);
    const rival = registry.getMarketDataReference(id);
    await rival.load();
    handle.metadata.providerDescription = 'Edited';
    await handle.isRegistered();
    await handle.update({ unitOfMeasure: 'MW' });
    expect(await handle.update()).toMatchObject({
      ...kept,
      providerDescription: 'Edited',
      unitOfMeasure: 'MW',
    });
    await expect(rival.update()).rejects.toMatchObject({ code: 'CONFLICT', status: 412 });
    await expect(handle.update({ type: 'Auction' })).rejects.toThrow('cannot change to "Auction"');
  });

  it('changes the sources of a derived curve', async () => {
    const { registry, handle } = await setUp();
    const entry = { type: 'ActualTimeSerie', ...DAILY };
    for (const marketDataName of ['A', 'B'])
      await registry.registerMarketData({ ...entry, providerName: 'Acme', marketDataName });
    const sumOf = (...ids) => ({ derivedAlgorithm: 'Sum', orderedReferencedMarketDataIds: ids });
    await handle.register({ ...entry, derivedCfg: sumOf(100000001) });
    await handle.updateDerivedConfiguration(sumOf(100000002, 100000001));
    expect(handle.derivedCfg).toMatchObject(sumOf(100000002, 100000001));
  });
});

describe('a series writer', () => {
  it('keeps the two hours of a clock change apart, and knows one instant by any spelling', async () => {
    const { handle, writes } = await setUp('ActualTimeSerie', HOURLY);
    const writer = handle.editActual();
    expect(writer.tryAddData('2024-10-27T02:00+02:00', 1)).toBe('ValueAdded');
    expect(writer.addData('2024-10-27T02:00+01:00', 2)).toBe('ValueAdded');
    expect(writer.addData(new Date('2024-10-27T00:00Z'), 3)).toBe('TimeAlreadyPresent');
    expect(writer.tryAddData('2024-10-27T01:00Z', null, 'Overwrite')).toBe('ValueAdded');
    expect(() => writer.tryAddData('2024-10-27T01:00Z', 5, 'Throw')).toThrow('already holds');
    await writer.save({ keepNulls: true });
    expect(writes).toEqual([
      {
        ID,
        Timezone: 'UTC',
        DownloadedAt: '2024-01-05T10:00:00.000Z',
        DeferCommandExecution: false,
        DeferDataGeneration: true,
        KeepNulls: true,
        Rows: [
          { Key: '2024-10-27T00:00:00', Value: 1 },
          { Key: '2024-10-27T01:00:00', Value: null },
        ],
      },
    ]);
  });

  it.each([
    [HOURLY, '2024-01-01T05:00', 1, 'such as 2024-01-01T05:00:00+01:00'],
    [
      { ...HOURLY, originalTimezone: 'Asia/Kolkata' },
      '2024-01-01T05:00Z',
      1,
      '2024-01-01T10:00:00+05:30',
    ],
    [{}, new Date(0), 1, 'a Date has no zone'],
    [{}, '2024-01-01T00:00Z', 1, 'with no offset'],
    [{}, '2024-01-01T06:00', 1, 'start of its period, 2024-01-01'],
    [{ originalGranularity: 'Week' }, '2024-01-07', 1, 'start of its period, 2024-01-01'],
    [{}, '2024-02-30', 1, 'Give ISO text'],
    [{}, DAY, NaN, 'is NaN'],
  ])('on %o refuses %s with %d', async (entry, time, value, words) => {
    const { handle } = await setUp('ActualTimeSerie', entry);
    expect(() => handle.editActual().tryAddData(time, value)).toThrow(words);
  });

  it('sets all of the data or none, keeps it after saving, and sends nothing when empty', async () => {
    const { handle, writes } = await setUp('VersionedTimeSerie');
    const writer = handle.editVersioned(VERSION);
    writer.setData([['2024-01-02', 2]], 'Init');
    writer.setData(new Map([[DAY, 1]]));
    expect(() => writer.setData([], 'Init')).toThrow('already holds data');
    expect(() =>
      writer.setData([
        [DAY, 7],
        ['soon', 8],
      ]),
    ).toThrow('"soon"');
    await writer.save();
    await writer.save({ upsertMode: 'Replace' });
    writer.clearData();
    await writer.save();
    const sent = { Version: VERSION, Timezone: 'Europe/Rome', Rows: [{ Key: KEY, Value: 1 }] };
    expect(writes).toMatchObject([sent, { ...sent, UpsertMode: 'Replace' }]);
  });

  it('deletes a range or everything, but nothing on a mistaken call', async () => {
    const { handle, writes, ranges } = await setUp('VersionedTimeSerie');
    const writer = handle.editVersioned(VERSION);
    writer.setData([
      [DAY, 1],
      ['2024-01-02', 2],
    ]);
    await writer.save();
    for (const mistake of [DAY, new Date(0), { from: DAY }, { products: ['A'] }])
      await expect(writer.delete(mistake)).rejects.toMatchObject({ code: 'VALIDATION' });
    await writer.delete({ end: '2024-01-02' });
    expect(await ranges()).toMatchObject([{ version: VERSION, rangeStart: '2024-01-02' }]);
    await writer.delete();
    expect(writes.at(-1)).toMatchObject({
      RangeStart: '0001-01-01T00:00:00',
      RangeEnd: '9999-12-31T00:00:00',
    });
    expect(await ranges()).toEqual([]);
  });
});

describe.each([
  ['MarketAssessment', 'AssessmentAdded', 'settlement', 'Settlement'],
  ['BidAsk', 'BidAskAdded', 'lastPrice', 'LastPrice'],
])('a %s writer', (type, added, field, Field) => {
  it('checks time and product, copies values, and passes on its switches', async () => {
    const { handle, writes, ranges } = await setUp(type);
    const writer = handle[`edit${type}`]();
    const value = { [field]: 1 };
    expect(writer.tryAddData(DAY, 'Feb-24', value)).toBe(added);
    value[field] = 2;
    expect(writer.addData(KEY, 'Feb-24', value)).toBe('ProductAlreadyPresent');
    expect(writer.addData(DAY, 'constructor', value)).toBe(added);
    expect(() => writer.tryAddData(DAY, 'M+1', value)).toThrow('for reading only');
    expect(() => writer.tryAddData(VERSION, 'Feb-24', value)).toThrow('start of its period');
    await writer.save({ deferDataGeneration: false });
    const Value = [
      { Key: 'Feb-24', Value: { [Field]: 1 } },
      { Key: 'constructor', Value: { [Field]: 2 } },
    ];
    expect(writes).toMatchObject([{ DeferDataGeneration: false, [type]: [{ Key: KEY, Value }] }]);
    await writer.delete({ products: ['constructor'] });
    expect(await ranges()).toMatchObject([{ product: 'Feb-24' }]);
    await writer.delete();
    expect(await ranges()).toEqual([]);
  });
});

describe('an auction writer', () => {
  it('checks the quantities of the entry that is being added', async () => {
    const { handle, writes } = await setUp('Auction');
    const writer = handle.editAuction();
    expect(() => writer.tryAddData(DAY, [], [{ price: 1, quantity: -1 }])).toThrow(
      'quantity is -1',
    );
    expect(writer.addData(DAY, [{ price: -9, quantity: 1 }], [])).toBe('ValueAdded');
    await writer.save();
    expect(writes[0].AuctionRows).toEqual([
      { Key: KEY, Value: { BidTimestamp: KEY, Bid: [{ Price: -9, Quantity: 1 }], Offer: [] } },
    ]);
  });
});

describe('writing without a handle', () => {
  const series = TimeSeries.from({
    start: DAY,
    granularity: 'Day',
    timeZone: 'Europe/Rome',
    unit: 'GW',
    values: [2],
  });

  it('writes a series to a version, which only a versioned curve takes and needs', async () => {
    const { registry, writes } = await setUp('VersionedTimeSerie', { unitOfMeasure: 'MW' });
    await expect(registry.writeSeries(id, series)).rejects.toThrow('Give a version');
    await expect(registry.writeSeries(id, series, { version: `${VERSION}Z` })).rejects.toThrow(
      'no zone',
    );
    await registry.writeSeries(id, series, { version: '2023-12-31T06:00' });
    expect(writes).toMatchObject([{ Version: VERSION, Rows: [{ Key: KEY, Value: 2000 }] }]);
    const actual = await setUp('ActualTimeSerie');
    await expect(actual.registry.writeSeries(id, series, { version: VERSION })).rejects.toThrow(
      'no versions',
    );
  });

  it('deletes in the documented JSON, and refuses a misspelt field before sending', async () => {
    const { registry, writes } = await setUp('BidAsk');
    const range = { id, rangeStart: DAY, rangeEnd: '2024-01-02' };
    await expect(registry.deleteData({ ...range, products: ['A'] })).rejects.toThrow(
      'no field "products"',
    );
    await registry.deleteData({ ...range, product: ['A'] });
    expect(writes).toEqual([
      {
        ID,
        RangeStart: KEY,
        RangeEnd: '2024-01-02T00:00:00',
        Product: ['A'],
        DeferCommandExecution: false,
        DeferDataGeneration: true,
      },
    ]);
  });
});
