import { describe, expect, it } from 'vitest';
import { openService, refusal } from '../emulator.test-support.js';

const GME = 'gmepublicoffer/v2.0';
const TERMS = {
  Purpose: 'OFF',
  Status: 'ACC',
  Market: 'MGP',
  Zone: 'NORD',
  Scope: 'NULL',
  BAType: 'NULL',
};
const at = (Hour, Quantity, more = {}) => ({ Date: '2024-01-01', Hour, Quantity, ...more });
const group = (Data, more = {}) => ({
  ...TERMS,
  Type: 'REG',
  UnitReference: 'UP_1',
  Operator: 'Op One',
  Data,
  ...more,
});
const GAS = { GenerationType: 'GAS', From: '2024-01-01', To: '2024-01-02' };

function open(options = {}) {
  const { send, post, get } = openService(options);
  const upsert = (...GMEPublicOffer) => post(`${GME}/upsertdata`, { GMEPublicOffer });
  const mapping = (method, body?) =>
    send(`${GME}/unitconfigurationmappings/UP_1`, {
      method,
      body: body && JSON.stringify({ Unit: 'UP_1', ...body }),
    });
  return {
    upsert,
    mapping,
    send: (path) => send(`${GME}/${path}`),
    get: (path) => get(`${GME}/${path}`),
    write: async (...groups) => expect((await upsert(...groups)).status).toBe(204),
    column: async (key, query = '', day = '2024-01-01') =>
      (await get(`${GME}/extract/${day}/OFF/ACC?${query}`)).Data.map((offer) => offer[key]),
  };
}

describe('offers', () => {
  it('reads back every field under its wire name', async () => {
    const { write, get } = open();
    const datum = at(1, 0, {
      Quarter: 2,
      AwardedQuantity: 4,
      AwardedPrice: 90,
      EnergyPrice: -5,
      MeritOrder: 7,
      PartialQuantityAccepted: false,
      ADJQuantity: 3,
      ADJEnergyPrice: 80,
      TransactionReference: 't',
      GridSupplyPoint: 'g',
      Bilateral: true,
      SubmittedAt: '2023-12-31T10:00:00',
      Timestamp: '2023-12-31T11:00:00',
      PrezzoUnitario: 1,
      Period: 2,
      MinimumAcceptanceRatio: 0.5,
      Prodotto: 'p',
    });
    const shared = { Granularity: 'PT15', OfferType: 'B', BlockId: '9' };
    await write(group([datum], { ...shared, CODICE_OFFERTA: 5, Filename: 'a.xml' }));
    expect(await get('extract/2024-01-01/OFF/ACC?page=1&pageSize=10')).toEqual({
      Page: 1,
      PageSize: 10,
      Count: 1,
      IsCountPartial: false,
      Data: [
        {
          ...TERMS,
          ...shared,
          ...datum,
          Unit: 'UP_1',
          Operator: 'Op One',
          UnitType: 'UP',
          GenerationType: 'UNKNOWN',
        },
      ],
    });
  });

  it('keeps days, purposes and statuses apart', async () => {
    const { write, column } = open();
    await write(
      group([at(1, 1), at(1, 2, { Date: '2024-01-02' })]),
      group([at(1, 3)], { Purpose: 'BID' }),
      group([at(1, 4)], { Status: 'REJ' }),
    );
    expect(await column('Quantity')).toEqual([1]);
    expect(await column('Quantity', '', '2024-01-02')).toEqual([2]);
    expect(await column('Quantity', '', '2024-01-03')).toEqual([]);
  });

  it('replaces the periods written, and keeps several offers for one period', async () => {
    const { write, column } = open();
    await write(group([at(1, 1), at(1, 2), at(2, 3)]), group([at(1, 4)]));
    expect(await column('Quantity')).toEqual([1, 2, 4, 3]);
    await write(group([at(1, 9)]));
    expect(await column('Quantity')).toEqual([9, 3]);
  });

  it.each([
    ['operators=Op+One', [1]],
    ['operators=Due%2C+S.p.A.', [2]],
    ['operators=Op', []],
    ['unit=UP_1%2CUPV_3', [1, 3]],
    ['unit=UP_1&unit=UC_2', [1, 2]],
    ['market=MGP,MI1&zone=SUD', [2]],
    ['scope=GR1', [3]],
    ['baType=NETT', [3]],
    ['unitType=UC,UPV', [2, 3]],
    ['generationType=GAS', [1]],
    ['sort=Zone+desc&sort=quantity+desc', [3, 2, 1]],
    ['page=2&pageSize=2', [3]],
    ['page=3&pageSize=2', []],
  ])('answers %s', async (query, quantities) => {
    const { write, column, mapping } = open();
    await mapping('PUT', { Mappings: [GAS] });
    await write(
      group([at(1, 1)]),
      group([at(1, 2)], {
        UnitReference: 'UC_2',
        Operator: 'Due, S.p.A.',
        Market: 'MI1',
        Zone: 'SUD',
      }),
      group([at(1, 3)], {
        UnitReference: 'UPV_3',
        Operator: 'Tre',
        Market: 'MSD',
        Zone: 'SUD',
        Scope: 'GR1',
        BAType: 'NETT',
      }),
    );
    expect(await column('Quantity', query)).toEqual(quantities);
  });

  it('writes nothing if one group is at fault', async () => {
    const { upsert, column } = open();
    expect(
      await refusal(upsert(group([at(1, 1)]), group([at(1, 1, { Date: '2023-02-30' })]))),
    ).toContain('2023-02-30');
    expect(await column('Quantity')).toEqual([]);
  });

  it('refuses an unknown sort, and a page past the limit', async () => {
    const { write, send } = open({ limits: { responseRows: 1 } });
    await write(group([at(1, 1), at(2, 1)]));
    expect(await refusal(send('extract/2024-01-01/OFF/ACC?sort=Colour'))).toContain('"Colour"');
    expect(await refusal(send('extract/2024-01-01/OFF/ACC'))).toContain('limit is 1');
  });
});

