import { createEmulator } from '@wellhead/emulator';
import { ARROW_STREAM } from '@wellhead/protocol/arrow';
import { MarketDataService } from '@wellhead/registry';
import { TimeSeries } from '@wellhead/series';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { QueryService } from '../index.js';

const baseUrl = 'http://127.0.0.1:4750/';
const ZONES = ['UTC', 'Europe/Rome', 'America/Sao_Paulo', 'Australia/Lord_Howe', 'Asia/Kolkata'];
const pick = fc.constantFrom;

async function addCurve(emulator, name, { versions, ...init }) {
  const registry = new MarketDataService({ baseUrl, fetch: emulator.fetch });
  const { marketDataId } = await registry.registerMarketData({
    providerName: 'Acme',
    marketDataName: name,
    type: versions ? 'VersionedTimeSerie' : 'ActualTimeSerie',
    originalGranularity: init.granularity,
    originalTimezone: init.timeZone,
    aggregationRule: 'AverageAndReplicate',
    unitOfMeasure: 'MW',
  });
  for (const [index, version] of (versions ?? [undefined]).entries())
    await registry.writeSeries({ provider: 'Acme', name }, TimeSeries.from(init).shift(index * 3), {
      version,
    });
  return marketDataId;
}

/** All that a caller sees of a query, and the types in which the server answered it. */
async function outcomeOf(emulator, build, { accept, spoil = (bytes) => bytes } = {}) {
  const [warnings, types] = [[], new Set()];
  const fetch = async (request) => {
    if (!request.url.includes('/query/')) return emulator.fetch(request);
    const response = await emulator.fetch(
      accept ? new Request(request.url, { headers: { accept } }) : request,
    );
    if (response.ok) types.add(response.headers.get('Content-Type'));
    return new Response(spoil(new Uint8Array(await response.arrayBuffer())), response);
  };
  const onWarning = (warning) => warnings.push(warning);
  const result = await build(
    new QueryService({ baseUrl, fetch, onWarning, retry: { attempts: 1 } }),
  )
    .executeSeries()
    .then(
      (all) =>
        all.map(({ series, ...label }) => ({ ...series.toJSON(), ...label, exact: series.values })),
      ({ code, message }) => ({ code, message }),
    );
  return { seen: { result, warnings }, types: [...types] };
}

describe('executeSeries over Arrow', () => {
  it('gives the same series, warnings and errors as over JSON rows', async () => {
    const scenario = fc.record({
      dates: pick(
        ['2018-03-24', '2018-04-03'],
        ['2018-09-29', '2018-11-06'],
        ['1969-12-30', '1970-01-03'],
      ),
      curves: fc.array(
        fc.record({
          granularity: pick('Hour', 'FifteenMinute', 'Day'),
          timeZone: pick(...ZONES),
          values: fc.array(fc.option(fc.double({ min: -1e6, max: 1e6, noNaN: true })), {
            maxLength: 150,
            size: 'max',
          }),
        }),
        { minLength: 1, maxLength: 2 },
      ),
      select: pick(null, null, ['forMUV'], ['forLastNVersions', 2]),
      granularity: pick('FifteenMinute', 'Hour', 'Day', 'Day', 'Week', 'Month', 'Year'),
      steps: fc.tuple(
        pick(null, ...ZONES.map((zone) => ['inTimeZone', zone])),
        pick(null, ['inUnitOfMeasure', 'MWh'], ['inUnitOfMeasure', 'kW']),
        pick(null, ['withAggregationRule', 'SumAndDivide']),
        pick(null, null, ['withTimeTransform', 'GASDAY66'], ['withTimeTransform', 2]),
        pick(null, ['withFillNone'], ['withFillCustomValue', 7], ['withFillLatestValue', 'P2D']),
      ),
    });
    const met = new Set();
    await fc.assert(
      fc.asyncProperty(scenario, async ({ dates, curves, select, granularity, steps }) => {
        const emulator = createEmulator();
        const versions = select ? ['2018-01-01T06:00:00', '2018-01-02T06:00:00.250'] : undefined;
        const ids = [5];
        for (const [index, curve] of curves.entries())
          ids.unshift(
            await addCurve(emulator, `c${index}`, { ...curve, start: dates[0], versions }),
          );
        const build = (service) =>
          [select, ...steps].filter(Boolean).reduce(
            (query, [step, ...args]) => query[step](...args),
            (select ? service.createVersioned() : service.createActual())
              .forMarketData(ids)
              .inAbsoluteDateRange(...dates)
              .inGranularity(granularity),
          );
        const arrow = await outcomeOf(emulator, build);
        const json = await outcomeOf(emulator, build, { accept: 'application/vnd.wellhead+json' });
        expect(arrow.seen).toEqual(json.seen);
        expect(arrow.types).toEqual(json.types.map(() => ARROW_STREAM));
        expect(json.types).not.toContain(ARROW_STREAM);
        const { result, warnings } = arrow.seen;
        for (const { code } of warnings) met.add(code);
        for (const one of Array.isArray(result) ? result : [])
          met.add(one.version).add(one.dayStartsAt).add(one.yearStartsIn);
      }),
      { seed: 9, numRuns: 80 },
    );
    expect([...met]).toEqual(
      expect.arrayContaining([
        'PARTIAL_COVERAGE',
        'WRONG_RULE',
        'UNKNOWN_ID',
        '2018-01-02T06:00:00.250',
        '06:00',
        10,
      ]),
    );
  });

  async function longCurve(options) {
    const emulator = createEmulator(options);
    const values = Float64Array.from({ length: 366 * 96 }, (_, index) => index);
    const id = await addCurve(emulator, 'long', {
      start: '2024-01-01',
      granularity: 'FifteenMinute',
      timeZone: 'UTC',
      values,
    });
    const build = (service) =>
      service
        .createActual()
        .forMarketData([id])
        .inAbsoluteDateRange('2024-01-01', '2025-01-01')
        .inGranularity('FifteenMinute');
    return { emulator, build, values };
  }

  it.each([
    [false, ARROW_STREAM],
    [true, 'application/json'],
  ])('reads a long series with strict %s as %s', async (strict, type) => {
    const { emulator, build, values } = await longCurve({ strict });
    const { seen, types } = await outcomeOf(emulator, build);
    expect(types).toEqual([type]);
    expect(seen.result[0].exact).toEqual(values);
  });

  it.each([
    ['cut off', (bytes) => bytes.subarray(0, -8)],
    ['empty', (bytes) => bytes.subarray(0, 0)],
    ['damaged', (bytes) => bytes.with(300_000, bytes[300_000] ^ 1)],
  ])('fails on a stream that is %s', async (_, spoil) => {
    const { emulator, build } = await longCurve();
    const { seen } = await outcomeOf(emulator, build, { spoil });
    expect(seen.result).toMatchObject({ code: 'INVALID_RESPONSE' });
  });
});
