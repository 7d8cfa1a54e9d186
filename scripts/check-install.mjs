// Lints the packed packages, then installs Wellhead into empty folders outside the checkout and uses
// it there: once from the tarballs, and once from the git URL, which gives the last commit.
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { lintTarball } from './lint-tarball.mjs';
import { PNPM, publishedPackages, ROOT } from './published-packages.mjs';
import { run } from './run.mjs';
import { tryInstalled } from './try-installed.mjs';

const scratch = mkdtempSync(join(tmpdir(), 'wellhead-install-'));

async function pack() {
  const packages = publishedPackages();
  const filters = packages.map(({ manifest }) => `--filter=${manifest.name}`);
  const folder = join(scratch, 'packed');
  await run(ROOT, 'npx', [...PNPM, 'build']);
  await run(ROOT, 'npx', [...PNPM, ...filters, 'pack', '--pack-destination', folder]);
  const tarballs = readdirSync(folder).map((name) => join(folder, name));
  assert.equal(tarballs.length, packages.length);
  return tarballs;
}

async function install(name, specs) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  // Without a manifest, npm would look for a project in the folders above.
  writeFileSync(join(folder, 'package.json'), '{ "private": true }\n');
  await run(folder, 'npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', ...specs]);
  return folder;
}

async function checkTarballs() {
  const tarballs = await pack();
  for (const tarball of tarballs) await lintTarball(tarball);
  console.log(`All ${tarballs.length} tarballs pass publint and attw.`);
  await tryInstalled(await install('from-tarballs', tarballs), (specifier) => specifier);
  console.log('From tarballs: import, require, the types, msw, the command and its page work.');
}

async function checkGitUrl() {
  if (await run(ROOT, 'git', ['status', '--porcelain'])) {
    console.warn('The install from the git URL leaves out your uncommitted changes.');
  }
  const folder = await install('from-git', [`git+${pathToFileURL(resolve(ROOT))}`]);
  await tryInstalled(folder, (specifier) => specifier.replace('@', '').replace(/\/sdk$/, ''));
  console.log('From the git URL: import, require, the types, msw, the command and its page work.');
}

function report(error) {
  console.error(error);
  process.exitCode = 1;
}

await Promise.all([checkTarballs().catch(report), checkGitUrl().catch(report)]);
if (process.exitCode) console.error(`The installs are kept in ${scratch}.`);
else rmSync(scratch, { recursive: true });
