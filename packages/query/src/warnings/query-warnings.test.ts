import { createEmulator } from '@wellhead/emulator';
import { DateTime } from 'luxon';
import { describe, expect, it } from 'vitest';
import { isApiError, QueryService } from '../index.js';
import { collect, setUp, valuesOf } from '../service.test-support.js';

const BERLIN = 'Europe/Berlin';
const PRICE = { unitOfMeasure: 'EUR/MWh', aggregationRule: 'SumAndDivide' };
const at = (time, zone = BERLIN) => DateTime.fromISO(time, { zone });
const warning = (code, words) => ({ code, message: expect.stringContaining(words) });
const RUNS = {
  execute: (query) => query.execute(),
  stream: (query) => collect(query.stream()),
  executeSeries: (query) => query.executeSeries(),
};

/** A flat 10 EUR/MWh that is registered as a sum, and a load whose second day has a gap. */
async function serve({ strict = false, onWarning }) {
  const emulator = createEmulator({ strict });
  const grid = { start: '2019-03-30', granularity: 'Hour', timeZone: BERLIN };
  await emulator.seed([
    {
      id: 1,
      provider: 'Acme',
      name: 'price',
      series: { ...grid, unit: 'EUR/MWh', rule: 'SumAndDivide', values: Array(47).fill(10) },
    },
    {
      id: 2,
      provider: 'Acme',
      name: 'load',
      series: { ...grid, unit: 'MW', values: Array(30).fill(10) },
    },
  ]);
  const urls = [];
  const fetch = (request) => {
    urls.push(request.url);
    return emulator.fetch(request);
  };
  const service = new QueryService({ baseUrl: 'http://localhost/', fetch, onWarning });
  const daily = (curve) =>
    service
      .createActual()
      .forMarketData([curve])
      .inAbsoluteDateRange('2019-03-30', '2019-04-01')
      .inTimeZone(BERLIN)
      .inGranularity('Day');
  return { daily, urls };
}

describe('INEXACT_DATE', () => {
  it.each([
    [at('2019-03-30T14:00'), BERLIN, 'loses its time of day'],
    [at('2019-03-30', 'UTC'), BERLIN, 'another zone than Europe/Berlin'],
    [at('2019-03-30'), 'UTC', 'another zone than UTC'],
    [at('2019-03-30'), undefined, 'another zone'],
    [at('2019-03-30T14:00', 'UTC'), undefined, 'loses its time of day'],
    [at('2019-03-30'), BERLIN, null],
    [at('2019-03-30', 'Europe/Rome'), BERLIN, null],
    [at('2019-03-30T01:00'), 'UTC', null],
    [at('2019-03-30', 'UTC'), undefined, null],
    [at('2018-11-04', 'America/Sao_Paulo'), 'America/Sao_Paulo', null],
  ])('for %s in %s says: %s', async (start, zone, words) => {
    const { service, addCurve, warnings, urls } = setUp();
    const query = service
      .createActual()
      .forMarketData([await addCurve()])
      .inAbsoluteDateRange(start, '2019-03-31')
      .inGranularity('Hour');
    await (zone ? query.inTimeZone(zone) : query).execute();
    expect(warnings).toEqual(words ? [warning('INEXACT_DATE', words)] : []);
    expect(urls).toHaveLength(1);
  });

  it("is not given for a daily curve's own midnight, a gas day's start or a replaced window", async () => {
    const { service, addCurve, daily, warnings } = setUp();
    const days = await addCurve({ originalGranularity: 'Day', from: '2019-03-30', values: [1, 2] });
    await service
      .createActual()
      .forMarketData([days])
      .inAbsoluteDateRange(at('2019-03-30'), at('2019-04-01'))
      .inGranularity('Day')
      .execute();
    const query = daily(await addCurve()).inAbsoluteDateRange(
      at('2019-03-30T06:00'),
      at('2019-03-31T06:00'),
    );
    await query.withTimeTransform('GASDAY66').execute();
    await query.inRelativePeriod('P1D').execute();
    expect(warnings).toEqual([]);
  });

  it.each([
    [BERLIN, []],
    ['UTC', ['INEXACT_DATE']],
  ])('takes 06:00 in %s against the zone of a daily curve under GASDAY66', async (zone, codes) => {
    const { service, addCurve, warnings } = setUp();
    const values = [1, 2, 3];
    const days = await addCurve({ originalGranularity: 'Day', from: '2019-03-30', values });
    await service
      .createActual()
      .forMarketData([days])
      .inAbsoluteDateRange(at('2019-03-30T06:00', zone), at('2019-03-31T06:00', zone))
      .inGranularity('Day')
      .withTimeTransform('GASDAY66')
      .execute();
    expect(warnings.map(({ code }) => code)).toEqual(codes);
  });
});

describe('UTC_DAYS', () => {
  it.each([
    [{}, 'Day', true],
    [{}, 'Month', true],
    [{ originalTimezone: 'Europe/London' }, 'Day', true],
    [{}, 'Hour', false],
    [{ originalTimezone: 'Etc/GMT' }, 'Day', false],
    [{ originalGranularity: 'Day', from: '2019-03-30' }, 'Month', false],
  ])('for the curve %o by %s is given: %s', async (curve, granularity, isGiven) => {
    const { service, addCurve, warnings, urls } = setUp();
    const query = service
      .createActual()
      .forMarketData([await addCurve(curve)])
      .inAbsoluteDateRange('2019-03-30', '2019-03-31')
      .inGranularity(granularity);
    await query.execute();
    await query.inTimeZone('UTC').execute();
    expect(warnings.filter(({ code }) => code !== 'PARTIAL_COVERAGE')).toEqual(
      isGiven ? [warning('UTC_DAYS', ".inTimeZone('Europe/")] : [],
    );
    expect(urls).toHaveLength(2);
  });
});

