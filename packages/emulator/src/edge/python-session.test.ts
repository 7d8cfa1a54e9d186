import { expect, it } from 'vitest';
import { ENTITY, openService, UPSERT } from '../emulator.test-support.js';
import { pairs } from '../routes/query.test-support.js';

const headers = {
  'X-Artesian-Agent': 'ArtesianSDK-Python:4.2.2,Linux,3.12',
  Accept: 'application/json',
  'Content-Type': 'application/json',
};
const SWITCHES = { DeferCommandExecution: false, DeferDataGeneration: true };
const at = (date, clock = '00:00') => `${date}T${clock}:00.000000`;
const byDate = (record) => pairs(record).map(({ Key, Value }) => ({ Key: at(Key), Value }));
const EVER = { RangeStart: at('0001-01-01'), RangeEnd: at('9999-12-31') };

/** Registers curves, and speaks about each in the URLs and JSON of the Python SDK. */
function openSession() {
  const { send } = openService({}, 'http://localhost/tenant//');
  const post = async (path, body, status) => {
    const response = await send(path, { method: 'POST', headers, body: JSON.stringify(body) });
    const text = await response.text();
    expect(response.status, text).toBe(status);
    return text && JSON.parse(text);
  };
  return async (Name, Type, fields = {}) => {
    const entity = { ProviderName: 'Acme', MarketDataName: Name, MarketDataId: 0, Type };
    const grid = { OriginalGranularity: 'Day', OriginalTimezone: 'CET' };
    const input = { ...entity, ...grid, AggregationRule: 'Undefined', ...fields };
    const id = (await post(ENTITY, input, 200)).MarketDataId;
    const envelope = { ID: { Name, Provider: 'Acme' }, ...SWITCHES };
    const defaults = { DownloadedAt: '2024-01-05T10:00:00.000000Z', KeepNulls: false };
    return {
      id,
      write: (body) => post(UPSERT, { ...envelope, ...defaults, Timezone: 'CET', ...body }, 204),
      erase: (body) => post('v2.1/marketdata/deletedata', { ...envelope, ...body }, 204),
      /** Each row as the values of some keys, joined by spaces. */
      read: async (path, params, keys) => {
        const response = await send(`query/v1.0/${path}?_=1&id=${id}${params}`, { headers });
        const rows = await response.json();
        expect(response.status, rows.detail).toBe(200);
        return rows.map((row) =>
          keys.map((key) => (key in row ? String(row[key]) : 'absent')).join(' '),
        );
      },
    };
  };
}

it('writes, aggregates and deletes hours across the autumn clock change', async () => {
  const load = await openSession()('Load', 'ActualTimeSerie', {
    OriginalGranularity: 'Hour',
    AggregationRule: 'AverageAndReplicate',
    UnitOfMeasure: 'MW',
  });
  // The values 1 to 72, from midnight CEST on 26 October.
  const Rows = Array.from({ length: 72 }, (_, hour) => ({
    Key: new Date(Date.UTC(2024, 9, 25, 22 + hour)).toISOString().replace('Z', '000'),
    Value: hour + 1,
  }));
  await load.write({ Timezone: 'UTC', Rows });
  const days = 'ts/Day/2024-10-26/2024-10-28';
  const energy = '&tz=CET&unitOfMeasure=MWh&aggregationRule=AggregationRule.SumAndDivide';
  expect(await load.read(days, '&tz=CET', ['D'])).toEqual(['12.5', '37']);
  expect(await load.read(days, energy, ['D'])).toEqual(['300', '925']);
  // 7 to 31, and 32 to 55.
  expect(await load.read(days, `${energy}&tr=GASDAY66`, ['T', 'E', 'D'])).toEqual([
    '2024-10-26T00:00:00+02:00 2024-10-27T06:00:00+01:00 475',
    '2024-10-27T00:00:00+02:00 2024-10-28T06:00:00+01:00 1044',
  ]);

  // With no zone this is CET, so both hours from 02:00 go: 27 and 28.
  await load.erase({ RangeStart: at('2024-10-27', '02:00'), RangeEnd: at('2024-10-27', '03:00') });
  expect(await load.read(days, energy, ['D'])).toEqual(['300', '870']);
  await load.erase(EVER);
  expect(await load.read(days, '', ['D'])).toEqual(['null', 'null']);
  expect(await load.read(days, '&fillerK=NoFill', ['D'])).toEqual([]);
});

