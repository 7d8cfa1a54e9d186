import { exec, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { startServer } from '@wellhead/mock-server';
import { expect, it, onTestFinished } from 'vitest';
import { ROOT } from '../scripts/published-packages.mjs';
import { blocksOf, read } from './docs-pages.test-support.js';
import { compile, createProject } from './docs-programs.test-support.js';
import { BIN, serveWith } from './support/command.js';
import { scratchFolder } from './support/scratch.js';

const PAGE = 'docs/offline.md';
const KEY = 'key-of-the-service';
const hasTools = spawnSync('sh', ['-c', 'git --version']).status === 0;

/** A server that has only what Artesian documents, with a curve of each type. */
async function startService() {
  const place = { provider: 'Grid', originalGranularity: 'Day', originalTimezone: 'Europe/Berlin' };
  const hours = { start: '2025-03-01', granularity: 'Hour', timeZone: 'Europe/Berlin', unit: 'MW' };
  const level = { price: 1, quantity: 2 };
  const seed = [
    { provider: 'Grid', name: 'load', series: { ...hours, values: Array(24 * 60).fill(10) } },
    { ...place, name: 'forecast', version: '2025-03-28T06:00:00', rows: [['2025-03-29', 1]] },
    {
      ...place,
      name: 'futures',
      tags: { area: ['DE'] },
      marketAssessment: [
        ['2025-03-29', { 'Apr-25': { settlement: 1 } }],
        ['2025-03-30', { 'May-25': { open: 2 } }],
      ],
    },
    { ...place, name: 'book', bidAsk: [['2025-03-29', { 'Apr-25': { lastPrice: 1 } }]] },
    {
      ...place,
      name: 'auction',
      auctionRows: [['2025-03-29', { bid: [level, { ...level, blockType: 'Block' }] }]],
    },
  ];
  const service = await startServer({ port: 0, strict: true, apiKey: KEY, seed });
  onTestFinished(() => service.close());
  return service;
}

/** Runs lines in a shell that has `wellhead` and `npx vitest`, and none of the developer's settings. */
function createShell(home) {
  const bin = join(home, 'bin');
  mkdirSync(bin);
  const script = `#!/bin/sh\nexec "${process.execPath}" "${BIN}" "$@"\n`;
  writeFileSync(join(bin, 'wellhead'), script, { mode: 0o755 });
  writeFileSync(join(home, '.gitconfig'), '[user]\nname = Test\nemail = test@example.invalid\n');
  const PATH = bin + delimiter + process.env.PATH;
  const env = {
    PATH,
    HOME: home,
    NO_COLOR: '1',
    npm_config_offline: 'true',
    npm_config_update_notifier: 'false',
  };
  return async (cwd, lines) => (await promisify(exec)(`set -e\n${lines}`, { cwd, env })).stdout;
}

it.skipIf(!hasTools)(
  'walks from recording to a committed fixture to a passing test',
  async () => {
    const [start, record, test, finish] = blocksOf(PAGE).map(({ code }) => code);
    const [commit, runTests] = finish.trim().split('\n');
    const home = scratchFolder();
    const shell = createShell(home);
    const [work, clone] = [join(home, 'work'), join(home, 'clone')];
    await shell(home, 'git init -q work');

    const service = await startService();
    const [, , ...flags] = start.trim().replace('https://host/tenant/', service.url).split(' ');
    const recorder = await serveWith({ WELLHEAD_UPSTREAM_API_KEY: KEY }, work, ...flags);
    await shell(work, record.replaceAll('http://127.0.0.1:4750', recorder.url));
    const range = '--from 2025-03-29 --to 2025-03-31';
    const everyType = await shell(work, `wellhead export 'Grid/*' --url ${recorder.url} ${range}`);
    await recorder.stop();
    await service.close();
    await expect(
      shell(work, 'wellhead export Grid/load --db recorded.db --from 2025-03-29 --to 2025-04-20'),
    ).rejects.toMatchObject({
      stdout: '',
      stderr: expect.stringMatching(/is not recorded from .*"wellhead serve --upstream URL"/),
    });

    writeFileSync(join(work, 'energy.test.ts'), test);
    await shell(work, commit);
    await shell(home, 'git clone -q work clone');
    createProject(clone, []);
    mkdirSync(join(clone, 'node_modules/.bin'));
    symlinkSync(
      join(ROOT, 'node_modules/vitest/vitest.mjs'),
      join(clone, 'node_modules/.bin/vitest'),
    );
    expect(await shell(clone, runTests)).toMatch(/Tests +1 passed \(1\)/);
    expect(JSON.parse(readFileSync(join(clone, 'curves.json'), 'utf8'))[0].rows).toHaveLength(47);

    expect(JSON.parse(everyType).flatMap(({ type }) => type ?? [])).toHaveLength(5);
    writeFileSync(join(clone, 'every-type.json'), everyType);
    writeFileSync(join(clone, 'every-type.ts'), test.replace('curves.json', 'every-type.json'));
    expect(await compile(clone)).toEqual({ stdout: '', code: 0 });
  },
  180_000,
);

it('fits on one screen', () => {
  const [walk] = /^## From your data to a test$.*?(?=^## )/ms.exec(read(PAGE));
  expect(walk.trim().split('\n').length).toBeLessThanOrEqual(50);
});
