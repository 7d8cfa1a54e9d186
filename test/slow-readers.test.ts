import { once } from 'node:events';
import { get } from 'node:http';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import {
  hasPostgres,
  runSql,
  usePostgres,
} from '../apps/mock-server/src/store/postgres/postgres.test-support.js';
import { serve } from './support/command.js';
import { addCurve, connect, FIRST_ID, hourly, write } from './support/faulty-server.js';
import { scratchFolder } from './support/scratch.js';

/** More than PostgreSQL's readers. */
const READERS = 12;
/** Some 20 MB of JSON, which is more than the sockets' buffers hold. */
const HOURS = 24 * 6000;

/** A server whose clients have each asked for one long series, and read none of it. */
async function withStalledReaders(db) {
  const { url, stop } = await serve(scratchFolder(), '--db', db);
  const client = connect(url, { retry: { attempts: 1 } });
  await addCurve(client, 'load', new Float64Array(HOURS).fill(1));
  const [request] = hourly(client, [FIRST_ID], '2040-06-05').toRequests();
  const readers = await Promise.all(
    Array.from({ length: READERS }, async () => {
      const [response] = await once(get(new URL(request.url, `${url}/`)), 'response');
      onTestFinished(() => void response.destroy());
      return response.on('error', () => {});
    }),
  );
  expect(readers.map(({ statusCode }) => statusCode)).toEqual(Array(READERS).fill(200));
  return { client, readers, stop };
}

function itServesOthers(newDatabase) {
  it('hold up no write, read or stop, and get the series as it was', async () => {
    const { client, readers, stop } = await withStalledReaders(await newDatabase());
    await write(client, 'load', new Float64Array(HOURS).fill(2));
    expect((await hourly(client, [FIRST_ID]).execute())[0].value).toBe(2);

    const rows = JSON.parse(Buffer.concat(await readers[0].toArray()).toString());
    expect([rows.length, new Set(rows.map(({ D }) => D))]).toEqual([HOURS, new Set([1])]);
    expect(await stop()).toBe(0);
  });
}

describe('clients that stall on SQLite', () => {
  itServesOthers(() => join(scratchFolder(), 'data.db'));
});

describe.skipIf(!hasPostgres)('clients that stall on PostgreSQL', () => {
  const postgres = usePostgres();
  itServesOthers(() => postgres.createDatabase());

  it('leave no transaction open', async () => {
    const db = await postgres.createDatabase();
    await withStalledReaders(db);
    const open = `select from pg_stat_activity
      where application_name = 'wellhead' and xact_start is not null`;
    await vi.waitFor(async () => expect(await runSql(db, open)).toEqual([]), { timeout: 10_000 });
  });
});
