import { AggregationRule, createClient, Granularity } from '@wellhead/sdk';

const client = createClient({ baseUrl: 'SERVER_URL', apiKey: 'dev' });
const rows = await client.query
  .createActual()
  .forMarketData([{ provider: 'Grid', name: 'load' }])
  .inAbsoluteDateRange('2025-03-29', '2025-04-01')
  .inTimeZone('Europe/Berlin')
  .inGranularity(Granularity.Day)
  .inUnitOfMeasure('MWh')
  .withAggregationRule(AggregationRule.SumAndDivide)
  .execute();

console.log(JSON.stringify(rows));

// @ts-expect-error Types that had decayed to `any` would let a value pass for text.
rows[0]?.value satisfies string | undefined;
