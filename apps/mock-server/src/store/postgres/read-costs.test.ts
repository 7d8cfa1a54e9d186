import { sql } from 'kysely';
import { describe, expect, it } from 'vitest';
import { chunk, doc, lane } from '../fixtures.test-support.js';
import { openStore } from '../open-store.js';
import { hasPostgres, runSql, usePostgres } from './postgres.test-support.js';

const HOUR = 3_600_000;
const nameOf = (issue) => String(issue).padStart(5, '0');
const forecast = (issue) => ({
  ...lane(nameOf(issue)),
  first: issue * HOUR,
  last: (issue + 23) * HOUR,
});
const DAY = { from: 960 * HOUR, to: 984 * HOUR };

const READS = {
  getLane: (s) => s.getLane(forecast(900)),
  getLanes: (s) => s.getLanes(1, [nameOf(5), nameOf(900), 'none']),
  listLanes: (s) => s.listLanes(1, { to: nameOf(900), backwards: true, limit: 8 }),
  listLanesOver: (s) => s.listLanesOver(1, DAY),
  findLastLaneOver: (s) => s.findLastLaneOver(1, DAY, nameOf(970)),
  findLaneEdge: (s) => s.findLaneEdge(1, { position: DAY.from, direction: -1 }),
  findCurveBounds: (s) => s.findCurveBounds(1),
  findBoundsOfCurves: (s) => s.findBoundsOfCurves([1, 2, 3]),
  readChunksOfLanes: (s) => s.readChunksOfLanes(1, [5, 900].map(forecast), { from: 0, to: 1 }),
};

const DOCUMENT_CALLS = {
  getDocument: (s) => s.getDocument('c', 9000),
  getDocuments: (s) => s.getDocuments('c', [5, 9000, 20_000]),
  findDocument: (s) => s.findDocument('c', nameOf(9000)),
  'findDocument of none': (s) => s.findDocument('c', '0'),
  pageDocuments: (s) => s.pageDocuments('c', 9000, 8),
  deleteDocument: (s) => s.deleteDocument('c', 9500),
};

/** The rows of tables and indexes that PostgreSQL has gone through in this transaction. */
async function rowsVisited({ db }) {
  const { rows } = await sql`select sum(pg_stat_get_xact_tuples_returned(oid)) as visited
    from pg_class where relname ~ '^wellhead_(lanes|chunks|documents)'`.execute(db);
  return Number(rows[0].visited);
}

describe.skipIf(!hasPostgres)('PostgreSQL', () => {
  const cluster = usePostgres();

  it('goes through few of 2,000 lanes for each read, with and without statistics', async () => {
    const address = await cluster.createDatabase();
    const store = await openStore(address);
    const expectCheapReads = (state) =>
      store.read('t', async (s) => {
        for (const [name, read] of Object.entries(READS)) {
          const before = await rowsVisited(s);
          await read(s);
          const visited = (await rowsVisited(s)) - before;
          expect.soft(visited, `${name} ${state}`).toBeGreaterThan(0);
          expect.soft(visited, `${name} ${state}`).toBeLessThan(400);
        }
      });
    try {
      for (const table of ['lanes', 'chunks'])
        await runSql(
          address,
          `alter table wellhead.wellhead_${table} set (autovacuum_enabled = false)`,
        );
      await store.write('t', async (w) => {
        for (let issue = 0; issue < 2000; issue++) {
          await w.putLane(forecast(issue));
          await w.putChunks(forecast(issue), [chunk(0)]);
        }
      });
      await expectCheapReads('without statistics');
      await runSql(address, 'analyze');
      await expectCheapReads('with statistics');
    } finally {
      await store.close();
    }
  });

  it.each([
    ['no', (id) => (id === 9000 ? nameOf(id) : null)],
    ['short', nameOf],
    ['long', (id) => (id === 9000 ? nameOf(id) : nameOf(id).repeat(20))],
  ])(
    'goes through few of 10,000 documents with %s names, before any statistics',
    async (_, name) => {
      const address = await cluster.createDatabase();
      const store = await openStore(address);
      try {
        await runSql(
          address,
          'alter table wellhead.wellhead_documents set (autovacuum_enabled = false)',
        );
        await store.write('t', (w) =>
          Promise.all(
            Array.from({ length: 10_000 }, (_, id) =>
              w.putDocument('c', { ...doc(id), name: name(id) }),
            ),
          ),
        );
        await store.write('t', async (w) => {
          for (const [call, run] of Object.entries(DOCUMENT_CALLS)) {
            const before = await rowsVisited(w);
            await run(w);
            const visited = (await rowsVisited(w)) - before;
            expect.soft(visited, call).toBeGreaterThan(0);
            expect.soft(visited, call).toBeLessThan(40);
          }
        });
      } finally {
        await store.close();
      }
    },
  );
});
