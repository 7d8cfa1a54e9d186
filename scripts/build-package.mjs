// Builds the package in the current folder: tsc compiles it, and rolldown bundles the result in
// both module formats. entry-targets.mjs says which runtime gets which file.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { isAbsolute, join, resolve } from 'node:path';
import { build } from 'rolldown';
import {
  COMMONJS_FOLDER,
  commonJsName,
  entryTargets,
  libraryEntries,
  modulesFolder,
} from './entry-targets.mjs';
import { isImportedBy } from './module-graph.mjs';
import { manifestOf } from './published-packages.mjs';

/** These libraries have no CommonJS build, so ours holds a copy. */
const COPIED_INTO_COMMONJS = [
  'd3-array',
  'd3-color',
  'd3-format',
  'd3-interpolate',
  'd3-scale',
  'd3-scale-chromatic',
  'd3-time',
  'd3-time-format',
  'internmap',
  'p-limit',
  'saxen',
  'yocto-queue',
];

/**
 * Node takes half as long to load zod's many files as to load axios, so both bundled builds hold the
 * part that we use. A browser's bundler still gets the library itself.
 */
const COPIED_FOR_SPEED = ['zod/mini', 'zod/v4/core'];

/**
 * A program that loads one of a package's entries here loads the others too, so their code is one
 * file. Node resolves a package anew for each file that imports it.
 */
const LOADED_TOGETHER = ['.', './internal', './calendar'];

/** zod's index imports its JSON Schema converter, which no client calls. */
const ONLY_FOR_SERVERS = /[\\/]zod[\\/].*(json-schema|registries)[^\\/]*$/;

const manifest = manifestOf('.');
const entries = libraryEntries(manifest);
const modules = modulesFolder(manifest);

/** Hands tsc's source maps to rolldown, so that a bundle's map leads back to src. */
const sourceMaps = {
  name: 'source-maps',
  load: {
    filter: { id: /[\\/]dist[\\/]modules[\\/]/ },
    handler: (id) => ({ code: readFileSync(id, 'utf8'), map: readFileSync(`${id}.map`, 'utf8') }),
  },
};

function licenceIn(folder) {
  const file = readdirSync(folder).find((name) => /^license$/i.test(name));
  return readFileSync(join(folder, file), 'utf8');
}

/** A copied library's licence goes with it. */
function licencesOf({ moduleIds }) {
  const folders = moduleIds
    .filter((id) => !id.startsWith(join(process.cwd(), 'dist')))
    .flatMap((id) => /^.*node_modules[\\/][^\\/]+/.exec(id) ?? []);
  return [...new Set(folders)]
    .map((folder) => [manifestOf(folder).name, licenceIn(folder)])
    .map(([name, licence]) => `/*! ${name}\n\n${licence}*/`)
    .join('\n');
}

function bundle({ nameOf, copied, output }) {
  return build({
    input: Object.fromEntries(
      entries.map(([subpath, path]) => [nameOf(subpath, path), `${modules}/${path}.js`]),
    ),
    platform: output.format === 'cjs' ? 'node' : 'neutral',
    external: (id) => !id.startsWith('.') && !isAbsolute(id) && !copied.includes(id),
    plugins: output.sourcemap ? [sourceMaps] : [],
    output: { keepNames: true, minifyInternalExports: false, postBanner: licencesOf, ...output },
  });
}

function coreGroup() {
  const roots = entries
    .filter(([subpath]) => LOADED_TOGETHER.includes(subpath))
    .map(([, path]) => resolve(modules, `${path}.js`));
  const isInCore = (id, graph) => !ONLY_FOR_SERVERS.test(id) && isImportedBy(roots, id, graph);
  return {
    debugName: 'core',
    name: (id, graph) => (isInCore(id, graph) ? 'core' : null),
    // Less is not worth a file of its own.
    minSize: 10_000,
  };
}

function bundleEsModules() {
  return bundle({
    nameOf: (_, path) => path,
    copied: COPIED_FOR_SPEED,
    output: {
      dir: 'dist',
      format: 'esm',
      chunkFileNames: 'chunks/[name].js',
      codeSplitting: entries.length > 1 ? { groups: [coreGroup()] } : true,
      // One character past Latin-1 would double the memory that a file's text takes.
      minify: {
        compress: false,
        mangle: false,
        codegen: { removeWhitespace: false, asciiOnly: true },
      },
      comments: { jsdoc: false },
      sourcemap: true,
      sourcemapExcludeSources: true,
    },
  });
}

/** Both formats share their declarations, since two copies of a class would be two types. */
function declarationsOf(subpath, path) {
  const shared = `${'../'.repeat(commonJsName(subpath).split('/').length)}${path}.js`;
  // msw has two copies of its own, and the handlers must have the type of the caller's copy.
  if (subpath === './msw')
    return [
      "import type { HttpHandler } from 'msw';",
      `import type * as shared from '${shared}' with { 'resolution-mode': 'import' };`,
      'export type HandlerOptions = shared.HandlerOptions;',
      'export declare function createHandlers(',
      '  ...args: Parameters<typeof shared.createHandlers>',
      '): HttpHandler[];\n',
    ].join('\n');
  return `// @ts-ignore TS1479: only the types come from the ES module.\nexport * from '${shared}';\n`;
}

async function bundleCommonJs() {
  await bundle({
    nameOf: commonJsName,
    copied: [...COPIED_INTO_COMMONJS, ...COPIED_FOR_SPEED],
    output: {
      dir: COMMONJS_FOLDER,
      format: 'cjs',
      strict: true,
      esModule: true,
      entryFileNames: '[name].cjs',
      chunkFileNames: '[name]-[hash].cjs',
      // Jest refuses import() unless Node runs with a flag. Only h5wasm keeps it, since that cannot
      // be required and is too large to copy.
      dynamicImportInCjs: manifest.peerDependencies?.h5wasm !== undefined,
      comments: false,
    },
  });
  for (const [subpath, path] of entries) {
    const { types, require, 'node-addons': wrapper } = entryTargets(manifest, subpath, path);
    writeFileSync(types.require, declarationsOf(subpath, path));
    if (wrapper) writeFileSync(wrapper, `export * from './${require.split('/').at(-1)}';\n`);
  }
}

rmSync('dist', { recursive: true, force: true });
const compile = `tsc --outDir ${modules} --declarationDir dist`;
if (spawnSync(compile, { shell: true, stdio: 'inherit' }).status !== 0) process.exit(1);
await Promise.all([bundleCommonJs(), modules !== 'dist' && bundleEsModules()]);
