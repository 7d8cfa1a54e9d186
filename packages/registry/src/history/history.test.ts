import { TimeSeries } from '@wellhead/series';
import { describe, expect, it } from 'vitest';
import { MarketDataService } from '../index.js';
import { baseUrl, id, pick, setUp } from './history.test-support.js';

// Both hours start at 02:00 in Berlin.
const [T0, T1, T2] = ['00', '01', '02'].map((hour) => `2024-10-27T${hour}:00:00`);
const validTime = `${T0}Z`;

describe('reads', () => {
  it('takes a forecast’s version as its known time in UTC', async () => {
    const { registry, put, values } = await setUp({ type: 'VersionedTimeSerie' });
    await put(
      [
        [T0, 3],
        [T1, null],
      ],
      { version: '2024-10-26T06:00:00', keepNulls: true },
    );
    await put(
      [
        [T0, 1],
        [T1, 2],
      ],
      { version: '2024-10-25T06:00:00' },
    );
    expect(pick(await registry.readFlat({ id }), 'validTime', 'knownTime', 'value')).toEqual([
      [`${T0}Z`, '2024-10-26T06:00:00Z', 3],
      [`${T1}Z`, '2024-10-25T06:00:00Z', 2],
    ]);
    expect(await values('readOverlapping')).toEqual([1, 3, 2, null]);
    expect(await values('readFlat', { knownTo: '2024-10-26T08:00:00+02:00' })).toEqual([1, 2]);
    expect(await values('readOverlapping', { knownFrom: '2024-10-26T06:00:00Z' })).toEqual([
      3,
      null,
    ]);
    expect(await values('readFlat', { validFrom: '2024-10-27T02:00:00+01:00' })).toEqual([2]);
    expect(await values('readFlat', { validTo: '2024-10-27T02:00:00' })).toEqual([]);
  });

  it('tells every value of a point, with its write and unit', async () => {
    const { registry, curve, put, drop, on } = await setUp();
    await put([
      [T0, 1],
      [T1, 9],
    ]);
    await put([[T0, 1]]);
    on(2);
    const records = [{ id, validTime, value: 2, annotation: 'meter' }];
    await registry.updateRecords({ records, changedBy: 'ann', reason: 'typo' });
    await registry.updateRecords({ records: [{ id, validTime, tags: ['ok'] }] });
    await registry.updateMarketData({ ...curve, eTag: undefined, unitOfMeasure: 'kW' });
    on(3);
    await drop(T0, T1);
    await put([[T0, 4]]);
    const history = await registry.readHistory({ id: curve.marketDataId, validTime });
    const fields = [
      'action',
      'writtenAt',
      'value',
      'unit',
      'annotation',
      'tags',
      'changedBy',
      'reason',
    ];
    expect(pick(history, ...fields)).toEqual([
      ['set', '2024-11-01T00:00:00Z', 1, 'MW', null, [], null, null],
      ['set', '2024-11-02T00:00:00Z', 2, 'MW', 'meter', [], 'ann', 'typo'],
      ['annotate', '2024-11-02T00:00:00Z', 2, 'MW', 'meter', ['ok'], null, null],
      ['delete', '2024-11-03T00:00:00Z', 2, 'kW', 'meter', ['ok'], null, null],
      ['set', '2024-11-03T00:00:00Z', 4, 'kW', null, [], null, null],
    ]);
  });

  it('takes an actual’s known time and run from its batch, also after pruning', async () => {
    const { registry, on, values } = await setUp();
    const run = { workflowId: 'meters', runId: 'r1', runParams: { pass: 1 } };
    for (const day of [28, 30, 29]) {
      const series = TimeSeries.from({
        start: validTime,
        granularity: 'Hour',
        timeZone: 'Europe/Berlin',
        unit: 'MW',
        values: [day],
      });
      await registry.insertBatch([{ ...id, series }], {
        ...run,
        knownTime: `2024-10-${day}T00:00:00Z`,
      });
    }
    expect(await values('readOverlapping')).toEqual([28, 29, 30]);
    expect(await values('readFlat')).toEqual([30]);
    expect(await values('readFlat', { knownTo: '2024-10-30T00:00:00Z' })).toEqual([29]);
    on(2);
    await registry.pruneHistory({ id, before: '2024-11-02T00:00:00Z' });
    expect(await values('readFlat')).toEqual([30]);
    expect(await registry.readHistory({ id })).toMatchObject([
      { ...run, value: 30 },
      { ...run, value: 29 },
    ]);
  });

  it('tells the history of quotes and auctions', async () => {
    const quotes = await setUp({ type: 'BidAsk' });
    for (const lastPrice of [5, 6])
      await quotes.put(undefined, { bidAsk: [[T0, { 'note:': { lastPrice } }]] });
    expect(await quotes.registry.readHistory({ id })).toMatchObject([
      { product: 'note:', quote: { lastPrice: 5, bestBidPrice: null } },
      { product: 'note:', quote: { lastPrice: 6 } },
    ]);

    const { registry, put, drop } = await setUp({ type: 'Auction' });
    const auction = {
      bid: [
        { price: 9, quantity: 1 },
        { price: 8, quantity: 2, blockType: 'Block' },
      ],
      offer: [{ price: 7, quantity: 3 }],
    };
    await put(undefined, { auctionRows: [[T0, auction]] });
    await drop(T0, T1);
    expect(await registry.readHistory({ id })).toMatchObject([
      { action: 'set', auction },
      { action: 'delete', auction },
    ]);
  });

  it('gives dates for a daily curve, and reads an instant in its zone', async () => {
    const { registry, put } = await setUp({ originalGranularity: 'Day' });
    await put([['2024-10-27T00:00:00', 1]], { timezone: 'Europe/Berlin' });
    const rows = await registry.readFlat({ id, validTime: new Date('2024-10-26T22:00:00Z') });
    expect(pick(rows, 'validTime', 'value')).toEqual([['2024-10-27', 1]]);
  });

  it('refuses more rows than the limit', async () => {
    const { registry, put } = await setUp({}, { limits: { responseRows: 2 } });
    await put([
      [T0, 1],
      [T1, 2],
      [T2, 3],
    ]);
    await expect(registry.readFlat({ id })).rejects.toThrow('more than 2 rows');
    expect(await registry.readFlat({ id, validTo: `${T2}Z` })).toHaveLength(2);
  });

  it.each([
    [{ asOf: T0 }, 'Z or an offset'],
    [{ asOf: new Date(NaN) }, 'Invalid Date'],
    [{ asof: validTime }, 'asof'],
    [{ validTime: T0 }, 'Add Z or an offset'],
    [{ validFrom: T1, validTo: T0 }, 'Give a later end'],
    [{ version: T0 }, 'It has no versions'],
    [{ product: 'M+1' }, 'It has no products'],
    [{ id: 'load' }, '{ provider, name }'],
  ])('refuses %o', async (query, words) => {
    const { registry } = await setUp();
    await expect(registry.readFlat({ id, ...query })).rejects.toMatchObject({
      code: 'VALIDATION',
      message: expect.stringContaining(words),
    });
  });
});

