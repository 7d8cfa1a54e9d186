import { mkdir, mkdtemp, realpath, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { pathOf } from '../../harness/workspace.mjs';
import { BUNDLERS } from './bundlers.mjs';

const LINKS = {
  '@wellhead/sdk': 'packages/sdk',
  axios: 'packages/http/node_modules/axios',
  luxon: 'packages/series/node_modules/luxon',
};

/**
 * Bundles a browser program that sets `globalThis.program`, and calls that with `args`. Gives its
 * result, and the gzipped kB of the entry with its static imports, of all that ran, and of all.
 */
export async function bundleAndRun(bundler, source, ...args) {
  const project = await realpath(await mkdtemp(join(tmpdir(), 'wellhead-bundle-')));
  try {
    await install(project);
    const entry = join(project, 'program.js');
    await writeFile(entry, source);
    const chunks = await BUNDLERS[bundler](entry);
    const loaded = await load(chunks, join(project, 'out'));
    return {
      result: await globalThis.program(...args),
      entry: kilobytes(withStaticImports(chunks)),
      used: kilobytes(chunks.filter(({ name }) => loaded.has(name))),
      all: kilobytes(chunks),
    };
  } finally {
    await rm(project, { recursive: true, force: true });
  }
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
  await import(pathToFileURL(entry));
  return loaded;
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
