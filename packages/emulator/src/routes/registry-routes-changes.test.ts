import { describe, expect, it } from 'vitest';
import { ENTITY, hourly, LOAD, NOW, openService, refusal } from '../emulator.test-support.js';

const [A, B, C] = [100000001, 100000002, 100000003];
const TRANSFORMS = 'v2.1/timeTransform/entity';
const SHIFT = {
  Type: 'SimpleShift',
  ID: 0,
  Name: 'Shift',
  Period: 'Day',
  PositiveShift: 'PT3H',
  NegativeShift: '',
};
const DAY = 'Hour/2024-01-01/2024-01-02?fillerK=NoFill&id=';
const cfg = (DerivedAlgorithm, ...ids) => ({
  DerivedAlgorithm,
  Version: 1,
  OrderedReferencedMarketDataIds: ids,
});
const inUnit = (Value) => ({ UnitOfMeasure: { Value } });

function open(options = {}) {
  const service = openService(options);
  const put = (path, body) => service.send(path, { method: 'PUT', body: JSON.stringify(body) });
  const read = (id) => service.get(`${ENTITY}/${id}`);
  return {
    ...service,
    put,
    read,
    remove: (path) => service.send(path, { method: 'DELETE' }),
    change: async (id, fields) => put(`${ENTITY}/${id}`, { ...(await read(id)), ...fields }),
    derive: (MarketDataName, DerivedCfg, fields = {}) =>
      service.post(ENTITY, { ...LOAD, MarketDataName, DerivedCfg, ...fields }),
    operate: (IDS, ...OperationList) =>
      service.post('v2.1/marketdata/operations', { IDS, OperationList }),
  };
}

async function ok(answer) {
  const response = await answer;
  const body = await response.json();
  expect(response.status, body.detail).toBe(200);
  return body;
}

describe('Register, update', () => {
  it('replaces the entry, and keeps its data and history', async () => {
    let now = NOW;
    const service = open({ now: () => now });
    const first = await service.register({ ProviderDescription: 'Old', TransformID: 1 });
    await service.write(hourly('2024-01-01T00:00:00Z', [1]));
    now += 1000;
    const updated = await ok(service.put(`${ENTITY}/${A}`, { ...LOAD, MarketDataId: 0 }));
    expect(updated).toEqual({
      ...LOAD,
      MarketDataId: A,
      ETag: expect.not.stringContaining(first.ETag),
      Tags: [],
      Path: '/marketdata/system/Acme/Load',
      Created: '2024-01-05T10:00:00.000Z',
      DataLastWritedAt: '2024-01-05T10:00:00.000Z',
      LastUpdated: '2024-01-05T10:00:01.000Z',
      DataRangeStart: '2024-01-01',
      DataRangeEnd: '2024-01-02',
    });
  });

  it('lets one of two updates from the same ETag through', async () => {
    const service = open();
    const entry = await service.register();
    const answers = await Promise.all([1, 2].map(() => service.put(`${ENTITY}/${A}`, entry)));
    expect(answers.map((answer) => answer.status).sort()).toEqual([200, 412]);
  });

  it('refuses another type or granularity, a taken name and an unknown transform', async () => {
    const service = open();
    const entry = await service.register();
    await service.register({ MarketDataName: 'Wind' });
    expect(await refusal(service.change(A, { Type: 'Auction' }))).toContain('to Auction');
    expect(await refusal(service.change(A, { OriginalGranularity: 'Day' }))).toContain('to Day');
    expect(await refusal(service.change(A, { TransformID: 9 }))).toContain('no time transform 9');
    await refusal(service.change(A, { MarketDataName: 'Wind' }), 409);
    await refusal(service.put(`${ENTITY}/${C}`, LOAD), 404);
    expect(await service.read(A)).toEqual(entry);
  });

  it('frees the old name on a rename', async () => {
    const service = open();
    await service.register();
    await ok(service.change(A, { MarketDataName: 'Demand' }));
    expect((await service.get(`${ENTITY}?provider=Acme&curveName=Demand`)).MarketDataId).toBe(A);
    expect((await service.register()).MarketDataId).toBe(B);
  });

  it('deletes with a bare 204, and never gives the id again', async () => {
    const service = open();
    await service.register();
    await service.write(hourly('2024-01-01T00:00:00Z', [1]));
    const answer = await service.remove(`${ENTITY}/${A}`);
    expect([answer.status, answer.headers.get('Content-Type')]).toEqual([204, null]);
    await refusal(service.remove(`${ENTITY}/${A}`), 404);
    expect((await service.register()).MarketDataId).toBe(B);
    expect(await service.values(`${DAY}${A},${B}`)).toEqual([]);
  });
});

