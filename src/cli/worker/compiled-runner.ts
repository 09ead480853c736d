/**
 * Compiling the runner's bundle would be most of a small run, so the build leaves V8's bytecode beside it. V8 refuses
 * the bytecode of another version, and then compiles the bundle as usual.
 */

import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';
import type { Runner } from './runner';

export const RUNNER_FILE = 'cli-runner.js';
export const BYTECODE_FILE = 'cli-runner.cache';

export interface CompiledRunner {
  readonly runner: Runner;
  /** Keeps the bytecode of all that has run so far. */
  saveBytecode(): void;
}

export function loadRunner(directory: string): CompiledRunner {
  const filename = join(directory, RUNNER_FILE);
  const bytecodePath = join(directory, BYTECODE_FILE);
  // The build leaves only ASCII in it, which reads several times faster this way.
  const code = readFileSync(filename, 'latin1');
  const script = new Script(`(function (module, require, __dirname) {${code}\n})`, {
    filename,
    cachedData: existsSync(bytecodePath) ? readFileSync(bytecodePath) : undefined,
  });
  const bundle = { exports: {} as { Runner: typeof Runner } };
  script.runInThisContext()(bundle, createRequire(filename), directory);
  return {
    // A Script has no `import()` of its own.
    runner: new bundle.exports.Runner(directory, (url) => import(url)),
    saveBytecode: () => writeFileSync(bytecodePath, script.createCachedData()),
  };
}
