import { cpSync } from 'node:fs';
import path from 'node:path';
import type { Page } from 'playwright-core';
import { launchChromium } from './chromium';
import { type ServerOptions, startCodeServer, workbenchUrl } from './code-server';
import { Workbench } from './workbench';

export interface LaunchOptions extends Omit<ServerOptions, 'allowsDevelopment'> {
  /** Folders whose contents are copied into the throwaway workspace. */
  readonly folders: readonly string[];
  /** An extension's folder to load, in place of installing a .vsix. */
  readonly extension?: string;
  /** A suite to run inside the extension host. */
  readonly tests?: string;
  readonly viewport?: { readonly width: number; readonly height: number };
  readonly beforeLoad?: (page: Page) => Promise<void>;
}

const PATIENCE_MS = 90_000;

/** What would make a scripted session depend on timing: pop-ups, saving in the background, text that types itself. */
const STEADY_SETTINGS = {
  'files.autoSave': 'off',
  'editor.minimap.enabled': false,
  'editor.stickyScroll.enabled': false,
  'editor.quickSuggestions': { other: 'off', comments: 'off', strings: 'off' },
  'editor.suggestOnTriggerCharacters': false,
  'editor.autoClosingBrackets': 'never',
  'editor.autoClosingQuotes': 'never',
  'editor.autoIndent': 'none',
  'workbench.editor.enablePreview': false,
  'workbench.reduceMotion': 'on',
};

/** Opens real VS Code in headless Chromium, with a throwaway profile and workspace. */
export async function launchEditor(options: LaunchOptions): Promise<Workbench> {
  const { extension, tests } = options;
  const settings = { ...STEADY_SETTINGS, ...options.settings };
  const server = await startCodeServer({ ...options, settings, allowsDevelopment: extension !== undefined });
  const folder = path.join(server.home, 'examples');
  for (const source of options.folders) cpSync(source, folder, { recursive: true });

  const browser = await launchChromium();
  const close = async (): Promise<void> => {
    await browser.close();
    await server.stop();
  };
  try {
    const page = await browser.newPage({ viewport: options.viewport ?? { width: 1400, height: 800 }, locale: 'en-US' });
    page.setDefaultTimeout(PATIENCE_MS);
    await page.request.post(`${server.origin}/login`, { form: { password: server.password }, maxRedirects: 0 });
    await options.beforeLoad?.(page);
    await page.goto(workbenchUrl(server, { folder, extension, tests }));
    if (!tests) await page.locator('.explorer-folders-view .monaco-list-row').first().waitFor();
    return new Workbench(page, folder, close);
  } catch (error) {
    await close();
    throw error;
  }
}
