import { createClient } from '@wellhead/sdk';
import { describe, expect, it } from 'vitest';
import {
  BERLIN,
  gasDays,
  inMegawatts,
  named,
  near,
  openDesk,
  seriesOf,
  valuesOf,
  WRITTEN,
} from './gas-days.test-support.js';

const MEGAWATTS = [20, 20, 30, 10];
const HOUR = 3_600_000;

describe.each([true, false])('a curve of gas days, with json %s', (json) => {
  async function open() {
    const desk = openDesk({ json });
    const { marketDataId } = await desk.seed('a', gasDays());
    return { ...desk, marketDataId };
  }

  it('keeps dates, values and true lengths, with or without its transform, in any zone', async () => {
    const { read } = await open();
    for (const zone of [BERLIN, 'UTC', 'Asia/Tokyo'])
      for (const query of [read('a'), read('a').withTimeTransform('GASDAY66')]) {
        const rows = await query.inTimeZone(zone).execute();
        expect(rows.map(({ time, value }) => [time.slice(8, 16), value])).toEqual(
          WRITTEN.map((value, day) => [`${24 + day}T00:00`, value]),
        );
        expect(await valuesOf(inMegawatts(query.inTimeZone(zone)))).toEqual(MEGAWATTS);
      }
  });

  it('gives a series that is right in the next step', async () => {
    const series = await seriesOf((await open()).read('a'));
    expect(near(series.to({ unit: 'MW' }).values)).toEqual(MEGAWATTS);
    expect(series.resample('Hour').toPoints()[0]).toEqual({
      time: '2025-10-24T06:00:00+02:00',
      value: 20,
    });
  });

  it('lies at its true instants by the hour', async () => {
    const values = await valuesOf((await open()).read('a', 'PT1H', '2025-10-24', '2025-10-27'));
    expect(values).toEqual([...Array(6).fill(null), ...Array(49).fill(20), ...Array(18).fill(30)]);
  });

  it('is the same day from 05:00 in London, and is cut only by another day start', async () => {
    const { read } = await open();
    const london = read('a')
      .inTimeZone('Europe/London')
      .withTimeTransform({ dayStartsAt: '05:00' });
    expect(await valuesOf(london.withFillNone())).toEqual(WRITTEN);
    const calendar = read('a').withTimeTransform({ dayStartsAt: '00:00' });
    expect(near((await seriesOf(calendar)).values)).toEqual([
      18 * 20,
      24 * 20,
      7 * 20 + 18 * 30,
      6 * 30 + 18 * 10,
    ]);
  });

  it('adds up to gas months and gas years', async () => {
    const { seed, read } = openDesk({ json });
    await seed('a', gasDays({ start: '2025-09-29T06:00', values: [1, 2, 4, 8] }));
    const months = await seriesOf(read('a', 'Month', '2025-09-01', '2025-11-01'));
    expect([months.start, ...months.values]).toEqual(['2025-09-01T06:00:00+02:00', 3, 12]);
    const years = await seriesOf(
      read('a', 'Year', '2025-01-01', '2027-01-01').withTimeTransform('THERMALYEAR'),
    );
    expect([years.start, ...years.values]).toEqual(['2024-10-01T06:00:00+02:00', 3, 12]);
  });

  it('is found by its true start in a range of instants', async () => {
    const query = (await open()).read('a').inTimeRange('2025-10-25T03:00Z', '2025-10-26T03:00Z');
    for (const asked of [query, query.withTimeTransform(1, 2)])
      expect((await seriesOf(asked)).toPoints()).toEqual([
        { time: '2025-10-25T06:00:00+02:00', value: 500 },
      ]);
  });

  it('keeps the dates of days from -01:00 in a sum', async () => {
    const { seed, register, read } = openDesk({ json });
    const days = await seed(
      'a',
      gasDays({ start: '2025-10-31T23:00', dayStartsAt: '-01:00', values: [1, 2] }),
    );
    await register('sum', {
      derivedCfg: { derivedAlgorithm: 'Sum', orderedReferencedMarketDataIds: [days.marketDataId] },
    });
    const series = await seriesOf(read('sum', 'Day', '2025-11-01', '2025-11-03'));
    expect(series.resample('Month').toPoints()).toEqual([
      { time: '2025-10-31T23:00:00+01:00', value: 3 },
    ]);
  });

  it('is filled by whole gas days', async () => {
    const query = (await open()).read('a', 'Day', '2025-10-29', '2025-11-01');
    expect(await valuesOf(query.withFillLatestValue('P3D', true))).toEqual([240, 240, null]);
  });

  it('merges versions by gas day', async () => {
    const { seed, query } = openDesk({ json });
    await seed('v', gasDays(), { version: '2025-10-01T00:00:00' });
    await seed('v', gasDays({ start: '2025-10-25T06:00', values: [250] }), {
      version: '2025-10-02T00:00:00',
    });
    const base = query
      .createVersioned()
      .forMarketData([named('v')])
      .inAbsoluteDateRange('2025-10-24', '2025-10-28')
      .inGranularity('Day');
    expect(await valuesOf(inMegawatts(base.forMUV()))).toEqual([20, 10, 30, 10]);
    expect((await base.forMUV().execute()).map(({ version }) => version.slice(8, 10))).toEqual([
      '01',
      '02',
      '01',
      '01',
    ]);
    const next = base.forLastNVersions(1).inAbsoluteDateRange('2025-10-26', '2025-10-27');
    expect(await valuesOf(next)).toEqual([720]);
  });

  it('gives its periods to a sum of gas days, and its dates to a sum with calendar days', async () => {
    const { seed, register, read, marketDataId } = await open();
    const sum = (name, ids, more) =>
      register(name, {
        derivedCfg: { derivedAlgorithm: 'Sum', orderedReferencedMarketDataIds: ids },
        ...more,
      });
    const ones = { values: [1, 1, 1, 1] };
    const power = await seed('b', gasDays({ ...ones, unit: 'MW' }));
    const plain = await seed('c', gasDays({ ...ones, start: '2025-10-24', dayStartsAt: '00:00' }));
    const hours = await seed('d', gasDays({ granularity: 'Hour', values: Array(97).fill(1) }));
    await sum('gas', [marketDataId, power.marketDataId]);
    await sum('mixed', [marketDataId, plain.marketDataId]);
    await sum('named', [marketDataId, hours.marketDataId], { transformId: 1 });
    expect(await valuesOf(read('mixed'))).toEqual([481, 501, 721, 241]);
    for (const name of ['gas', 'named']) {
      expect(near((await seriesOf(read(name))).to({ unit: 'MW' }).values)).toEqual([
        21, 21, 31, 11,
      ]);
      expect((await valuesOf(read(name, 'Hour'))).slice(5, 7)).toEqual([null, 21]);
    }
  });
});

