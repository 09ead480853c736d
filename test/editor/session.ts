import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator } from 'playwright-core';
import { PNG } from 'pngjs';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchEditor, type LaunchOptions } from '../../scripts/editor/launch';
import { PROJECT_ROOT, vsixPath } from '../../scripts/editor/paths';
import type { Workbench } from '../../scripts/editor/workbench';

const FAILURES = join(PROJECT_ROOT, 'out', 'failures');
/** A busy machine must not turn a short run into one that meets the time limit. */
const SETTINGS = { 'drawlens.timeLimit': 8000 };

/** The VS Code of the test file that is running, with the .vsix installed. */
export let vscode: Workbench;

export function useEditor(options: Partial<LaunchOptions> = {}) {
  const folders = [join(PROJECT_ROOT, 'examples'), join(import.meta.dirname, 'workspace')];
  beforeAll(async () => {
    vscode = await launchEditor({ folders, vsix: vsixPath(), settings: SETTINGS, ...options });
  });
  afterEach(async ({ task }) => {
    if (task.result?.state !== 'fail') return;
    mkdirSync(FAILURES, { recursive: true });
    await vscode.page.screenshot({ path: join(FAILURES, `${task.name.replace(/\W+/g, '-')}.png`) });
  });
  afterAll(() => vscode?.close());
}

/** Waits on the text of all that a locator matches. The editor writes its spaces as no-break spaces. */
export function expectText(locator: Locator) {
  return expect.poll(async () => (await locator.allInnerTexts()).join('\n').replaceAll('\u00a0', ' '));
}

export function expectPanel(attribute: 'data-status' | 'data-stale' | 'data-run') {
  return expect.poll(() => vscode.panel.locator('.panel').getAttribute(attribute));
}

/** A click on the open tab would close it. */
export async function openTab(name: string) {
  const tab = vscode.panel.getByRole('tab', { name });
  if ((await tab.getAttribute('aria-selected')) !== 'true') await tab.click();
}

/** How many of the pixels that the panel shows pass a test. */
export async function countPixels(passes: (red: number, green: number, blue: number) => boolean) {
  const { data } = PNG.sync.read(await vscode.panel.locator('.panel').screenshot());
  let count = 0;
  for (let at = 0; at < data.length; at += 4) if (passes(data[at], data[at + 1], data[at + 2])) count++;
  return count;
}

export const isRed = (red: number, green: number, blue: number) => red > 210 && green < 40 && blue < 70;
