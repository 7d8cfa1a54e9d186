import { describe, expect, it } from 'vitest';
import { setUp, wireRow } from '../service.test-support.js';

const fromRows = (...rows) =>
  setUp((request) => Response.json(rows, { status: request.url.includes('v2.1') ? 403 : 200 }));

describe('a versioned query', () => {
  const [early, late] = ['2019-03-28T06:00:00', '2019-03-29T06:00:00'];
  async function seriesOf(select) {
    const { service } = fromRows(
      { ...wireRow(7, '2019-03-30T00:00:00+01:00', 1), V: early },
      { ...wireRow(7, '2019-03-31T00:00:00+01:00', 2), V: late },
    );
    const query = service
      .createVersioned()
      .forMarketData([7])
      .inRelativePeriod('P2D')
      .inGranularity('Day')
      .inTimeZone('CET')
      .inUnitOfMeasure('MWh')
      .withAggregationRule('SumAndDivide');
    const results = await select(query).executeSeries();
    return results.map(({ version, series }) => [version, [...series.values]]);
  }

  it('gives a series per version', async () => {
    expect(await seriesOf((query) => query.forLastNVersions(2))).toEqual([
      [early, [1]],
      [late, [2]],
    ]);
  });

  it('gives one series for an MUV', async () => {
    expect(await seriesOf((query) => query.forMUV())).toEqual([[null, [1, 2]]]);
  });
});

describe('under a time transform', () => {
  const hours = { from: '2019-03-29T00:00Z', values: Array(120).fill(10) };
  const shifted = (T, S, E) => ({ ...wireRow(7, T, 1), S, E });

  it('gas days start at 06:00, and the short one is the Saturday', async () => {
    const { addCurve, energy } = setUp();
    const [{ series }] = await energy(await addCurve(hours))
      .withTimeTransform('GASDAY66')
      .executeSeries();
    expect(series.toPoints()).toEqual([
      { time: '2019-03-30T06:00:00+01:00', value: 230 },
      { time: '2019-03-31T06:00:00+02:00', value: 240 },
    ]);
  });

  it.each(['id', 'name'])(
    "hours keep the day start of the user's own, given by %s",
    async (key) => {
      const { addCurve, energy, registry } = setUp();
      const transform = await registry.registerTimeTransformBase({
        name: 'Late',
        period: 'Day',
        positiveShift: 'PT5H',
      });
      const query = energy(await addCurve(hours))
        .inGranularity('Hour')
        .withTimeTransform(transform[key]);
      const [{ series }] = await query.executeSeries();
      expect(series.to({ granularity: 'Day' }).toPoints()).toEqual([
        { time: '2019-03-30T05:00:00+01:00', value: 230 },
        { time: '2019-03-31T05:00:00+02:00', value: 240 },
      ]);
    },
  );

  it('finds one by name on a server that caps the size of pages', async () => {
    const transforms = ['Early', 'Late'].map((Name, index) => ({
      ID: index + 3,
      Name,
      Period: 'Day',
      PositiveShift: `PT${index + 4}H`,
    }));
    const hour = [
      '2019-03-30T00:00:00+01:00',
      '2019-03-30T05:00:00+01:00',
      '2019-03-30T06:00:00+01:00',
    ];
    const { energy } = setUp(({ url }) => {
      if (url.includes('query/')) return Response.json([shifted(...hour)]);
      if (!url.includes('timeTransform')) return undefined;
      const Page = Number(new URL(url).searchParams.get('page'));
      return Response.json({ Page, PageSize: 1, Count: 2, Data: transforms.slice(Page - 1, Page) });
    });

    const [{ series }] = await energy(7)
      .inGranularity('Hour')
      .withTimeTransform('Late')
      .executeSeries();

    expect(series.grid.dayStartsAt).toBe('05:00');
  });

  it.each([
    [
      'Year',
      2,
      '2020-01-01T00:00:00+01:00',
      '2019-10-01T00:00:00+02:00',
      '2020-10-01T00:00:00+02:00',
    ],
    [
      'Year',
      9,
      '2020-01-01T00:00:00+01:00',
      '2020-04-01T00:00:00+02:00',
      '2021-04-01T00:00:00+02:00',
    ],
    [
      'Day',
      9,
      '2019-03-30T00:00:00+01:00',
      '2019-03-29T23:00:00+01:00',
      '2019-03-30T23:00:00+01:00',
    ],
    [
      'Day',
      9,
      '2019-03-31T00:00:00+01:00',
      '2019-03-31T03:00:00+02:00',
      '2019-04-01T02:00:00+02:00',
    ],
  ])('a %s of transform %s has the bounds of its row (%#)', async (granularity, id, T, S, E) => {
    const query = fromRows(shifted(T, S, E))
      .energy(7)
      .inGranularity(granularity);
    const [{ series }] = await query.withTimeTransform(id).executeSeries();
    expect([series.start, series.end]).toEqual([S, E]);
  });

  it('periods that no grid has are refused', async () => {
    const row = shifted(
      '2019-02-01T00:00:00+01:00',
      '2019-02-15T00:00:00+01:00',
      '2019-03-15T00:00:00+01:00',
    );
    const query = fromRows(row).energy(7).inGranularity('Month').withTimeTransform(9);
    await expect(query.executeSeries()).rejects.toThrow('no series by Month can hold');
  });
});