describe('a curve with any shift', () => {
  /** The instant of a Berlin wall time between the clock changes of spring 2025 and spring 2026. */
  const instantOf = (wall) => wall - (wall < Date.UTC(2025, 9, 26, 3) ? 2 : 1) * HOUR;

  it.each([
    [
      'Day',
      { period: 'Day', negativeShift: 'PT1H' },
      (n) => [Date.UTC(2025, 9, 25 + n), Date.UTC(2025, 9, 25 + n, -1)],
    ],
    [
      'Day',
      { period: 'Day', positiveShift: 'PT30H' },
      (n) => [Date.UTC(2025, 9, 23 + n), Date.UTC(2025, 9, 23 + n, 30)],
    ],
    [
      'Week',
      { period: 'Week', negativeShift: 'P2DT1H' },
      (n) => [Date.UTC(2025, 9, 20 + 7 * n), Date.UTC(2025, 9, 18 + 7 * n, -1)],
    ],
    [
      'Month',
      { period: 'Month', positiveShift: 'P14D' },
      (n) => [Date.UTC(2025, 8 + n), Date.UTC(2025, 8 + n, 15)],
    ],
  ])('holds each %s of %j', async (granularity, shift, wallsOf) => {
    const { registry, register, read } = openDesk();
    const { id } = await registry.registerTimeTransformBase({ name: 'Own', ...shift });
    await register('a', { originalGranularity: granularity, transformId: id });
    const periods = [0, 1, 2].map((n) => {
      const [label, start] = wallsOf(n);
      const hours = (instantOf(wallsOf(n + 1)[1]) - instantOf(start)) / HOUR;
      return {
        date: new Date(label).toISOString().slice(0, 10),
        start: instantOf(start),
        hours,
        power: n + 1,
      };
    });
    const rows = periods.map(({ date, hours, power }) => [date, hours * power]);
    await registry.upsertData({ id: named('a'), timezone: BERLIN, rows });

    const query = read('a', granularity, '2025-08-01', '2026-02-01').withFillNone();
    for (const asked of [query, query.withTimeTransform(id)]) {
      expect((await asked.execute()).map(({ time, value }) => [time.slice(0, 10), value])).toEqual(
        rows,
      );
      expect(await valuesOf(inMegawatts(asked))).toEqual([1, 2, 3]);
    }
    const hourly = await query.inGranularity('Hour').execute();
    expect(hourly.map(({ start, value }) => [Date.parse(start), ...near([value])])).toEqual(
      periods.flatMap(({ start, hours, power }) =>
        Array.from({ length: hours }, (_, hour) => [start + hour * HOUR, power]),
      ),
    );
    if (granularity !== 'Day') await expect(query.executeSeries()).rejects.toThrow('no series by');
  });

  it('spreads a thermal year over its true months', async () => {
    const { seed, read } = openDesk();
    await seed(
      'a',
      gasDays({
        granularity: 'Year',
        start: '2024-10-01',
        dayStartsAt: '00:00',
        yearStartsIn: 10,
        values: [8760],
      }),
    );
    expect(await valuesOf(read('a', 'Month', '2024-09-01', '2024-11-01'))).toEqual([null, 745]);
    const calendar = read('a', 'Year', '2024-01-01', '2026-01-01').withTimeTransform({
      yearStartsIn: 1,
    });
    expect(await valuesOf(calendar)).toEqual([2209, 6551]);
  });
});

