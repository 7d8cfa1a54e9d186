import { describe, expect, it } from 'vitest';
import { ENTITY, hourly, refusal } from '../emulator.test-support.js';
import { done, kv, openCurve } from './data-routes.test-support.js';

const [D1, D2, D3] = ['2024-01-01', '2024-01-02', '2024-01-03'];
const [V1, V2] = ['2024-01-01T06:00:00', '2024-01-02T06:00:00'];
const HOURLY = { OriginalGranularity: 'Hour' };
const nulls = (count) => Array(count).fill(null);
const quotes = (byTime) => kv(byTime).map(({ Key, Value }) => ({ Key, Value: kv(Value) }));
const book = (date, price) => [date, price, ...nulls(5)];
const bid = (BestBidPrice) => ({ BestBidPrice });

describe('Upsert zone', () => {
  it.each([
    ['VersionedTimeSerie', (Key) => ({ Version: V1, Rows: [{ Key, Value: 1 }] })],
    ['MarketAssessment', (Key) => ({ MarketAssessment: quotes({ [Key]: { A: { Low: 1 } } }) })],
    ['BidAsk', (Key) => ({ BidAsk: quotes({ [Key]: { A: bid(1) } }) })],
    ['Auction', (Key) => ({ AuctionRows: [{ Key, Value: { Bid: [{ Price: 1, Quantity: 1 }] } }] })],
  ])('holds a %s to its zone and its grid', async (type, at) => {
    const daily = await openCurve(type);
    expect(await refusal(daily.put({ ...at(D1), Timezone: 'UTC' }))).toContain('written in CET');
    expect(await refusal(daily.put(at(V1)))).toContain('does not start a period');
    const fine = await openCurve(type, HOURLY);
    expect(await refusal(fine.put(at(V1)))).toContain('written in UTC');
    await done(fine.put({ ...at(V1), Timezone: 'UTC' }));
    expect((await fine.lanes())[0].first).toBe(Date.UTC(2024, 0, 1, 6));
  });
});

describe('Upsert mode', () => {
  it('leaves the other times of an actual series, and lets the last duplicate win', async () => {
    const { put, points } = await openCurve('ActualTimeSerie');
    await done(put({ Rows: kv({ [D1]: 1, [D2]: 2 }) }));
    await done(put({ UpsertMode: 'Replace', Rows: [...kv({ [D2]: 3 }), ...kv({ [D2]: 4 })] }));
    expect(await points()).toEqual([
      [D1, 1],
      [D2, 4],
    ]);
  });

  it('merges into a version, or replaces it and logs only the difference', async () => {
    const { put, points, log } = await openCurve('VersionedTimeSerie');
    await done(put({ Version: V1, Rows: kv({ [D1]: 1, [D2]: 2 }) }));
    await done(put({ Version: V2, Rows: kv({ [D1]: 9 }) }));
    await done(put({ Version: `${V1}.000000`, Rows: kv({ [D3]: 3 }) }));
    expect(await points(`${V1}.000`)).toEqual([
      [D1, 1],
      [D2, 2],
      [D3, 3],
    ]);
    await done(put({ Version: V1, UpsertMode: 'Replace', Rows: kv({ [D2]: 2, [D3]: 4 }) }));
    expect(await points(`${V1}.000`)).toEqual([
      [D2, 2],
      [D3, 4],
    ]);
    expect(await points(`${V2}.000`)).toEqual([[D1, 9]]);
    expect((await log(`${V1}.000`)).slice(2)).toEqual([
      [4, 'delete', [[D1, 1]]],
      [4, 'set', [[D3, 4]]],
    ]);
  });

  it("replaces a product's value whole, and on Replace drops the others at that time", async () => {
    const { put, points, lanes } = await openCurve('BidAsk');
    const first = { [D1]: { A: { LastPrice: 5 }, B: bid(2), C: bid(7) }, [D2]: { B: bid(3) } };
    await done(put({ BidAsk: quotes(first) }));
    await done(put({ BidAsk: quotes({ [D1]: { A: bid(1) } }) }));
    expect(await points('A')).toEqual([book(D1, 1)]);
    expect(await points('B')).toEqual([book(D1, 2), book(D2, 3)]);
    await done(
      put({ UpsertMode: 'Replace', BidAsk: quotes({ [D1]: { A: bid(1) }, [D3]: { A: bid(4) } }) }),
    );
    expect(await points('B')).toEqual([book(D2, 3)]);
    expect((await lanes()).map(({ lane }) => lane)).toEqual(['A', 'B']);
  });

  it("overwrites an auction's levels at the times given, in the order written", async () => {
    const { put, points } = await openCurve('Auction');
    const level = (Price) => ({ Price, Quantity: 1 });
    await done(
      put({
        AuctionRows: kv({
          [D1]: { Bid: [1, 2, 3, 4].map(level) },
          [D2]: { Bid: [level(5)] },
          [D3]: { Offer: [level(6)] },
        }),
      }),
    );
    const block = {
      Price: -3,
      Quantity: 2,
      AcceptedPrice: 8,
      AcceptedQuantity: 0,
      BlockType: 'Block',
    };
    await done(
      put({
        AuctionRows: kv({
          [D2]: {},
          [D1]: { BidTimestamp: D3, Offer: [block], Bid: [9, 7].map(level) },
        }),
      }),
    );
    expect(await points()).toEqual([
      [D1, 0, 9, 1, null, null, 0],
      [D1, 0, 7, 1, null, null, 0],
      [D1, 1, -3, 2, 8, 0, 1],
      [D3, 1, 6, 1, null, null, 0],
    ]);
  });
});

