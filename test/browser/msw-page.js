// A user's page: the emulator behind msw's service worker, with no server for the data.
import { createEmulator } from '@wellhead/emulator';
import { createHandlers } from '@wellhead/emulator/msw';
import { createClient, TimeSeries } from '@wellhead/sdk';
import { setupWorker } from 'msw/browser';

const load = { provider: 'Acme', name: 'load' };
const timeZone = 'Europe/Berlin';
const emulator = createEmulator();
const worker = setupWorker(...createHandlers(emulator, { baseUrl: '/acme/' }));

globalThis.start = async (transport) => {
  await worker.start({ quiet: true, onUnhandledRequest: 'bypass' });
  const client = createClient({
    baseUrl: `${location.origin}/acme/`,
    apiKey: 'dev',
    ...(transport === 'fetch' && { fetch: (...args) => fetch(...args) }),
  });
  await client.registry.registerMarketData({
    providerName: load.provider,
    marketDataName: load.name,
    type: 'ActualTimeSerie',
    originalGranularity: 'Hour',
    originalTimezone: timeZone,
    unitOfMeasure: 'MW',
  });
  const values = Array(47).fill(10);
  await client.registry.writeSeries(
    load,
    TimeSeries.from({ start: '2019-03-30', granularity: 'Hour', timeZone, unit: 'MW', values }),
  );
  globalThis.faults = emulator.tenant('acme').faults;
  globalThis.dailyEnergy = client.query
    .createActual()
    .forMarketData([load])
    .inAbsoluteDateRange('2019-03-30', '2019-04-01')
    .inTimeZone(timeZone)
    .inGranularity('Day')
    .inUnitOfMeasure('MWh')
    .withAggregationRule('SumAndDivide');
};
