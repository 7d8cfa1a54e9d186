import { createClient } from '@wellhead/sdk';
import { importTargetOf } from '@wellhead/sdk/internal';
import { describe, expect, it, onTestFinished } from 'vitest';
import { createShell } from '../cli/cli.test-support.js';
import { useDatabasePaths } from '../store/fixtures.test-support.js';
import { hasPostgres, usePostgres } from '../store/postgres/postgres.test-support.js';
import { startServer } from './start-server.js';

const newPath = useDatabasePaths();
const postgres = hasPostgres ? usePostgres() : undefined;

// More than one statement's worth of lanes.
const PRODUCTS = Array.from({ length: 130 }, (_, index) => `P${index}`);
const curve = (marketDataName) => ({
  providerName: 'Acme',
  marketDataName,
  type: 'MarketAssessment',
  originalGranularity: 'Day',
  originalTimezone: 'CET',
});
const write = (name, settlement, time = '2026-01-30T00:00:00') => ({
  id: { provider: 'Acme', name },
  timezone: 'CET',
  marketAssessment: [[time, Object.fromEntries(PRODUCTS.map((each) => [each, { settlement }]))]],
});

describe.each(['SQLite', ...(postgres ? ['PostgreSQL'] : [])])('joint upserts in %s', (kind) => {
  async function open() {
    const db = kind === 'SQLite' ? newPath() : await postgres.createDatabase();
    const server = await startServer({ port: 0, db });
    onTestFinished(() => server.close());
    const options = { baseUrl: server.url, apiKey: 'dev' };
    const client = createClient(options);
    async function settlements(name) {
      const rows = await client.query
        .createMarketAssessment()
        .forMarketData([{ provider: 'Acme', name }])
        .forProducts(['P0', 'P129'])
        .inAbsoluteDateRange('2026-01-30', '2026-01-31')
        .inTimeZone('CET')
        .execute();
      return rows.map(({ settlement }) => settlement);
    }
    return { db, server, client, options, settlements, target: importTargetOf(options) };
  }

  it('store all or none, and leave a sound database', async () => {
    const { db, target, settlements } = await open();
    const writes = [write('a', 9), write('b', 2), write('a', 1)];
    const ids = await target.upsertTogether([curve('a'), curve('b')], writes);
    expect(ids).toEqual([100000001, 100000002]);

    const failing = [write('a', 5), write('c', 6), write('b', 7, '2026-01-30T05:00:00')];
    await expect(target.upsertTogether([curve('c')], failing)).rejects.toMatchObject({
      status: 400,
    });
    expect(await settlements('a')).toEqual([1, 1]);
    expect(await settlements('b')).toEqual([2, 2]);
    expect(await target.findCurve('Acme', 'c')).toBeNull();
    expect(await createShell().wellhead(`check --db ${db}`)).toMatchObject({ status: 0 });
  });

  it('do not interleave when they run at once', async () => {
    const { target, settlements } = await open();
    const send = (names, value) =>
      target.upsertTogether(
        [curve('a'), curve('b')],
        names.map((name) => write(name, value)),
      );
    const ids = await Promise.all([send(['a', 'b'], 1), send(['b', 'a'], 2), send(['a', 'b'], 3)]);
    expect(ids).toEqual([ids[0], ids[0], ids[0]]);
    const stored = [...(await settlements('a')), ...(await settlements('b'))];
    expect(stored).toEqual(Array(4).fill(stored[0]));
  });

  it('are not offered in strict mode', async () => {
    const { server, target } = await open();
    server.emulator.strict.set(true);
    expect(await target.upsertTogether([curve('a')], [write('a', 1)])).toBeNull();
    expect(await target.findCurve('Acme', 'a')).toBeNull();
  });
});