describe('KeepNulls', () => {
  it('drops an assessment only if all of its fields are null, unless asked to keep it', async () => {
    const { put, points } = await openCurve('MarketAssessment');
    await done(
      put({ MarketAssessment: quotes({ [D1]: { A: { Settlement: null, Open: 0, Volume: 8 } } }) }),
    );
    const empty = { MarketAssessment: quotes({ [D1]: { A: { Settlement: null } } }) };
    await done(put(empty));
    await done(put({ ...empty, UpsertMode: 'Replace' }));
    expect(await points('A')).toEqual([[D1, null, 0, ...nulls(5), 8]]);
    await done(put({ ...empty, KeepNulls: true }));
    expect(await points('A')).toEqual([[D1, ...nulls(8)]]);
  });

  it('makes no version of ignored nulls', async () => {
    const { put, lanes } = await openCurve('VersionedTimeSerie');
    await done(put({ Version: V1, Rows: kv({ [D1]: null }) }));
    expect(await lanes()).toEqual([]);
  });
});

describe('Defer switches', () => {
  it('writes and deletes before it answers', async () => {
    const { put, drop, points } = await openCurve('ActualTimeSerie');
    const deferred = { DeferCommandExecution: true, DeferDataGeneration: true };
    await done(put({ ...deferred, Rows: kv({ [D1]: 1 }) }));
    expect(await points()).toEqual([[D1, 1]]);
    await done(drop(deferred));
    expect(await points()).toEqual([]);
  });
});

describe('Delete data', () => {
  it('excludes the end, and logs what it removed once', async () => {
    const { put, drop, points, log } = await openCurve('ActualTimeSerie');
    await done(put({ Rows: kv({ [D1]: 1, [D2]: 2, [D3]: 3 }) }));
    await done(drop({ RangeStart: D2, RangeEnd: D3 }));
    await done(drop({ RangeStart: D2, RangeEnd: D3 }));
    expect(await points()).toEqual([
      [D1, 1],
      [D3, 3],
    ]);
    expect((await log()).slice(1)).toEqual([[2, 'delete', [[D2, 2]]]]);
  });

  it.each([
    [undefined, ['2024-10-26T21:00', '2024-10-27T23:00']],
    ['UTC', ['2024-10-26T21:00', '2024-10-26T22:00', '2024-10-26T23:00']],
  ])("reads a time series' range in the zone %s, across a clock change", async (Timezone, left) => {
    const { write, drop, points } = await openCurve('ActualTimeSerie', {
      ...HOURLY,
      OriginalTimezone: 'Asia/Tokyo',
    });
    await write(hourly('2024-10-26T21:00Z', Array(27).fill(1)));
    await done(
      drop({ Timezone, RangeStart: '2024-10-27T00:00:00', RangeEnd: '2024-10-28T00:00:00' }),
    );
    expect((await points()).map(([time]) => time)).toEqual(left);
  });

  it('deletes one version, named products or all products', async () => {
    const versioned = await openCurve('VersionedTimeSerie');
    for (const Version of [V1, V2]) await done(versioned.put({ Version, Rows: kv({ [D1]: 1 }) }));
    await done(versioned.drop({ Version: V1 }));
    expect((await versioned.ranges()).Data.map((range) => range.Version)).toEqual([V2]);

    const { put, drop, ranges } = await openCurve('BidAsk');
    await done(put({ BidAsk: quotes({ [D1]: { A: bid(1), B: bid(2), C: bid(3) } }) }));
    await done(drop({ Product: ['B', 'B', 'unknown'] }));
    expect((await ranges()).Data.map((range) => range.Product)).toEqual(['A', 'C']);
    await done(drop({ Product: ['*'] }));
    expect((await ranges()).Count).toBe(0);
  });

  it("ignores an auction's products", async () => {
    const { put, drop, lanes } = await openCurve('Auction');
    await done(put({ AuctionRows: kv({ [D1]: { Bid: [{ Price: 1, Quantity: 1 }] } }) }));
    await done(drop({ Product: ['A'] }));
    expect(await lanes()).toEqual([]);
  });

  it.each([
    ['VersionedTimeSerie', {}, 'Give a Version'],
    ['MarketAssessment', {}, 'Give a Product list'],
    ['BidAsk', { Product: [] }, 'Give a Product list'],
    ['ActualTimeSerie', { Version: V1 }, 'no versions'],
    ['ActualTimeSerie', { Product: ['A'] }, 'no products'],
    ['ActualTimeSerie', { Timezone: 'UTC' }, 'dates are in CET'],
    ['ActualTimeSerie', { RangeStart: D2, RangeEnd: D2 }, 'not after its start'],
    ['ActualTimeSerie', { RangeStart: D2, RangeEnd: `${D1}T23:00Z` }, 'is empty in CET'],
  ])('refuses a delete on a %s with %o', async (type, body, words) => {
    expect(await refusal((await openCurve(type)).drop(body))).toContain(words);
  });
});

