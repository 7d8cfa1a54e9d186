import { TimeSeries } from '@wellhead/sdk';
import { describe, expect, it } from 'vitest';
import {
  BERLIN,
  gasDays,
  named,
  near,
  openDesk,
  seriesOf,
  valuesOf,
  WRITTEN,
} from './gas-days.test-support.js';

const plainDays = (more) => gasDays({ start: '2025-10-24', dayStartsAt: '00:00', ...more });

describe.each([
  ['seed', (desk, name, series) => desk.seed(name, series)],
  ['insertBatch', (desk, name, series) => desk.registry.insertBatch([{ ...named(name), series }])],
])('a curve that %s makes', (_, write) => {
  it.each([
    ['Day', '2025-10-24T06:00', '06:00', 1, { name: 'GASDAY66' }],
    ['Day', '2025-10-24T06:00', '06:00', 10, { name: 'GASDAY66' }],
    ['Day', '2025-10-23T23:00', '-01:00', 1, { period: 'Day', negativeShift: 'PT1H' }],
    ['Day', '2025-10-24T23:00', '23:00', 1, { period: 'Day', positiveShift: 'PT23H' }],
    ['Week', '2025-10-20T04:30', '04:30', 1, { period: 'Day', positiveShift: 'PT4H30M' }],
    ['Month', '2025-09-30T23:00', '-01:00', 1, { period: 'Day', negativeShift: 'PT1H' }],
    ['Quarter', '2025-11-01T06:00', '06:00', 11, { period: 'Quarter', positiveShift: 'P1MT6H' }],
    ['Year', '2024-10-01', '00:00', 10, { name: 'THERMALYEAR' }],
    ['Year', '2024-04-01', '00:00', 4, { period: 'Year', positiveShift: 'P3M' }],
    ['Year', '2024-10-01T06:00', '06:00', 10, { period: 'Year', negativeShift: 'P3MT-6H' }],
  ])(
    'holds a %s from %s (%s, %i)',
    async (granularity, start, dayStartsAt, yearStartsIn, transform) => {
      const series = gasDays({ granularity, start, dayStartsAt, yearStartsIn });
      for (const json of [true, false]) {
        const desk = openDesk({ json });
        await write(desk, 'a', series);
        await write(desk, 'b', series.slice(0, 2));
        await write(desk, 'b', series.slice(2));
        const [a, b] = await Promise.all(
          ['a', 'b'].map((name) => desk.registry.readMarketDataRegistryByName('Gas', name)),
        );
        expect(a.transform).toMatchObject(transform);
        expect(b.transformId).toBe(a.transformId);
        const query = desk.read('b', granularity, '2023-01-01', '2030-01-01').withFillNone();
        for (const asked of [
          query,
          query.withTimeTransform(a.transformId),
          query.withTimeTransform({ dayStartsAt, yearStartsIn }),
        ]) {
          const read = await seriesOf(asked);
          expect(read.toPoints()).toEqual(series.toPoints());
          expect([read.end, read.grid.dayStartsAt]).toEqual([series.end, dayStartsAt]);
        }
      }
    },
  );

  it('takes no other periods later', async () => {
    const desk = openDesk();
    await write(desk, 'gas', gasDays());
    await write(desk, 'plain', plainDays());
    await expect(write(desk, 'gas', plainDays({ dayStartsAt: '05:00' }))).rejects.toThrow(
      "series.relabel({ timeZone: 'Europe/Berlin', dayStartsAt: '06:00' })",
    );
    await expect(write(desk, 'plain', gasDays())).rejects.toThrow(/relabel.*'00:00'.*GASDAY66/);
  });

  it('does not borrow a transform that only has the same name', async () => {
    const desk = openDesk();
    await desk.registry.registerTimeTransformBase({
      name: 'Days at 05:00',
      period: 'Day',
      positiveShift: 'PT4H',
    });
    await write(desk, 'a', gasDays({ start: '2025-10-24T05:00', dayStartsAt: '05:00' }));
    expect((await seriesOf(desk.read('a'))).start).toBe('2025-10-24T05:00:00+02:00');
  });
});

