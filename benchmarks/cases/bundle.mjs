import assert from 'node:assert/strict';
import { createEmulator } from '../../packages/emulator/dist/index.js';
import { createClient, TimeSeries } from '../../packages/sdk/dist/index.js';
import { BUNDLERS } from './bundle.support/bundlers.mjs';
import { bundleAndRun } from './bundle.support/program.mjs';

const STARTS = {
  createClient: 'createClient(options).query',
  QueryService: 'new QueryService(options)',
};

const programOf = (name) => `
import { AggregationRule, CommonUnitOfMeasure, Granularity, ${name} } from '@wellhead/sdk';

globalThis.program = async (options, id, converts) => {
  const query = ${STARTS[name]}
    .createActual()
    .forMarketData([id])
    .inAbsoluteDateRange('2019-03-30', '2019-04-01')
    .inTimeZone('Europe/Berlin')
    .inGranularity(Granularity.Day)
    .withAggregationRule(AggregationRule.SumAndDivide);
  const rows = await (converts ? query.inUnitOfMeasure(CommonUnitOfMeasure.kWh) : query).execute();
  return rows.map(({ value }) => value);
};
`;

export default async function (bench) {
  const options = { baseUrl: 'http://127.0.0.1/', fetch: createEmulator().fetch };
  const id = await registerLoad(options);
  for (const bundler of Object.keys(BUNDLERS)) {
    for (const name of Object.keys(STARTS)) {
      const plain = await bundleAndRun(bundler, programOf(name), options, id, false);
      const converted = await bundleAndRun(bundler, programOf(name), options, id, true);
      assert.deepEqual(plain.result, [240, 230]);
      assert.deepEqual(converted.result, [240_000, 230_000]);
      bench.report({
        work: `Browser program with \`${name}\`, ${bundler}`,
        measure: 'entry and its static imports, gzipped, without axios and luxon',
        value: plain.entry,
        unit: 'kB',
        atMost: 25,
        note: `loaded after a query ${plain.used.toFixed(1)} kB, after one with a unit ${converted.used.toFixed(1)} kB; every chunk ${plain.all.toFixed(1)} kB`,
      });
    }
  }
}

/** 10 MW through a day of 24 hours and one of 23. */
async function registerLoad(options) {
  const { registry } = createClient(options);
  const { marketDataId } = await registry.registerMarketData({
    providerName: 'Bench',
    marketDataName: 'load',
    type: 'ActualTimeSerie',
    originalGranularity: 'Hour',
    originalTimezone: 'Europe/Berlin',
    unitOfMeasure: 'MW',
  });
  const values = new Float64Array(47).fill(10);
  await registry.writeSeries(
    { provider: 'Bench', name: 'load' },
    TimeSeries.from({
      start: '2019-03-30',
      granularity: 'Hour',
      timeZone: 'Europe/Berlin',
      values,
    }),
  );
  return marketDataId;
}
