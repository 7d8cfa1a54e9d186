import { createEmulator } from '@wellhead/emulator';
import { createClient, TimeSeries } from '@wellhead/sdk';

export const BERLIN = 'Europe/Berlin';
export const WRITTEN = [480, 500, 720, 240];
export const named = (name) => ({ provider: 'Gas', name });
export const near = (values) => Array.from(values, (value) => Math.round(value * 1e6) / 1e6);

/** Four gas days in MWh. The second, 25 October 2025, has 25 hours. */
export const gasDays = (more = {}) =>
  TimeSeries.from({
    start: '2025-10-24T06:00',
    granularity: 'Day',
    timeZone: BERLIN,
    dayStartsAt: '06:00',
    unit: 'MWh',
    values: WRITTEN,
    ...more,
  });

/** A client and its emulator. With `json`, no answer comes as Arrow. */
export function openDesk({ json = false, strict = false } = {}) {
  const emulator = createEmulator({ strict });
  const fetch = (request) => {
    const headers = new Headers(request.headers);
    if (json) headers.set('Accept', 'application/vnd.wellhead+json');
    return emulator.fetch(new Request(request, { headers }));
  };
  const client = createClient({ baseUrl: 'http://127.0.0.1:4750/', fetch, onWarning() {} });
  return {
    ...client,
    emulator,
    seed: async (name, series, more) =>
      (await emulator.seed({ ...named(name), series, ...more }))[0],
    register: (name, more) =>
      client.registry.registerMarketData({
        providerName: 'Gas',
        marketDataName: name,
        type: 'ActualTimeSerie',
        originalGranularity: 'Day',
        originalTimezone: BERLIN,
        unitOfMeasure: 'MWh',
        aggregationRule: 'SumAndDivide',
        ...more,
      }),
    read: (name, granularity = 'Day', from = '2025-10-24', to = '2025-10-28') =>
      client.query
        .createActual()
        .forMarketData([named(name)])
        .inAbsoluteDateRange(from, to)
        .inGranularity(granularity)
        .inTimeZone(BERLIN),
  };
}

export const valuesOf = async (query) =>
  (await query.execute()).map(({ value }) => (value === null ? null : near([value])[0]));
export const seriesOf = async (query) => (await query.executeSeries())[0].series;
export const inMegawatts = (query) =>
  query.inUnitOfMeasure('MW').withAggregationRule('AverageAndReplicate');
