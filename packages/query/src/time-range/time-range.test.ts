import { createEmulator } from '@wellhead/emulator';
import { MarketDataService } from '@wellhead/registry';
import { DateTime } from 'luxon';
import { describe, expect, it } from 'vitest';
import { QueryService } from '../index.js';
import { collect, setUp, valuesOf } from '../service.test-support.js';

const HOUR = 3_600_000;
const baseUrl = 'http://127.0.0.1:4750/';
const timeZone = 'Europe/Berlin';

/** A strict emulator answers as a server with none of Wellhead's additions. */
async function serve(curves, { strict = false } = {}) {
  const emulator = createEmulator({ strict });
  await emulator.seed(
    curves.map((curve) => ({ provider: 'Acme', name: 'curve', id: 1, ...curve })),
  );
  const [warnings, urls] = [[], []];
  const service = new QueryService({
    baseUrl,
    onWarning: (warning) => warnings.push(warning),
    fetch: (request) => {
      urls.push(request.url.slice(baseUrl.length));
      return emulator.fetch(request);
    },
  });
  const registry = new MarketDataService({ baseUrl, fetch: emulator.fetch });
  return { service, registry, warnings, urls };
}

const hourly = (start, values) => ({ start, granularity: 'Hour', timeZone, unit: 'MWh', values });
const counting = (length) => Array.from({ length }, (_, index) => index);