it('lists each operator and unit once, filtered and sorted', async () => {
  const { write, get } = open();
  await write(group([at(1, 1)]), group([at(1, 1)], { UnitReference: 'UC_2' }));
  expect((await get('enums/operators?operatorFilter=op')).Data).toEqual([
    { Id: 1, Operator: 'Op One' },
  ]);
  expect(await get('enums/units?page=1&pageSize=1&sort=Id%20desc')).toMatchObject({
    Count: 2,
    Data: [{ Id: 2, Unit: 'UC_2' }],
  });
  expect((await get('enums/units?unitFilter=UP')).Data).toEqual([{ Id: 1, Unit: 'UP_1' }]);
});

describe('unit mappings', () => {
  it('gives offers their generation type up to, but not on, the end date', async () => {
    const { write, column, mapping } = open();
    await write(group([at(1, 1), at(1, 1, { Date: '2024-01-02' })]));
    await mapping('PUT', { Mappings: [GAS] });
    expect(await column('GenerationType')).toEqual(['GAS']);
    expect(await column('GenerationType', '', '2024-01-02')).toEqual(['UNKNOWN']);
  });

  it('checks the ETag if there is one', async () => {
    const { mapping } = open();
    const { ETag } = await (await mapping('PUT', { Mappings: [GAS], ETag: null })).json();
    expect((await mapping('PUT', { Mappings: [], ETag })).status).toBe(200);
    await refusal(mapping('PUT', { Mappings: [GAS], ETag }), 412);
    expect(await (await mapping('GET')).json()).toEqual({
      Unit: 'UP_1',
      Mappings: [],
      ETag: expect.any(String),
    });
  });

  it('deletes, and then answers 404', async () => {
    const { mapping, get } = open();
    await mapping('PUT', { Mappings: [GAS] });
    expect((await get('unitconfigurationmappings')).Data).toMatchObject([
      { Unit: 'UP_1', Mappings: [GAS] },
    ]);
    expect((await mapping('DELETE')).status).toBe(204);
    await refusal(mapping('GET'), 404);
    await refusal(mapping('DELETE'), 404);
  });

  it.each([
    [{ Mappings: [GAS, GAS] }, 'Two mappings cover 2024-01-01'],
    [{ Mappings: [{ ...GAS, To: GAS.From }] }, 'Give a later end'],
    [{ Mappings: [], Unit: 'UP_2' }, '"UP_2"'],
  ])('refuses %j', async (body, detail) => {
    expect(await refusal(open().mapping('PUT', body))).toContain(detail);
  });
});
