import { once } from 'node:events';
import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { createEmulator } from '@wellhead/emulator';
import { describe, expect, it, onTestFinished } from 'vitest';
import { AS_LOAD, createShell, SPRING, SPRING_DAY } from '../cli.test-support.js';
import { run } from '../run.js';

const PAIR = 'time,wind [MW],solar [MW]\n2024-01-01 00:00,1,2\n2024-01-01 01:00,3,4\n';
const IMPORT_PAIR = 'import a.csv --provider Grid --time-zone UTC';

/** An emulator on loopback that answers 400 to the writes that `refuses` picks by their body. */
async function listen({ strict = false, refuses = () => false } = {}) {
  const emulator = createEmulator({ strict });
  const writes = [];
  const server = createServer(async (request, response) => {
    const { method, headers, url } = request;
    const body = method === 'GET' ? undefined : await buffer(request);
    if (body) writes.push(`${method} ${url}`);
    const answer =
      body && refuses(String(body))
        ? new Response('Refused.', { status: 400 })
        : await emulator.fetch(new Request(`http://localhost${url}`, { method, headers, body }));
    response.writeHead(answer.status, Object.fromEntries(answer.headers));
    response.end(Buffer.from(await answer.arrayBuffer()));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { at: `--url http://127.0.0.1:${server.address().port}`, writes };
}

describe('what wellhead import writes', () => {
  it('is one batch, which changes nothing the second time', async () => {
    const { at, writes } = await listen();
    const { wellhead } = createShell({ 'a.csv': PAIR });
    await wellhead(`${IMPORT_PAIR} ${at}`);
    expect(writes).toEqual([expect.stringMatching(/^PUT \/wellhead\/v1\/batches\/\w+$/)]);
    const { out } = await wellhead(`${IMPORT_PAIR} ${at}`);
    expect(out).toMatch(/2 \(0 missing\), 0 changed\n\nImported 2 curves\. Nothing changed/);
  });

  it('is nothing if the batch is refused', async () => {
    const { at } = await listen({ refuses: (body) => body.includes('solar') });
    const { wellhead } = createShell({ 'a.csv': PAIR });
    expect((await wellhead(`${IMPORT_PAIR} ${at}`)).err).toMatch(/Nothing was written\.\n$/);
    expect((await wellhead(`list ${at}`)).out).not.toContain('Grid/');
  });

  it('goes curve by curve to a server without batches', async () => {
    const { at } = await listen({ strict: true });
    const { wellhead } = createShell({ 'a.csv': PAIR });
    expect(await wellhead(`${IMPORT_PAIR} ${at}`)).toMatchObject({ status: 0, err: '' });
    const { out } = await wellhead(`query Grid/solar --from 2024-01-01 --to 2024-01-02 ${at}`);
    expect(out).toMatch(/T00:00\S+ +2\n\S+ +4\n/);
  });

  it('is named if such a server fails midway', async () => {
    const refuses = (body) => body.includes('solar') && !body.includes('wind');
    const { at } = await listen({ strict: true, refuses });
    const { status, err } = await createShell({ 'a.csv': PAIR }).wellhead(`${IMPORT_PAIR} ${at}`);
    expect(status).toBe(1);
    expect(err).toContain('stopped at Grid/solar. Written in full: Grid/wind.');
  });

  it.each([false, true])('is a forecast with --version (strict: %s)', async (strict) => {
    const { at } = await listen({ strict });
    const { wellhead } = createShell({ 'a.csv': SPRING, 'b.csv': SPRING.replaceAll(',10', ',7') });
    await wellhead(`import b.csv ${AS_LOAD} --version 2024-03-30T06:00 ${at}`);
    const { out } = await wellhead(`import a.csv ${AS_LOAD} --version 2024-03-29 ${at}`);
    expect(out).toContain('version      2024-03-29T00:00:00\n');
    expect((await wellhead(`${SPRING_DAY} ${at}`)).out).toMatch(/ 7 +2024-03-30T06:00/);
  });

  it.each([
    ['--version 2024-03-30', '', 1, /versioned curve\. Give --version/],
    ['', '--version 2024-03-30', 1, /Leave out --version/],
    ['', '--version 2024-03-30T06:00Z', 2, /no zone or offset/],
    ['', '--version soon', 2, /"soon"/],
  ])('is nothing if %j is followed by %j', async (first, second, status, message) => {
    const { wellhead } = createShell({ 'a.csv': SPRING });
    await wellhead(`import a.csv ${AS_LOAD} ${first}`);
    expect(await wellhead(`import a.csv ${AS_LOAD} ${second}`)).toEqual({
      status,
      out: '',
      err: expect.stringMatching(message),
    });
  });

  it('comes from standard input for -', async () => {
    const { wellhead, cwd } = createShell();
    const input = () =>
      Readable.from([SPRING.slice(0, 20), SPRING.slice(20)].map((part) => Buffer.from(part)));
    const io = { cwd, env: {}, input, out() {}, err() {} };
    expect(await run(`import - ${AS_LOAD}`.split(' '), io)).toBe(0);
    expect((await wellhead(`${SPRING_DAY} --unit MWh`)).out).toMatch(/ 230\n$/);
    expect((await wellhead(`import - ${AS_LOAD}`)).err).toContain('nothing is piped in');
  });

  it('shows its progress on a terminal, and erases the bar', async () => {
    const { err } = await createShell({ 'a.csv': SPRING }).inTerminal(`import a.csv ${AS_LOAD}`);
    expect(err).toMatch(/0% Reading a\.csv.*100% Writing/s);
    expect(err.endsWith('\r\u001b[K')).toBe(true);
  });
});