describe.each([false, true])('inTimeRange with strict %s', (strict) => {
  it('gives 28 hours from 14:00 to 18:00 of the next day, however it is run', async () => {
    const { service, urls, warnings } = await serve(
      [{ series: hourly('2025-01-15', counting(72)) }],
      { strict },
    );
    const query = service
      .createActual()
      .forMarketData([1])
      .inTimeRange('2025-01-15T14:00:00+01:00', new Date('2025-01-16T17:00:00Z'))
      .inTimeZone(timeZone)
      .inGranularity('Hour');
    const expected = counting(28).map((hour) => 14 + hour);

    expect(await valuesOf(query)).toEqual(expected);
    expect(urls).toEqual(['query/v1.0/ts/Hour/2025-01-15/2025-01-17?id=1&tz=Europe%2FBerlin']);
    expect(query.toRequests().map(({ url }) => url)).toEqual(urls);
    expect(await collect(query.stream())).toEqual(await query.execute());
    const [{ series }] = await query.executeSeries();
    expect([series.start, [...series.values]]).toEqual(['2025-01-15T14:00:00+01:00', expected]);
    expect(warnings).toEqual([]);
  });

  it('gives what a far wider window gives for the same starts', async () => {
    const { service, registry } = await serve(
      [
        {
          series: hourly(
            '2024-09-01',
            counting(24 * 90).map((hour) => (hour % 50 < 9 ? null : hour)),
          ),
        },
        {
          id: 2,
          name: 'daily',
          series: {
            start: '2024-09-01',
            granularity: 'Day',
            timeZone: 'Pacific/Auckland',
            unit: 'MWh',
            values: counting(90),
          },
        },
      ],
      { strict },
    );
    await registry.registerTimeTransformBase({
      name: 'Early',
      period: 'Day',
      negativeShift: 'PT1H',
    });
    await registry.registerTimeTransformBase({
      name: 'Far',
      period: 'Day',
      positiveShift: 'P3DT2H30M',
    });
    let seed = 15;
    const draw = (count) => {
      seed = (seed * 48_271) % 2_147_483_647;
      return seed % count;
    };
    const pick = (choices) => choices[draw(choices.length)];
    let rowCount = 0;
    for (let round = 0; round < 80; round++) {
      const granularity = pick(['Hour', 'Hour', 'Day', 'Day', 'Week', 'Month', 'Quarter', 'Year']);
      const zone = pick([
        undefined,
        timeZone,
        'America/Santiago',
        'Asia/Kolkata',
        'Pacific/Kiritimati',
      ]);
      const transform = pick([undefined, undefined, 'GASDAY66', 2, 'early', 'Far']);
      const from =
        Date.parse(pick(['2024-09-06', '2024-09-28', '2024-10-25'])) + draw(200) * 0.5 * HOUR;
      const to = from + (1 + draw(pick([6, 200]))) * 0.5 * HOUR;
      let query = service.createActual().forMarketData([1, 2]).inGranularity(granularity);
      if (zone) query = query.inTimeZone(zone);
      if (transform) query = query.withTimeTransform(transform);
      query = pick([query, query.withFillNone(), query.withFillLatestValue('P1D')]);
      const wide =
        granularity === 'Hour' ? ['2024-08-28', '2024-11-08'] : ['2024-01-01', '2026-01-01'];
      const all = await query.inAbsoluteDateRange(...wide).execute();
      const expected = all.filter(
        ({ start }) => Date.parse(start) >= from && Date.parse(start) < to,
      );

      const rows = await query.inTimeRange(new Date(from), new Date(to)).execute();
      expect(rows, JSON.stringify({ granularity, zone, transform, from, to })).toEqual(expected);
      rowCount += rows.length;
    }
    expect(rowCount).toBeGreaterThan(500);
  }, 60_000);

  it('finds the thermal year and the gas day by their true starts', async () => {
    const { service } = await serve([{ series: hourly('2024-10-01', Array(24 * 400).fill(1)) }], {
      strict,
    });
    const query = service.createActual().forMarketData([1]).inTimeZone(timeZone);
    const year = query.inGranularity('Year').withTimeTransform('THERMALYEAR');
    expect(await valuesOf(year.inTimeRange('2024-09-30T22:00Z', '2024-09-30T22:01Z'))).toEqual([
      8760,
    ]);
    expect(await valuesOf(year.inTimeRange('2024-09-30T22:01Z', '2025-02-01T00:00Z'))).toEqual([]);
    const day = query.inGranularity('Day').withTimeTransform('GASDAY66');
    const [{ series }] = await day
      .inTimeRange('2024-10-26T03:00+02:00', '2024-10-27T06:00+01:00')
      .executeSeries();
    expect(series.toPoints()).toEqual([{ time: '2024-10-26T06:00:00+02:00', value: 25 }]);
  });

  it('counts only the versions that have a value in the range', async () => {
    const forecast = (day, start, value) => ({
      version: `2025-01-0${day}T06:00:00`,
      series: hourly(`2025-01-15T${start}:00`, [value, value]),
    });
    const { service } = await serve(
      [1, 2, 3, 4, 5, 6].map((day) => forecast(day, day <= 3 ? '14' : '20', day)),
      { strict },
    );
    const query = service
      .createVersioned()
      .forMarketData([1])
      .inTimeRange('2025-01-15T14:00+01:00', '2025-01-15T17:00+01:00')
      .inGranularity('Hour')
      .withFillCustomValue(0);
    expect(await valuesOf(query.forLastNVersions(1))).toEqual([3, 3, 0]);
    const lastTwo = query.forLastNVersions(2);
    expect(await valuesOf(lastTwo)).toEqual([2, 2, 0, 3, 3, 0]);
    expect(await collect(lastTwo.stream())).toEqual(await lastTwo.execute());
    expect((await lastTwo.executeSeries()).map(({ version }) => version)).toEqual([
      '2025-01-02T06:00:00',
      '2025-01-03T06:00:00',
    ]);
  });
});

it('tells the two 02:00 hours of an autumn night apart', async () => {
  const { service } = await serve([{ series: hourly('2024-10-27', counting(25)) }]);
  const second = DateTime.fromISO('2024-10-27T01:00Z', { zone: timeZone });
  const query = service
    .createActual()
    .forMarketData([1])
    .inGranularity('Hour')
    .inTimeZone(timeZone);
  expect(await query.inTimeRange(second, second.plus({ hours: 1 })).execute()).toMatchObject([
    { start: '2024-10-27T02:00:00+01:00', value: 3 },
  ]);
});

