import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { type RunningServer, startServer } from '@wellhead/mock-server';
import { transformSync } from 'esbuild';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { ROOT } from '../scripts/published-packages.mjs';
import { leadsSomewhere, linksOf, PAGES, read } from './docs-pages.test-support.js';
import {
  compile,
  createProject,
  programsOf,
  runnable,
  showsResults,
  write,
} from './docs-programs.test-support.js';
import { wellhead } from './support/command.js';

const run = promisify(execFile);

describe('the TypeScript examples', () => {
  const programs = PAGES.flatMap(programsOf);
  let folder: string;
  let server: RunningServer;

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'wellhead-docs-'));
    createProject(folder, programs);
    server = await startServer({ port: 0, demo: true });
  });

  afterAll(async () => {
    await server?.close();
    rmSync(folder, { recursive: true, force: true });
  });

  it('include the main job, with its output', () => {
    expect(programsOf('README.md')[0].output).toContain('2025-03-30T00:00:00+01:00');
  });

  it('compile against the built packages', async () => {
    expect(await compile(folder)).toEqual({ stdout: '', code: 0 });
  });

  for (const program of programs.filter(showsResults)) {
    it(`give what ${program.name} shows`, async () => {
      const file = join(folder, `${program.name}.mjs`);
      write(file, transformSync(runnable(program, server.url), { loader: 'ts' }).code);
      const env = { ...process.env, FORCE_COLOR: '0' };
      const { stdout } = await run(process.execPath, [file], { cwd: folder, env, timeout: 50_000 });
      expect(stdout.trimEnd()).toBe(program.output.trimEnd());
    });
  }
});

describe('the pages', () => {
  it('link only to files and headings that exist', () => {
    const dead = PAGES.flatMap((page) =>
      linksOf(page)
        .filter((link) => !leadsSomewhere(page, link))
        .map((link) => `${page}: ${link}`),
    );
    expect(dead).toEqual([]);
  });

  it('of docs/ and of the packages are all linked from the README', () => {
    const wanted = PAGES.filter((page) => /^(docs\/.*|packages\/[^/]+\/README\.md)$/.test(page));
    const linked = linksOf('README.md').flatMap((link) => [link, `${link}/README.md`]);
    expect(wanted.filter((page) => !linked.includes(page))).toEqual([]);
  });
});

it('documents the commands and flags of --help, and no others', async () => {
  const flagsIn = (text) => new Set(text.match(/(?<![\w-])--[a-z][a-z-]*/g));
  const reference = read('docs/command-line.md');
  const overview = await wellhead(ROOT, '--help');
  const commands = overview.match(/(?<=^ {2})(?!help|wellhead)[a-z]+/gm);
  const helps = await Promise.all(commands.map((command) => wellhead(ROOT, command, '--help')));

  expect(reference.match(/(?<=^\| \[`)[a-z]+/gm)).toEqual(commands);
  expect(flagsIn(reference + read('docs/importing.md'))).toEqual(flagsIn(helps.join('')));
});
