import { describe, expect, it } from 'vitest';
import { hourly, openService, refusal } from '../emulator.test-support.js';

const TS = 'query/v1.0/ts';
const BERLIN = 'id=100000001&tz=Europe/Berlin';
const ENERGY = 'unitOfMeasure=MWh&aggregationRule=SumAndDivide';

/** 10 MW for some hours. */
async function steadyLoad(start, hours, fields = {}) {
  const service = openService();
  await service.register(fields);
  await service.write(hourly(start, Array(hours).fill(10)));
  return service;
}

async function dailyCurve(zone, rows, fields = {}) {
  const service = openService();
  await service.register({ OriginalGranularity: 'Day', OriginalTimezone: zone, ...fields });
  await service.write(rows, { Timezone: zone });
  return service;
}

describe('clock changes', () => {
  it('gives a 23-hour day its energy and true bounds', async () => {
    const service = await steadyLoad('2024-03-29T23:00Z', 71);
    expect(await service.get(`${TS}/Day/2024-03-31/2024-04-01?${BERLIN}&${ENERGY}`)).toEqual([
      {
        P: 'Acme',
        C: 'Load',
        ID: 100000001,
        T: '2024-03-31T00:00:00+01:00',
        D: 230,
        S: '2024-03-31T00:00:00+01:00',
        E: '2024-04-01T00:00:00+02:00',
      },
    ]);
  });

  it('gives a 25-hour day its energy and both of its 02:00 hours', async () => {
    const service = await steadyLoad('2024-10-25T22:00Z', 73);
    expect(await service.values(`Day/2024-10-26/2024-10-29?${BERLIN}&${ENERGY}`)).toEqual([
      240, 250, 240,
    ]);
    const hours = await service.get(`${TS}/Hour/2024-10-27/2024-10-28?${BERLIN}`);
    expect(hours).toHaveLength(25);
    expect([hours[2].T, hours[3].T]).toEqual([
      '2024-10-27T02:00:00+02:00',
      '2024-10-27T02:00:00+01:00',
    ]);
  });

  it('has no row for a date that the zone skipped, nor for the day before the window', async () => {
    const service = await dailyCurve('Pacific/Apia', [
      ['2011-12-29', 1],
      ['2011-12-31', 2],
    ]);
    expect(await service.values('Day/2011-12-29/2012-01-01?id=100000001')).toEqual([1, 2]);
    expect(await service.values('Day/2011-12-30/2012-01-01?id=100000001')).toEqual([2]);
    expect(await service.values('Day/2011-12-30/2011-12-31?id=100000001')).toEqual([]);
  });
});

describe('Aggregation', () => {
  const day = `Day/2024-01-01/2024-01-02?${BERLIN}`;

  it('is the registered one unless overridden, even where that is 24 times too small', async () => {
    const service = await steadyLoad('2023-12-31T23:00Z', 24);
    expect(await service.values(`${day}&unitOfMeasure=MWh`)).toEqual([10]);
    expect(await service.values(`${day}&unitOfMeasure=MWh&aggregationRule=Undefined`)).toEqual([
      10,
    ]);
    expect(await service.values(`${day}&${ENERGY}`)).toEqual([240]);
  });

  it('is never guessed: without one, only the original granularity can be read', async () => {
    const service = await steadyLoad('2023-12-31T23:00Z', 24, { AggregationRule: 'Undefined' });
    expect(await service.values(`Hour/2024-01-01/2024-01-02?${BERLIN}&unitOfMeasure=kWh`)).toEqual(
      Array(24).fill(10000),
    );
    expect(await refusal(service.send(`${TS}/${day}`))).toContain('SumAndDivide');
    expect(await service.values(`${day}&${ENERGY}`)).toEqual([240]);
  });
});

describe('Day/CET series with `tz=UTC`', () => {
  const days = [
    ['2024-03-30T00:00:00', 1],
    ['2024-03-31T00:00:00', 10],
    ['2024-04-01T00:00:00', 100],
  ];

  it.each([
    ['', '+01:00'],
    ['&tz=UTC', '+00:00'],
    ['&tz=Pacific/Kiritimati', '+14:00'],
    ['&tz=Etc/GMT+12', '-12:00'],
  ])("keeps the date, and the source's 23 hours, with %j", async (zone, offset) => {
    const service = await dailyCurve('Europe/Berlin', days);
    expect(
      await service.get(`${TS}/Day/2024-03-31/2024-04-01?id=100000001&${ENERGY}${zone}`),
    ).toMatchObject([{ T: `2024-03-31T00:00:00${offset}`, D: 230 }]);
  });

  it('adds days up to the months of their dates in any zone', async () => {
    const service = await dailyCurve('Europe/Berlin', days);
    expect(
      await service.values(`Month/2024-03-01/2024-05-01?id=100000001&tz=America/Denver&${ENERGY}`),
    ).toEqual([254, 2400]);
  });

  it('places days by instant when hours are asked for', async () => {
    const service = await dailyCurve('Europe/Berlin', days);
    expect(await service.values('Hour/2024-03-31/2024-04-01?id=100000001&tz=UTC')).toEqual([
      ...Array(22).fill(10),
      100,
      100,
    ]);
  });
});

