import { describe, expect, it } from 'vitest';
import { ENTITY, hourly, LOAD, openService, refusal } from '../emulator.test-support.js';

const SEARCH = 'v2.1/marketdata/searchfacet?page=1&pageSize=10';

describe('entities', () => {
  it('registers a curve, and reads it back by id and by name', async () => {
    const service = openService();
    const given = { MarketDataName: 'A/B & c+d', Tags: [{ Key: 'Area', Value: ['North'] }] };
    const entity = {
      ...LOAD,
      ...given,
      MarketDataId: 100000001,
      ETag: expect.stringMatching(/./),
      Path: '/marketdata/system/Acme/A\\/B & c+d',
      Created: '2024-01-05T10:00:00.000Z',
      LastUpdated: '2024-01-05T10:00:00.000Z',
    };
    expect(await service.register({ ...given, MarketDataId: 0 })).toEqual(entity);
    expect(await service.get(`${ENTITY}/100000001`)).toEqual(entity);
    expect(await service.get(`${ENTITY}?provider=Acme&curveName=A%2FB+%26+c%2Bd`)).toEqual(entity);
  });

  it('spells out a missing rule, and leaves out a missing unit', async () => {
    const entity = await openService().register({ AggregationRule: null, UnitOfMeasure: {} });
    expect(entity.AggregationRule).toBe('Undefined');
    expect(entity).not.toHaveProperty('UnitOfMeasure');
  });

  it('answers 404 for an unknown curve', async () => {
    const { send, upsert } = openService();
    expect(await refusal(send(`${ENTITY}/7`), 404)).toContain('id 7');
    expect(await refusal(send(`${ENTITY}?provider=A&curveName=B`), 404)).toContain('A/B');
    expect(await refusal(upsert([['2024-01-01T00:00:00', 1]]), 404)).toContain('Acme/Load');
  });

  it('lets only one of two simultaneous registrations have a name', async () => {
    const { post } = openService();
    const answers = await Promise.all([post(ENTITY, LOAD), post(ENTITY, LOAD)]);
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
  });

  it.each([
    [{ OriginalTimezone: 'Mars/Olympus' }, 'Mars/Olympus'],
    [{ UnitOfMeasure: { Value: 'blorp' } }, 'blorp'],
    [{ OriginalGranularity: 'Season' }, 'Season'],
    [{ Type: undefined }, 'type is missing'],
    [{ ProviderName: 'a:b' }, 'a:b'],
    [{ MarketDataName: ' Load' }, 'space around'],
    [{ MarketDataId: 5 }, 'the service gives the id'],
  ])('refuses %j and registers nothing', async (fields, words) => {
    const service = openService();
    expect(await refusal(service.post(ENTITY, { ...LOAD, ...fields }))).toContain(words);
    expect((await service.get(SEARCH)).CountResults).toBe(0);
  });

  it('gives the range of the data in local dates, end excluded', async () => {
    const service = openService();
    await service.register();
    await service.write(hourly('2023-12-31T23:00Z', Array(48).fill(1)));
    expect(await service.get(`${ENTITY}/100000001`)).toMatchObject({
      DataRangeStart: '2024-01-01',
      DataRangeEnd: '2024-01-03',
      DataLastWritedAt: '2024-01-05T10:00:00.000Z',
    });
  });
});

