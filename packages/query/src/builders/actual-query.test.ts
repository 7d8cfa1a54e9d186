import { unit } from '@wellhead/units';
import { describe, expect, it } from 'vitest';
import { isLookUp, setUp, valuesOf, wireRow } from '../service.test-support.js';

describe('execute', () => {
  it('gives 230 MWh for 10 MW on a 23-hour day', async () => {
    const { addCurve, energy, warnings } = setUp();
    const id = await addCurve();
    const rows = await energy(id).execute();
    expect(rows.map(({ value }) => value)).toEqual([240, 230]);
    expect(rows[1]).toStrictEqual({
      id,
      provider: 'Acme',
      name: 'load 1',
      time: '2019-03-31T00:00:00+01:00',
      start: '2019-03-31T00:00:00+01:00',
      end: '2019-04-01T00:00:00+02:00',
      value: 230,
    });
    expect(warnings).toEqual([]);
  });

  it('counts each hour of a 25-hour day once', async () => {
    const { addCurve, energy } = setUp();
    const values = Array.from({ length: 26 }, (_, hour) => hour + 1);
    const id = await addCurve({ from: '2019-10-26T22:00Z', values });
    expect(await valuesOf(energy(id).inAbsoluteDateRange('2019-10-27', '2019-10-28'))).toEqual([
      325,
    ]);
  });

  it("sends Artesian's URL and reads Artesian's row", async () => {
    const body =
      '[{"P":"Acme","C":"Load","ID":7,"T":"2024-01-01T00:00:00+01:00","D":0,"S":"2024-01-01T06:00:00+01:00","E":"2024-01-02T06:00:00+01:00"}]';
    const { energy, urls } = setUp((request) =>
      isLookUp(request) ? undefined : new Response(body),
    );
    const rows = await energy(7, 8)
      .inTimeZone('Etc/GMT+1')
      .inUnitOfMeasure(unit('EUR/MWh'))
      .execute();
    expect(urls[0]).toBe(
      'query/v1.0/ts/Day/2019-03-30/2019-04-01?id=7&id=8&tz=Etc%2FGMT%2B1&unitOfMeasure=EUR%2FMWh&aggregationRule=SumAndDivide',
    );
    expect(rows).toStrictEqual([
      {
        id: 7,
        provider: 'Acme',
        name: 'Load',
        time: '2024-01-01T00:00:00+01:00',
        start: '2024-01-01T06:00:00+01:00',
        end: '2024-01-02T06:00:00+01:00',
        value: 0,
      },
    ]);
  });

  it('gives each curve once, in the order asked for, by id or by name', async () => {
    const { addCurve, daily } = setUp();
    const [first, second] = [await addCurve(), await addCurve()];
    const rows = await daily({ provider: 'Acme', name: 'load 2' }, first, second).execute();
    expect(rows.map(({ id }) => id)).toEqual([second, second, first, first]);
  });

  it('asks for 25 ids at a time, each time with the unit and rule', async () => {
    const { energy, urls } = setUp();
    await energy(...Array.from({ length: 51 }, (_, index) => index + 1)).execute();
    const queries = urls.filter((url) => url.endsWith('=MWh&aggregationRule=SumAndDivide'));
    expect(queries.map((url) => url.match(/\bid=/g).length)).toEqual([25, 25, 1]);
  });
});