describe('Derived', () => {
  it.each([
    { DerivedAlgorithm: 'Sum' },
    { DerivedAlgorithm: 'Coalesce' },
    { DerivedAlgorithm: 'Transform', Transform: 'SELECT Time, Value FROM $table' },
  ])('refuses to change the data of a $DerivedAlgorithm series', async (cfg) => {
    const { register, put, drop } = await openCurve('ActualTimeSerie');
    const DerivedCfg = { ...cfg, OrderedReferencedMarketDataIds: [100000001] };
    await register({
      MarketDataName: 'Total',
      OriginalGranularity: 'Day',
      OriginalTimezone: 'CET',
      DerivedCfg,
    });
    const ID = { Provider: 'Acme', Name: 'Total' };
    expect(await refusal(put({ ID, Rows: kv({ [D1]: 1 }) }))).toContain('is derived by');
    expect(await refusal(drop({ ID }))).toContain('is derived by');
  });

  it('writes to a series with a MUV configuration', async () => {
    const { put, lanes } = await openCurve('VersionedTimeSerie', {
      DerivedCfg: { DerivedAlgorithm: 'MUV' },
    });
    await done(put({ Version: V1, Rows: kv({ [D1]: 1 }) }));
    expect(await lanes()).toHaveLength(1);
  });
});

describe('Unknown series', () => {
  it('answers 404 to writes, deletes and ranges', async () => {
    const { put, drop, send } = await openCurve('ActualTimeSerie');
    const ID = { Provider: 'Acme', Name: 'None' };
    await refusal(put({ ID, Rows: kv({ [D1]: 1 }) }), 404);
    await refusal(drop({ ID }), 404);
    await refusal(send(`${ENTITY}/7/curves?page=1&pageSize=1`), 404);
  });
});

describe('Curves, ranges', () => {
  it('lists versions in [from, to), with exclusive ends and a count of items', async () => {
    const { put, ranges } = await openCurve('VersionedTimeSerie');
    for (const Version of [D3, V2, V1])
      await done(put({ Version, Rows: kv({ [D1]: 1, [D2]: 2 }) }));
    const [Created, LastUpdated] = Array(2).fill('2024-01-05T10:00:00.000Z');
    expect(await ranges(`page=2&pageSize=1&versionFrom=${V1}&versionTo=${D3}`)).toEqual({
      Page: 2,
      PageSize: 1,
      Count: 2,
      IsCountPartial: false,
      Data: [
        {
          MarketDataId: 100000001,
          Version: V2,
          Created,
          LastUpdated,
          RangeStart: D1,
          RangeEnd: D3,
        },
      ],
    });
  });

  it('narrows to a product, and shrinks with a delete', async () => {
    const { put, drop, ranges } = await openCurve('BidAsk');
    await done(
      put({
        BidAsk: quotes({
          '1901-01-01': { A: bid(1) },
          [D1]: { A: bid(1), B: bid(2) },
          '9000-01-01': { A: bid(1) },
        }),
      }),
    );
    await done(drop({ Product: ['A'], RangeEnd: D1 }));
    await done(drop({ Product: ['A'], RangeStart: D2 }));
    expect((await ranges('page=1&pageSize=9&product=A')).Data).toMatchObject([
      { Product: 'A', RangeStart: D1, RangeEnd: D2 },
    ]);
  });
});

describe('an upsert that does not fit the type', () => {
  const Rows = kv({ [D1]: 1 });
  it.each([
    ['VersionedTimeSerie', { Rows }, 'Give a Version'],
    ['ActualTimeSerie', { Rows, Version: V1 }, 'no versions'],
    ['ActualTimeSerie', { BidAsk: quotes({ [D1]: { A: bid(1) } }) }, 'as Rows'],
    ['MarketAssessment', { Rows }, 'as MarketAssessment'],
    ['Auction', { Rows }, 'as AuctionRows'],
    ['BidAsk', { BidAsk: quotes({ [D1]: { A: bid(1) }, [V2]: { B: bid(1) } }) }, 'does not start'],
  ])('leaves a %s empty', async (type, body, words) => {
    const { put, lanes } = await openCurve(type);
    expect(await refusal(put(body))).toContain(words);
    expect(await lanes()).toEqual([]);
  });
});
