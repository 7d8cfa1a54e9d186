import { execFileSync, spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inspect } from 'node:util';
import { afterEach, beforeAll, beforeEach, describe, expect, it, vi } from 'vitest';
import { useDatabasePaths } from '../fixtures.test-support.js';
import { openStore } from '../open-store.js';
import { hasPostgres, PASSWORD, runSql, usePostgres } from './postgres.test-support.js';

const newPath = useDatabasePaths();
const folder = dirname(newPath());
const pathOf = (name) => join(folder, name);
const textOf = (name) => readFileSync(pathOf(name), 'utf8');
const hasOpenssl = spawnSync('openssl', ['version']).status === 0;

const UNTRUSTED = /TLS certificate that is not trusted \(self.signed.*sslrootcert/;
const OTHER_HOST = /TLS certificate for another host/;
const NO_TLS = /does not offer TLS.*sslmode=disable/;

function makeCertificate(name, subject, ...more) {
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2';
  const output = ['-keyout', `${name}.key`, '-out', `${name}.crt`, '-subj', `/CN=${subject}`];
  execFileSync('openssl', [...request.split(' '), ...output, ...more], {
    cwd: folder,
    stdio: 'pipe',
  });
}

describe.skipIf(!hasPostgres || !hasOpenssl)('TLS to PostgreSQL', () => {
  const postgres = usePostgres();
  let home: string;
  let cases = 0;

  beforeAll(() => {
    makeCertificate('here', 'here', '-addext', 'subjectAltName=IP:127.0.0.1');
    makeCertificate('elsewhere', 'db.example');
    makeCertificate('client', 'postgres');
    writeFileSync(pathOf('empty.crt'), '');
  });
  beforeEach(() => {
    home = dirname(newPath());
    vi.stubEnv('HOME', home);
  });
  afterEach(() => vi.unstubAllEnvs());

  function useServer(certificate, rule = 'host all all 127.0.0.1/32 password') {
    beforeAll(() =>
      postgres.restartWith({
        'postgresql.auto.conf': certificate ? "ssl = on\nssl_ca_file = 'clients.crt'" : '',
        'server.crt': textOf(`${certificate ?? 'here'}.crt`),
        'server.key': textOf(`${certificate ?? 'here'}.key`),
        'clients.crt': textOf('client.crt'),
        'pg_hba.conf': `host template1 all 127.0.0.1/32 password\n${rule}`,
      }),
    );
  }

  /** `tls` or `plain`, as the server sees the store's connections, or the error's message. */
  async function outcomeOf(query) {
    const name = `case${++cases}`;
    const parameters = query.replace(/\w+\.(crt|key)/g, (file) => encodeURIComponent(pathOf(file)));
    let store: Awaited<ReturnType<typeof openStore>>;
    try {
      store = await openStore(`${postgres.url}?application_name=${name}&${parameters}`);
    } catch (error) {
      expect(inspect(error, { depth: null })).not.toContain(PASSWORD);
      return error.message;
    }
    await store.write('t', (w) => w.nextNumber('n'));
    const rows = await runSql(
      `${postgres.url.replace(/postgres$/, 'template1')}?sslmode=disable`,
      `select distinct ssl from pg_stat_ssl join pg_stat_activity using (pid)
        where application_name = '${name}'`,
    ).finally(() => store.close());
    return rows.map(({ ssl }) => (ssl ? 'tls' : 'plain')).join();
  }

  const itGives = (table) =>
    it.each(table)('?%s gives %s', async (query, expected) => {
      expect(await outcomeOf(query)).toMatch(
        typeof expected === 'string' ? RegExp(`^${expected}$`) : expected,
      );
    });

  describe('with a self-signed certificate', () => {
    useServer('here');
    itGives([
      ['', 'tls'],
      ['sslmode=disable', 'plain'],
      ['sslmode=allow', 'plain'],
      ['sslmode=prefer', 'tls'],
      ['sslmode=require', 'tls'],
      ['sslmode=require&uselibpqcompat=true', 'tls'],
      ['sslmode=no-verify', 'tls'],
      ['sslmode=verify-ca', UNTRUSTED],
      ['sslmode=verify-full', UNTRUSTED],
      ['sslmode=require&sslmode=verify-full', UNTRUSTED],
      ['ssl=true', UNTRUSTED],
      ['ssl=0', 'plain'],
      ['sslrootcert=system', UNTRUSTED],
      ['sslrootcert=here.crt', 'tls'],
      ['sslmode=verify-full&sslrootcert=here.crt', 'tls'],
      ['sslrootcert=elsewhere.crt', UNTRUSTED],
      ...['allow', 'prefer', 'require', 'verify-ca', 'verify-full'].map((mode) => [
        `sslmode=${mode}&sslrootcert=elsewhere.crt`,
        UNTRUSTED,
      ]),
      ['sslmode=require&sslrootcert=system', /too weak.*verify-full/],
      ['sslmode=require&sslrootcert=missing.crt', /missing.crt" cannot be read/],
      ['sslmode=require&sslrootcert=empty.crt', /empty.crt" holds no certificate/],
      ['sslmode=required', /"required" is unknown.*verify-full/],
      ['sslmode=require&sslcert=client.crt&sslkey=here.key', /over TLS \(.*mismatch.*sslkey/],
    ]);

    it('takes PGSSLMODE and PGSSLROOTCERT where the address is silent', async () => {
      vi.stubEnv('PGSSLMODE', 'verify-full');
      expect(await outcomeOf('')).toMatch(UNTRUSTED);
      expect(await outcomeOf('sslmode=require')).toBe('tls');
      vi.stubEnv('PGSSLROOTCERT', pathOf('here.crt'));
      expect(await outcomeOf('')).toBe('tls');
    });

    it('verifies against ~/.postgresql/root.crt if there is one', async () => {
      mkdirSync(join(home, '.postgresql'));
      const root = join(home, '.postgresql', 'root.crt');
      copyFileSync(pathOf('elsewhere.crt'), root);
      expect(await outcomeOf('sslmode=require')).toMatch(UNTRUSTED);
      expect(await outcomeOf('sslmode=prefer')).toBe('plain');
      copyFileSync(pathOf('empty.crt'), root);
      expect(await outcomeOf('')).toBe('plain');
      expect(await outcomeOf('sslmode=require')).toMatch('holds no certificate');
      copyFileSync(pathOf('here.crt'), root);
      expect(await outcomeOf('sslmode=verify-full')).toBe('tls');
    });
  });

  describe("with another host's certificate, and only over TLS", () => {
    useServer('elsewhere', 'hostssl all all 127.0.0.1/32 password');
    itGives([
      ['sslmode=disable', /no encryption.*sslmode/],
      ['sslmode=allow', 'tls'],
      ['sslmode=require&sslrootcert=elsewhere.crt', 'tls'],
      ['sslmode=verify-ca&sslrootcert=elsewhere.crt', 'tls'],
      ['sslmode=verify-full&sslrootcert=elsewhere.crt', OTHER_HOST],
      ['sslrootcert=elsewhere.crt', OTHER_HOST],
      ['sslmode=allow&password=wrong', /password authentication failed.*Check the user/],
    ]);
  });

  describe('that admits nobody over TLS', () => {
    useServer('here', 'hostnossl all all 127.0.0.1/32 password');
    itGives([
      ['sslmode=prefer', 'plain'],
      ['sslmode=require', /SSL encryption.*sslmode/],
    ]);
  });

  describe('that wants a client certificate', () => {
    useServer('here', 'hostssl all all 127.0.0.1/32 cert');
    itGives([
      ['sslmode=require&sslcert=client.crt&sslkey=client.key', 'tls'],
      ['sslmode=require', /requires a valid client certificate.*sslcert/],
      ['sslmode=require&sslcert=elsewhere.crt&sslkey=elsewhere.key', /over TLS.*sslcert/],
    ]);
  });

  describe('with TLS off', () => {
    useServer(undefined);
    itGives([
      ['', 'plain'],
      ['sslmode=allow', 'plain'],
      ['sslmode=prefer', 'plain'],
      ['sslmode=require', NO_TLS],
      ['sslmode=verify-full', NO_TLS],
      ['sslmode=prefer&sslrootcert=here.crt', NO_TLS],
    ]);
  });
});