describe('relabelling', () => {
  it('keeps values and instants under a new unit and zone', async () => {
    const service = open();
    await service.register();
    await service.write(hourly('2024-01-01T05:00:00Z', [2000]));
    await ok(service.change(A, { ...inUnit('kW'), OriginalTimezone: 'America/New_York' }));
    expect(await service.get(`query/v1.0/ts/${DAY}${A}&unitOfMeasure=MW`)).toMatchObject([
      { S: expect.stringContaining('2024-01-01T05:00:00'), D: 2 },
    ]);
  });

  it('refuses a zone whose hours start at other instants, until the data is gone', async () => {
    const service = open();
    await service.register();
    await service.write(hourly('2024-01-01T05:00:00Z', [1]));
    const kolkata = { OriginalTimezone: 'Asia/Kolkata' };
    expect(await refusal(service.change(A, kolkata))).toContain('2024-01-01T05:00:00 UTC');
    await service.post('v2.1/marketdata/deletedata', {
      ID: { Provider: 'Acme', Name: 'Load' },
      RangeStart: '2024-01-01T00:00:00',
      RangeEnd: '2024-01-02T00:00:00',
    });
    await ok(service.change(A, kolkata));
    await service.write(hourly('2024-01-01T05:30:00Z', [1]));
  });

  it('refuses a zone that skipped a stored date', async () => {
    const service = open();
    await service.register({ OriginalGranularity: 'Day', OriginalTimezone: 'UTC' });
    await service.write([['2011-12-30T00:00:00', 1]]);
    expect(await refusal(service.change(A, { OriginalTimezone: 'Pacific/Apia' }))).toContain(
      '2011-12-30',
    );
    expect((await ok(service.change(A, { OriginalTimezone: 'Asia/Kolkata' }))).DataRangeStart).toBe(
      '2011-12-30',
    );
  });
});