describe('day and year starts in a query', () => {
  async function withHours(options) {
    const desk = openDesk(options);
    const values = Array(20_000).fill(10);
    await desk.seed(
      'a',
      gasDays({ granularity: 'Hour', start: '2024-01-01', dayStartsAt: '00:00', values }),
    );
    return desk;
  }

  it.each([
    [['GASDAY66', 'THERMALYEAR']],
    [[2, 1]],
    [[{ dayStartsAt: '06:00', yearStartsIn: 10 }]],
  ])('are both set by %j', async (choice) => {
    const query = (await withHours())
      .read('a', 'Year', '2025-01-01', '2026-01-01')
      .withTimeTransform(...choice);
    expect(await query.execute()).toMatchObject([
      { start: '2024-10-01T06:00:00+02:00', end: '2025-10-01T06:00:00+02:00', value: 87_600 },
    ]);
    const days = query.inGranularity('Day');
    expect((await days.toRequests())[0].url).toMatch(/tr=1(&|$)/);
    expect((await seriesOf(days)).grid).toMatchObject({ dayStartsAt: '06:00', yearStartsIn: 10 });
  });

  it('are replaced by a second call', async () => {
    const query = (await withHours()).read('a', 'Year', '2025-01-01', '2026-01-01');
    const [{ start }] = await query.withTimeTransform(1).withTimeTransform(2).execute();
    expect(start).toBe('2024-10-01T00:00:00+02:00');
  });

  it.each(['Hour', 'Day', 'Month'])('give a %s the day start -01:00', async (granularity) => {
    const { registry, read } = await withHours();
    await registry.registerTimeTransformBase({ name: 'EFA', period: 'Day', negativeShift: 'PT1H' });
    for (const choice of ['EFA', { dayStartsAt: '-01:00' }]) {
      const series = await seriesOf(
        read('a', granularity, '2026-02-01', '2026-03-01').withTimeTransform(choice),
      );
      expect(series.resample('Month').toPoints()).toEqual([
        { time: '2026-01-31T23:00:00+01:00', value: 6720 },
      ]);
    }
  });

  it.each([
    [[{}]],
    [[{ dayStartsAt: '6' }]],
    [[{ yearStartsIn: 13 }]],
    [[{ dayStart: '06:00' }]],
    [[1, 'Own']],
    [[1, 1]],
  ])('cannot be %j', (choice) => {
    expect(() =>
      openDesk()
        .read('a')
        .withTimeTransform(...choice),
    ).toThrow(/withTimeTransform\(\) was given/);
  });

  it('need a registered transform in strict mode, unless a system one does', async () => {
    const query = (await withHours({ strict: true })).read('a').withTimeTransform(1, 2);
    expect(await valuesOf(query)).toEqual([240, 250, 240, 240]);
    await expect(query.inGranularity('Year').execute()).rejects.toThrow('Register one');
  });

  it('come from the entry where a server gives gas days only their dates', async () => {
    const { emulator, seed } = openDesk();
    const { marketDataId } = await seed('a', gasDays());
    const [T, E] = ['2025-10-25T00:00:00+02:00', '2025-10-26T00:00:00+02:00'];
    const fetch = async (request) =>
      request.url.includes('query/')
        ? Response.json([{ P: 'Gas', C: 'a', ID: marketDataId, T, S: T, E, D: 500 }])
        : emulator.fetch(request);
    const { query } = createClient({ baseUrl: 'http://127.0.0.1:4750/', fetch });
    const asked = query
      .createActual()
      .forMarketData([marketDataId])
      .inAbsoluteDateRange('2025-10-25', '2025-10-26');
    expect(near((await seriesOf(asked.inGranularity('Day'))).to({ unit: 'MW' }).values)).toEqual([
      20,
    ]);
  });
});
