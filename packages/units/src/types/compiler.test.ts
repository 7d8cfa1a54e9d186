import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it, onTestFinished } from 'vitest';
import { unit } from '../index.js';
import { STANDARD_SYMBOLS } from '../text/standard-symbols.js';

const TSC = join(createRequire(import.meta.url).resolve('typescript/package.json'), '../bin/tsc');
const INDEX = fileURLToPath(new URL('../index.js', import.meta.url));

/** The compiler's complaint about `convert(1, from, to)` for each pair, or null. */
function complaintsAbout(pairs) {
  const folder = mkdtempSync(join(tmpdir(), 'wellhead-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const calls = pairs.map((pair) => `convert(1, ${JSON.stringify(pair).slice(1, -1)});`);
  const lines = [`import { convert } from ${JSON.stringify(INDEX)};`, ...calls];
  writeFileSync(join(folder, 'calls.mts'), lines.join('\n'));
  const flags = '--noEmit --strict --module nodenext --lib es2023 --pretty false'.split(' ');
  const options = { cwd: folder, encoding: 'utf8' };
  const { stdout } = spawnSync(process.execPath, [TSC, ...flags, 'calls.mts'], options);
  const complaints = pairs.map(() => null);
  for (const [, line, text] of stdout.matchAll(/^calls\.mts\((\d+),\d+\): error \w+: (.*)$/gm)) {
    complaints[line - 2] = text;
  }
  return complaints;
}

it('words its refusals as sentences', () => {
  const refusal = (to, sentence) =>
    `Argument of type '"${to}"' is not assignable to parameter of type '"${sentence}"'.`;
  expect(
    complaintsAbout([
      ['MW', 'kg'],
      ['MW', 'MWh'],
      ['EUR/MWh', 'USD/MWh'],
    ]),
  ).toEqual([
    refusal('kg', 'Cannot convert MW to kg: they measure different things'),
    refusal('MWh', 'Cannot convert MW to MWh: that takes a duration'),
    refusal('USD/MWh', 'Cannot convert EUR/MWh to USD/MWh: that takes an exchange rate'),
  ]);
});

it('refuses no spelling or reference conversion that works when run', () => {
  const { conversions } = JSON.parse(
    readFileSync(new URL('../../fixtures/units.json', import.meta.url), 'utf8'),
  );
  const firstOfKind = new Map();
  const pairs = [...STANDARD_SYMBOLS.spellings()].map((spelling) => {
    const kind = JSON.stringify(unit(spelling).dimension);
    if (!firstOfKind.has(kind)) firstOfKind.set(kind, spelling);
    return [spelling, firstOfKind.get(kind)];
  });
  pairs.push(...conversions.map(({ from, to }) => [from, to]), ['MW', 'kg']);

  const complaints = complaintsAbout(pairs);
  expect(pairs.filter((_, index) => complaints[index])).toEqual([['MW', 'kg']]);
});

it('agrees with the run-time check on every pair of some symbols and fractions', () => {
  const texts = (
    'W MWh kWh/day MJ/h V W/A F C/V ohm V/A Hz kg/t % MWh/MW h hPa J/m3 N/m2 ' +
    'knot km/s Mvar Mvarh/h kNOK/MWh EURct/therm M€/GJ lx lm/ha sr deg/rad Gy J/kg degC K'
  ).split(' ');
  const pairs = texts.flatMap((from) => texts.map((to) => [from, to]));
  const kindOf = (text) => JSON.stringify(unit(text).dimension);

  const complaints = complaintsAbout(pairs);
  expect(pairs.filter((_, index) => complaints[index])).toEqual(
    pairs.filter(([from, to]) => kindOf(from) !== kindOf(to)),
  );
});
