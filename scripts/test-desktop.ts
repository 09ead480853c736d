/** Runs the in-host suite in desktop VS Code, which @vscode/test-electron downloads. */
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { runTests } from '@vscode/test-electron';
import { buildInHostSuite } from './editor/in-host-suite';
import { PROJECT_ROOT } from './editor/paths';

async function main(): Promise<void> {
  const home = mkdtempSync(path.join(tmpdir(), 'vsc-'));
  const workspace = path.join(home, 'examples');
  cpSync(path.join(PROJECT_ROOT, 'examples'), workspace, { recursive: true });
  try {
    await runTests({
      extensionDevelopmentPath: PROJECT_ROOT,
      extensionTestsPath: await buildInHostSuite(),
      launchArgs: [workspace, '--disable-extensions', `--user-data-dir=${path.join(home, 'data')}`],
    });
  } finally {
    rmSync(home, { recursive: true, force: true });
  }
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
