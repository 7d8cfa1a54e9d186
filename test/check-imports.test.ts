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
    const entry = { 'wellhead-source': './src/index.ts', default: './dist/index.js' };
    const manifest = {
      name: `@wellhead/${name}`,
      dependencies,
      exports: { '.': entry },
      imports: { '#entry': entry },
    };
    writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
    const files = typeof code === 'string' ? { 'index.ts': code } : code;
    for (const [file, text] of Object.entries(files))
      writeFileSync(join(folder, 'src', file), text);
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
  ['series', "export * from './a.js';", "export * from './a.js' hides what is exported"],
  ['series', "export * as a from './a.js';", 'List the names'],
  ['series', "export type * from '@wellhead/units';", 'List the names'],
  ['stray', '', 'has no layer'],
])('refuses in %s: %s', (name, code, fault) => {
  const { status, stderr } = check({ [name]: code });
  expect(stderr).toContain(fault);
  expect(status).toBe(1);
});

/** index.ts loads a.ts, which loads b.tsx, which holds `code`. */
function checkChain(code) {
  const series = {
    'index.ts': "export { a } from './a.js';",
    'a.ts': "import { b } from './b.js';",
  };
  return check({ series: { ...series, 'b.tsx': code } });
}

it.each([
  "import { x } from './index.js';",
  "import {\n  type X,\n} from './index.js';",
  "export { type X } from './index.js';",
  "import * as all from './index.js';",
  "import type from './index.js';",
  "import './index.js';",
  "import { x } from '#entry';",
  "import { x } from '@wellhead/series';",
])('shows, once, the cycle closed by %s', (code) => {
  const { status, stderr } = checkChain(code);
  expect(stderr.trim().split('\n')).toEqual([
    expect.stringContaining(
      'packages/series has an import cycle: src/a.ts -> src/b.tsx -> src/index.ts -> src/a.ts.',
    ),
  ]);
  expect(status).toBe(1);
});

it.each([
  "import type { X } from './index.js';",
  "import type * as all from './index.js';",
  "export type {\n  X,\n} from './index.js';",
  "const later = () => import('./index.js');",
  "/**\n * import { x } from '@wellhead/series';\n */",
])('sees no cycle in %s', (code) => {
  expect(checkChain(code)).toMatchObject({ status: 0, stderr: '' });
});

it('shows each of two separate cycles', () => {
  const series = {
    'a.ts': "import './a.js';",
    'b.ts': "import './c.js';",
    'c.ts': "import './b.js';",
  };
  const { stderr } = check({ series });
  expect(stderr).toContain('cycle: src/a.ts -> src/a.ts.');
  expect(stderr).toContain('cycle: src/b.ts -> src/c.ts -> src/b.ts.');
});
