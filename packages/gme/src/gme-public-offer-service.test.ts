import { createEmulator } from '@wellhead/emulator';
import { ConflictError, NotFoundError, ValidationError } from '@wellhead/http';
import { describe, expect, it, vi } from 'vitest';
import { GMEPublicOfferService } from './index.js';

const TERMS = {
  purpose: 'OFF',
  status: 'ACC',
  market: 'MGP',
  zone: 'NORD',
  scope: 'NULL',
  baType: 'NULL',
};
const group = (name, hours) => ({
  ...TERMS,
  type: 'REG',
  unitReference: `UP_${name}`,
  operator: name,
  data: hours.map((hour) => ({ date: '2024-01-01', hour, quantity: 10 * hour })),
});

function open(answer = createEmulator().fetch) {
  const fetch = vi.fn(answer);
  const gme = new GMEPublicOfferService({ baseUrl: 'http://127.0.0.1/', fetch });
  return {
    gme,
    fetch,
    day: gme.createQuery().forDate('2024-01-01').forPurpose('OFF').forStatus('ACC'),
  };
}

async function collect(items, key) {
  const values = [];
  for await (const item of items) values.push(item[key]);
  return values;
}

describe('queries', () => {
  it('reads back what was written', async () => {
    const { gme, day } = open();
    await gme.upsertData({ gmePublicOffer: [group('A', [1]), group('B, S.p.A. & C', [2])] });
    expect((await day.forOperators(['B, S.p.A. & C']).execute()).data).toEqual([
      {
        ...TERMS,
        date: '2024-01-01',
        hour: 2,
        quantity: 20,
        operator: 'B, S.p.A. & C',
        unit: 'UP_B, S.p.A. & C',
        unitType: 'UP',
        generationType: 'UNKNOWN',
      },
    ]);
  });

  it('streams every page, and reads none ahead', async () => {
    const { gme, day, fetch } = open();
    await gme.upsertData({ gmePublicOffer: [group('A', [1, 2, 3, 4, 5])] });
    const paged = day.withSort(['Hour desc']).withPagination(1, 2);
    expect(await collect(paged.stream(), 'hour')).toEqual([5, 4, 3, 2, 1]);
    fetch.mockClear();
    for await (const _ of paged.stream()) break;
    expect(fetch).toHaveBeenCalledOnce();
  });

  it('leaves a query as it was when a branch or a list changes', async () => {
    const zones = ['NORD'];
    const north = open().day.forZone(zones);
    zones.push('SUD');
    north.forMarket(['MGP']);
    expect(await north.toRequests()).toEqual([
      { method: 'GET', url: 'gmepublicoffer/v2.0/extract/2024-01-01/OFF/ACC?zone=NORD' },
    ]);
  });

  it('sends the members that the Python SDK cannot', async () => {
    const query = open()
      .day.forDate({ toISODate: () => '2024-03-31' })
      .forStatus('PREJ')
      .forMarket(['AFRE'])
      .forScope(['NULL'])
      .forUnitType(['UNKNOWN']);
    expect((await query.toRequests())[0].url).toBe(
      'gmepublicoffer/v2.0/extract/2024-03-31/OFF/PREJ?market=AFRE&scope=NULL&unitType=UNKNOWN',
    );
  });
});

it('iterates operators, units and mappings', async () => {
  const { gme } = open();
  await gme.upsertData({ gmePublicOffer: ['A', 'B', 'C'].map((name) => group(name, [1])) });
  await gme.upsertUnitConfigurationMapping({ unit: 'UP/1 ?', mappings: [] });
  expect(await collect(gme.iterateOperators({ pageSize: 2 }), 'operator')).toEqual(['A', 'B', 'C']);
  expect(await collect(gme.iterateUnits({ unitFilter: '_b' }), 'unit')).toEqual(['UP_B']);
  expect(await collect(gme.iterateUnitConfigurationMappings(), 'unit')).toEqual(['UP/1 ?']);
});

