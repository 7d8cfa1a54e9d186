import { readFileSync } from 'node:fs';
import * as gme from '@wellhead/gme';
import * as query from '@wellhead/query';
import * as registry from '@wellhead/registry';
import { describe, expect, it } from 'vitest';
import * as sdk from './index.js';

/** Read from the source, since types leave no trace at run time. */
function namesExportedBy(file) {
  const source = readFileSync(file, 'utf8');
  const listed = [...source.matchAll(/export (?:type )?\{([^}]*)\}/g)].flatMap(
    ([, list]) => list.match(/\w+(?=\s*(,|$))/g) ?? [],
  );
  const passedOn = [...source.matchAll(/export (?:type )?\* from '(.*)\.js'/g)].flatMap(
    ([, path]) => namesExportedBy(new URL(`${path}.ts`, file)),
  );
  return [...listed, ...passedOn];
}

describe.each(Object.entries({ query, registry, gme }))('@wellhead/%s', (folder, values) => {
  it('has each of its values in the SDK', () => {
    expect(Object.keys(values).filter((name) => Reflect.get(sdk, name) !== values[name])).toEqual(
      [],
    );
  });

  it('has each of its types in the SDK', () => {
    const theirs = namesExportedBy(new URL(`../../${folder}/src/index.ts`, import.meta.url));
    const ours = namesExportedBy(new URL('index.ts', import.meta.url));
    expect(theirs).toEqual(expect.arrayContaining(Object.keys(values)));
    expect(theirs.filter((name) => !ours.includes(name))).toEqual([]);
  });
});