describe('updateRecords', () => {
  it('keeps what is omitted, clears null, and skips what changes nothing', async () => {
    const { registry, put } = await setUp();
    await put([
      [T0, 1],
      [T1, 2],
    ]);
    const update = async (fields) => {
      const records = [
        { id, validTime: `${T1}Z`, value: 2 },
        { id, validTime, ...fields },
      ];
      const { updated, skipped } = await registry.updateRecords({ records });
      const [{ value, annotation, tags }] = await registry.readFlat({ id, validTime });
      return [updated, skipped, value, annotation, tags];
    };
    expect(await update({ annotation: 'a', tags: ['y', 'x'] })).toEqual([
      [1],
      [0],
      1,
      'a',
      ['x', 'y'],
    ]);
    expect(await update({ tags: ['x', 'y', 'x'] })).toEqual([[], [0, 1], 1, 'a', ['x', 'y']]);
    expect(await update({ value: null, tags: null })).toEqual([[1], [0], null, 'a', []]);
    expect(await update({ annotation: null })).toEqual([[1], [0], null, null, []]);
    expect(await registry.readHistory({ id })).toHaveLength(5);
  });

  it.each([
    [{ validTime: `${T1}Z` }, 'NOT_FOUND'],
    [{ id: 5 }, 'NOT_FOUND'],
    [{}, 'VALIDATION'],
    [{ value: NaN }, 'VALIDATION'],
  ])('changes nothing if a second record has %o', async (fields, code) => {
    const { registry, put } = await setUp();
    await put([[T0, 1]]);
    const record = { id, validTime, value: 5 };
    const records = [record, { ...record, ...fields }];
    await expect(registry.updateRecords({ records })).rejects.toMatchObject({ code });
    expect(pick(await registry.readHistory({ id }), 'value')).toEqual([[1]]);
  });
});

describe('pruneHistory', () => {
  it('keeps what stood at the cut-off with its own write, and refuses reads that need more', async () => {
    const { registry, put, on } = await setUp();
    await put([
      [T0, 1],
      [T1, 9],
    ]);
    for (const day of [2, 4]) {
      on(day);
      await put([[T0, day]]);
    }
    const before = '2024-11-03T00:00:00Z';
    expect(await registry.pruneHistory({ id, before })).toEqual({
      removed: 1,
      prunedBefore: before,
    });
    expect(pick(await registry.readHistory({ id }), 'value', 'writtenAt')).toEqual([
      [2, '2024-11-02T00:00:00Z'],
      [4, '2024-11-04T00:00:00Z'],
      [9, '2024-11-01T00:00:00Z'],
    ]);
    for (const field of ['asOf', 'knownTo']) {
      expect(pick(await registry.readFlat({ id, [field]: before }), 'value')).toEqual([[2], [9]]);
      const early = registry.readFlat({ id, [field]: '2024-11-01T12:00:00Z' });
      await expect(early).rejects.toThrow('pruned');
    }
  });
});

describe('a server without history', () => {
  const calls = {
    readFlat: { id },
    readOverlapping: { id },
    readHistory: { id },
    updateRecords: { records: [] },
    pruneHistory: { id, before: validTime },
  };

  it.each(Object.entries(calls))('fails %s in so many words', async (method, request) => {
    const fetch = async () => new Response(null, { status: 404 });
    const strict = await setUp({}, { strict: true });
    for (const registry of [new MarketDataService({ baseUrl, fetch }), strict.registry])
      await expect(registry[method](request)).rejects.toMatchObject({
        code: 'UNSUPPORTED',
        message: expect.stringContaining('this server has no history'),
      });
  });
});