describe('VERSION_OFFSET', () => {
  it.each([
    ['forMUV', [at('2025-01-15T12:00')], true],
    ['forVersion', [at('2025-01-15T12:00', 'America/New_York')], true],
    ['forMostRecent', ['2025-01-01T00:00', at('2025-01-15T12:00')], true],
    ['forLastOfDays', [at('2025-01-01'), at('2025-01-15')], true],
    ['forMUV', [at('2025-01-15T12:00').toUTC()], false],
    ['forMUV', ['2025-01-15T12:00'], false],
    ['forMUV', [], false],
  ])('for %s(%s) is given: %s', async (step, times, isGiven) => {
    const { service, warnings } = setUp(() => Response.json([]));
    const query = service
      .createVersioned()
      .forFilterId(1)
      .inRelativePeriod('P1D')
      .inGranularity('Hour')
      [step](...times);
    await query.execute();
    await query.forLastNVersions(1).execute();
    expect(warnings).toEqual(isGiven ? [warning('VERSION_OFFSET', 'toUTC()')] : []);
  });
});

describe('WRONG_RULE for a rule that contradicts the unit of its curve', () => {
  it.each(Object.keys(RUNS))('is given by %s, with no request of its own', async (action) => {
    const { addCurve, daily, warnings, urls } = setUp();
    await RUNS[action](daily(await addCurve(PRICE)));
    expect(warnings).toEqual([warning('WRONG_RULE', "Rule('AverageAndReplicate')")]);
    expect(urls).toHaveLength(action === 'executeSeries' ? 2 : 1);
  });

  it.each([
    ['its own unit', PRICE, (query) => query.inUnitOfMeasure('EUR/MWh'), true],
    ['another unit', PRICE, (query) => query.inUnitOfMeasure('EUR/kWh'), true],
    ['shorter periods', PRICE, (query) => query.inGranularity('FifteenMinute'), true],
    ['averaged energy', { unitOfMeasure: 'MWh' }, (query) => query, true],
    ['its own periods', PRICE, (query) => query.inGranularity('Hour'), false],
    ['the right rule', PRICE, (query) => query.withAggregationRule('AverageAndReplicate'), false],
    ['a chosen rule', PRICE, (query) => query.withAggregationRule('SumAndDivide'), false],
    ['no values', PRICE, (query) => query.inRelativePeriod('P1D'), false],
    ['rain', { ...PRICE, unitOfMeasure: 'mm' }, (query) => query, false],
    ['no unit', { ...PRICE, unitOfMeasure: undefined }, (query) => query, false],
  ])('with %s', async (_, curve, change, isGiven) => {
    const { addCurve, daily, warnings } = setUp();
    await change(daily(await addCurve(curve))).execute();
    expect(warnings.map(({ code }) => code)).toEqual(isGiven ? ['WRONG_RULE'] : []);
  });

  it('is given by another server only if the entry is at hand', async () => {
    const warnings = [];
    const { daily, urls } = await serve({
      strict: true,
      onWarning: ({ code }) => warnings.push(code),
    });
    expect(await valuesOf(daily(1))).toEqual([240, 230]);
    expect([warnings, urls.length]).toEqual([[], 1]);
    await daily({ provider: 'Acme', name: 'price' }).execute();
    await daily(1).execute();
    expect([warnings, urls.length]).toEqual([['WRONG_RULE', 'WRONG_RULE'], 4]);
  });
});

describe("onWarning: 'throw'", () => {
  it.each(Object.keys(RUNS))('rejects %s with the warning', async (action) => {
    const { daily } = await serve({ onWarning: 'throw' });
    const error = await RUNS[action](daily(1)).catch((thrown) => thrown);
    expect(error).toMatchObject({ name: 'WarningError', ...warning('WRONG_RULE', 'Acme/price') });
    expect(isApiError(error)).toBe(true);
    await expect(RUNS[action](daily(9))).rejects.toMatchObject({ code: 'UNKNOWN_ID' });
    expect(await RUNS[action](daily(1).inGranularity('Hour'))).not.toEqual([]);
  });

  it('ends a stream before the doubtful row', async () => {
    const { daily } = await serve({ onWarning: 'throw' });
    const next = (rows) =>
      rows.next().then(
        ({ value }) => value.value,
        ({ code }) => code,
      );
    const [price, load] = [1, 2].map((id) => daily(id).stream()[Symbol.asyncIterator]());
    expect(await next(price)).toBe('WRONG_RULE');
    expect([await next(load), await next(load)]).toEqual([10, 'PARTIAL_COVERAGE']);
  });

  it('sends nothing for a query that is doubtful in itself', async () => {
    const { daily, urls } = await serve({ onWarning: 'throw' });
    const query = daily(2).inAbsoluteDateRange(at('2019-03-30T14:00'), '2019-03-31');
    await expect(query.execute()).rejects.toMatchObject({ code: 'INEXACT_DATE' });
    expect(urls).toEqual([]);
  });

  it('is the only text that the option takes', () => {
    expect(() => new QueryService({ baseUrl: 'http://localhost/', onWarning: 'ignore' })).toThrow(
      `onWarning is "ignore". Give a function, or 'throw'.`,
    );
  });
});
