import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // These need Chromium, VS Code or a JDK, and have commands of their own.
    exclude: ['test/editor/**', 'test/browser/**', 'test/jvm/**'],
    isolate: false,
    testTimeout: 60_000,
  },
});
