import { expect, it } from 'vitest';
import { upsertData } from '../index.js';

const [first, second] = ['2024-01-01T00:00:00', '2024-01-01T01:00:00'];
const write = {
  id: { provider: 'Acme', name: 'Load' },
  timezone: 'UTC',
  keepNulls: false,
  rows: [
    [first, 0],
    [second, null],
  ],
};
const wire = {
  ID: { Provider: 'Acme', Name: 'Load' },
  Timezone: 'UTC',
  KeepNulls: false,
  Rows: [
    { Key: first, Value: 0 },
    { Key: second, Value: null },
  ],
};

it('writes rows as keys and values, and may be sent twice', () => {
  expect(upsertData.encodeRequest({ body: write }).body).toStrictEqual(wire);
  expect(upsertData.safeToRepeat).toBe(true);
});

it('reads a row with no value as null', () => {
  const body = { ...wire, Rows: [{ key: first, value: 0 }, { Key: second }] };
  expect(upsertData.decodeRequest({ params: {}, body })).toEqual({ body: write });
});

it.each([
  [[[first, Infinity]], `rows[0].value is Infinity. Give a finite number or null for ${first}.`],
  [[[first, NaN]], 'rows[0].value is NaN'],
  [[[new Date(0), 1]], 'rows[0].time is a Date'],
  [[], 'Give at least one row'],
  [[null], 'rows[0].time is missing'],
  [{}, 'rows is an object. Give a list'],
  [undefined, 'rows is missing'],
])('refuses to write the rows %o', (rows, words) => {
  expect(() => upsertData.encodeRequest({ body: { ...write, rows } })).toThrow(words);
});

const envelope = { id: write.id, timezone: 'CET' };
const sent = (payload) => upsertData.encodeRequest({ body: { ...envelope, ...payload } }).body;

it.each([
  [
    { marketAssessment: [[first, { 'Feb-24': { settlement: 0, volumeGiven: 7 } }]] },
    {
      MarketAssessment: [
        { Key: first, Value: [{ Key: 'Feb-24', Value: { Settlement: 0, VolumeGiven: 7 } }] },
      ],
    },
  ],
  [
    { bidAsk: [[first, { ['__proto__']: { bestBidPrice: 1 } }]] },
    { BidAsk: [{ Key: first, Value: [{ Key: '__proto__', Value: { BestBidPrice: 1 } }] }] },
  ],
  [
    { auctionRows: [[first, { bid: [{ price: 9, quantity: 1, blockType: 'Block' }], offer: [] }]] },
    {
      AuctionRows: [
        {
          Key: first,
          Value: {
            BidTimestamp: first,
            Bid: [{ Price: 9, Quantity: 1, BlockType: 'Block' }],
            Offer: [],
          },
        },
      ],
    },
  ],
])('writes and reads %j', (payload, json) => {
  const body = { ID: wire.ID, Timezone: 'CET', ...json };
  expect(sent(payload)).toStrictEqual(body);
  expect(upsertData.decodeRequest({ params: {}, body }).body).toEqual({ ...envelope, ...payload });
});

it.each([
  [{ rows: write.rows, bidAsk: [[first, {}]] }, 'has rows and bidAsk'],
  [{ version: first, bidAsk: [[first, {}]] }, 'A version goes only with rows'],
  [{ bidAsk: [[first, { 'M+1': {} }]] }, '"M+1". A relative product is for reading only'],
  [{ bidAsk: [[first, { '*': {} }]] }, 'stands for all products'],
  [{ bidAsk: [[first, new Map()]] }, 'Give values by product'],
  [{ bidAsk: [[first, { A: { lastPrice: NaN } }]] }, 'bidAsk[0].value.A.lastPrice is NaN'],
  [{ marketAssessment: [[first, { A: { setlement: 1 } }]] }, 'no field "setlement"'],
  [{ auctionRows: [[first, { bids: [] }]] }, 'no field "bids". Use: bid, offer'],
  [{ auctionRows: [[first, { offer: [{ price: 1, quantity: -1 }] }]] }, 'offer[0].quantity is -1'],
  [{ auctionRows: [[first, { bid: [{ quantity: 1 }] }]] }, 'bid[0].price is missing'],
])('refuses to write %j', (payload, words) => {
  expect(() => sent(payload)).toThrow(words);
});
