import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { AS_LOAD, createShell, SPRING, SPRING_DAY } from './cli.test-support.js';

describe('exit status and streams', () => {
  it.each([
    ['convert 5 MWh GJ', /^18 GJ\n$/],
    ['convert -12.5 EUR/MWh EUR/kWh', /^-0\.0125 EUR\/kWh\n$/],
    ['openapi', /^\{\n {2}"openapi": "3\.1\.0",.*"\/v2\.1\/marketdata\/upsertdata".*\}\n$/s],
    ['--help', /^Usage: wellhead/],
    ['query --help', /Examples:\n {2}wellhead query/],
    ['--version', /^\d+\.\d+\.\d+/],
  ])('is 0 for %s, with only standard output', async (line, out) => {
    expect(await createShell().wellhead(line)).toEqual({
      status: 0,
      out: expect.stringMatching(out),
      err: '',
    });
  });

  it.each([
    [1, 'convert 5 MW MWh', 'wellhead query --unit'],
    [1, 'convert 1e308 GW W', 'too large'],
    [1, `import none.csv ${AS_LOAD}`, 'no such file'],
    [1, SPRING_DAY, 'there is no database'],
    [1, 'list --url nowhere', '--url (or WELLHEAD_URL) is "nowhere"'],
    [1, 'import - --provider P --db data/', '"data/" names a folder'],
    [2, '', 'Usage:'],
    [2, 'lst', 'Did you mean list?'],
    [2, 'convert 0x10 MW kW', '"0x10"'],
    [2, 'import a.csv', '--provider'],
    [2, 'query load --from 2024-01-01 --to 2024-01-02', 'PROVIDER/NAME'],
    [2, `${SPRING_DAY} --format xml`, 'table, csv, json'],
    [2, `${SPRING_DAY} --granularity daily`, '"daily"'],
    [2, 'list --db a.db --url nowhere', 'cannot be used with'],
    [2, 'list --db=', 'Give a value'],
    [2, 'serve --port 65536', '65535'],
    [2, 'serve --port 0 --allow-origin example.com', "'example.com'"],
    [
      2,
      `${SPRING_DAY} --from 31.3.2024`,
      '--from cannot be "31.3.2024". Give a date, as YYYY-MM-DD.',
    ],
    [2, `${SPRING_DAY} --to 2024-03-01`, '--to 2024-03-01 is not after --from 2024-03-31'],
    [2, 'dump backups/', '"backups/" names a folder'],
    [2, 'restore -', 'standard input'],
  ])('is %i for "%s", with only standard error', async (status, line, message) => {
    const { wellhead, cwd } = createShell();
    expect(await wellhead(line)).toEqual({
      status,
      out: '',
      err: expect.stringContaining(message),
    });
    expect(readdirSync(cwd)).toEqual([]);
  });

  it("keeps a file's control characters from the terminal", async () => {
    const { wellhead } = createShell({ 'a.csv': SPRING.replace('load', 'a\u009b2J\u202e') });
    expect((await wellhead(`import a.csv ${AS_LOAD}`)).out).toContain('"a\\u009b2J\\u202e"');
  });
});

describe('where the curves are', () => {
  it('takes --db over WELLHEAD_DB over .wellhead/data.db', async () => {
    const { wellhead, cwd } = createShell({ 'a.csv': SPRING });
    const databases = () =>
      readdirSync(cwd, { recursive: true })
        .filter((name) => name.endsWith('.db'))
        .sort();
    await wellhead(`import a.csv ${AS_LOAD} --db flag.db`, {
      WELLHEAD_DB: 'env.db',
      WELLHEAD_URL: 'nowhere',
    });
    expect(databases()).toEqual(['flag.db']);
    await wellhead(`import a.csv ${AS_LOAD}`, { WELLHEAD_DB: 'env.db' });
    expect(databases()).toEqual(['env.db', 'flag.db']);
    await wellhead(`import a.csv ${AS_LOAD}`, { WELLHEAD_DB: '', WELLHEAD_URL: '' });
    expect(databases()[0]).toMatch(/^\.wellhead.data\.db$/);
  });

  it.each(['postgres:/me:s3cret@127.0.0.1/db', 'password=s3cret', 'jdbc:mysql://me:s3cret@h/db'])(
    'takes %s for no file, and hides its password',
    async (db) => {
      const { wellhead, cwd } = createShell({ 'a.csv': SPRING });
      for (const line of ['list', 'reset --yes', 'dump a.gz', `import a.csv ${AS_LOAD}`]) {
        const { status, err } = await wellhead(line, { WELLHEAD_DB: db });
        expect([status, err]).toEqual([1, expect.stringContaining('a postgres:// address')]);
        expect(err).not.toContain('s3cret');
      }
      expect(readdirSync(cwd)).toEqual(['a.csv']);
    },
  );

  it('does not name an option of the SDK when a server is gone', async () => {
    const { wellhead, serve } = createShell();
    const { url, stop } = await serve('--db :memory:');
    await stop();
    const { err } = await wellhead(`list --url ${url}`);
    expect(err).toContain('Check the URL, and that the server is running.');
  }, 30_000);

  it('imports through a server, whose database keeps the curve after it stops', async () => {
    const { wellhead, serve } = createShell({ 'a.csv': SPRING });
    const { url, stop } = await serve('', { WELLHEAD_DB: 'served.db', WELLHEAD_API_KEY: 'right' });
    const env = { WELLHEAD_URL: url, WELLHEAD_API_KEY: 'right', WELLHEAD_DB: 'other.db' };
    const energy = `${SPRING_DAY} --unit MWh`;

    expect((await wellhead(`import a.csv ${AS_LOAD}`, env)).status).toBe(0);
    expect((await wellhead(`${energy} --url ${url} --api-key right`)).out).toMatch(/ 230\n$/);
    const refused = await wellhead(`${energy} --api-key s3cret`, env);
    expect(refused).toEqual({ status: 1, out: '', err: expect.stringMatching(/key/i) });
    expect(refused.err).not.toContain('s3cret');

    expect(await stop()).toEqual({
      status: 0,
      out: expect.stringMatching(/^Listening on http:\/\/127\.0\.0\.1:\d+\n$/),
      err: '',
    });
    expect((await wellhead(`${energy} --db served.db`)).out).toMatch(/ 230\n$/);
  });
});
