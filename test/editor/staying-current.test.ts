import { expect, test } from 'vitest';
import { countPixels, expectPanel, expectText, isRed, openTab, useEditor, vscode } from './session';

useEditor();

const title = () => vscode.panel.locator('h1');
const printed = () => vscode.panel.getByRole('region', { name: 'Printed' });

/** From now on, notes each new text that the panel comes to hold in the elements of a selector. */
async function recordTexts(selector: string) {
  await vscode.panel.locator('body').evaluate((body, selector) => {
    const texts: string[] = [];
    Object.assign(window, { texts });
    new MutationObserver(() => {
      const text = body.querySelector(selector)?.textContent ?? '';
      if (text !== texts.at(-1)) texts.push(text);
    }).observe(body, { subtree: true, childList: true, characterData: true });
  }, selector);
  return () => vscode.panel.locator('body').evaluate(() => (window as unknown as { texts: string[] }).texts);
}

test('quick edits end on the last text, and no result comes after a newer one', async () => {
  await vscode.openFile('box.java');
  await vscode.runCommand('DrawLens: Open Preview to the Side');
  await openTab('Output');
  await vscode.goTo(2, 13);
  const texts = await recordTexts('[aria-label=Printed] pre');
  await vscode.page.keyboard.type('+1'.repeat(30), { delay: 15 });
  await expectText(printed()).toContain('Rect(45, 25 - 135, 75)');
  await expectPanel('data-stale').toBe('false');
  const lefts = (await texts()).map((text) => Number(/\d+/.exec(text)));
  expect(lefts).toEqual(lefts.toSorted((a, b) => a - b));
  expect(lefts.at(-1)).toBe(45);
  await vscode.runCommand('File: Revert File');
});

test('while a slow run of the same file is under way, the old picture says so', async () => {
  await expectText(printed()).toContain('Rect(15, 25 - 105, 75)');
  await vscode.goTo(4, 1);
  await vscode.page.keyboard.insertText('while (true) {}');
  await vscode.panel.locator('.panel.running').waitFor();
  await vscode.runCommand('File: Revert File');
  await vscode.panel.locator('.panel:not(.running)[data-status=complete]').waitFor();
});

test("one file's picture does not come back while another is running, whatever gets the focus", async () => {
  await vscode.openFile('endless.java');
  await title().waitFor({ state: 'detached' });
  const titles = await recordTexts('h1');
  await vscode.page.getByRole('tab', { name: 'Preview' }).click();
  await expectText(title()).toBe('endless.java');
  expect(await titles()).toEqual(['endless.java']);
});

test('a long path is painted by a worker of the page', async () => {
  await vscode.openFile('spiral.java');
  await expectText(title()).toBe('spiral.java');
  await expect.poll(() => countPixels(isRed)).toBeGreaterThan(500);
  expect(await vscode.panel.locator('.banner').count()).toBe(0);
});

test('a page that has died comes back by itself, still pinned to its file', async () => {
  await vscode.panel.getByRole('button', { name: 'Pin to this file' }).click();
  await vscode.panel.getByRole('button', { name: 'Pin to this file', pressed: true }).waitFor();
  await vscode.openFile('box.java');
  await vscode.page
    .frameLocator('iframe.webview.ready')
    .locator('#active-frame')
    .evaluate((frame) => frame.remove());
  await expectText(title()).toBe('spiral.java');
  await vscode.panel.getByRole('button', { name: 'Pin to this file', pressed: true }).waitFor();
  await expect.poll(() => countPixels(isRed)).toBeGreaterThan(500);
  await expect.poll(() => vscode.page.getByRole('tab', { name: 'Preview spiral.java' }).count()).toBe(1);
});
