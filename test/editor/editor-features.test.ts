import { expect, test } from 'vitest';
import { expectPanel, expectText, useEditor, vscode } from './session';

// None of this may need the workspace to be trusted.
useEditor({ untrusted: true });

const log = () => vscode.page.locator('.part.panel .view-lines');
const code = () => vscode.editor.locator('.view-lines');

test('a file with no graphics code starts neither the worker nor a page, which alone hold Skia', async () => {
  await vscode.page.locator('.statusbar').getByText('Restricted Mode').waitFor();
  await vscode.openFile('Plain.java');
  await vscode.runCommand('DrawLens: Show Log');
  await expectText(log()).toContain('DrawLens is ready');
  for (const file of ['Plain.java', 'Plain.kt']) {
    await vscode.openFile(file);
    await vscode.goTo(2, 10);
    await vscode.page.keyboard.type(' ');
    await vscode.runCommand('Show or Focus Hover');
    await vscode.runCommand('File: Revert File');
  }
  // The log reaches the window with a delay, and nothing tells when there is no more to come.
  await vscode.page.waitForTimeout(3000);
  await expectText(log()).not.toContain('worker');
  expect(await vscode.page.locator('iframe.webview').count()).toBe(0);
});

test('a file with graphics code starts the worker, and gets hints', async () => {
  await vscode.openFile('box.java');
  await expectText(code()).toContain('Rect(15, 25 - 105, 75) 90×50');
  await expectText(log()).toContain('Starting the worker');
  await vscode.runCommand('View: Toggle Panel Visibility');
});

test('a matrix hover has its picture, digits and order, with the panel closed', async () => {
  await vscode.openFile('matrix-order.kt');
  const hover = await vscode.hoverAt(2, 6, 'translate(10, 0) → scale(0.5, 1) → scale(0.7, 1) → translate(15, 0)');
  await expectText(hover).toMatch(/0\.35\s+0\.0\s+18\.5/);
  await expect
    .poll(() => hover.locator('img').evaluate((image: HTMLImageElement) => image.naturalWidth))
    .toBeGreaterThan(0);
});

test('Kotlin is coloured by the bundled grammar', async () => {
  const classOf = (word: string) => code().getByText(word, { exact: true }).first().getAttribute('class');
  await expect.poll(async () => (await classOf('val')) !== (await classOf('preScale'))).toBe(true);
});

test('markup and command links in a string stay text in a hover', async () => {
  await vscode.openFile('markup.java');
  const hover = await vscode.hoverAt(1, 9, '<img src=x> [run](command:workbench.action.quit) **bold** $(');
  expect(await hover.locator('.hover-contents').locator('a, img, strong, .codicon').count()).toBe(0);
});

test('the key binding opens the preview, which dims what did not run, and a quick fix mends a mistake', async () => {
  await vscode.openFile('mistake.kt');
  await vscode.goTo(2, 16);
  await vscode.page.keyboard.press('Control+K');
  await vscode.page.keyboard.press('v');
  await expectPanel('data-status').toBe('complete');
  const never = code().getByText('"never"');
  await expect.poll(() => never.evaluate((element) => Number(getComputedStyle(element).opacity))).toBeLessThan(1);

  const squiggle = vscode.editor.locator('.squiggly-warning');
  await squiggle.waitFor();
  await vscode.goTo(2, 17);
  await vscode.page.keyboard.press('Control+.');
  await vscode.page.locator('.action-widget .monaco-list-row.focused', { hasText: 'FF3366CC' }).waitFor();
  await vscode.page.keyboard.press('Enter');
  await expectText(code()).toContain('0xFF3366CC.toInt()');
  await squiggle.waitFor({ state: 'detached' });
  await vscode.editor.locator('.colorpicker-color-decoration').waitFor();
});

test('in a loop, hints and hovers show the pass that the timeline is on', async () => {
  await vscode.openFile('stairs.java');
  await expectText(vscode.panel.locator('h1')).toBe('stairs.java');
  await vscode.panel.getByRole('slider', { name: 'Step' }).fill('3');
  await expectText(code()).toContain('pass 2');
  await expectText(await vscode.hoverAt(5, 54, 'pass 2 of 4')).toContain('height = 40');
});

test('the title button and the walkthrough are there', async () => {
  await vscode.goTo(1, 1);
  await vscode.page.getByRole('button', { name: /^Open Preview to the Side/ }).waitFor();
  await vscode.runCommand('Welcome: Open Walkthrough...');
  await vscode.pick('Get started with DrawLens');
  await vscode.page
    .getByRole('button', { name: 'Open Example' })
    .or(vscode.page.getByRole('link', { name: 'Open Example' }))
    .click();
  await vscode.pick('Fill types');
  await expectText(vscode.panel.locator('h1')).toBe('5-fill-types.kt');
});
