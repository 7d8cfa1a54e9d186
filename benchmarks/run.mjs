import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { heading, row } from './harness/markdown.mjs';

const available = readdirSync(new URL('cases/', import.meta.url))
  .filter((file) => /^[^.]+\.mjs$/.test(file))
  .map((file) => file.slice(0, -'.mjs'.length))
  .sort();

function readArguments() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { tiny: { type: 'boolean', default: false }, scale: { type: 'string', default: '1' } },
  });
  const scale = Number(values.scale);
  if (!(scale > 0 && Number.isFinite(scale))) {
    throw new Error(`--scale takes a positive number, not "${values.scale}".`);
  }
  const unknown = positionals.find((name) => !available.includes(name));
  if (unknown !== undefined) throw new Error(`There is no case "${unknown}".`);
  return { names: positionals.length > 0 ? positionals : available, tiny: values.tiny, scale };
}

let settings;
try {
  settings = readArguments();
} catch (error) {
  console.error(error.message);
  console.error('Usage: npm run bench -- [--tiny] [--scale N] [case ...]');
  console.error(`Cases: ${available.join(', ')}`);
  process.exit(2);
}

const { names, ...size } = settings;
console.log(heading(size));
for (const name of names) {
  // A process each, so that no case inherits another's heap or compiled code.
  const child = fork(
    new URL('harness/run-case.mjs', import.meta.url),
    [name, JSON.stringify(size)],
    {
      execArgv: [...process.execArgv, '--expose-gc'],
    },
  );
  child.on('message', (result) => console.log(row(result, size)));
  const [code, signal] = await once(child, 'exit');
  if (code !== 0) {
    console.error(`The case "${name}" failed (${signal ?? `exit code ${code}`}).`);
    process.exitCode = 1;
  }
}
