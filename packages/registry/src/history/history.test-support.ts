import { createEmulator } from '@wellhead/emulator';
import { MarketDataService } from '../index.js';

export const baseUrl = 'http://127.0.0.1:4750/';
export const id = { provider: 'Acme', name: 'load' };

/** An hourly Berlin curve, on a server whose clock the test sets. */
export async function setUp(entry = {}, options = {}) {
  const clock = { now: Date.parse('2024-11-01T00:00:00Z') };
  const { fetch } = createEmulator({ now: () => clock.now, ...options });
  const registry = new MarketDataService({ baseUrl, fetch });
  const curve = await registry.registerMarketData({
    providerName: id.provider,
    marketDataName: id.name,
    type: 'ActualTimeSerie',
    originalGranularity: 'Hour',
    originalTimezone: 'Europe/Berlin',
    unitOfMeasure: 'MW',
    ...entry,
  });
  return {
    registry,
    curve,
    clock,
    on: (day) => Object.assign(clock, { now: Date.parse(`2024-11-0${day}T00:00:00Z`) }),
    put: (rows, more) => registry.upsertData({ id, timezone: 'UTC', rows, ...more }),
    drop: (rangeStart, rangeEnd, more) =>
      registry.deleteData({ id, timezone: 'UTC', rangeStart, rangeEnd, ...more }),
    values: async (read, query) => (await registry[read]({ id, ...query })).map((row) => row.value),
  };
}

export const pick = (rows, ...fields) => rows.map((row) => fields.map((field) => row[field]));