it('loses no item if Count is the number of pages', async () => {
  const { gme } = open(async (request) => {
    const Page = Number(new URL(request.url).searchParams.get('page'));
    const Data = ([[1, 2], [3]][Page - 1] ?? []).map((Id) => ({ Id, Unit: 'UP' }));
    return Response.json({ Page, PageSize: 2, Count: 2, IsCountPartial: false, Data });
  });
  expect(await collect(gme.iterateUnits({ pageSize: 2 }), 'id')).toEqual([1, 2, 3]);
});

it('keeps a mapping by its ETag until it is deleted', async () => {
  const { gme } = open();
  const first = await gme.upsertUnitConfigurationMapping({ unit: 'UP_1', mappings: [] });
  const second = await gme.upsertUnitConfigurationMapping(first);
  await expect(gme.upsertUnitConfigurationMapping(first)).rejects.toBeInstanceOf(ConflictError);
  expect(await gme.readUnitConfigurationMapping('UP_1')).toEqual(second);
  await gme.deleteUnitConfigurationMapping('UP_1');
  expect(await gme.readUnitConfigurationMapping('UP_1')).toBeNull();
  await expect(gme.deleteUnitConfigurationMapping('UP_1')).rejects.toBeInstanceOf(NotFoundError);
});

it('sends an upsert under its wire names', async () => {
  let body: unknown;
  const { gme } = open(async (request) => {
    body = await request.json();
    return new Response(null, { status: 204 });
  });
  const codes = {
    marketParticipantXrefNo: 'x',
    balancedReferenceNo: 'b',
    codiceOfferta: 7,
    storageSource: 's',
  };
  await gme.upsertData({
    gmePublicOffer: [{ ...group('A', [1]), ...codes }],
    deferDataGeneration: false,
  });
  expect(body).toEqual({
    GMEPublicOffer: [
      {
        Purpose: 'OFF',
        Type: 'REG',
        Status: 'ACC',
        Market: 'MGP',
        UnitReference: 'UP_A',
        Zone: 'NORD',
        Operator: 'A',
        Scope: 'NULL',
        BAType: 'NULL',
        Data: [{ Date: '2024-01-01', Hour: 1, Quantity: 10 }],
        MARKET_PARTECIPANT_XREF_NO: 'x',
        BALANCED_REFERENCE_NO: 'b',
        CODICE_OFFERTA: 7,
        STORAGE_SOURCE: 's',
      },
    ],
    DeferCommandExecution: true,
    DeferDataGeneration: false,
  });
});

it.each([
  [
    'Call forDate() and forStatus() before execute().',
    ({ gme }) => gme.createQuery().forPurpose('BID').execute(),
  ],
  ['a Date', ({ day }) => day.forDate(new Date(0))],
  ['2023-02-30', ({ day }) => day.forDate('2023-02-30').execute()],
  ['an empty list', ({ day }) => day.forZone([])],
  ['"NORTH"', ({ day }) => day.forZone(['NORTH']).execute()],
  ['page is 0', ({ day }) => day.withPagination(0, 10).execute()],
  ['gmePublicOffer is an empty list', ({ gme }) => gme.upsertData({ gmePublicOffer: [] })],
  ['data is an empty list', ({ gme }) => gme.upsertData({ gmePublicOffer: [group('A', [])] })],
  ['operator is ""', ({ gme }) => gme.upsertData({ gmePublicOffer: [group('', [1])] })],
  ['no field "filter"', ({ gme }) => gme.readUnits({ filter: 'UP' })],
  [
    'no field "price"',
    ({ gme }) =>
      gme.upsertData({
        gmePublicOffer: [{ ...group('A', []), data: [{ date: '2024-01-01', price: 1 }] }],
      }),
  ],
  ['".."', ({ gme }) => gme.deleteUnitConfigurationMapping('..')],
])('refuses before sending: %s', async (message, call) => {
  const service = open();
  const error = await (async () => call(service))().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ValidationError);
  expect(error.message).toContain(message);
  expect(service.fetch).not.toHaveBeenCalled();
});