it('cuts quotes and auctions by their time', async () => {
  const times = ['2025-01-15T09:00:00Z', '2025-01-15T10:00:00Z', '2025-01-15T11:00:00Z'];
  const curve = { originalGranularity: 'Hour', originalTimezone: timeZone };
  const at = (quoteAt) => times.map((time, index) => [time, quoteAt(index)]);
  const { service } = await serve([
    { ...curve, marketAssessment: at((settlement) => ({ 'Feb-25': { settlement } })) },
    { ...curve, id: 2, name: 'book', bidAsk: at((lastPrice) => ({ 'Feb-25': { lastPrice } })) },
    {
      ...curve,
      id: 3,
      name: 'dam',
      auctionRows: at((price) => ({ bid: [{ price, quantity: 1 }], offer: [] })),
    },
  ]);
  const read = (query, id) => query.forMarketData([id]).inTimeRange(times[1], times[2]).execute();
  expect(await read(service.createMarketAssessment().forProducts(['M+1']), 1)).toMatchObject([
    { settlement: 1 },
  ]);
  expect(await read(service.createBidAsk().forProducts(['M+1']), 2)).toMatchObject([
    { lastPrice: 1 },
  ]);
  expect(await read(service.createAuction(), 3)).toMatchObject([{ price: 1 }]);
});

it.each(['execute', 'executeSeries'])(
  'lets %s warn only of the rows that it returns',
  async (action) => {
    const { addCurve, daily, warnings, urls } = setUp();
    const query = daily(await addCurve({ values: Array(30).fill(10) }));
    expect(
      await query.inTimeRange('2019-03-30T00:00+01:00', '2019-03-31T00:00+01:00')[action](),
    ).toHaveLength(1);
    urls.length = 0;
    expect(
      await query.inTimeRange('2019-03-31T14:00+02:00', '2019-03-31T18:00+02:00')[action](),
    ).toEqual([]);
    expect([warnings, urls.length]).toEqual([[], 1]);
    await query.inTimeRange('2019-03-30T12:00+01:00', '2019-03-31T12:00+02:00')[action]();
    expect(warnings).toMatchObject([{ code: 'PARTIAL_COVERAGE' }]);
  },
);

it.each([
  ['2025-01-15T14:00:00', /"2025-01-15T14:00:00".*Z or an offset/],
  ['2025-01-15', /inAbsoluteDateRange/],
  [new Date(Number.NaN), /invalid Date/],
  [DateTime.invalid('none'), /invalid Date/],
  [undefined, /start is undefined/],
  [5, /start is 5/],
  ['2026-01-01T01:00+01:00', /not after the start/],
])('refuses the start %s', (start, message) => {
  const query = setUp().service.createActual();
  expect(() => query.inTimeRange(start, '2026-01-01T00:00Z')).toThrow(message);
});

it('asks only for dates that exist, at either end of the calendar', () => {
  const query = setUp().service.createActual().forMarketData([1]).inGranularity('Year');
  const [{ url }] = query.inTimeRange('0001-01-01T00:00Z', '9999-12-31T00:00Z').toRequests();
  expect(url).toContain('/0001-01-01/9999-12-31');
});

it.each([
  ['06:00', '2025-01-16T03:00+01:00', '2025-01-17T07:00+01:00', [1, 2]],
  ['-01:00', '2025-01-15T22:00+01:00', '2025-01-16T23:30+01:00', [1, 2]],
])('finds stored days from %s by their true starts', async (dayStartsAt, start, end, expected) => {
  const series = {
    start: '2025-01-15',
    granularity: 'Day',
    timeZone,
    unit: 'MWh',
    dayStartsAt,
    values: counting(5),
  };
  const { service } = await serve([{ series }]);
  const query = service
    .createActual()
    .forMarketData([1])
    .inGranularity('Day')
    .inTimeRange(start, end);
  for (const each of [query, query.withTimeTransform({ dayStartsAt })]) {
    expect(await valuesOf(each)).toEqual(expected);
    expect([...(await each.executeSeries())[0].series.values]).toEqual(expected);
  }
});

it.each(['06:00', '-01:00', '23:30'])(
  'gives the same hours under a day start of %s',
  async (dayStartsAt) => {
    const { service } = await serve([{ series: hourly('2025-01-15', counting(72)) }]);
    const query = service
      .createActual()
      .forMarketData([1])
      .inTimeZone(timeZone)
      .inGranularity('Hour')
      .withTimeTransform({ dayStartsAt })
      .inTimeRange('2025-01-16T00:00+01:00', '2025-01-17T00:00+01:00');
    expect(await valuesOf(query)).toEqual(counting(24).map((hour) => 24 + hour));
  },
);