describe('steps', () => {
  it('leave the base query as it was', async () => {
    const { addCurve, daily } = setUp();
    const curves = [await addCurve()];
    const base = daily(1).forMarketData(curves);
    const branch = base.inUnitOfMeasure('kW').inAbsoluteDateRange('2019-03-31', '2019-04-01');
    curves.pop();
    expect(await valuesOf(branch)).toEqual([10_000]);
    expect(await valuesOf(base)).toEqual([10, 10]);
  });

  it.each(['execute', 'executeSeries'])('that are missing are named by %s', async (action) => {
    await expect(setUp().service.createActual().forMarketData([1])[action]()).rejects.toThrow(
      `Call inAbsoluteDateRange() and inGranularity() before ${action}().`,
    );
  });

  it("take a DateTime's own date", async () => {
    const { daily, urls } = setUp();
    await daily(1)
      .inAbsoluteDateRange({ toISODate: () => '2019-03-01' }, '2019-03-02')
      .execute();
    expect(urls[0]).toContain('/2019-03-01/2019-03-02?');
  });

  it.each([
    ['forMarketData', [[]], 'an empty list'],
    ['forMarketData', [['7']], '"7"'],
    ['forMarketData', [[1.5]], '1.5'],
    ['inAbsoluteDateRange', [new Date(0), '2019-04-01'], 'a Date'],
    ['inAbsoluteDateRange', ['2019-02-30', '2019-04-01'], '2019-02-30'],
    ['inAbsoluteDateRange', ['2019-03-30T06:00', '2019-04-01'], 'whole days'],
    ['inAbsoluteDateRange', ['2019-04-01', '2019-03-30'], 'not after the start 2019-04-01'],
    ['inTimeZone', ['Europe/Berlim'], 'Europe/Berlim'],
    ['inTimeZone', [undefined], 'undefined'],
    ['inGranularity', ['Season'], 'Season'],
    ['inUnitOfMeasure', ['MWhh'], 'MWhh'],
    ['withAggregationRule', ['Sum'], '"Sum"'],
  ])('refuse %s(%j) before any request', async (step, given, words) => {
    const { daily, urls } = setUp();
    const run = async () =>
      daily({ provider: 'Acme', name: 'load' })
        [step](...given)
        .execute();
    await expect(run()).rejects.toMatchObject({
      code: 'VALIDATION',
      message: expect.stringContaining(words),
    });
    expect(urls).toEqual([]);
  });

  it("pass on the service's refusal of MW as EUR", async () => {
    const { addCurve, daily } = setUp();
    await expect(
      daily(await addCurve())
        .inUnitOfMeasure('EUR')
        .execute(),
    ).rejects.toMatchObject({
      code: 'VALIDATION',
      status: 400,
      message: expect.stringMatching(/MW.*EUR/),
    });
  });
});

describe('executeSeries', () => {
  it('takes the unit and rule from the registry, and keeps the coverage', async () => {
    const { addCurve, daily } = setUp();
    const id = await addCurve({ values: Array(12).fill(10) });
    const [{ series, ...label }] = await daily(id).executeSeries();
    expect(label).toEqual({ id, provider: 'Acme', name: 'load 1', version: null });
    expect([`${series.unit}`, series.rule]).toEqual(['MW', 'AverageAndReplicate']);
    expect([...series.values]).toEqual([10, NaN]);
    expect([...series.coverage()]).toEqual([0.5, 0]);
  });

  it('chooses the rule anew for MW as MWh, unless the query names one', async () => {
    const { addCurve, daily } = setUp();
    const hourly = daily(await addCurve())
      .inGranularity('Hour')
      .inUnitOfMeasure('MWh');
    const [chosen] = await hourly.executeSeries();
    const [named] = await hourly.withAggregationRule('AverageAndReplicate').executeSeries();
    expect([...chosen.series.to({ granularity: 'Day' }).values]).toEqual([240, 230]);
    expect(named.series.rule).toBe('AverageAndReplicate');
  });

  it('is in UTC for an hourly curve and in its own zone for a daily one', async () => {
    const { addCurve, service } = setUp();
    const days = { originalGranularity: 'Day', from: '2019-03-30', values: [1] };
    const results = await service
      .createActual()
      .forMarketData([await addCurve(), await addCurve(days)])
      .inAbsoluteDateRange('2019-03-30', '2019-03-31')
      .inGranularity('Day')
      .executeSeries();
    expect(results.map(({ series }) => series.timeZone)).toEqual(['UTC', 'Europe/Berlin']);
  });

  const fromRows = (...rows) =>
    setUp((request) => Response.json(rows, { status: isLookUp(request) ? 403 : 200 }));

  it('places rows by time, across a repeated hour and a gap', async () => {
    const { energy } = fromRows(
      wireRow(7, '2019-10-27T02:00:00+02:00', 1),
      wireRow(7, '2019-10-27T02:00:00+01:00', 2),
      wireRow(7, '2019-10-27T04:00:00+01:00', 3),
    );
    const [{ series }] = await energy(7).inGranularity('Hour').executeSeries();
    expect(series.start).toBe('2019-10-27T02:00:00+02:00');
    expect([...series.values]).toEqual([1, 2, NaN, 3]);
  });

  it('refuses repeated rows', async () => {
    const row = wireRow(7, '2019-03-30T00:00:00+01:00', 1);
    await expect(fromRows(row, row).energy(7).executeSeries()).rejects.toThrow('is repeated');
  });

  it('fails rather than guess a unit that it cannot read', async () => {
    const { daily } = fromRows(wireRow(7, '2019-03-30T00:00:00+01:00', 1));
    await expect(daily(7).executeSeries()).rejects.toMatchObject({ code: 'FORBIDDEN' });
  });
});
