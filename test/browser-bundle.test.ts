// Node loads every module at once, so only a bundle for browsers takes the way through the chunks.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { describe, expect, it } from 'vitest';

const urlOf = (path) => JSON.stringify(new URL(path, import.meta.url).href);

/** In a process of its own, since vitest would take over the bundle's imports. */
async function run(bundler, names, body) {
  const source = `import { ${names} } from '@wellhead/sdk';
    globalThis.program = async (options) => { const client = createClient(options); ${body} };`;
  const script = `
    import { bundleAndRun } from ${urlOf('../benchmarks/cases/bundle.support/program.mjs')};
    import { createEmulator } from ${urlOf('../packages/emulator/dist/index.js')};
    const options = { baseUrl: 'http://127.0.0.1/', fetch: createEmulator().fetch };
    console.log(JSON.stringify(await bundleAndRun(process.argv[1], process.argv[2], options)));`;
  const args = ['--input-type=module', '-e', script, bundler, source];
  return JSON.parse((await promisify(execFile)(process.execPath, args)).stdout);
}

const CURVE = `{ providerName: 'Acme', marketDataName: 'load', type: 'ActualTimeSerie',
  originalGranularity: 'Hour', originalTimezone: 'UTC', aggregationRule: 'AverageAndReplicate' }`;
const ID = `{ provider: 'Acme', name: 'load' }`;
const DAILY = `client.query.createActual().forMarketData([${ID}])
  .inAbsoluteDateRange('2024-01-01', '2024-01-02').inGranularity('Day')`;

describe.each(['esbuild', 'vite'])('a browser program bundled by %s', (bundler) => {
  it('has an entry of at most 25 kB if it only queries', async () => {
    const { entry, result } = await run(
      bundler,
      'AggregationRule, CommonUnitOfMeasure, createClient, Granularity, isApiError, RelativeInterval',
      `return client.query.createActual().forMarketData([1])
        .inRelativeInterval(RelativeInterval.RollingWeek).inGranularity(Granularity.Day)
        .inUnitOfMeasure(CommonUnitOfMeasure.MWh).withAggregationRule(AggregationRule.SumAndDivide)
        .execute().catch(isApiError);`,
    );

    expect(result).toEqual([]);
    expect(entry).toBeLessThanOrEqual(25);
  });

  it('reaches what every chunk holds', async () => {
    const { result } = await run(
      bundler,
      'createClient, TimeSeries',
      `const warnings = [];
      console.warn = (text) => warnings.push(text.split(':')[0]);
      const handle = client.registry.getMarketDataReference(${ID});
      await handle.register({ ...${CURVE}, unitOfMeasure: 'MW' });
      const series = TimeSeries.from({ start: '2024-01-01', granularity: 'Hour', timeZone: 'UTC',
        unit: 'MW', values: new Array(24).fill(10) });
      await client.registry.writeSeries(${ID}, series);
      const writer = handle.editActual();
      writer.tryAddData('2024-01-01T00:00:00Z', 34);
      await writer.save();
      await client.registry.insertBatch([{ provider: 'Acme', name: 'copy', series }]);
      const names = [];
      for await (const curve of client.registry.iterateMarketData()) names.push(curve.marketDataName);
      const [averaged] = await ${DAILY}.inUnitOfMeasure('MWh').execute();
      const [summed] = await ${DAILY}.inUnitOfMeasure('MWh').withAggregationRule('SumAndDivide').executeSeries();
      const refusal = await ${DAILY}.inUnitOfMeasure('MWhh').execute().catch(({ name, status }) => [name, status]);
      const operators = await client.gme.readOperators();
      return [names, averaged.value, summed.series.values[0], warnings, refusal, operators.data];`,
    );

    expect(result).toEqual([
      ['load', 'copy'],
      11,
      264,
      ['Wellhead WRONG_RULE'],
      ['ValidationError', null],
      [],
    ]);
  });

  it('sends a first call as it was made, though its arguments and aliases change at once', async () => {
    const { result } = await run(
      bundler,
      'createClient, unitAliases',
      `const curve = { ...${CURVE}, unitOfMeasure: 'lot', tags: { area: ['DE'] } };
      unitAliases.set('lot', 'kW');
      const registered = client.registry.registerMarketData(curve);
      curve.tags.area[0] = 'FR';
      unitAliases.clear();
      const { unitOfMeasure, tags } = await registered;
      return { unitOfMeasure, tags };`,
    );

    expect(result).toEqual({ unitOfMeasure: 'kW', tags: { area: ['DE'] } });
  });
});
