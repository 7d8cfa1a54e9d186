import { afterAll, expect, it } from 'vitest';
import { publishedPackages } from '../scripts/published-packages.mjs';
import { openApiReader } from './exports.test-support.js';

const entryPoints = publishedPackages().flatMap(({ folder, entries }) =>
  entries.map((entry) => ({ folder, ...entry })),
);
const reader = openApiReader(entryPoints.map(({ source }) => source));
afterAll(reader.close);

it.each(entryPoints)(
  '$specifier exports the values and types in its snapshot',
  async ({ folder, specifier, source }) => {
    const values = Object.keys(await import(source));
    const name = specifier.replace('@wellhead/', '').replaceAll('/', '-');

    await expect(reader.report(folder, source, values)).toMatchFileSnapshot(`exports/${name}.txt`);
  },
);
