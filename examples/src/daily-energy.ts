// Hourly load in MW, read over HTTP as daily MWh on the days around both clock changes.
import { startServer } from '@wellhead/mock-server';
import { AggregationRule, CommonUnitOfMeasure, createClient, Granularity } from '@wellhead/sdk';

const HOUR_MS = 3_600_000;
const CLOCK_CHANGES = [
  ['2025-03-29', '2025-04-01'],
  ['2025-10-25', '2025-10-28'],
] as const;

function printRow(day: string, hours: string, energy: string): void {
  console.log(`${day.padEnd(10)}  ${hours.padStart(5)}  ${energy.padStart(9)}`);
}

const server = await startServer({ port: 0, demo: true });
try {
  const client = createClient({ baseUrl: server.url, apiKey: 'dev' });
  const dailyEnergy = client.query
    .createActual()
    .forMarketData([{ provider: 'Demo', name: 'load' }])
    .inTimeZone('Europe/Berlin')
    .inGranularity(Granularity.Day)
    .inUnitOfMeasure(CommonUnitOfMeasure.MWh)
    .withAggregationRule(AggregationRule.SumAndDivide);

  console.log(`Demo/load (synthetic, hourly MW) as daily MWh in Europe/Berlin, from ${server.url}`);
  for (const [from, to] of CLOCK_CHANGES) {
    console.log();
    printRow('day', 'hours', 'MWh');
    for (const { start, end, value } of await dailyEnergy.inAbsoluteDateRange(from, to).execute()) {
      const hours = (Date.parse(end) - Date.parse(start)) / HOUR_MS;
      printRow(start.slice(0, 10), String(hours), String(value));
    }
  }
} finally {
  await server.close();
}
