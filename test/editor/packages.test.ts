import { execSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { listFiles, PackageManager } from '@vscode/vsce';
import { expect, onTestFinished, test } from 'vitest';
import manifest from '../../package.json';
import { PROJECT_ROOT, vsixPath } from '../../scripts/editor/paths';

test('the .vsix is under 8 MB, and holds only what runs', async () => {
  expect(statSync(vsixPath()).size).toBeLessThan(8_000_000);
  const files = await listFiles({ cwd: PROJECT_ROOT, packageManager: PackageManager.None });
  expect(files).toContain('dist/THIRD-PARTY-NOTICES.txt');
  expect(files.filter((file) => /\.(tsx?|map|gif)$|^(src|test|docs|scripts)\/|^dist\/cli/.test(file))).toEqual([]);
});

test("Skia is in the worker's bundle, and not in the one that activation loads", () => {
  const hasSkia = (name: string) =>
    readFileSync(join(PROJECT_ROOT, 'dist', name), 'utf8').includes('MakeRasterDirectSurface');
  expect([hasSkia('worker.js'), hasSkia('extension.js')]).toEqual([true, false]);
});

test('the notices cover what is bundled and what is copied', () => {
  const notices = readFileSync(join(PROJECT_ROOT, 'dist', 'THIRD-PARTY-NOTICES.txt'), 'utf8');
  for (const name of ['canvaskit-wasm', 'preact', '@vscode/debugadapter', 'SIL OPEN FONT LICENSE', 'kotlin.json']) {
    expect(notices).toContain(name);
  }
});

test('the command installs from the tarball, outside the checkout, and renders text', () => {
  const folder = mkdtempSync(join(tmpdir(), 'drawlens-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const run = (command: string, cwd = folder) => execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe' });
  run(`npm pack --ignore-scripts --pack-destination "${folder}"`, PROJECT_ROOT);
  writeFileSync(join(folder, 'package.json'), '{}');
  run(`npm install --offline --no-audit --no-fund ./drawlens-${manifest.version}.tgz`);

  expect(run('npx --no drawlens -- --version')).toContain(manifest.version);
  writeFileSync(join(folder, 'hello.kt'), 'canvas.drawText("Hello", 10f, 40f, Paint())');
  run('npx --no drawlens render hello.kt -o hello.png');
  expect(readFileSync(join(folder, 'hello.png')).subarray(1, 4).toString()).toBe('PNG');
});