it('uncovers older versions as newer ones are replaced and deleted', async () => {
  const plan = await openSession()('Plan', 'VersionedTimeSerie');
  const [early, late] = [at('2024-03-29', '06:00'), at('2024-03-29', '18:00')];
  await plan.write({ Version: early, Rows: byDate({ '2024-03-31': 1, '2024-04-01': 2 }) });
  await plan.write({ Version: late, Rows: byDate({ '2024-03-31': 10, '2024-04-01': 20 }) });
  await plan.write({ Version: late, UpsertMode: 'Replace', Rows: byDate({ '2024-04-01': 0 }) });
  const read = (selector) =>
    plan.read(`vts/${selector}/Day/2024-03-31/2024-04-02`, '', ['V', 'T', 'D']);
  const first = '2024-03-29T06:00:00 2024-03-31T00:00:00+01:00 1';
  const newest = '2024-03-29T18:00:00 2024-04-01T00:00:00+02:00 0';
  expect(await read('Muv')).toEqual([first, newest]);
  expect(await read('MostRecent/')).toEqual([
    '2024-03-29T18:00:00 2024-03-31T00:00:00+01:00 null',
    newest,
  ]);

  await plan.erase({ ...EVER, Version: late, Timezone: 'CET' });
  expect(await read('Version/2024-03-29T18:00:00')).toEqual([]);
  for (const selector of ['Muv', 'Last2', 'LastOfDays/2024-03-29/2024-03-30'])
    expect(await read(selector)).toEqual([
      first,
      '2024-03-29T06:00:00 2024-04-01T00:00:00+02:00 2',
    ]);
});

it.each([
  ['MarketAssessment', 'mas', 'Open', 'O'],
  ['BidAsk', 'ba', 'LastPrice', 'LP'],
])('rolls, replaces and deletes the products of a %s', async (type, route, field, key) => {
  const book = await openSession()('Book', type);
  const quotes = (april, may) =>
    pairs({ 'Apr-24': { [field]: april }, 'May-24': { [field]: may } });
  await book.write({ [type]: byDate({ '2024-03-31': quotes(1, 2), '2024-04-01': quotes(3, 4) }) });
  const read = (params) =>
    book.read(`${route}/2024-03-31/2024-04-02`, `&p=M%2B1%2CApr-24${params}`, ['PR', key]);
  expect(await read('')).toEqual(['M+1 1', 'M+1 4', 'Apr-24 1', 'Apr-24 3']);

  const onlyMay = byDate({ '2024-04-01': pairs({ 'May-24': { [field]: 5 } }) });
  await book.write({ [type]: onlyMay, UpsertMode: 'Replace' });
  expect(await read('')).toEqual(['M+1 1', 'M+1 5', 'Apr-24 1', 'Apr-24 absent']);
  await book.erase({ ...EVER, Product: ['Apr-24'] });
  expect(await read('&fillerK=NoFill')).toEqual(['M+1 5']);
  await book.erase({ ...EVER, Product: ['*'] });
  expect(await read('')).toEqual(['M+1 absent', 'M+1 absent', 'Apr-24 absent', 'Apr-24 absent']);
});

it('keeps the two auctions at 02:00 apart', async () => {
  const auction = await openSession()('Dam', 'Auction', { OriginalGranularity: 'Hour' });
  const round = (clock, Price) => ({
    Key: at('2024-10-27', clock),
    Value: {
      BidTimestamp: at('2020-01-01'),
      Offer: [{ Price: Price + 1, Quantity: 2 }],
      Bid: [{ Price, Quantity: 1 }],
    },
  });
  await auction.write({ Timezone: 'UTC', AuctionRows: [round('01:00', -5), round('00:00', 9)] });
  const read = () =>
    auction.read('auction/2024-10-27/2024-10-28', '&tz=CET', ['T', 'S', 'D', 'BT']);
  const summer = ['Bid 9', 'Offer 10'].map((level) => `2024-10-27T02:00:00+02:00 ${level} Single`);
  const winter = ['Bid -5', 'Offer -4'].map((level) => `2024-10-27T02:00:00+01:00 ${level} Single`);
  expect(await read()).toEqual([...summer, ...winter]);
  await auction.erase({ ...EVER, RangeEnd: at('2024-10-27', '01:00'), Timezone: 'UTC' });
  expect(await read()).toEqual(winter);
});

it('shows a delete from a source in the curves derived from it', async () => {
  const register = openSession();
  const [a, b] = [
    await register('A', 'ActualTimeSerie'),
    await register('B', 'VersionedTimeSerie'),
  ];
  await a.write({ Rows: byDate({ '2024-03-30': 0, '2024-03-31': 2 }) });
  await b.write({
    Version: at('2024-03-01'),
    Rows: byDate({ '2024-03-30': 10, '2024-04-01': 30 }),
  });
  const derive = (DerivedAlgorithm) =>
    register(DerivedAlgorithm, 'ActualTimeSerie', {
      DerivedCfg: { DerivedAlgorithm, OrderedReferencedMarketDataIds: [a.id, b.id], Version: 1 },
    });
  const [sum, coalesce] = [await derive('Sum'), await derive('Coalesce')];
  const read = (curve) => curve.read('ts/Day/2024-03-30/2024-04-03', '', ['D']);
  expect(await read(sum)).toEqual(['10', '2', '30', 'null']);
  expect(await read(coalesce)).toEqual(['0', '2', '30', 'null']);
  await a.erase(EVER);
  expect(await read(coalesce)).toEqual(['10', 'null', '30', 'null']);
});
