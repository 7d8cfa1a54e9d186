import { expect, it } from 'vitest';
import { ROUTES } from '../route-table.js';

/** A thousand copies of a bad item, of which only the first few may be looked at. */
function badItems(item) {
  const items = Array.from({ length: 1000 }, () => item);
  return Object.defineProperty(items, 5, { get: () => expect.unreachable('It read on.') });
}

const write = (payload) => ({ ID: { Provider: 'A', Name: 'B' }, Timezone: 'UTC', ...payload });
const at = (Value) => [{ Key: '2024-01-01', Value }];

it.each([
  ['upsertData', 'rows[0].time', () => write({ Rows: badItems({}) })],
  ['upsertData', 'bidAsk[0].value.product', () => write({ BidAsk: at(badItems({})) })],
  ['upsertData', 'bid[0].price', () => write({ AuctionRows: at({ Bid: badItems({}) }) })],
  ['deleteData', 'product[0]', () => write({ Product: badItems('') })],
  ['performOperations', 'ids[0].id', () => ({ IDS: badItems({}), OperationList: [] })],
  ['upsertOffers', 'gmePublicOffer[0]', () => ({ GMEPublicOffer: badItems({}) })],
  ['updateRecords', 'records[0]', () => ({ records: badItems({}) })],
])('%s stops at the bad %s', (name, path, bodyOf) => {
  expect(() => ROUTES[name].decodeRequest({ params: {}, body: bodyOf() })).toThrow(path);
});
