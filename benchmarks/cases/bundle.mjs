import assert from 'node:assert/strict';
import { mkdir, mkdtemp, realpath, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { createEmulator } from '../../packages/emulator/dist/index.js';
import { createClient, TimeSeries } from '../../packages/sdk/dist/index.js';
import { pathOf } from '../harness/workspace.mjs';
import { BUNDLERS } from './bundle.support.mjs';

const STARTS = {
  createClient: 'createClient(options).query',
  QueryService: 'new QueryService(options)',
};

const LINKS = {
  '@wellhead/sdk': 'packages/sdk',
  axios: 'packages/http/node_modules/axios',
  luxon: 'packages/series/node_modules/luxon',
};

const programOf = (name) => `
import { AggregationRule, CommonUnitOfMeasure, Granularity, ${name} } from '@wellhead/sdk';

export default (options, id) => ${STARTS[name]}
  .createActual()
  .forMarketData([id])
  .inAbsoluteDateRange('2019-03-30', '2019-04-01')
  .inTimeZone('Europe/Berlin')
  .inGranularity(Granularity.Day)
  .inUnitOfMeasure(CommonUnitOfMeasure.MWh)
  .withAggregationRule(AggregationRule.SumAndDivide)
  .execute();
`;

export default async function (bench) {
  const options = { baseUrl: 'http://127.0.0.1/', fetch: createEmulator().fetch };
  const id = await registerLoad(options);
  const project = await realpath(await mkdtemp(join(tmpdir(), 'wellhead-bundle-')));
  try {
    await install(project);
    for (const [bundler, bundle] of Object.entries(BUNDLERS)) {
      for (const name of Object.keys(STARTS)) {
        const entry = join(project, `${name}.js`);
        await writeFile(entry, programOf(name));
        const chunks = await bundle(entry);
        const { program, loaded } = await load(chunks, join(project, `${bundler}-${name}`));
        const rows = await program(options, id);
        assert.deepEqual(
          rows.map(({ value }) => value),
          [240, 230],
        );
        const used = chunks.filter((chunk) => loaded.has(chunk.name));
        bench.report({
          work: `Browser program with \`${name}\`, ${bundler}`,
          measure: 'entry and its static imports, gzipped, without axios and luxon',
          value: kilobytes(withStaticImports(chunks)),
          unit: 'kB',
          atMost: 25,
          note: `${kilobytes(used).toFixed(1)} kB once \`execute()\` has returned; ${kilobytes(chunks).toFixed(1)} kB with every lazy chunk`,
        });
      }
    }
  } finally {
    await rm(project, { recursive: true, force: true });
  }
}

/** 10 MW through a day of 24 hours and one of 23. */
async function registerLoad(options) {
  const { registry } = createClient(options);
  const { marketDataId } = await registry.registerMarketData({
    providerName: 'Bench',
    marketDataName: 'load',
    type: 'ActualTimeSerie',
    originalGranularity: 'Hour',
    originalTimezone: 'Europe/Berlin',
    unitOfMeasure: 'MW',
  });
  const values = new Float64Array(47).fill(10);
  await registry.writeSeries(
    { provider: 'Bench', name: 'load' },
    TimeSeries.from({
      start: '2019-03-30',
      granularity: 'Hour',
      timeZone: 'Europe/Berlin',
      values,
    }),
  );
  return marketDataId;
}

async function install(project) {
  await writeFile(join(project, 'package.json'), '{ "type": "module" }');
  for (const [name, target] of Object.entries(LINKS)) {
    const link = join(project, 'node_modules', name);
    await mkdir(dirname(link), { recursive: true });
    await symlink(pathOf(target), link, 'junction');
  }
}

/** Imports the bundle. Each chunk adds its name to `loaded` when it runs. */
async function load(chunks, folder) {
  const loaded = new Set();
  globalThis.loadedChunks = loaded;
  await mkdir(folder);
  for (const { name, code } of chunks)
    await writeFile(join(folder, name), `loadedChunks.add(${JSON.stringify(name)});${code}`);
  const entry = join(folder, chunks.find(({ isEntry }) => isEntry).name);
  return { program: (await import(pathToFileURL(entry))).default, loaded };
}

function withStaticImports(chunks) {
  const reached = new Set(chunks.filter(({ isEntry }) => isEntry));
  for (const { imports } of reached)
    for (const chunk of chunks) if (imports.includes(chunk.name)) reached.add(chunk);
  return [...reached];
}

function kilobytes(chunks) {
  return chunks.reduce((sum, { code }) => sum + gzipSync(code).length, 0) / 1000;
}
