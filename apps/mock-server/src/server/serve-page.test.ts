import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, it } from 'vitest';
import { servePage } from './serve-page.js';

const root = mkdtempSync(join(tmpdir(), 'wellhead-'));
afterAll(() => rmSync(root, { recursive: true }));
mkdirSync(join(root, 'page/assets'), { recursive: true });
for (const name of [
  'index.html',
  'icon.svg',
  'assets/a-1.js',
  'assets/a.css',
  '.hidden.js',
  'a.db',
])
  writeFileSync(join(root, 'page', name), name);
writeFileSync(join(root, 'outside.js'), 'outside');

const answer = servePage(async () => new Response('service'), pathToFileURL(join(root, 'page/')));
const ask = (path, method = 'GET') => answer(new Request(`http://localhost${path}`, { method }));

it.each([
  ['/', 'index.html', 'text/html; charset=utf-8'],
  ['/?curve=1', 'index.html', 'text/html; charset=utf-8'],
  ['/icon.svg', 'icon.svg', 'image/svg+xml'],
  ['/assets/a-1.js', 'assets/a-1.js', 'text/javascript; charset=utf-8'],
  ['/assets/a.css', 'assets/a.css', 'text/css; charset=utf-8'],
])('answers %s with %s', async (path, name, type) => {
  const response = await ask(path);
  expect(await response.text()).toBe(name);
  expect(response.headers.get('Content-Type')).toBe(type);
  expect(response.headers.get('Content-Security-Policy')).toContain("default-src 'self'");
});

it('answers HEAD with the length alone', async () => {
  const response = await ask('/', 'HEAD');
  expect([response.headers.get('Content-Length'), response.body]).toEqual(['10', null]);
});

it.each([
  '/missing.js',
  '/assets',
  '/a.db',
  '/.hidden.js',
  '/../outside.js',
  '/..%2Foutside.js',
  '/assets/..%5C..%5Coutside.js',
  `/${join(root, 'outside.js')}`,
  '/index.html%00.js',
  `/${'a'.repeat(300)}.js`,
])('leaves %s to the service', async (path) => {
  expect(await (await ask(path)).text()).toBe('service');
});

it('leaves writes to the service', async () => {
  expect(await (await ask('/', 'POST')).text()).toBe('service');
});
