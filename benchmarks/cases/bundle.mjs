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

globalThis.program = async (options, id) => {
  const rows = await ${STARTS[name]}
    .createActual()
    .forMarketData([id])
    .inAbsoluteDateRange('2019-03-30', '2019-04-01')
    .inTimeZone('Europe/Berlin')
    .inGranularity(Granularity.Day)
    .inUnitOfMeasure(CommonUnitOfMeasure.kWh)
    .withAggregationRule(AggregationRule.SumAndDivide)
    .execute();
  return rows.map(({ value }) => value);
};
`;

const CONVERSION = `
import { convert } from '@wellhead/sdk';

globalThis.program = () => convert(5, 'MWh', 'GJ');
`;

export default async function (bench) {
  const options = { baseUrl: 'http://127.0.0.1/', fetch: createEmulator().fetch };
  const id = await registerLoad(options);
  const programs = [
    { name: 'createClient', source: programOf('createClient'), atMost: 110 },
    { name: 'QueryService', source: programOf('QueryService') },
    { name: 'convert', source: CONVERSION, expected: 18 },
  ];
  for (const bundler of Object.keys(BUNDLERS)) {
    for (const { name, source, atMost, expected = [240_000, 230_000] } of programs) {
      const { result, page } = await bundleAndRun(bundler, source, options, id);
      assert.deepEqual(result, expected);
      bench.report({
        work: `Browser program with \`${name}\`, ${bundler}`,
        measure: 'all that loads, gzipped, without axios, luxon and Arrow',
        value: page.kilobytes,
        unit: 'kB',
        atMost,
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
