import { createRequire } from 'node:module';
import { basename, dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { dependencyOf, pathOf } from '../../harness/workspace.mjs';

const external = ['axios', 'luxon'];

/** Each gives a program's minified chunks: `{ name, code, isEntry, imports }`, static imports only. */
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
      const imports = metafile.outputs[`out/${name}`].imports
        .filter(({ kind }) => kind === 'import-statement')
        .map((each) => basename(each.path));
      return { name, code: text, isEntry: name === basename(entry), imports };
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
        // Preloading needs a document, and the chunks are run in Node.
        modulePreload: false,
        rolldownOptions: { input: entry, external },
      },
    });
    return output.map(({ fileName, code, isEntry, imports }) => ({
      name: fileName,
      code,
      isEntry,
      imports,
    }));
  },
};
