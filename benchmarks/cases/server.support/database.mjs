import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startServer } from '../../../apps/mock-server/dist/index.js';
import { createClient } from '../../../packages/sdk/dist/index.js';
import { TimeSeries } from '../../../packages/series/dist/index.js';
import { dependencyOf } from '../../harness/workspace.mjs';
import { forkServer } from './child.mjs';
import { dateAfter, START, STEP_MS, valuesOf, ZONE } from './values.mjs';

const { DateTime } = dependencyOf('packages/series', 'luxon');

/** The gaps in the data are meant, so their warnings are not shown. */
export const clientOf = ({ url }) => createClient({ baseUrl: url, apiKey: 'dev', onWarning() {} });

/** How many quarter-hours the first days have. */
export const lengthOf = (days) =>
  (DateTime.fromISO(dateAfter(days), { zone: ZONE }).toMillis() - START) / STEP_MS;

export const seriesOf = (start, values) =>
  TimeSeries.from({ start, granularity: 'FifteenMinute', timeZone: ZONE, unit: 'MW', values });

export const queryOf = (client, ids, days) =>
  client.query
    .createActual()
    .forMarketData(ids)
    .inAbsoluteDateRange(dateAfter(0), dateAfter(days))
    .inTimeZone(ZONE);

/** Runs `work` on a SQLite file that holds a curve of quarter-hours for each count of days. */
export async function withCurves(daysOfEach, work) {
  const folder = await mkdtemp(join(tmpdir(), 'wellhead-bench-'));
  const file = join(folder, 'data.db');
  const servers = [];
  const start = async (...args) => {
    servers.push(await forkServer(...args));
    return servers.at(-1);
  };
  try {
    await work({ file, start, ids: await fill(file, daysOfEach) });
  } finally {
    for (const server of servers) await server.stop();
    await rm(folder, { recursive: true, force: true });
  }
}

async function fill(db, daysOfEach) {
  const server = await startServer({ port: 0, db });
  try {
    const { registry } = clientOf(server);
    const ids = [];
    for (const [curve, days] of daysOfEach.entries()) {
      const name = { provider: 'Bench', name: `load-${curve}` };
      const { marketDataId } = await registry.registerMarketData({
        providerName: name.provider,
        marketDataName: name.name,
        type: 'ActualTimeSerie',
        originalGranularity: 'FifteenMinute',
        originalTimezone: ZONE,
        unitOfMeasure: 'MW',
        aggregationRule: 'AverageAndReplicate',
      });
      await registry.writeSeries(name, seriesOf(dateAfter(0), valuesOf(curve, lengthOf(days))));
      ids.push(marketDataId);
    }
    return ids;
  } finally {
    await server.close();
  }
}
