import { createEmulator } from '@wellhead/emulator';
import { createClient, TimeSeries } from '@wellhead/sdk';
import { expect, it } from 'vitest';

it.each([
  ['p/therm', 'GBP/therm', 0.1],
  ['öre/kWh', 'SEK/MWh', 100],
  ['gCO2/kWh', 'tCO2/MWh', 0.01],
  ['MWp', 'kWp', 10_000],
  ['tCO2e', 'kgCO2e', 240_000],
  ['bcm', 'm3', 240e9],
  ['MMcf', 'Bcf', 0.24],
  ['scm', 'Sm3', 240],
  ['MWh_el', 'MWh', 240],
  ['MW_th', 'GWh_th', 0.24],
])('stores 10 %s an hour, and reads the day in %s', async (unit, wanted, expected) => {
  const { fetch } = createEmulator();
  const { query, registry } = createClient({ baseUrl: 'http://localhost/', fetch });
  const hours = { start: '2024-01-01', length: 24, granularity: 'Hour', timeZone: 'UTC' };
  const series = TimeSeries.constant({ ...hours, unit, value: 10 });
  const { marketDataId } = await registry.registerMarketData({
    providerName: 'Desk',
    marketDataName: 'curve',
    type: 'ActualTimeSerie',
    originalGranularity: 'Hour',
    originalTimezone: 'UTC',
    aggregationRule: series.rule,
    unitOfMeasure: unit,
  });
  await registry.writeSeries({ provider: 'Desk', name: 'curve' }, series);
  const [row] = await query
    .createActual()
    .forMarketData([marketDataId])
    .inAbsoluteDateRange('2024-01-01', '2024-01-02')
    .inGranularity('Day')
    .inUnitOfMeasure(wanted)
    .withAggregationRule(wanted === 'GWh_th' ? 'SumAndDivide' : series.rule)
    .execute();
  expect(row.value / expected).toBeCloseTo(1, 12);
});
