import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { deleteData, readCurveRange, upsertData } from '../index.js';

const recorded = JSON.parse(
  readFileSync(new URL('../../fixtures/recorded-requests.json', import.meta.url), 'utf8'),
);
const requestOf = (call) =>
  recorded.requests.find((item) => item.sdk === 'python' && item.call === call);
const midnight = '2024-01-01T00:00:00.000000';

it.each([
  [
    'upsert versioned, Replace',
    { version: '2024-01-01T06:00:00.000000', upsertMode: 'Replace', rows: [[midnight, 1.5]] },
  ],
  [
    'upsert assessment',
    {
      marketAssessment: [
        [
          midnight,
          {
            'Feb-24': {
              settlement: 1,
              open: 2,
              close: 3,
              high: 4,
              low: 5,
              volumePaid: 6,
              volumeGiven: 7,
              volume: 8,
            },
            2025: { open: 2.5 },
          },
        ],
      ],
    },
  ],
  [
    'upsert bid/ask',
    {
      bidAsk: [
        [
          midnight,
          {
            'Feb-24': {
              bestBidPrice: 1,
              bestAskPrice: 2,
              bestBidQuantity: 3,
              bestAskQuantity: 4,
              lastPrice: 5,
              lastQuantity: 6,
            },
            'Mar-24': { lastPrice: 2.5 },
          },
        ],
      ],
    },
  ],
  [
    'upsert auction',
    {
      auctionRows: [
        [midnight, { bid: [{ price: 9, quantity: 1 }], offer: [{ price: 11, quantity: 2 }] }],
      ],
    },
  ],
  ['delete data, range only', { rangeStart: midnight, rangeEnd: '2024-01-02T00:00:00.000000' }],
  ['delete data, zone and version', { timezone: 'CET', version: '2024-01-01T06:00:00.000000' }],
  [
    'delete data, all products, widest range',
    { product: ['*'], rangeStart: '0001-01-01T00:00:00.000000' },
  ],
])("reads the Python SDK's %s", (call, meaning) => {
  const route = call.startsWith('upsert') ? upsertData : deleteData;
  const { body } = route.decodeRequest({ params: {}, body: requestOf(call).body });
  expect(body).toMatchObject({ id: { provider: 'Acme', name: 'Load' }, ...meaning });
});

it('asks for curve ranges as the Python SDK does', () => {
  const query = { product: 'M+1', versionFrom: '2024-01-01', versionTo: '2024-02-01T12:00:00' };
  const { url } = readCurveRange.encodeRequest({ id: 100000001, page: 1, pageSize: 10, ...query });
  const parts = (text) => text.replace('/tenant//', '').split(/[?&]/).sort();
  expect(parts(url)).toEqual(parts(requestOf('curve range, product and versions').url));
});
