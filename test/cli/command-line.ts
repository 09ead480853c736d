import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import { ROOT } from '../../scripts/bundles';

/** Builds the command into a temporary folder before the file's tests, and runs it there on the given files. */
export function commandLine() {
  const folder = mkdtempSync(join(tmpdir(), 'drawlens-cli-'));
  const build = ['--import', 'tsx', 'scripts/build.ts', '--only', 'cli', '--out', join(folder, 'dist')];
  beforeAll(() => void execFileSync(process.execPath, build, { cwd: ROOT }), 120_000);
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  return (args: string, files: Record<string, string | Uint8Array> = {}) => {
    const cwd = mkdtempSync(join(folder, 'case-'));
    for (const [path, contents] of Object.entries(files)) {
      mkdirSync(dirname(join(cwd, path)), { recursive: true });
      writeFileSync(join(cwd, path), contents);
    }
    const words = args.split(' ').filter((word) => word !== '');
    const { status, stdout, stderr } = spawnSync(process.execPath, [join(folder, 'dist/cli.js'), ...words], {
      cwd,
      encoding: 'utf8',
    });
    return {
      status,
      stdout,
      stderr,
      cwd,
      runs: words.includes('--json') && stdout ? JSON.parse(stdout).runs : undefined,
    };
  };
}
