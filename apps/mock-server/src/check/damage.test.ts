import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createClient } from '@wellhead/sdk';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { createShell } from '../cli/cli.test-support.js';
import { useDatabasePaths } from '../store/fixtures.test-support.js';
import { hasPostgres, usePostgres } from '../store/postgres/postgres.test-support.js';
import { LAYOUTS, PRIMARY_TABLES } from '../store/sql/layouts.js';
import {
  EXPECTED,
  fill,
  flipped,
  HOUR,
  hoursOf,
  ID,
  readValues,
  runStatement,
  SECOND_CHUNK,
  SECOND_RANGE,
  seeded,
  tamper,
  withClient,
  writeHours,
} from './damage.test-support.js';

const newPath = useDatabasePaths();
const postgres = hasPostgres ? usePostgres() : undefined;
const CORRUPT = { status: 500, isTransient: false, problem: { code: 'STORE_CORRUPT' } };
const IN_SECOND = `start = ${SECOND_CHUNK}`;

const flipChunk = (db, table = 'wellhead_chunks', where = {}) =>
  tamper(db, async (tables) => {
    const isIt = (eb) => eb.and({ start: SECOND_CHUNK, ...where });
    const row = await tables.selectFrom(table).selectAll().where(isIt).executeTakeFirstOrThrow();
    await tables
      .updateTable(table)
      .set({ data: flipped(row.data, 8 * 30) })
      .where(isIt)
      .execute();
  });

