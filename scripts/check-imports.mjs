// Fails if a package imports what its layer may not. Usage: check-imports.mjs [workspace folder]
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, relative, resolve, sep } from 'node:path';

const SERIES_AND_BELOW = ['series', 'units'];
const PROTOCOL_AND_BELOW = ['protocol', ...SERIES_AND_BELOW];
const HTTP_AND_BELOW = ['http', ...PROTOCOL_AND_BELOW];
const SDK_PARTS = ['query', 'registry', 'gme', ...HTTP_AND_BELOW];

/** Which of our own packages each one may import. */
const LAYERS = {
  'packages/units': [],
  'packages/series': ['units'],
  'packages/protocol': SERIES_AND_BELOW,
  'packages/http': PROTOCOL_AND_BELOW,
  'packages/query': HTTP_AND_BELOW,
  'packages/registry': HTTP_AND_BELOW,
  'packages/gme': HTTP_AND_BELOW,
  'packages/sdk': SDK_PARTS,
  'packages/emulator': PROTOCOL_AND_BELOW,
  'packages/files': SERIES_AND_BELOW,
  'packages/arrays': SERIES_AND_BELOW,
  'apps/mock-server': ['sdk', 'emulator', 'files', 'arrays', ...SDK_PARTS],
  'apps/explorer': ['sdk', 'files'],
};

const SCOPE = '@wellhead/';
const SOURCE_FILE = /(?<!\.test|\.test-d|\.test-support)\.tsx?$/;
const COMMENT_LINE = /^\s*(\/\/|\/?\*).*$/gm;
const IMPORT = /(?:^(?:import|export)\b[^;'"`]*?\bfrom |^import |\bimport\()'([^']+)'/gm;

const root = resolve(process.argv[2] ?? '.');

function manifestOf(folder) {
  return JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'));
}

function packageFolders() {
  return ['packages', 'apps']
    .filter((group) => existsSync(join(root, group)))
    .flatMap((group) => readdirSync(join(root, group)).map((name) => `${group}/${name}`))
    .filter((folder) => existsSync(join(root, folder, 'package.json')));
}

function faultOfImport(folder, file, specifier) {
  if (specifier.startsWith('.')) {
    const target = resolve(dirname(file), specifier);
    return target.startsWith(join(root, folder) + sep) ? null : 'lies outside the package';
  }
  if (specifier.startsWith('#'))
    return manifestOf(folder).imports?.[specifier] ? null : 'is not among the imports';
  if (isBuiltin(specifier)) {
    return folder === 'apps/mock-server' ? null : 'does not exist in a browser';
  }
  const [, name, subpath] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(specifier);
  const { name: ownName, dependencies, peerDependencies } = manifestOf(folder);
  if (name === ownName) return null;
  if (name.startsWith(SCOPE)) {
    const sibling = name.slice(SCOPE.length);
    if (!LAYERS[folder].includes(sibling)) return 'is not in a layer below';
    if (!(`.${subpath}` in manifestOf(`packages/${sibling}`).exports)) return 'is not exported';
  } else if (LAYERS[folder].length === 0) return 'is a dependency, and this package has none';
  return name in { ...dependencies, ...peerDependencies } ? null : 'is not among the dependencies';
}

function* faultsIn(folder) {
  if (!(folder in LAYERS)) {
    yield `${folder} has no layer. Add it to scripts/check-imports.mjs.`;
    return;
  }
  const sources = join(root, folder, 'src');
  for (const name of readdirSync(sources, { recursive: true })) {
    if (!SOURCE_FILE.test(name)) continue;
    const file = join(sources, name);
    const code = readFileSync(file, 'utf8').replace(COMMENT_LINE, '');
    for (const [, specifier] of code.matchAll(IMPORT)) {
      const fault = faultOfImport(folder, file, specifier);
      if (fault) yield `${relative(root, file)}: ${specifier} ${fault}.`;
    }
  }
}

const folders = packageFolders();
const faults = folders.flatMap((folder) => [...faultsIn(folder)]);
for (const fault of faults) console.error(fault);
if (faults.length > 0) process.exitCode = 1;
else console.log(`All ${folders.length} packages import only what their layer allows.`);
