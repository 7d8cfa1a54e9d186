// Fails if a published package lacks what users rely on, or the root's dependencies have drifted.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { manifestOf, publishedPackages, ROOT } from './published-packages.mjs';

const root = manifestOf(ROOT);
const packages = publishedPackages();

function licenceIn(folder) {
  const file = join(folder, 'LICENSE');
  return existsSync(file) ? readFileSync(file, 'utf8') : null;
}

function* faultsOfPackage({ folder, manifest }) {
  const expected = {
    type: 'module',
    types: manifest.exports['.'].types,
    license: root.license,
    engines: root.engines,
    sideEffects: manifest.bin ? ['./dist/bin.js'] : false,
  };
  for (const [field, value] of Object.entries(expected)) {
    if (isDeepStrictEqual(manifest[field], value)) continue;
    yield `${manifest.name}: set "${field}" to ${JSON.stringify(value)}.`;
  }
  if (!existsSync(join(folder, 'README.md'))) yield `${manifest.name}: add a README.md.`;
  if (licenceIn(folder) !== licenceIn(ROOT)) yield `${manifest.name}: copy the root's LICENSE.`;
}

/** An install from the git URL gets the root's dependencies, and no others. */
function* faultsOfRoot() {
  const unused = new Set(Object.keys(root.dependencies));
  for (const { manifest } of packages) {
    for (const [name, range] of Object.entries(manifest.dependencies ?? {})) {
      unused.delete(name);
      if (range.startsWith('workspace:') || root.dependencies[name] === range) continue;
      yield `${manifest.name} needs "${name}": "${range}". Put the same in the root's dependencies.`;
    }
  }
  for (const name of unused)
    yield `No package needs ${name}. Remove it from the root's dependencies.`;
}

const faults = [...packages.flatMap((each) => [...faultsOfPackage(each)]), ...faultsOfRoot()];
for (const fault of faults) console.error(fault);
if (faults.length > 0) process.exitCode = 1;
else console.log(`The manifests of all ${packages.length} packages agree with the root's.`);