describe('Derived', () => {
  it('refuses unknown, unconvertible and mistyped sources, and registers nothing', async () => {
    const service = open();
    await service.register(inUnit('EUR'));
    await service.register({ MarketDataName: 'Book', Type: 'BidAsk' });
    expect(await refusal(service.derive('X', cfg('Sum', 7)))).toContain('no curve 7');
    expect(await refusal(service.derive('X', cfg('Sum', A)))).toContain('is in EUR');
    expect(await refusal(service.derive('X', cfg('Coalesce', B)))).toContain('BidAsk');
    await refusal(service.send(`${ENTITY}?provider=Acme&curveName=X`), 404);
  });

  it('refuses a cycle by either route', async () => {
    const service = open();
    await service.register();
    await ok(service.derive('B', cfg('Sum', A)));
    await ok(service.derive('C', cfg('Sum', B, A)));
    const configure = (body) =>
      service.post(`${ENTITY}/${B}/updateDerivedConfiguration?force=false`, body);
    expect(await refusal(configure(cfg('Sum', A, C)))).toContain('cycle');
    expect(await refusal(configure(cfg('Sum', B)))).toContain('cycle');
    expect(await refusal(service.change(A, { DerivedCfg: cfg('Sum', C) }))).toContain('cycle');
    expect(await refusal(configure(cfg('Coalesce', A)))).toContain('cannot change to Coalesce');
  });

  it('guards a source against a unit that does not convert', async () => {
    const service = open();
    await service.register();
    await ok(service.derive('Total', cfg('Sum', A)));
    await refusal(service.change(A, inUnit('EUR')));
    await ok(
      service.operate([{ ID: A }, { ID: B }], {
        Type: 'UpdateUnitOfMeasure',
        Params: { Value: { Value: 'EUR' } },
      }),
    );
  });

  it('lets a source be deleted, and marks the sum that then lacks it', async () => {
    const service = open();
    await service.register();
    await service.register({ MarketDataName: 'Wind' });
    await service.write(hourly('2024-01-01T00:00:00Z', [3]));
    const total = await ok(service.derive('Total', cfg('Sum', A, B)));

    expect((await service.remove(`${ENTITY}/${B}`)).status).toBe(204);
    const [row] = await service.get(
      `query/v1.0/ts/Hour/2024-01-01/2024-01-02?id=${total.MarketDataId}`,
      { Accept: 'application/vnd.wellhead+json' },
    );
    expect(row).toMatchObject({ D: 3, Coverage: 0.5 });
    expect((await service.remove(`${ENTITY}/${total.MarketDataId}`)).status).toBe(204);
  });

  it('stores a Transform, and keeps it through an update that leaves it out', async () => {
    const service = open();
    await service.register();
    const sql = { ...cfg('Transform', A), Transform: 'SELECT Time, Value*2 AS Value FROM $table' };
    await ok(service.derive('Twice', sql));
    expect((await ok(service.change(B, { DerivedCfg: undefined }))).DerivedCfg).toEqual(sql);
  });

  it('does not hide stored data behind a configuration', async () => {
    const service = open();
    await service.register();
    await service.register({ MarketDataName: 'Wind' });
    await service.write(hourly('2024-01-01T00:00:00Z', [1]));
    expect(await refusal(service.change(A, { DerivedCfg: cfg('Sum', B) }))).toContain('holds data');
  });
});

describe('operations', () => {
  const tag = (Type, TagKey, TagValue) => ({ Type, Params: { TagKey, TagValue } });
  const set = (what, Value) => ({ Type: `Update${what}`, Params: { Value } });

  it('applies each kind in order', async () => {
    const service = open();
    const { ETag } = await service.register({
      TransformID: 1,
      Tags: [{ Key: 'Old', Value: ['x'] }],
    });
    const entries = await ok(
      service.operate(
        [{ ID: A, ETag }],
        tag('EnableTag', '__proto__', 'North'),
        tag('EnableTag', '__proto__', 'North'),
        tag('DisableTag', 'Old', 'x'),
        set('AggregationRule', 'SumAndDivide'),
        set('TimeTransformID', null),
        set('OriginalTimeZone', 'UTC'),
        set('ProviderDescription', 'New'),
        set('UnitOfMeasure', { Value: 'MWh' }),
      ),
    );
    expect(entries).toMatchObject([
      {
        Tags: [{ Key: '__proto__', Value: ['North'] }],
        AggregationRule: 'SumAndDivide',
        OriginalTimezone: 'UTC',
        ProviderDescription: 'New',
        ...inUnit('MWh'),
      },
    ]);
    expect(entries[0]).not.toHaveProperty('TransformID');
    expect(await service.read(A)).toEqual(entries[0]);
  });

  it('changes no curve if one is refused', async () => {
    const service = open();
    const entry = await service.register();
    await service.register({ MarketDataName: 'Fwd', Type: 'MarketAssessment' });
    const gasDay = set('TimeTransformID', 1);
    await refusal(service.operate([{ ID: A }, { ID: B }], gasDay));
    await refusal(service.operate([{ ID: A }, { ID: B, ETag: 'old' }], gasDay), 412);
    await refusal(service.operate([{ ID: A }, { ID: C }], gasDay), 404);
    expect(await service.read(A)).toEqual(entry);
  });
});

