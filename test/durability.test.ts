import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { createClient, TimeSeriesTable } from '@wellhead/sdk';
import { expect, it, onTestFinished } from 'vitest';
import { BIN, serve, wellhead } from './support/command.js';
import { FIRST_ID, failureOf, start } from './support/faulty-server.js';
import { scratchFolder } from './support/scratch.js';

// Root writes whatever the permissions say. Another user might be unable to read the checkout.
const AS_PLAIN_OWNER = 'setpriv --bounding-set=-dac_override --inh-caps=-dac_override';
const QUARTER_HOURS = 7 * 96;
const CURVES = ['a', 'b', 'c', 'single'];
const BATCHED = CURVES.slice(0, 3);

const connect = ({ url }) => createClient({ baseUrl: url, retry: { attempts: 1 } });
const mondayOf = (week) => new Date(Date.UTC(2024, 0, 1 + 7 * week)).toISOString().slice(0, 10);

/** Each write has a week and a value of its own, so none can hide the loss of another. */
const tableOf = (week, names) =>
  TimeSeriesTable.from({
    start: mondayOf(week),
    granularity: 'FifteenMinute',
    timeZone: 'UTC',
    columns: Object.fromEntries(
      names.map((name) => [name, { unit: 'kWh', values: Array(QUARTER_HOURS).fill(week + 1) }]),
    ),
  });
const writeBatch = ({ registry }, week, names = BATCHED) =>
  registry.insertBatch(tableOf(week, names), { provider: 'Grid' });
const writeSingle = ({ registry }, week) =>
  registry.writeSeries(
    { provider: 'Grid', name: 'single' },
    tableOf(week, ['single']).column('single'),
  );

/** For each week, `whole`, `absent` or `torn` across these curves. */
async function statesOf({ url }, names, weeks) {
  const ids = names.map((name) => FIRST_ID + CURVES.indexOf(name));
  const window = `${mondayOf(0)}/${mondayOf(weeks)}`;
  const query = `ts/Week/${window}?id=${ids}&aggregationRule=SumAndDivide`;
  const rows = await (await fetch(`${url}/query/v1.0/${query}`)).json();
  expect(rows).toHaveLength(names.length * weeks);
  return Array.from({ length: weeks }, (_, week) => {
    const sums = names.map((_, rank) => rows[rank * weeks + week].D ?? null);
    if (sums.every((sum) => sum === QUARTER_HOURS * (week + 1))) return 'whole';
    return sums.every((sum) => sum === null) ? 'absent' : 'torn';
  });
}

/** A closed database that holds week 0 of every curve. */
async function createDatabase() {
  const folder = scratchFolder();
  const db = join(folder, 'data.db');
  const server = await start({ db });
  await writeBatch(connect(server), 0, CURVES);
  await server.close();
  return { folder, db };
}

function expectSound(db) {
  const Database = createRequire(BIN)('libsql');
  const database = new Database(db);
  expect(database.prepare('pragma integrity_check').raw().all()).toEqual([['ok']]);
  database.close();
}

/** Runs the command with a limit on the size of its files, in blocks of 512 bytes, or bound by permissions. */
function runConfined(args, { blocks, heedsPermissions }) {
  const wrapper = heedsPermissions && process.getuid() === 0 ? AS_PLAIN_OWNER : '';
  const script = `${blocks ? `ulimit -f ${blocks} && ` : ''}exec ${wrapper} "$@"`;
  const child = spawn('/bin/sh', ['-c', script, 'sh', process.execPath, BIN, ...args], {
    cwd: '/',
    env: {},
  });
  const ended = Promise.all([once(child, 'exit'), text(child.stderr)]).then(([[code], stderr]) => ({
    code,
    stderr,
  }));
  const kill = () => {
    child.kill('SIGKILL');
    return ended;
  };
  onTestFinished(kill);
  return { stdout: child.stdout, ended, kill };
}

function importArgs(folder, db, hours) {
  const file = join(folder, 'meter.csv');
  const line = (_, hour) =>
    `${new Date(Date.UTC(2024, 0, 1, hour)).toISOString()},${hour + 0.25}\n`;
  writeFileSync(file, `time,meter\n${Array.from({ length: hours }, line).join('')}`);
  return ['import', file, '--provider', 'Site', '--unit', 'kW', '--time-zone', 'UTC', '--db', db];
}

