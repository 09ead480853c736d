import type { Browser } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchChromium } from '../../../scripts/editor/chromium';
import { PanelDriver, type PanelOptions } from './driver';
import { startSite, type Site } from './site';

/** Call it once in a test file. Every test also fails on an error in the page or a breach of its security policy. */
export function usePanel() {
  let browser: Browser;
  let site: Site;
  const opened: PanelDriver[] = [];

  beforeAll(async () => {
    [browser, site] = await Promise.all([launchChromium(), startSite()]);
  });
  afterEach(async () => {
    const panels = opened.splice(0);
    for (const panel of panels) {
      await panel.page.evaluate('window.toHost = () => {}');
      await panel.host.idle;
      await panel.page.close();
    }
    expect(panels.flatMap((panel) => panel.errors)).toEqual([]);
  });
  afterAll(async () => {
    site.close();
    await browser.close();
  });

  return async (text: string, options?: PanelOptions) => {
    const panel = await PanelDriver.open(browser, site, text, options);
    opened.push(panel);
    return panel;
  };
}
