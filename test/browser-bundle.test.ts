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

/** Ten MW through one day. */
const WRITE = `await client.registry.registerMarketData({ ...${CURVE}, unitOfMeasure: 'MW' });
  const series = TimeSeries.from({ start: '2024-01-01', granularity: 'Hour', timeZone: 'UTC',
    unit: 'MW', values: new Array(24).fill(10) });`;

/** Each chunk begins with a call of `loadedChunks.add`. */
const breakChunks = (pattern) => `loadedChunks.add = (name) => {
  if (${pattern}.test(name)) { broken.push(name.split('-')[0]); throw new TypeError('Failed to fetch'); } };
  const broken = [];`;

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

  it('gives the rows without the unit guard, and leaves the unit to the service', async () => {
    const { result } = await run(
      bundler,
      'createClient, TimeSeries',
      `${breakChunks(/^unit-guard/)} ${WRITE}
      await client.registry.writeSeries(${ID}, series);
      const daily = ${DAILY}.withAggregationRule('SumAndDivide');
      const [{ value }] = await daily.inUnitOfMeasure('MWh').execute();
      const refusal = await daily.inUnitOfMeasure('MWhh').execute().catch(({ name, status }) => [name, status]);
      return [broken, value, refusal];`,
    );

    expect(result).toEqual([['unit'], 240, ['ValidationError', 400]]);
  });

  it("writes and reads series as JSON without Arrow's chunk", async () => {
    const { result } = await run(
      bundler,
      'createClient, TimeSeries',
      `${breakChunks(/^codecs/)} ${WRITE}
      await client.registry.writeSeries(${ID}, series);
      const [daily] = await ${DAILY}.executeSeries();
      return [broken, [...daily.series.values]];`,
    );

    expect(result).toEqual([['codecs'], [10]]);
  });

  it('fails with a NetworkError where a call cannot do without its chunk', async () => {
    const { result } = await run(
      bundler,
      'createClient',
      `${breakChunks(/^(read-series|calls|oauth)/)}
      const oauth = { tokenUrl: 'http://127.0.0.1/token', clientId: 'a', clientSecret: 'b' };
      const calls = [
        ${DAILY}.executeSeries(),
        client.registry.searchFacet(),
        createClient({ ...options, oauth, retry: { attempts: 1 } }).query.createAuction()
          .forFilterId(1).inRelativePeriod('P1D').execute(),
      ];
      return Promise.all(calls.map((call) => call.catch(({ name }) => name)));`,
    );

    expect(result).toEqual(['NetworkError', 'NetworkError', 'NetworkError']);
  });

  it('stops waiting for a chunk when executeSeries() is cancelled', async () => {
    const { result } = await run(
      bundler,
      'createClient',
      `const cancel = new AbortController();
      const call = ${DAILY}.executeSeries({ signal: cancel.signal });
      cancel.abort('enough');
      const reason = await call.catch((error) => error);
      return [reason, [...loadedChunks].filter((name) => name.startsWith('read-series'))];`,
    );

    expect(result).toEqual(['enough', []]);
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
