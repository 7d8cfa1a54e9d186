import { createClient, TimeSeries } from '@wellhead/sdk';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { useDatabasePaths } from '../store/fixtures.test-support.js';
import { hasPostgres, usePostgres } from '../store/postgres/postgres.test-support.js';
import { type RunningServer, startServer } from './start-server.js';

const newPath = useDatabasePaths();
const postgres = hasPostgres ? usePostgres() : undefined;
const DATABASES = {
  memory: () => ':memory:',
  SQLite: newPath,
  ...(postgres && { PostgreSQL: () => postgres.createDatabase() }),
};

const provider = 'Acme';
const id = { provider, name: 'O\'Neil/"load"; --' };
// Berlin's clocks go back on this day, so the third and fourth hours are both 02:00.
const GRID = { start: '2024-10-27', granularity: 'Hour', timeZone: 'Europe/Berlin' };
const SECOND_TWO_OCLOCK = '2024-10-27T02:00:00+01:00';
const column = (name, values, unit = 'MW') => ({
  provider,
  name,
  series: TimeSeries.from({ ...GRID, unit, values }),
});
const pick = (rows, ...fields) => rows.map((row) => fields.map((field) => row[field]));
const valuesOf = (rows) => rows.map((row) => row.value);

describe.each(Object.entries(DATABASES))('on %s', (_, newDatabase) => {
  let server: RunningServer;
  let tenants = 0;
  beforeAll(async () => {
    server = await startServer({ port: 0, db: await newDatabase() });
  });
  afterAll(() => server.close());

  function open() {
    const name = `tenant-${++tenants}`;
    const { registry } = createClient({ baseUrl: `${server.url}/${name}/`, apiKey: 'dev' });
    const { clock, seed } = server.emulator.tenant(name);
    return { registry, seed, on: (day) => clock.set(`2024-11-0${day}`) };
  }

  it('tells who changed a point, reads it as of then, and prunes what was replaced', async () => {
    const { registry, on } = open();
    const point = { id, validTime: SECOND_TWO_OCLOCK };
    on(1);
    await registry.insertBatch([column(id.name, [1, 2, 3, 4])], { runId: 'r1' });
    on(2);
    const inKilowatts = [column(id.name, [1000, 2000, 3000, 5000], 'kW')];
    await registry.insertBatch(inKilowatts, { runId: 'r2', runParams: { note: "it's 😀" } });
    await registry.insertBatch(inKilowatts, { runId: 'again' });
    on(3);
    const fix = { records: [{ ...point, value: 6, tags: ['ok'] }], changedBy: 'ann' };
    expect(await registry.updateRecords(fix)).toEqual({ updated: [0], skipped: [] });
    expect(await registry.updateRecords(fix)).toEqual({ updated: [], skipped: [0] });
    on(5);
    await registry.deleteData({
      id,
      timezone: 'UTC',
      rangeStart: '2024-10-27T01:00:00',
      rangeEnd: '9999-01-01T00:00:00',
    });

    const history = await registry.readHistory(point);
    expect(pick(history, 'action', 'value', 'runId', 'changedBy', 'writtenAt')).toEqual([
      ['set', 4, 'r1', null, '2024-11-01T00:00:00Z'],
      ['set', 5, 'r2', null, '2024-11-02T00:00:00Z'],
      ['set', 6, null, 'ann', '2024-11-03T00:00:00Z'],
      ['delete', 6, null, null, '2024-11-05T00:00:00Z'],
    ]);
    expect(history[1].runParams).toEqual({ note: "it's 😀" });
    const asOf = (day) => registry.readFlat({ id, asOf: `2024-11-0${day}T00:00:00Z` });
    expect(valuesOf(await asOf(2))).toEqual([1, 2, 3, 5]);
    expect(valuesOf(await asOf(5))).toEqual([1, 2, 3]);

    const pruned = await registry.pruneHistory({ id, before: '2024-11-04T00:00:00Z' });
    expect(pruned.removed).toBe(2);
    expect(valuesOf(await registry.readHistory(point))).toEqual([6, 6]);
    expect(pick(await asOf(4), 'value', 'tags').at(-1)).toEqual([6, ['ok']]);
    await expect(asOf(2)).rejects.toMatchObject({ code: 'VALIDATION' });
  });

  it("reads a forecast's revisions by known time", async () => {
    const { registry } = open();
    await registry.insertBatch([column(id.name, [1, 2])], { knownTime: '2024-10-26T08:00+02:00' });
    await registry.insertBatch([column(id.name, [3])], { knownTime: '2024-10-26T12:00Z' });
    expect(valuesOf(await registry.readFlat({ id }))).toEqual([3, 2]);
    expect(valuesOf(await registry.readFlat({ id, knownTo: '2024-10-26T12:00Z' }))).toEqual([1, 2]);
    expect(pick(await registry.readOverlapping({ id }), 'version', 'value')).toEqual([
      ['2024-10-26T06:00:00', 1],
      ['2024-10-26T12:00:00', 3],
      ['2024-10-26T06:00:00', 2],
    ]);
  });

  it('commits a staged batch whole, or not at all', async () => {
    const { registry } = open();
    await registry.insertBatch([column(id.name, [1])]);
    const long = column('long', Array(120_000).fill(7));
    await expect(registry.insertBatch([long, column(id.name, [2], 'kg')])).rejects.toMatchObject({
      code: 'VALIDATION',
    });
    expect(await registry.readMarketDataRegistryByName(provider, 'long')).toBeNull();
    const { series } = await registry.insertBatch([long, column(id.name, [2])]);
    expect(pick(series, 'created', 'changed')).toEqual([
      [true, 120_000],
      [false, 1],
    ]);
  });

  it("gives no past to a curve with a deleted curve's id", async () => {
    const { registry, seed } = open();
    await seed({ ...column('old', [1, 2]), id: 7 });
    await registry.deleteMarketData(7);
    await seed({ ...column('new', [9]), id: 7 });
    expect(valuesOf(await registry.readHistory({ id: 7 }))).toEqual([9]);
  });
});
