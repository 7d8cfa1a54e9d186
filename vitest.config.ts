import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Tests import sibling packages from source, so watch mode needs no build.
  ssr: { resolve: { conditions: ['wellhead-source', 'node'] } },
  test: {
    include: [
      '{packages,apps}/*/src/**/*.test.ts',
      'test/**/*.test.ts',
      'examples/vitest/*.test.ts',
    ],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    typecheck: {
      enabled: true,
      include: ['packages/*/src/**/*.test-d.ts'],
      tsconfig: 'tsconfig.type-tests.json',
    },
  },
});
