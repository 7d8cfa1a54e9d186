import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { scratchFolder } from './support/scratch.js';

const SCRIPT = fileURLToPath(new URL('../scripts/check-imports.mjs', import.meta.url));

function check(sources) {
  const root = scratchFolder();
  const dependencies = { '@wellhead/units': '*', '@wellhead/query': '*', luxon: '*' };
  for (const [name, code] of Object.entries({ units: '', query: '', ...sources })) {
    const folder = join(root, 'packages', name);
    mkdirSync(join(folder, 'src'), { recursive: true });
    const manifest = { dependencies, exports: { '.': './dist/index.js' } };
    writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
    writeFileSync(join(folder, 'src', 'index.ts'), code);
  }
  return spawnSync(process.execPath, [SCRIPT, root], { encoding: 'utf8' });
}

it('accepts a lower layer, a declared library and an example in a comment', () => {
  const series = `import { unit } from '@wellhead/units';\nimport 'luxon';\n// import('axios')`;
  expect(check({ series })).toMatchObject({ status: 0, stderr: '' });
});

it.each([
  ['series', "import {\n  a,\n} from '@wellhead/query';", 'is not in a layer below'],
  ['series', "await import('@wellhead/query');", 'is not in a layer below'],
  ['series', "export { a } from '@wellhead/units/src/unit.js';", 'is not exported'],
  ['series', "import '../../units/src/index.js';", 'lies outside the package'],
  ['series', "import fs from 'node:fs';", 'does not exist in a browser'],
  ['series', "import axios from 'axios';", 'is not among the dependencies'],
  ['units', "import 'luxon';", 'this package has none'],
  ['stray', '', 'has no layer'],
])('refuses in %s: %s', (name, code, fault) => {
  const { status, stderr } = check({ [name]: code });
  expect(stderr).toContain(fault);
  expect(status).toBe(1);
});
