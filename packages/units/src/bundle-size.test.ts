import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, it } from 'vitest';

it('costs a program that imports convert at most 7 kB, minified and gzipped', async () => {
  const { outputFiles } = await build({
    stdin: {
      contents: "export { convert } from './index.js';",
      resolveDir: fileURLToPath(new URL('.', import.meta.url)),
    },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  const [{ text }] = outputFiles;
  const { convert } = await import(`data:text/javascript,${encodeURIComponent(text)}`);

  expect(convert(5, 'MWh', 'GJ')).toBe(18);
  expect(gzipSync(text).length).toBeLessThanOrEqual(7000);
});