describe.each(['SQLite', ...(hasPostgres ? ['PostgreSQL'] : [])])('damage in %s', (kind) => {
  async function filled() {
    const db = kind === 'SQLite' ? newPath() : await postgres.createDatabase();
    await fill(db);
    const shell = createShell();
    return { db, shell, wellhead: (line) => shell.wellhead(`${line} --db ${db}`) };
  }

  it('is refused by queries, writes and dumps, and a repair rebuilds the chunk', async () => {
    const { db, shell, wellhead } = await filled();
    expect(await wellhead('check')).toMatchObject({
      status: 0,
      out: expect.stringContaining('is intact'),
    });
    await flipChunk(db);
    const sentence = `The chunk of values of ${SECOND_RANGE} does not match its checksum.`;
    await withClient(db, async (client) => {
      for (const call of [
        () => hoursOf(client).execute(),
        () => hoursOf(client).executeSeries(),
        () => writeHours(client, 1101, [5]),
      ])
        await expect(call()).rejects.toMatchObject({
          ...CORRUPT,
          message: expect.stringContaining(sentence),
        });
    });
    for (const line of ['query Grid/load --from 1970-02-13 --to 1970-02-14', 'dump out.gz'])
      expect(await wellhead(line)).toMatchObject({
        status: 1,
        out: '',
        err: expect.stringContaining(sentence),
      });
    expect(existsSync(join(shell.cwd, 'out.gz'))).toBe(false);

    expect(await wellhead('check')).toMatchObject({ status: 1, out: `Damaged: ${sentence}\n` });
    expect(await wellhead('check --repair')).toMatchObject({
      status: 0,
      out: expect.stringContaining(`Repaired: ${sentence}\n`),
    });
    expect(await readValues(db)).toEqual(EXPECTED);
  });

  it('is no silent gap where a key moves a row out of reach', async () => {
    const { db, wellhead } = await filled();
    for (const change of [
      `wellhead_chunks set start = start + ${2 ** 44} where ${IN_SECOND}`,
      `wellhead_chunks set start = start + ${HOUR} where ${IN_SECOND}`,
      'wellhead_chunks set curve = curve + 2 where start = 0',
      `wellhead_chunks set tenant = 'eefault' where ${IN_SECOND}`,
      'wellhead_lanes set curve = curve + 2',
    ]) {
      await runStatement(db, `update ${change}`);
      await expect(readValues(db), change).rejects.toMatchObject(CORRUPT);
      expect(await wellhead('check --repair'), change).toMatchObject({ status: 0 });
      expect(await readValues(db), change).toEqual(EXPECTED);
    }
  });

  it('never lets a lost counter number a write again', async () => {
    const { db, wellhead } = await filled();
    await runStatement(db, `delete from wellhead_counters where name = 'write'`);
    const write = () => withClient(db, (client) => writeHours(client, 0, [7]));
    await expect(write()).rejects.toMatchObject(CORRUPT);
    expect(await wellhead('check --repair')).toMatchObject({ status: 0 });
    await write();
    const history = await withClient(db, ({ registry }) =>
      registry.readHistory({ id: ID, validTime: '1970-01-01T00:00:00Z' }),
    );
    expect(history).toMatchObject([
      { sequence: 1, value: 0 },
      { sequence: 4, value: 7 },
    ]);
  });

  it('is found by a check in any column of any table', async () => {
    const { db, wellhead } = await filled();
    const random = seeded(17);
    for (const table of [
      ...Object.values(PRIMARY_TABLES),
      'wellhead_index',
      'wellhead_change_keys',
    ]) {
      const { key, others, payload } = LAYOUTS[table];
      const rows = await tamper(db, (tables) => tables.selectFrom(table).selectAll().execute());
      const kinds = {
        ...key,
        ...others,
        ...(payload && { [payload]: 'any' }),
        checksum: 'integer',
      };
      for (const [column, type] of Object.entries(kinds)) {
        const row = rows[random(rows.length)];
        const value = type === 'integer' ? Number(row[column]) : row[column];
        const original = value instanceof ArrayBuffer ? new Uint8Array(value) : value;
        const changed = value === null || value === '' ? 'x' : flipped(value, 3 + random(2 ** 16));
        const set = (from, to) =>
          tamper(db, (tables) => {
            const place = Object.keys(key).map((name) => [
              name,
              name === column ? from : row[name],
            ]);
            return tables
              .updateTable(table)
              .set({ [column]: to })
              .where((eb) => eb.and(Object.fromEntries(place)))
              .execute();
          });
        await set(original, changed);
        expect(await wellhead('check'), `${table}.${column}`).toMatchObject({
          status: 1,
          out: expect.stringContaining('does not match its checksum'),
          err: expect.stringContaining('STORE_CORRUPT'),
        });
        await set(changed, original);
      }
    }
    expect(await wellhead('check')).toMatchObject({ status: 0 });
  }, 240_000);

  it('rebuilds lost indexes and data ranges', async () => {
    const { db, wellhead } = await filled();
    for (const table of ['wellhead_index', 'wellhead_terms', 'wellhead_lanes']) {
      await runStatement(db, `delete from ${table}`);
      expect(await wellhead('check'), table).toMatchObject({ status: 1 });
      expect(await wellhead('check --repair'), table).toMatchObject({ status: 0 });
    }
    expect((await wellhead('list load')).out).toContain('Grid');
    expect(await readValues(db)).toEqual(EXPECTED);
  });

  it('keeps the values but gives up the history, if told to, when the log is damaged', async () => {
    const { db, wellhead } = await filled();
    const asOf = new Date().toISOString();
    await flipChunk(db, 'wellhead_changes', { sequence: 2 });
    await expect(
      withClient(db, ({ registry }) => registry.readHistory({ id: ID })),
    ).rejects.toMatchObject(CORRUPT);
    expect(await wellhead('check --repair')).toMatchObject({
      status: 1,
      out: expect.stringContaining(
        `Not repaired: The change that write 2 logged for ${SECOND_RANGE}`,
      ),
      err: expect.stringContaining('add --discard'),
    });
    expect(await wellhead('check --repair --discard')).toMatchObject({ status: 0 });
    expect(await readValues(db)).toEqual(EXPECTED);
    await withClient(db, async ({ registry }) => {
      const now = await registry.readFlat({ id: ID });
      expect(now.map((row) => row.value)).toEqual(EXPECTED.filter((value) => value !== null));
      await expect(registry.readFlat({ id: ID, asOf })).rejects.toThrow('pruned');
    });
  });

  it('does not rebuild old values from a log that has lost a change', async () => {
    const { db, wellhead } = await filled();
    await flipChunk(db);
    await runStatement(db, 'update wellhead_changes set curve = curve + 2 where sequence = 2');
    expect(await wellhead('check --repair')).toMatchObject({ status: 1 });
    await expect(readValues(db)).rejects.toMatchObject(CORRUPT);
    expect(await wellhead('check --repair --discard')).toMatchObject({ status: 0 });
    expect(await readValues(db)).toEqual(
      EXPECTED.map((value, hour) => (hour >> 10 === 1 ? null : value)),
    );
  });

  it('deletes a damaged write or registry entry only if told to', async () => {
    const { db, wellhead } = await filled();
    await runStatement(db, 'update wellhead_writes set written_at = 5 where sequence = 2');
    expect(await wellhead('check --repair')).toMatchObject({ status: 1 });
    expect(await wellhead('check --repair --discard')).toMatchObject({ status: 0 });
    expect(await readValues(db)).toEqual(EXPECTED);

    await runStatement(db, `update wellhead_documents set body = replace(body, '"MW"', '"mW"')`);
    await expect(readValues(db)).rejects.toThrow('The registry entry of Grid/load (100000001)');
    expect(await wellhead('check --repair')).toMatchObject({
      status: 1,
      out: expect.stringContaining('Discarding it loses the curve, with its values and history.'),
    });
    expect(await wellhead('check --repair --discard')).toMatchObject({ status: 0 });
    expect(
      await withClient(db, ({ registry }) => registry.readMarketDataRegistryById(ID)),
    ).toBeNull();
  });
});

