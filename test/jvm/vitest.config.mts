import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/jvm/*.test.ts'],
    // The files share one installation of the Kotlin compiler, and each starts compilers that fill the machine.
    fileParallelism: false,
    hookTimeout: 900_000,
    testTimeout: 900_000,
  },
});
