import { fileURLToPath } from 'node:url';
import type { BuildOptions } from 'esbuild';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

const COMMON: BuildOptions = {
  absWorkingDir: ROOT,
  bundle: true,
  metafile: true,
  // Names stay, so that the log of a fault can be read.
  minifySyntax: true,
  minifyWhitespace: true,
  logLevel: 'warning',
};

const NODE: BuildOptions = { ...COMMON, platform: 'node', format: 'cjs', target: 'node20' };

/** What esbuild needs for each part of the product, but for the folder to write to. */
export const BUNDLES = {
  cli: {
    ...NODE,
    entryPoints: {
      cli: 'src/cli/main.ts',
      'cli-worker': 'src/cli/worker/main.ts',
      'cli-runner': 'src/cli/worker/runner.ts',
    },
  },
  extension: {
    ...NODE,
    entryPoints: { extension: 'src/extension/main.ts', worker: 'src/extension/worker/main.ts' },
    external: ['vscode'],
  },
  webview: {
    ...COMMON,
    entryPoints: { webview: 'webview/main.tsx', 'webview-worker': 'webview/worker/main.ts' },
    platform: 'browser',
    format: 'iife',
    target: 'es2022',
    loader: { '.ttf': 'file' },
    assetNames: '[name]',
    // CanvasKit asks for these only under Node.
    external: ['fs', 'path', 'node:*'],
  },
} satisfies Record<string, BuildOptions>;

export type BundleName = keyof typeof BUNDLES;