describe('coverage', async () => {
  const service = await steadyLoad('2023-12-31T23:00Z', 30);
  const path = `${TS}/Day/2024-01-01/2024-01-04?${BERLIN}&${ENERGY}`;

  it('marks only the partly covered period for a client that asks', async () => {
    const rows = await service.get(path, {
      Accept: 'application/vnd.wellhead+json, application/json;q=0.9',
    });
    expect(rows.map((row) => [row.D, row.Coverage])).toEqual([
      [240, undefined],
      [60, 0.25],
      [null, undefined],
    ]);
    expect((await service.send(path)).headers.get('Vary')).toBe('Accept');
  });

  it.each(['application/json', '*/*', 'application/vnd.wellhead+json;q=0, */*'])(
    "leaves Artesian's rows as they are for %s",
    async (Accept) => {
      const rows = await service.get(path, { Accept });
      expect(Object.keys(rows[1])).toEqual(['P', 'C', 'ID', 'T', 'D', 'S', 'E']);
    },
  );
});

describe('windows, ids and parameters', async () => {
  const service = await steadyLoad('2023-12-31T23:00Z', 168);
  await service.register({ MarketDataName: 'Bare', UnitOfMeasure: undefined });
  await service.register({ MarketDataName: 'Book', Type: 'BidAsk' });
  const day = 'Day/2024-01-01/2024-01-02';

  it('reads a sub-daily curve in UTC by default', async () => {
    expect(await service.get(`${TS}/${day}?id=100000001`)).toMatchObject([
      { T: '2024-01-01T00:00:00+00:00' },
    ]);
  });

  it('returns the whole of a period that the window cuts', async () => {
    expect(await service.get(`${TS}/Week/2024-01-03/2024-01-04?${BERLIN}&${ENERGY}`)).toMatchObject(
      [{ S: '2024-01-01T00:00:00+01:00', E: '2024-01-08T00:00:00+01:00', D: 1680 }],
    );
  });

  it('gives each known id once, in ascending order', async () => {
    const rows = await service.get(`${TS}/${day}?id=100000002%2C5&id=100000001,100000002`);
    expect(rows.map((row) => [row.C, row.D])).toEqual([
      ['Load', 10],
      ['Bare', null],
    ]);
  });

  it("accepts the official SDKs' spellings, and ignores empty and unknown parameters", async () => {
    const params =
      'ID=100000001&aggregationrule=AggregationRule.SumAndDivide&fillerK=Default&tr=&tz=&_=1';
    expect(await service.values(`${day.toLowerCase()}?${params}`)).toEqual([240]);
  });

  it.each([
    [`${day}?id=100000001&tz=Mars/Olympus`, /Mars\/Olympus/],
    [`${day}?id=100000001&unitOfMeasure=blorp`, /blorp/],
    [`${day}?id=100000001&unitOfMeasure=EUR`, /MW.*EUR/],
    [`${day}?id=100000001&aggregationRule=Max`, /"Max".*SumAndDivide/],
    [`${day}?id=100000003`, /Book.*BidAsk/],
    [`${day}?id=abc`, /"abc"/],
    [day, /id=100000001/],
    ['Minute/2024-01-01/2024-01-09?id=100000001,100000002&unitOfMeasure=kW', /Bare.*no unit/],
    [`${day}?id=100000001&tr=99`, /no time transform 99/],
    [`${day}?filterId=7`, /no filter 7/],
    ['Day/P0D?id=100000001', /P0D is not after/],
    ['Day/P-3000Y?id=100000001', /P-3000Y leaves the years/],
    ['Day/P999999999Y?id=100000001', /leaves the years/],
    ['Season/2024-01-01/2024-01-02?id=1', /Season/],
    ['Day/2024-01-02/2024-01-01?id=1', /2024-01-01 is not after the start 2024-01-02/],
    ['Day/2024-01-01/2024-01-01?id=1', /not after/],
    ['Day/2024-02-30/2024-03-01?id=1', /2024-02-30/],
    ['Day/2024-01-01?id=1', /"2024-01-01" as two dates/],
  ])('refuses %s', async (query, words) => {
    expect(await refusal(service.send(`${TS}/${query}`))).toMatch(words);
  });
});
