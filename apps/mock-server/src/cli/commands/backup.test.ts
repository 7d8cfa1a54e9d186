import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { hasPostgres, startPostgres } from '../../store/postgres/postgres.test-support.js';
import { AS_LOAD, createShell, SPRING, SPRING_DAY } from '../cli.test-support.js';

const HOLDS = '1 tenant, 1 curve and 1 logged write';

async function withLoad() {
  const shell = createShell({ 'load.csv': SPRING });
  await shell.wellhead(`import load.csv ${AS_LOAD} --db a.db`);
  const energy = async (db) => (await shell.wellhead(`${SPRING_DAY} --unit MWh --db ${db}`)).out;
  return { ...shell, energy, quoted: (name) => JSON.stringify(join(shell.cwd, name)) };
}

it('dumps and restores while servers have both databases open', async () => {
  const { wellhead, serve, quoted } = await withLoad();
  await serve('--db a.db');
  const { url } = await serve('--db b.db');
  expect(await wellhead('dump x.gz --db a.db')).toEqual({
    status: 0,
    out: `Dumped ${HOLDS} to ${quoted('x.gz')}.\n`,
    err: '',
  });
  expect((await wellhead('restore x.gz --dry-run')).out).toBe(
    `The dump is intact, and holds ${HOLDS}.\n`,
  );
  expect((await wellhead('restore x.gz --db b.db')).out).toBe(
    `Restored ${HOLDS} into ${quoted('b.db')}.\n`,
  );
  expect((await wellhead(`${SPRING_DAY} --unit MWh --url ${url}`)).out).toContain(' 230\n');
});

it.runIf(hasPostgres)(
  'moves data through PostgreSQL, and never shows its password',
  async () => {
    const { wellhead, energy } = await withLoad();
    const postgres = await startPostgres();
    onTestFinished(() => postgres.close());
    const url = new URL(await postgres.createDatabase());
    url.password ||= 'hunter2';
    const lines = [
      'dump x.gz --db a.db',
      `restore x.gz --db ${url}`,
      `restore x.gz --db ${url}`,
      `dump y.gz --db ${url}`,
      `reset --yes --db ${url}`,
      `restore y.gz --db ${url}`,
    ];
    const outcomes = [];
    for (const line of lines) outcomes.push(await wellhead(line));
    expect(outcomes.map(({ status }) => status)).toEqual([0, 0, 1, 0, 0, 0]);
    expect(outcomes[4].out).toBe(
      `Deleted everything in "postgres://${url.host}${url.pathname}".\n`,
    );
    expect(JSON.stringify(outcomes)).not.toContain(`:${url.password}`);
    expect(await energy(url)).toContain(' 230\n');
  },
  60_000,
);

it.each([
  ['dump load.csv --db a.db', 1, 'add --force'],
  ['dump a.db --db a.db --force', 1, 'is part of the database'],
  ['dump a.db-wal --db a.db --force', 1, 'is part of the database'],
  ['dump . --db a.db --force', 1, 'it is a folder'],
  ['dump no/x.gz --db a.db', 1, 'no such file or folder'],
  ['dump x.gz --db none.db', 1, 'There is no database at'],
  ['dump x.gz --db :memory:', 2, 'Give --db a SQLite file'],
  ['dump - --db a.db', 2, 'Give a file name'],
  ['restore none.gz --db b.db', 1, 'no such file'],
  ['restore load.csv --db b.db', 1, 'is not a Wellhead dump'],
  ['reset --db a.db', 2, 'Add --yes'],
  ['reset --db none.db --yes', 0, 'nothing to delete'],
  ['reset --db load.csv --yes', 1, 'Wellhead'],
])('changes nothing on "%s"', async (line, status, words) => {
  const { wellhead, cwd, energy } = await withLoad();
  expect(await wellhead(line)).toEqual({ status, out: '', err: expect.stringContaining(words) });
  expect(readdirSync(cwd).filter((name) => !name.startsWith('a.db'))).toEqual(['load.csv']);
  expect(readFileSync(join(cwd, 'load.csv'), 'utf8')).toBe(SPRING);
  expect(await energy('a.db')).toContain(' 230\n');
});

it('creates no database from a cut-off dump, and replaces that dump with --force', async () => {
  const { wellhead, cwd } = await withLoad();
  await wellhead('dump x.gz --db a.db');
  writeFileSync(join(cwd, 'x.gz'), readFileSync(join(cwd, 'x.gz')).subarray(0, -20));
  expect((await wellhead('restore x.gz --db b.db')).err).toContain(
    'it is cut short. Nothing was changed.',
  );
  expect(readdirSync(cwd)).not.toContain('b.db');
  await wellhead('dump x.gz --db a.db --force');
  expect((await wellhead('restore x.gz --db b.db')).status).toBe(0);
});

it('leaves no file when a dump is stopped', async () => {
  const { withUser, cwd } = await withLoad();
  const outcome = await withUser('dump x.gz --db a.db', { untilStopped: async () => {} });
  expect(outcome).toEqual({ status: 1, out: '', err: 'error: Stopped. No dump was written.\n' });
  expect(readdirSync(cwd).filter((name) => !name.startsWith('a.db'))).toEqual(['load.csv']);
});

it.each([
  ['y', 0],
  [' YES ', 0],
  ['', 1],
  ['n', 1],
  ['yesterday', 1],
])('asks before a reset, and on %j exits with %i', async (answer, status) => {
  const { withUser, wellhead, quoted } = await withLoad();
  const questions = [];
  const ask = async (question) => questions.push(question) && answer;
  expect((await withUser('reset --db a.db', { ask })).status).toBe(status);
  expect(questions).toEqual([
    `${quoted('a.db')} holds ${HOLDS}.\nDelete everything in it for good? [y/N] `,
  ]);
  expect((await wellhead('list --db a.db')).out.includes('Grid/load')).toBe(status === 1);
});

it('does not take a database for the server that WELLHEAD_URL names', async () => {
  const { wellhead, energy } = await withLoad();
  const env = { WELLHEAD_URL: 'http://127.0.0.1:4750', WELLHEAD_DB: 'a.db' };
  expect(await wellhead('reset --yes', env)).toMatchObject({
    status: 2,
    err: expect.stringContaining('Name it with --db'),
  });
  expect(await energy('a.db')).toContain(' 230\n');
});
