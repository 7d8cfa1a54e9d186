import { join } from 'node:path';
import { dumpStore } from '../../apps/mock-server/dist/backup/dump-store.js';
import { createEmulator } from '../../packages/emulator/dist/index.js';
import { createMemoryStore } from '../../packages/emulator/dist/store/index.js';
import { completenessRule, createClient, outlierRule } from '../../packages/sdk/dist/index.js';
import { clientOf, jsonClientOf, seriesOf } from './server.support/database.mjs';
import { dateAfter, START, STEP_MS, ZONE } from './server.support/values.mjs';
import { expectAnswer, SQL_STORES, wellhead, withStores } from './store.support/stores.mjs';

const DAY_MS = 86_400_000;

/** Each day, one of this curve's points is changed after its deadline. */
const REVISED = 'a write for each and a revision a day';

/** How many quarter-hours each of a curve's writes holds. */
const WRITES = { 'a write a day': 96, 'a write an hour': 4, 'a write for each': 1, [REVISED]: 1 };

const RULES = [
  completenessRule({
    name: 'Yesterday',
    cron: '0 9 * * *',
    timeZone: ZONE,
    maxDelay: 'PT2H',
    records: { from: 'P-1D', to: 'P0D', precision: 'Day' },
  }),
  outlierRule({ name: 'Not negative', lowerBound: 0 }),
];

const timeAt = (index) => new Date(START + index * STEP_MS).toISOString().slice(0, 19);

/** Each curve is written in time, so that every point's value and write time must be looked at. */
async function fill(emulator, days) {
  const { registry, dataQuality } = createClient({
    baseUrl: 'http://127.0.0.1/',
    fetch: emulator.fetch,
  });
  emulator.clock.set(new Date(START + DAY_MS));
  const ids = [];
  for (const name of Object.keys(WRITES)) {
    const [curve] = await emulator.seed({
      provider: 'Bench',
      name,
      series: seriesOf(dateAfter(0), [0]),
    });
    ids.push(curve.marketDataId);
  }
  for (const rule of RULES) {
    const { id } = await dataQuality.registerDataQualityRule(rule);
    const lookback = rule.configuration.type === 'Outlier' ? 'P1D' : 'P0D';
    for (const marketDataId of ids)
      await dataQuality.registerDataQualityRuleAssignment(
        { marketDataId, dataQualityRuleId: id },
        lookback,
      );
  }
  for (let end = 1; end <= days * 96; end++)
    for (const [name, length] of Object.entries(WRITES)) {
      if (end % length !== 0) continue;
      emulator.clock.set(new Date(START + Math.max(DAY_MS, end * STEP_MS)));
      const rows = Array.from({ length }, (_, at) => [timeAt(end - length + at), end + at]);
      if (name === REVISED && end % 96 === 0 && end > 96) rows.push([timeAt(end - 2 * 96), 0]);
      await registry.upsertData({ id: { provider: 'Bench', name }, timezone: 'UTC', rows });
    }
  return ids;
}

async function measure(bench, store, server, ids, days) {
  const body = JSON.stringify({ now: new Date(START + (days + 0.5) * DAY_MS) });
  await fetch(`${server.url}/wellhead/v1/clock`, { method: 'PUT', body });
  const [plain, json] = [clientOf(server), jsonClientOf(server)];
  for (const [at, writes] of Object.keys(WRITES).entries()) {
    const work = `Quality status of ${days} days of quarter-hours, ${writes}, ${store}`;
    const marketDataIds = [ids[at]];
    const status = () => plain.dataQuality.getMarketDataDqStatusSummary({ marketDataIds });
    const rowsFrom = (client) => () =>
      client.query
        .createActual()
        .forMarketData(marketDataIds)
        .inAbsoluteDateRange(dateAfter(0), dateAfter(days))
        .inTimeZone(ZONE)
        .inGranularity('FifteenMinute')
        .execute();
    const [query, queryAsJson] = [rowsFrom(plain), rowsFrom(json)];
    const [{ statusSummary: found }] = await status();
    expectAnswer(
      work,
      [
        found.activeRulesCount,
        found.failedRulesCount,
        Date.parse(found.to) - Date.parse(found.from),
        (await query()).length,
      ],
      [2, 0, days * DAY_MS, days * 96],
    );
    const times = await bench.race({ status, query, queryAsJson }, { agree: false, rounds: 10 });
    const value = times.status / times.query;
    const note = `${(times.status / times.queryAsJson).toFixed(2)} of a query as JSON`;
    const measure = "time, in queries of the data's rows";
    bench.report({ work, measure, value, times, atMost: 3, note });
  }
}

export default async function (bench) {
  const days = bench.size(365, 2);
  const memory = createMemoryStore();
  const ids = await fill(createEmulator({ store: memory }), days);
  await withStores(async ({ folder, createDatabase, serve }) => {
    const dump = join(folder, 'quality.jsonl.gz');
    await dumpStore(memory, dump);
    for (const store of bench.tiny ? ['SQLite'] : SQL_STORES) {
      const db = await createDatabase(store);
      await wellhead('restore', dump, '--db', db);
      const server = await serve(db);
      await measure(bench, store, server, ids, days);
      await server.stop();
    }
  });
}