it('reaches the client when the answer has begun, and breaks it off for other clients', async () => {
  const db = newPath();
  await fill(db);
  await withClient(db, (client) => writeHours(client, 3000, Array(200_000).fill(1)));
  await runStatement(
    db,
    `update wellhead_chunks set checksum = 0 where start = ${190 * SECOND_CHUNK}`,
  );
  const logged = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  onTestFinished(() => logged.mockRestore());
  const { url } = await createShell().serve(`--db ${db}`);
  const query = hoursOf(createClient({ baseUrl: url, apiKey: 'dev' })).inAbsoluteDateRange(
    '1970-01-01',
    '1993-01-01',
  );

  let rows = 0;
  const stream = async () => {
    for await (const _ of query.stream()) rows++;
  };
  await expect(stream()).rejects.toMatchObject(CORRUPT);
  expect(rows).toBeGreaterThan(0);
  await expect(query.execute()).rejects.toMatchObject(CORRUPT);
  await expect(query.executeSeries()).rejects.toMatchObject(CORRUPT);
  const plain = await fetch(`${url}/query/v1.0/ts/Hour/1970-01-01/1993-01-01?id=${ID}`);
  expect(plain.status).toBe(200);
  await expect(plain.text()).rejects.toThrow();
});

it("takes a row's damaged key back from SQLite's index", async () => {
  const db = newPath();
  await fill(db);
  const bytes = readFileSync(db);
  const at = bytes.lastIndexOf('defaultcurve', bytes.indexOf('"dataLastWrittenAt"'));
  writeFileSync(db, bytes.with(at, bytes[at] ^ 1));
  expect(await createShell().wellhead(`check --repair --db ${db}`)).toMatchObject({
    status: 0,
    out: expect.stringContaining('Repaired: Tenant "eefault": The registry entry of Grid/load'),
  });
  expect(await readValues(db)).toEqual(EXPECTED);
});

it.each([
  ['a column', '"checks'],
  ["a column of the search index's text", '(id INTEGER PRIMARY KEY, c'],
  ['a function in an index', 'lengt'],
  ['an option of the search index', 'columnsiz'],
])('calls a file damaged where a flipped bit renames %s', async (_, before) => {
  const db = newPath();
  await fill(db);
  const bytes = readFileSync(db);
  for (let at = bytes.indexOf(before); at >= 0; at = bytes.indexOf(before, at + 1))
    bytes[at + before.length] ^= 1;
  writeFileSync(db, bytes);
  const { status, err } = await createShell().wellhead(`check --repair --db ${db}`);
  expect([status, err]).toEqual([1, expect.stringContaining('STORE_CORRUPT')]);
});

it('gives the right values or an error, whichever bit of a SQLite file is flipped', async () => {
  const source = newPath();
  await fill(source);
  const bytes = readFileSync(source);
  const used = [...bytes.keys()].filter((at) => at >= 4096 && bytes[at] !== 0);
  // Keys and page headers are few among the values, so half of the flips go to the bytes after a tenant's name.
  const keys = used.filter((at) => bytes.toString('latin1', at, at + 7) === 'default');
  const random = seeded(4750);
  const { wellhead } = createShell();
  let refused = 0;
  for (let round = 0; round < 40; round++) {
    const at = round % 2 ? used[random(used.length)] : keys[random(keys.length)] + random(24) - 8;
    const db = newPath();
    writeFileSync(db, bytes.with(at, bytes[at] ^ (1 << random(8))));
    const values = await readValues(db).catch(() => null);
    const checked = await wellhead(`check --repair --db ${db}`);
    expect(checked.err, `byte ${at}`).toMatch(/^$|STORE_CORRUPT/);
    if (values?.length) expect(values, `byte ${at}`).toEqual(EXPECTED);
    else expect(checked.out + checked.err, `byte ${at}`).toMatch(/Repaired: |STORE_CORRUPT/);
    if (checked.status === 0) expect(await readValues(db), `byte ${at}`).toEqual(EXPECTED);
    if (!values) refused++;
  }
  expect(refused).toBeGreaterThan(0);
}, 240_000);
