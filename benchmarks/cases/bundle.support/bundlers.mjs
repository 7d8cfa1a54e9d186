import { createRequire } from 'node:module';
import { basename, dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { dependencyOf, pathOf } from '../../harness/workspace.mjs';

const external = ['axios', 'luxon'];

/**
 * Each gives a program's minified bundle files as `{ name, code, isEntry, imports, modules }`.
 * `imports` names the files that it imports statically, and `modules` the paths whose code it holds.
 */
export const BUNDLERS = {
  async esbuild(entry) {
    const absWorkingDir = dirname(entry);
    const { metafile, outputFiles } = await dependencyOf('.', 'esbuild').build({
      entryPoints: [entry],
      absWorkingDir,
      outdir: 'out',
      bundle: true,
      splitting: true,
      minify: true,
      format: 'esm',
      external,
      metafile: true,
      write: false,
    });
    return outputFiles.map(({ path, text }) => {
      const name = basename(path);
      const output = metafile.outputs[`out/${name}`];
      const modules = Object.entries(output.inputs)
        .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
        .map(([input]) => resolve(absWorkingDir, input));
      const imports = output.imports
        .filter(({ kind }) => kind === 'import-statement')
        .map((each) => basename(each.path));
      return { name, code: text, isEntry: name === basename(entry), imports, modules };
    });
  },

  async vite(entry) {
    const vitest = createRequire(pathOf('package.json')).resolve('vitest/package.json');
    const { build } = await import(pathToFileURL(createRequire(vitest).resolve('vite')));
    const { output } = await build({
      root: dirname(entry),
      configFile: false,
      logLevel: 'error',
      build: {
        write: false,
        assetsDir: '',
        // Preloading needs a document, and the bundle is run in Node.
        modulePreload: false,
        rolldownOptions: { input: entry, external },
      },
    });
    return output.map(({ fileName, code, isEntry, imports, modules }) => ({
      name: fileName,
      code,
      isEntry,
      imports,
      modules: Object.keys(modules).filter((id) => modules[id].renderedLength > 0),
    }));
  },
};
