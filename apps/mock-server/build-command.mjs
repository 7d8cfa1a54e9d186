// Node takes longer to find and link the command's 750 modules than to run them, so the command is
// bundled. `startServer` is not: it shares its packages with the program that imports it.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { build, defaultServerConditions, normalizePath } from 'vite';
import { isImportedBy } from '../../scripts/module-graph.mjs';

/** One file for all that `module` imports, but for what an earlier group has taken. */
function importsOf(module, name) {
  const roots = [normalizePath(join(import.meta.dirname, 'dist', module))];
  return { debugName: name, name: (id, graph) => (isImportedBy(roots, id, graph) ? name : null) };
}

for (const stale of ['dist/command', 'dist/bin.js.map'])
  rmSync(new URL(stale, import.meta.url), { recursive: true, force: true });

await build({
  root: import.meta.dirname,
  configFile: false,
  logLevel: 'warn',
  ssr: {
    noExternal: true,
    // The drivers load native code.
    external: ['libsql', 'pg'],
    // Our packages' own bundles could not be split by command.
    resolve: { conditions: ['wellhead-source', ...defaultServerConditions] },
  },
  build: {
    ssr: 'dist/bin.js',
    target: 'node20',
    emptyOutDir: false,
    license: { fileName: 'command/licenses.txt' },
    rolldownOptions: {
      output: {
        // As deep in dist as serve-page.js, which finds the explorer's files from its own place.
        chunkFileNames: 'command/[name].js',
        // What every command needs is one file. bin.js awaits the command, so no bundle file may import it.
        codeSplitting: {
          groups: [
            { name: 'program', tags: ['$initial'], test: (id) => !/[\\/]bin\.js$/.test(id) },
            // Left to itself, the bundler gives `serve` some fifty files, one for each set of commands.
            importsOf('cli/commands/convert.js', 'units'),
            importsOf('cli/commands/serve.js', 'service'),
            importsOf('store/sql/sql-store.js', 'sql'),
          ],
        },
        // Comments go, but names and lines stay, so that a stack can be read.
        comments: false,
        // One character past Latin-1 would double the memory that a file's text takes.
        minify: {
          compress: false,
          mangle: false,
          codegen: { removeWhitespace: false, asciiOnly: true },
        },
      },
    },
  },
});
