import { expect } from 'vitest';
import { openService, UPSERT } from '../emulator.test-support.js';

export const WITH_COVERAGE = { Accept: 'application/vnd.wellhead+json' };

export const pairs = (record) => Object.entries(record).map(([Key, Value]) => ({ Key, Value }));

/** Values keyed by consecutive dates. `undefined` leaves a date out. */
export const daily = (start, values) =>
  Object.fromEntries(
    values
      .map((value, day) => [
        new Date(Date.parse(start) + day * 86_400_000).toISOString().slice(0, 19),
        value,
      ])
      .filter(([, value]) => value !== undefined),
  );

/** A service whose curves are daily and in CET unless changed. */
export function openMarket(options = {}) {
  const service = openService(options);
  let count = 0;
  const query = (path, headers = {}) => service.get(`query/v1.0/${path}`, headers);
  return {
    ...service,
    query,
    ask: (path) => service.send(`query/v1.0/${path}`),
    column: async (path, key = 'D') => (await query(path)).map((row) => row[key] ?? null),
    async curve(fields = {}, rows = undefined) {
      const entry = await service.register({
        MarketDataName: `Curve${++count}`,
        OriginalGranularity: 'Day',
        OriginalTimezone: 'CET',
        ...fields,
      });
      const upsert = async (payload) => {
        const response = await service.post(UPSERT, {
          ID: { Provider: 'Acme', Name: entry.MarketDataName },
          Timezone: /Hour|Minute/.test(entry.OriginalGranularity) ? 'UTC' : entry.OriginalTimezone,
          ...payload,
        });
        expect(response.status, await response.text()).toBe(204);
      };
      if (rows) await upsert({ Rows: pairs(rows) });
      return { id: entry.MarketDataId, upsert };
    },
  };
}
