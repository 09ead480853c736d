import { defineConfig } from 'vitest/config';

// Each file starts a VS Code of its own, so they take turns. The limits are for a hang; nothing here is timed.
export default defineConfig({
  test: {
    include: ['test/editor/*.test.ts'],
    fileParallelism: false,
    testTimeout: 600_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 150_000, interval: 100 } },
  },
});