it('loses no acknowledged write and leaves no half batch over 20 kills', async () => {
  const { folder, db } = await createDatabase();
  const writers = [
    { write: writeBatch, names: BATCHED, next: 1, acknowledged: [0] },
    { write: writeSingle, names: ['single'], next: 1, acknowledged: [0] },
  ];
  for (let round = 0; round < 20; round++) {
    // So small a body limit makes a batch travel in staged parts.
    const server = await serve(folder, '--db', db, ...(round % 2 ? ['--max-body', '6000'] : []));
    const client = connect(server);
    const writeNext = async (writer) => {
      const week = writer.next++;
      await writer.write(client, week);
      writer.acknowledged.push(week);
    };
    const active = round % 2 ? [writers[0], writers[0]] : [writers[0], ...writers];
    const loops = active.map((writer) =>
      failureOf(
        (async () => {
          for (let count = 0; count < 1000; count++) await writeNext(writer);
        })(),
      ),
    );
    // Every round has an acknowledged write of each kind to lose.
    await Promise.all([...new Set(active)].map(writeNext));
    await sleep(round * 3);
    await server.stop('SIGKILL');
    // Each writer was cut off, and none was refused.
    for (const error of await Promise.all(loops)) expect(error.status, error.message).toBeFalsy();
  }

  const server = await start({ db });
  for (const { names, next, acknowledged } of writers) {
    const states = await statesOf(server, names, next);
    expect(states).not.toContain('torn');
    expect(acknowledged.filter((week) => states[week] !== 'whole')).toEqual([]);
    expect(acknowledged.length).toBeGreaterThan(1);
  }
  await server.close();
  expectSound(db);
}, 180_000);

it('refuses writes on a full disk, goes on reading, and keeps the file whole', async () => {
  const { db } = await createDatabase();
  const { stdout, kill } = runConfined(['serve', '--port', '0', '--db', db], { blocks: 1000 });
  const [line] = await once(createInterface({ input: stdout }), 'line');
  const full = { url: line.replace('Listening on ', '') };
  const client = connect(full);
  let week = 1;
  const fill = async () => {
    for (; week < 200; week++) await writeBatch(client, week);
  };
  const error = await failureOf(fill());
  expect(error.status).toBe(507);
  expect(error.message).not.toContain(db);
  expect(week).toBeGreaterThan(1);

  const expected = [...Array(week).fill('whole'), 'absent'];
  expect(await statesOf(full, BATCHED, week + 1)).toEqual(expected);
  expect((await kill()).stderr).toContain(db);
  const roomy = await start({ db });
  expect(await statesOf(roomy, BATCHED, week + 1)).toEqual(expected);
  await writeBatch(connect(roomy), week);
  await roomy.close();
  expectSound(db);
});

it('refuses a read-only disk in one line, and changes nothing', async () => {
  const { folder, db } = await createDatabase();
  const commands = [['serve', '--port', '0', '--db', db], importArgs(folder, db, 24)];
  const contents = () => readdirSync(folder).map((name) => readFileSync(join(folder, name), 'hex'));
  const before = contents();
  chmodSync(db, 0o444);
  chmodSync(folder, 0o555);
  onTestFinished(() => chmodSync(folder, 0o755));
  for (const args of commands)
    expect(await runConfined(args, { heedsPermissions: true }).ended).toEqual({
      code: 1,
      stderr: expect.stringMatching(/^error: .*data\.db" is read-only\..*\n$/),
    });
  expect(contents()).toEqual(before);
});

it('imports into a file that a busy server has open', async () => {
  const { folder, db } = await createDatabase();
  const server = await serve(folder, '--db', db);
  const client = connect(server);
  let isImporting = true;
  const imported = wellhead(folder, ...importArgs(folder, db, 5000)).finally(() => {
    isImporting = false;
  });
  let week = 1;
  for (; isImporting && week < 1000; week++) await writeBatch(client, week).then(() => sleep(10));
  await imported;

  const query = `ts/Hour/2024-01-01/2025-01-01?id=${FIRST_ID + CURVES.length}&fillerK=NoFill`;
  const rows = await (await fetch(`${server.url}/query/v1.0/${query}`)).json();
  expect(rows.map((row) => row.D)).toEqual(Array.from({ length: 5000 }, (_, hour) => hour + 0.25));
  expect(await statesOf(server, BATCHED, week)).toEqual(Array(week).fill('whole'));
});
