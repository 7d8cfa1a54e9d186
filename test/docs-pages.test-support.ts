import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { ROOT } from '../scripts/published-packages.mjs';

const FENCE = /^```(\w*)\n(.*?)^```$/gms;
const OUTPUT = /^\s*```text\n(.*?)^```$/ms;
const NOT_OURS = /^(\..*|node_modules|dist)$/;

function pagesUnder(folder) {
  return readdirSync(join(ROOT, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = posix.join(folder, entry.name);
    if (NOT_OURS.test(entry.name)) return [];
    if (entry.isDirectory()) return pagesUnder(path);
    return path.endsWith('.md') ? [path] : [];
  });
}

/** Every Markdown file, by its path from the root. */
export const PAGES = pagesUnder('.');

export const read = (page) => readFileSync(join(ROOT, page), 'utf8');

/** The fenced blocks, each with the `text` block that stands right after it as `output`. */
export function blocksOf(page) {
  const text = read(page);
  return [...text.matchAll(FENCE)].map(({ 0: whole, 1: language, 2: code, index }) => {
    const next = OUTPUT.exec(text.slice(index + whole.length));
    const line = text.slice(0, index).split('\n').length + 1;
    return { language, code, line, output: next?.index === 0 ? next[1] : '' };
  });
}

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(page) {
  const headings = read(page)
    .replace(FENCE, '')
    .matchAll(/^#+ (.*)$/gm);
  return [...headings].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

/** The targets of a page's links and images within the repository. */
export function linksOf(page) {
  const prose = read(page)
    .replace(FENCE, '')
    .replace(/`[^`\n]*`/g, '');
  return [...prose.matchAll(/\]\(([^)\s]+)\)/g)]
    .map(([, target]) => target)
    .filter((target) => !/^[a-z]+:/.test(target));
}

export function leadsSomewhere(page, link) {
  const [path, anchor] = link.split('#');
  const target = path ? posix.join(posix.dirname(page), path) : page;
  if (target.startsWith('..') || !existsSync(join(ROOT, target))) return false;
  if (!anchor) return true;
  return anchorsOf(target.endsWith('.md') ? target : `${target}/README.md`).includes(anchor);
}