describe('upsertdata', () => {
  const firstHours = async (service) =>
    (await service.values('Hour/2024-01-01/2024-01-02?id=100000001')).slice(0, 3);
  const withData = async () => {
    const service = openService();
    await service.register();
    await service.write(hourly('2024-01-01T00:00Z', [1, 2, 3]));
    return service;
  };

  it('answers 204 with no content type', async () => {
    const response = await (await withData()).upsert([['2024-01-01T00:00:00', 1]]);
    expect([response.status, response.headers.get('Content-Type')]).toEqual([204, null]);
  });

  it.each([
    [{}, [0, 2, 3]],
    [{ UpsertMode: 'Replace' }, [0, 2, 3]],
    [{ KeepNulls: true }, [0, null, 3]],
  ])('overwrites only the times given, with %j', async (fields, values) => {
    const service = await withData();
    await service.write(hourly('2024-01-01T00:00Z', [0, null]), fields);
    expect(await firstHours(service)).toEqual(values);
  });

  it('takes rows in any order and with offsets, and the last duplicate wins', async () => {
    const service = await withData();
    await service.write([
      ['2024-01-01T02:00:00.000000', 7],
      ['2024-01-01T00:00:00Z', 8],
      ['2024-01-01T03:00:00+01:00', 9],
    ]);
    expect(await firstHours(service)).toEqual([8, 2, 9]);
  });

  it.each([
    [['2024-01-01T01:30:00', 5], {}, /"2024-01-01T01:30:00".*2024-01-01T01:00:00 UTC/],
    [['2024-02-30T00:00:00', 5], {}, /"2024-02-30T00:00:00" is not a time/],
    [['2024-01-01T01:00:00', '5'], {}, /rows\[1\]\.value is "5"/],
    [['2024-01-01T01:00:00', 5], { Timezone: 'Europe/Berlin' }, /Set the timezone to UTC/],
    [['2024-01-01T01:00:00', 5], { Rows: [] }, /at least one row/],
  ])('refuses %j with %j, and writes none of the rows', async (row, fields, words) => {
    const service = await withData();
    const answer = service.upsert([['2024-01-01T00:00:00', 99], row], fields);
    expect(await refusal(answer)).toMatch(words);
    expect(await firstHours(service)).toEqual([1, 2, 3]);
  });

  it("takes a monthly curve's times in its own zone, on the first of a month", async () => {
    const service = openService();
    await service.register({ OriginalGranularity: 'Month' });
    const zone = { Timezone: 'Europe/Berlin' };
    expect(await refusal(service.upsert([['2024-02-01T00:00:00', 1]]))).toContain('Europe/Berlin');
    expect(await refusal(service.upsert([['2024-02-02T00:00:00', 1]], zone))).toContain(
      '2024-02-01',
    );
    await service.write([['2024-01-31T23:00:00Z', 4]], zone);
    expect(await service.values('Month/2024-01-01/2024-04-01?id=100000001')).toEqual([
      null,
      4,
      null,
    ]);
  });

  it('keeps every point of overlapping writes that span chunks and 1970', async () => {
    const service = openService();
    await service.register();
    const values = Array.from({ length: 4800 }, (_, hour) => hour);
    const rows = hourly('1969-10-01T00:00Z', values);
    await Promise.all([
      service.write(rows.filter((_, hour) => hour % 3 === 0)),
      service.write(rows.filter((_, hour) => hour % 3 !== 0 || hour > 4000)),
    ]);
    expect(await service.values('Hour/1969-10-01/1970-04-19?id=100000001')).toEqual(values);
    expect(await service.values('Hour/1969-12-31/1970-01-02?id=100000001')).toEqual(
      values.slice(2184, 2232),
    );
  });
});

describe('searchfacet', async () => {
  const service = openService();
  await service.register({ Tags: [{ Key: 'Area', Value: ['North'] }] });
  await service.register({ MarketDataName: 'Wind', Tags: [{ Key: 'Area', Value: ['South'] }] });
  await service.register({
    ProviderName: 'Zed',
    MarketDataName: 'Gas',
    ProviderDescription: 'Hub',
  });

  it.each([
    ['', ['Load', 'Wind', 'Gas']],
    ['&searchText=ACM+sou', ['Wind']],
    ['&searchText=hub', ['Gas']],
    ['&filters=Area:North&filters=Area:South', ['Load', 'Wind']],
    ['&filters=Area:North,ProviderName:Zed', []],
    ['&sorts=MarketDataName+desc', ['Wind', 'Load', 'Gas']],
    ['&page=2&pageSize=2', ['Gas']],
    ['&filters=&sorts=undefined&searchText=undefined', ['Load', 'Wind', 'Gas']],
  ])('finds curves by %j', async (params, names) => {
    const { Results } = await service.get(SEARCH + params);
    expect(Results.map((entity) => entity.MarketDataName)).toEqual(names);
  });

  it('counts curves and facets over all pages', async () => {
    const { CountResults, Facets } = await service.get(`${SEARCH}&pageSize=1`);
    expect(CountResults).toBe(3);
    expect(Facets).toContainEqual({
      FacetName: 'Area',
      FacetType: 'Tag',
      Values: [
        { Value: 'North', Count: 1 },
        { Value: 'South', Count: 1 },
      ],
    });
  });
});

it('sorts units by whether they convert to a target', async () => {
  const path = 'v2.1/uom/checkconversion?inputUnitsOfMeasure=MW,s&inputUnitsOfMeasure=kW%2Fs';
  expect(await openService().get(`${path}&targetUnitOfMeasure=kW`)).toEqual({
    TargetUnitOfMeasure: 'kW',
    ConvertibleInputUnitsOfMeasure: ['MW', 'kW/s'],
    NotConvertibleInputUnitsOfMeasure: ['s'],
  });
});
