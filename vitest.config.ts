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
    // The default leaves a core idle, which on a small machine is half of it.
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 60_000,
    typecheck: {
      enabled: true,
      include: ['packages/*/src/**/*.test-d.ts'],
      tsconfig: 'tsconfig.type-tests.json',
    },
  },
});
