import { mkdir, mkdtemp, realpath, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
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
 * result, and the gzipped kB and the modules of the files that load with the `page`, and of those
 * that load `onDemand`.
 */
export async function bundleAndRun(bundler, source, ...args) {
  const project = await realpath(await mkdtemp(join(tmpdir(), 'wellhead-bundle-')));
  try {
    await install(project);
    const entry = join(project, 'program.js');
    await writeFile(entry, source);
    const files = await BUNDLERS[bundler](entry);
    const page = withStaticImports(files);
    await load(files, join(project, 'out'));
    return {
      result: await globalThis.program(...args),
      page: summarize(page),
      onDemand: summarize(files.filter((file) => !page.includes(file))),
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

/** Imports the bundle. Each file first calls `onBundleFile`, in which a test can make it fail. */
async function load(files, folder) {
  globalThis.onBundleFile = () => {};
  await mkdir(folder);
  for (const { name, code } of files)
    await writeFile(join(folder, name), `onBundleFile(${JSON.stringify(name)});${code}`);
  const entry = join(folder, files.find(({ isEntry }) => isEntry).name);
  await import(pathToFileURL(entry));
}

function withStaticImports(files) {
  const reached = new Set(files.filter(({ isEntry }) => isEntry));
  for (const { imports } of reached)
    for (const file of files) if (imports.includes(file.name)) reached.add(file);
  return [...reached];
}

function summarize(files) {
  const paths = files.flatMap(({ modules }) => modules);
  return {
    kilobytes: files.reduce((sum, { code }) => sum + gzipSync(code).length, 0) / 1000,
    modules: paths.map((path) => relative(pathOf('.'), path).replaceAll('\\', '/')),
  };
}
