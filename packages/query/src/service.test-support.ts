import { createEmulator } from '@wellhead/emulator';
import { MarketDataService } from '@wellhead/registry';
import { QueryService } from './index.js';

const baseUrl = 'http://127.0.0.1:4750/';

/** Queries against an emulator. `intercept` may answer a request in its place. */
export function setUp(intercept = (_request) => undefined) {
  const emulator = createEmulator();
  const registry = new MarketDataService({ baseUrl, fetch: emulator.fetch });
  const warnings = [];
  const progress = [];
  const urls = [];
  const service = new QueryService({
    baseUrl,
    retry: { baseDelayMs: 1 },
    onProgress: (step) => progress.push(step),
    onWarning: (warning) => warnings.push(warning),
    fetch: async (request) => {
      urls.push(request.url.slice(baseUrl.length));
      return intercept(request) ?? emulator.fetch(request);
    },
  });
  let count = 0;

  /** By default, 10 MW in each hour of 30 and 31 March 2019 in Berlin. */
  async function addCurve({
    from = '2019-03-29T23:00Z',
    values = Array(47).fill(10),
    ...entry
  } = {}) {
    const id = { provider: 'Acme', name: `load ${++count}` };
    const curve = await registry.registerMarketData({
      providerName: id.provider,
      marketDataName: id.name,
      type: 'ActualTimeSerie',
      originalGranularity: 'Hour',
      originalTimezone: 'Europe/Berlin',
      aggregationRule: 'AverageAndReplicate',
      unitOfMeasure: 'MW',
      ...entry,
    });
    const hourly = curve.originalGranularity === 'Hour';
    const step = (hourly ? 1 : 24) * 3_600_000;
    const timeAt = (index) => new Date(Date.parse(from) + index * step).toISOString().slice(0, 19);
    const rows = values.map((value, index) => [timeAt(index), value]);
    await registry.upsertData({ id, timezone: hourly ? 'UTC' : curve.originalTimezone, rows });
    return curve.marketDataId;
  }

  const daily = (...curves) =>
    service
      .createActual()
      .forMarketData(curves)
      .inAbsoluteDateRange('2019-03-30', '2019-04-01')
      .inTimeZone('Europe/Berlin')
      .inGranularity('Day');
  const energy = (...curves) =>
    daily(...curves)
      .inUnitOfMeasure('MWh')
      .withAggregationRule('SumAndDivide');
  return { service, registry, addCurve, daily, energy, warnings, progress, urls };
}

export const isLookUp = (request) => request.url.includes('/marketdata/entity');
export const valuesOf = async (query) => (await query.execute()).map(({ value }) => value);

export function wireRow(ID, T, D) {
  return { P: 'Acme', C: 'Load', ID, T, D, S: T, E: T };
}

export async function collect(rows) {
  const all = [];
  for await (const row of rows) all.push(row);
  return all;
}

export const idsOf = (request) => new URL(request.url).searchParams.getAll('id').map(Number);
