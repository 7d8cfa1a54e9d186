const { AggregationRule, createClient, Granularity } = require('@wellhead/sdk');

createClient({ baseUrl: 'SERVER_URL', apiKey: 'dev' })
  .query.createActual()
  .forMarketData([{ provider: 'Grid', name: 'load' }])
  .inAbsoluteDateRange('2025-03-29', '2025-04-01')
  .inTimeZone('Europe/Berlin')
  .inGranularity(Granularity.Day)
  .inUnitOfMeasure('MWh')
  .withAggregationRule(AggregationRule.SumAndDivide)
  .execute()
  .then((rows) => console.log(JSON.stringify(rows)));