describe.each([
  ['writeSeries', (desk, series) => desk.registry.writeSeries(named('a'), series)],
  ['insertBatch', (desk, series) => desk.registry.insertBatch([{ ...named('a'), series }])],
])('%s to a registered curve', (_, write) => {
  it('converts by the true lengths of gas days', async () => {
    const desk = openDesk();
    await desk.register('a', { transformId: 1 });
    await write(desk, gasDays({ unit: 'MW', values: [20, 20, 20, 20] }));
    expect(await valuesOf(desk.read('a'))).toEqual([480, 500, 480, 480]);
  });

  it('stores a thermal year under the label that its transform gives it', async () => {
    const desk = openDesk();
    const { id } = await desk.registry.registerTimeTransformBase({
      name: 'Late',
      period: 'Year',
      positiveShift: 'P9M',
    });
    await desk.register('a', { transformId: id, originalGranularity: 'Year' });
    await write(
      desk,
      gasDays({
        granularity: 'Year',
        start: '2023-10-01',
        dayStartsAt: '00:00',
        yearStartsIn: 10,
        unit: 'MW',
        values: [1, 1],
      }),
    );
    expect(await valuesOf(desk.read('a', 'Year', '2023-01-01', '2025-01-01'))).toEqual([
      8784, 8760,
    ]);
  });

  it.each([
    ['other days to gas days', { transformId: 1 }, plainDays({ dayStartsAt: '04:00' }), WRITTEN],
    ['gas days to dates', {}, gasDays(), WRITTEN],
    ['MW by gas day to dates', {}, gasDays({ unit: 'MW', values: [1, 1, 1, 1] }), [24, 25, 24, 24]],
    [
      'hours to gas days',
      { transformId: 1 },
      plainDays({
        start: '2025-10-24T06:00',
        granularity: 'Hour',
        unit: 'MW',
        values: Array(97).fill(1),
      }),
      [24, 25, 24, 24],
    ],
  ])(
    'refuses %s, with advice that gives the right numbers',
    async (_, fields, series, expected) => {
      const desk = openDesk();
      await desk.register('a', fields);
      const { message } = await write(desk, series).catch((error) => error);
      expect(await valuesOf(desk.read('a'))).toEqual([null, null, null, null]);
      const advised = [...message.matchAll(/\.(to|relabel)\(\{ (.*?) \}\)/g)].reduce(
        (result, [, method, options]) =>
          result[method](
            Object.fromEntries(
              [...options.matchAll(/(\w+): '(.*?)'/g)].map(([, key, value]) => [key, value]),
            ),
          ),
        series,
      );
      await write(desk, advised);
      expect(await valuesOf(desk.read('a'))).toEqual(expected);
    },
  );
});

describe('a stored gas day', () => {
  const TRUE_START = '2025-10-25T06:00:00+02:00';
  async function withDays() {
    const desk = openDesk();
    await desk.seed('a', gasDays());
    return desk;
  }

  it('can be seeded by its date along with the transformId', async () => {
    const desk = openDesk();
    await desk.seed('a', plainDays(), { transformId: 1 });
    expect((await seriesOf(desk.read('a'))).toPoints()).toEqual(gasDays().toPoints());
  });

  it.each(['2025-10-25', '2025-10-25T06:00', TRUE_START, '2025-10-25T04:00:00Z'])(
    'is named by %s',
    async (time) => {
      const { registry, read } = await withDays();
      const id = named('a');
      await registry.upsertData({ id, timezone: BERLIN, rows: [[time, 1]] });
      expect(await registry.readFlat({ id, validTime: time })).toMatchObject([
        { validTime: '2025-10-25', value: 1 },
      ]);
      expect(await registry.readFlat({ id, validFrom: time })).toHaveLength(3);

      const handle = registry.getMarketDataReference(id);
      await handle.load();
      const writer = handle.editActual();
      writer.addData(time, 2);
      await writer.save();
      expect(await valuesOf(read('a'))).toEqual([480, 2, 720, 240]);

      await registry.deleteData({ id, rangeStart: time, rangeEnd: '2025-10-27T06:00' });
      expect(await valuesOf(read('a'))).toEqual([480, null, null, 240]);
    },
  );

  it('is deleted by a range that holds its true start, and written at no other time', async () => {
    const { registry, read } = await withDays();
    const id = named('a');
    await expect(
      registry.upsertData({ id, timezone: BERLIN, rows: [['2025-10-25T05:00', 1]] }),
    ).rejects.toThrow('does not start');
    expect(await registry.readFlat({ id, validTime: '2025-10-25T05:00' })).toEqual([]);
    await registry.deleteData({ id, rangeStart: '2025-10-25T03:00', rangeEnd: '2025-10-26T03:00' });
    expect(await valuesOf(read('a'))).toEqual([480, null, 720, 240]);
  });

  it('has its date in the data range', async () => {
    const entry = await openDesk().seed('a', gasDays());
    expect(entry).toMatchObject({ dataRangeStart: '2025-10-24', dataRangeEnd: '2025-10-28' });
  });

  it('is not moved by a change to its transform, but is by a new transformId', async () => {
    const { seed, registry, read } = openDesk();
    const entry = await seed('a', gasDays({ start: '2025-10-24T05:00', dayStartsAt: '05:00' }));
    const conflict = { code: 'CONFLICT', message: expect.stringContaining('Gas/a') };
    await expect(
      registry.updateTimeTransformBase({ ...entry.transform, positiveShift: 'PT7H' }),
    ).rejects.toMatchObject(conflict);
    await expect(registry.deleteTimeTransformSimpleShift(entry.transformId)).rejects.toMatchObject(
      conflict,
    );
    await registry.updateTimeTransformBase({
      ...entry.transform,
      name: 'London',
      positiveShift: 'PT300M',
    });
    await registry.updateMarketData({ ...entry, transformId: 1 });
    expect((await seriesOf(read('a'))).toPoints()).toEqual(gasDays().toPoints());
  });

  it('survives a batch of several requests', async () => {
    const { registry, read } = openDesk();
    const values = Array.from({ length: 100_500 }, (_, index) => index);
    const series = TimeSeries.from({
      start: '2000-01-01T06:00',
      granularity: 'Day',
      timeZone: 'UTC',
      dayStartsAt: '06:00',
      values,
    });
    await registry.insertBatch([{ ...named('a'), series }]);
    const last = new Date(Date.UTC(2000, 0, 100_500)).toISOString().slice(0, 10);
    expect(
      near((await seriesOf(read('a', 'Day', last, '2300-01-01').withFillNone())).values),
    ).toEqual([100_499]);
  });
});
