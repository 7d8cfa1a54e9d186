import { inspect } from 'node:util';
import { createEmulator } from '@wellhead/emulator';
import { expect, it, onTestFinished, vi } from 'vitest';
import * as sdk from './index.js';

const apiKey = 'the-secret-key';
const { fetch } = createEmulator({ apiKeys: [apiKey] });
const connect = (tenant, key = apiKey) =>
  sdk.createClient({ baseUrl: `http://127.0.0.1:4750/${tenant}/`, apiKey: key, fetch });
const id = { provider: 'Grid', name: 'year' };
const days = (client) =>
  client.query
    .createActual()
    .forMarketData([id])
    .inGranularity(sdk.Granularity.Day)
    .inAbsoluteDateRange('2019-01-01', '2020-01-01');

it('turns a year of hourly kW into daily MWh, right on both clock changes', async () => {
  const client = connect('year');
  const timeZone = 'Europe/Berlin';
  await client.registry.registerMarketData({
    providerName: id.provider,
    marketDataName: id.name,
    originalTimezone: timeZone,
    originalGranularity: sdk.Granularity.Hour,
    unitOfMeasure: sdk.CommonUnitOfMeasure.MW,
    type: sdk.MarketDataType.ActualTimeSerie,
  });
  const values = new Float64Array(8760).fill(2000);
  await client.registry.writeSeries(
    id,
    sdk.TimeSeries.from({ start: '2019-01-01', granularity: 'Hour', timeZone, unit: 'kW', values }),
  );
  const rows = await days(client)
    .inTimeZone(timeZone)
    .inUnitOfMeasure(sdk.CommonUnitOfMeasure.MWh)
    .withAggregationRule(sdk.AggregationRule.SumAndDivide)
    .execute();
  expect(rows).toHaveLength(365);
  expect(rows.filter(({ value }) => value !== 48)).toMatchObject([
    { time: '2019-03-31T00:00:00+01:00', value: 46 },
    { time: '2019-10-27T00:00:00+02:00', value: 50 },
  ]);
});

it('warns on the console by default', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  await days(connect('empty')).execute();
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/^Wellhead UNKNOWN_ID: .*Grid\/year/)]]);
});

it('rejects a wrong key with a ForbiddenError', async () => {
  await expect(days(connect('empty', 'other')).execute()).rejects.toBeInstanceOf(
    sdk.ForbiddenError,
  );
});

it('keeps the key out of a logged client or query', () => {
  const client = connect('empty');
  const both = [client, days(client)];
  expect(inspect(both, { depth: null, showHidden: true }) + JSON.stringify(both)).not.toContain(
    apiKey,
  );
});
