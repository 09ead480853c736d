import { join } from 'node:path';
import { expect, test } from 'vitest';
import { buildInHostSuite } from '../../scripts/editor/in-host-suite';
import { launchEditor } from '../../scripts/editor/launch';
import { PROJECT_ROOT } from '../../scripts/editor/paths';

test('the in-host suite passes', async () => {
  const results: string[] = [];
  let exit: (status: number) => void;
  const exited = new Promise<number>((resolve) => (exit = resolve));
  const vscode = await launchEditor({
    folders: [join(PROJECT_ROOT, 'examples')],
    extension: PROJECT_ROOT,
    tests: await buildInHostSuite(),
    async beforeLoad(page) {
      // VS Code's web workbench reports on a suite through these two.
      await page.exposeFunction('codeAutomationLog', (_level: string, [line]: unknown[]) => {
        if (String(line).startsWith('in-host:')) results.push(String(line));
      });
      await page.exposeFunction('codeAutomationExit', (status: number) => exit(status));
    },
  });
  const status = await exited.finally(() => vscode.close());
  console.log(results.join('\n'));
  expect(results.filter((line) => !line.startsWith('in-host: ok'))).toEqual([]);
  expect(results).not.toEqual([]);
  expect(status).toBe(0);
});
