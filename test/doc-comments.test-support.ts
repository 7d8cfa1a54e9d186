import { readdirSync, readFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { publishedPackages, ROOT } from '../scripts/published-packages.mjs';

const SOURCE_FILE = /(?<!\.test|\.test-d|\.test-support)\.tsx?$/;
/** A doc comment, then the name that it documents. */
const DOC_COMMENT =
  /\/\*\*(.*?)\*\/(?=\s*(?:(?:export|abstract|async|static|readonly|function|class|interface|type|const|get)\s+)*\*?(\w*))/gs;
const EXAMPLE = /@example\b(?:\n```ts\n(.*?)^```$)?/gms;

const lineAt = (text, index) => text.slice(0, index).split('\n').length;

function examplesIn(path, packageName) {
  const source = readFileSync(path, 'utf8');
  return [...source.matchAll(DOC_COMMENT)].flatMap(({ 1: comment, 2: documented, index }) => {
    const text = comment.replace(/^ *\* ?/gm, '');
    return [...text.matchAll(EXAMPLE)].map(({ 1: code, index: offset }) => {
      const line = lineAt(source, index) + lineAt(text, offset) - 1;
      return {
        name: `${relative(ROOT, path)}.${line}`,
        entryPoint: `${packageName}: ${documented}`,
        // Padded, so that an error's line is the source file's.
        code: code && '\n'.repeat(line + 1) + code,
        output: '',
      };
    });
  });
}

/** Every `@example` in the published packages. Its `code` is undefined if it has no `ts` fence. */
export const EXAMPLES = publishedPackages().flatMap(({ folder }) =>
  readdirSync(join(folder, 'src'), { recursive: true })
    .filter((file) => SOURCE_FILE.test(file))
    .flatMap((file) => examplesIn(join(folder, 'src', file), basename(folder))),
);