describe('time transforms', () => {
  it('has two system transforms, which cannot be changed', async () => {
    const service = open();
    const system = {
      Type: 'SimpleShift',
      ETag: '00000000-0000-0000-0000-000000000000',
      DefinedBy: 'System',
    };
    await ok(service.post(TRANSFORMS, SHIFT));
    expect((await service.get(`${TRANSFORMS}?page=1&pageSize=10&userDefined=false`)).Data).toEqual([
      {
        ...system,
        ID: 1,
        Name: 'GASDAY66',
        Period: 'Day',
        PositiveShift: 'PT6H',
        NegativeShift: '',
      },
      {
        ...system,
        ID: 2,
        Name: 'THERMALYEAR',
        Period: 'Year',
        PositiveShift: '',
        NegativeShift: 'P3M',
      },
    ]);
    await refusal(service.put(`${TRANSFORMS}/1`, SHIFT));
    await refusal(service.remove(`${TRANSFORMS}/2`));
    await refusal(service.post(TRANSFORMS, { ...SHIFT, Name: 'gasday66' }), 409);
    await refusal(service.post(TRANSFORMS, { ...SHIFT, Name: '66' }));
  });

  it('shows a curve its current transform, and keeps one that is in use', async () => {
    const service = open();
    const shift = await ok(service.post(TRANSFORMS, SHIFT));
    await service.register({ TransformID: 3 });
    const later = await ok(service.put(`${TRANSFORMS}/3`, { ...shift, PositiveShift: 'PT4H' }));
    await refusal(service.put(`${TRANSFORMS}/3`, shift), 412);
    expect((await service.read(A)).Transform).toEqual(later);
    expect(await refusal(service.remove(`${TRANSFORMS}/3`), 409)).toContain('Acme/Load');
    await ok(service.change(A, { TransformID: null }));
    expect((await service.remove(`${TRANSFORMS}/3`)).status).toBe(204);
  });
});

describe('Count', () => {
  it('is the number of items on all pages', async () => {
    const service = open();
    for (const Name of ['a', 'b', 'c'])
      await ok(service.post('v2.1/filter', { Name, SearchText: 'x' }));
    expect(await service.get('v2.1/filter?page=2&pageSize=2')).toEqual({
      Page: 2,
      PageSize: 2,
      Count: 3,
      IsCountPartial: false,
      Data: [{ Id: 3, Name: 'c', SearchText: 'x', Filters: [], ETag: expect.any(String) }],
    });
  });
});

describe('Search', () => {
  it("runs a custom filter as a saved search, narrowed to the route's type", async () => {
    const service = open();
    const Tags = [{ Key: 'Area', Value: ['North'] }];
    const filter = await ok(service.post('v2.1/filter', { Name: 'North', Filters: Tags }));
    await service.register({ Tags });
    await service.register({ MarketDataName: 'Wind' });
    await service.register({ MarketDataName: 'Book', Type: 'BidAsk', Tags });
    const found = async () =>
      (await service.get('query/v1.0/ts/Day/2024-01-01/2024-01-02?filterId=1')).map(
        (row) => row.ID,
      );
    expect(await found()).toEqual([A]);
    await ok(service.put('v2.1/filter/1', { ...filter, Filters: [], SearchText: 'WIN' }));
    await refusal(service.put('v2.1/filter/1', filter), 412);
    expect(await found()).toEqual([B]);
  });

  it('leaves out the transform with doNotLoadAdditionalInfo', async () => {
    const service = open();
    await service.register({ TransformID: 2 });
    const find = async (skip) =>
      (
        await service.get(
          `v2.1/marketdata/searchfacet?page=1&pageSize=1&doNotLoadAdditionalInfo=${skip}`,
        )
      ).Results[0];
    expect((await find(false)).Transform.Name).toBe('THERMALYEAR');
    expect(await find(true)).not.toHaveProperty('Transform');
  });
});
