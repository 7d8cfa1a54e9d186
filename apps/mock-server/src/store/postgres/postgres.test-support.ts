import { execFile, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import pg from 'pg';
import { afterAll, beforeAll } from 'vitest';

export const PASSWORD = 'throwaway-s3cret';

const outputOf = (command, ...args) =>
  spawnSync(command, args, { encoding: 'utf8' }).stdout?.trim();
const programs = [
  outputOf('pg_config', '--bindir'),
  ...(process.env.PATH ?? '').split(delimiter),
].find((folder) => folder && existsSync(join(folder, 'initdb')));

/** Whether PostgreSQL's server programs are installed. */
export const hasPostgres = programs !== undefined;

if (!hasPostgres) {
  if (process.env.WELLHEAD_REQUIRE_POSTGRES)
    throw new Error('WELLHEAD_REQUIRE_POSTGRES is set, but initdb was not found.');
  process.stderr.write('Skipped the PostgreSQL tests: initdb was not found. Install PostgreSQL.\n');
}

/** Starts a new cluster on loopback, in a temporary folder that `close` removes. */
export async function startPostgres() {
  const cwd = mkdtempSync(join(tmpdir(), 'wellhead-postgres-'));
  const owner = ownerOf(cwd);
  const run = (program, ...args) =>
    promisify(execFile)(join(programs, program), ['-D', 'data', ...args], { cwd, ...owner });
  const port = await freePort();
  const urlOf = (database) => `postgres://postgres:${PASSWORD}@127.0.0.1:${port}/${database}`;
  const isRunning = () => existsSync(join(cwd, 'data', 'postmaster.pid'));
  let databases = 0;

  const cluster = {
    url: urlOf('postgres'),
    async createDatabase(options = '') {
      databases += 1;
      const name = `case_${databases}`;
      await runSql(cluster.url, `create database ${name} ${options}`);
      return urlOf(name);
    },
    /** Puts files into the data folder, such as a certificate or `pg_hba.conf`, and restarts. */
    async restartWith(files) {
      await cluster.stop('fast');
      for (const [name, text] of Object.entries(files)) {
        const path = join(cwd, 'data', name);
        writeFileSync(path, text, { mode: 0o600 });
        if (owner.uid) chownSync(path, owner.uid, owner.gid);
      }
      await cluster.start();
    },
    async start() {
      const options = `-h 127.0.0.1 -p ${port} -c unix_socket_directories= -c fsync=off`;
      if (!isRunning()) await run('pg_ctl', '-w', '-l', 'log', '-o', options, 'start');
    },
    /** `immediate` is a crash; `fast` ends every session with an error first. */
    async stop(mode = 'immediate') {
      if (isRunning()) await run('pg_ctl', '-w', '-m', mode, 'stop');
    },
    async close() {
      await cluster.stop();
      rmSync(cwd, { recursive: true, force: true });
    },
  };
  try {
    writeFileSync(join(cwd, 'password'), PASSWORD, { mode: 0o644 });
    const access = ['-A', 'password', '-U', 'postgres', '--pwfile', 'password'];
    await run('initdb', ...access, '-E', 'UTF8', '--no-locale', '--no-sync');
    await cluster.start();
  } catch (error) {
    await cluster.close();
    throw error;
  }
  return cluster;
}

/** A cluster for the tests of the enclosing suite. Its fields are set once they begin. */
export function usePostgres() {
  const cluster = {} as Awaited<ReturnType<typeof startPostgres>>;
  beforeAll(async () => {
    Object.assign(cluster, await startPostgres());
  });
  afterAll(() => cluster.close?.());
  return cluster;
}

/** Runs SQL on a connection of its own, and gives the rows of the last statement. */
export async function runSql(url, text) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return [await client.query(text)].flat().at(-1).rows;
  } finally {
    await client.end();
  }
}

/** PostgreSQL refuses to run as root. */
function ownerOf(folder) {
  if (process.getuid?.() !== 0) return {};
  const [uid, gid] = ['-u', '-g'].map((flag) => Number(outputOf('id', flag, 'nobody')));
  chownSync(folder, uid, gid);
  return { uid, gid };
}

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}
