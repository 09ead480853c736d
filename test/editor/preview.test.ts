import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { expectPanel, expectText, openTab, useEditor, vscode } from './session';

useEditor();

const printed = () => vscode.panel.getByRole('region', { name: 'Printed' });
const caption = () => vscode.panel.locator('.step-caption');
const code = () => vscode.editor.locator('.view-lines');

test('a code lens opens the preview', async () => {
  await vscode.openFile('box.java');
  // Until a lens is a link, it is a label from VS Code's cache that does nothing.
  await vscode.editor.locator('.codelens-decoration a').getByText('Preview').click();
  await expectPanel('data-status').toBe('complete');
  await openTab('Output');
  await expectText(printed()).toContain('Rect(15, 25 - 105, 75)');
});

test('the picture follows unsaved typing, and stays as stale through a syntax error', async () => {
  await vscode.goTo(2, 13);
  await vscode.page.keyboard.type('0');
  await expectText(printed()).toContain('Rect(60, 25 - 150, 75)');
  await vscode.page.keyboard.type('+');
  await expectPanel('data-stale').toBe('true');
  await expectText(printed()).toContain('Rect(60, 25 - 150, 75)');
  await vscode.page.keyboard.type('1');
  await expectText(printed()).toContain('Rect(61, 25 - 151, 75)');
  await expectPanel('data-stale').toBe('false');
  await vscode.runCommand('File: Revert File');
  await expectText(printed()).toContain('Rect(15, 25 - 105, 75)');
});

test('an endless loop keeps what ran so far', async () => {
  await vscode.goTo(4, 1);
  await vscode.page.keyboard.insertText('while (true) {}');
  await expectPanel('data-status').toBe('stopped');
  await expectText(printed()).toContain('Rect(15, 25 - 105, 75)');
  await vscode.runCommand('File: Revert File');
  await expectPanel('data-status').toBe('complete');
});

test('a long run that is stopped shows its start, and the rest on request', async () => {
  const lastStep = () => vscode.panel.getByRole('slider', { name: 'Step' }).getAttribute('max').then(Number);
  await vscode.goTo(4, 1);
  await vscode.page.keyboard.insertText('for (int i = 0; i < 12000; i++) new Rect(); int[] a = new int[60000000];');
  await expect.poll(lastStep).toBe(10_000);
  await vscode.panel.getByRole('button', { name: 'Load all' }).click();
  await expect.poll(lastStep).toBeGreaterThan(12_000);
  await vscode.goTo(1, 1);
  await vscode.runCommand('File: Revert File');
  await expectPanel('data-status').toBe('complete');
});

test('dragging a corner is one edit, which one undo takes back', async () => {
  await vscode.goTo(1, 16);
  await expectText(caption()).toContain('new Rect(10, 20, 100, 70)');
  const handle = vscode.panel.getByTitle('Drag to change right and bottom in the code');
  await handle.hover();
  const { x, y } = (await handle.boundingBox())!;
  const { mouse } = vscode.page;
  await mouse.down();
  await mouse.move(x - 40, y - 30, { steps: 4 });
  await expectText(printed()).not.toContain('Rect(15, 25 - 105, 75)');
  await expectText(code()).toContain('new Rect(10, 20, 100, 70)');
  await mouse.up();
  await expectText(code()).toMatch(/new Rect\(10, 20, \d\d, [1-6]\d\)/);
  await vscode.goTo(3, 1);
  await vscode.page.keyboard.press('Control+Z');
  await expectText(code()).toContain('new Rect(10, 20, 100, 70)');
});

test('the panel follows the active editor, and the timeline and the cursor follow each other', async () => {
  await vscode.openFile('matrix-inverse.java');
  await expectText(vscode.panel.locator('h1')).toBe('matrix-inverse.java');
  await vscode.panel.getByRole('button', { name: 'First step' }).click();
  await vscode.panel.getByRole('button', { name: 'Next step' }).click();
  await expectText(caption()).toContain('forward.postTranslate(100.0, 300.0)');
  const topOf = async (selector: string, hasText?: string) =>
    (await vscode.editor.locator(selector, { hasText }).first().boundingBox())?.y;
  const lineTop = await topOf('.view-line', 'postTranslate');
  await expect.poll(() => topOf('.view-overlays [class*="TextEditorDecorationType"]')).toBe(lineTop);

  await vscode.goTo(6, 1);
  await expectText(caption()).toContain('forward.postRotate(45.0)');
  await expect.poll(() => vscode.panel.getByRole('slider', { name: 'Step' }).inputValue()).toBe('4');
});

test('an input runs the code again, and can be kept as a comment', async () => {
  await vscode.openFile('fragment-region.java');
  await vscode.panel.getByRole('combobox', { name: 'mode' }).selectOption('INTERSECT');
  await expectText(printed()).toContain('SkRegion((50,50,100,80))');
  await openTab('Inputs');
  await vscode.panel.getByRole('button', { name: 'Save as @preview' }).click();
  await expectText(code()).toContain('// @preview mode=INTERSECT');
  await vscode.goTo(1, 1);
  await vscode.runCommand('File: Revert File');
});

test('the picture is exported beside its source', async () => {
  await vscode.panel.getByRole('button', { name: 'More actions' }).click();
  await vscode.panel.getByText('Export as SVG').click();
  const field = vscode.page.locator('.quick-input-box input');
  await expect.poll(() => field.inputValue()).toMatch(/\.svg$/);
  const file = await field.inputValue();
  expect(file.startsWith(vscode.folder)).toBe(true);
  await vscode.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
  await expect.poll(() => existsSync(file) && readFileSync(file, 'utf8')).toContain('</svg>');
});

test('a pinned panel keeps its file and inputs, through a reload too', async () => {
  await vscode.panel.getByRole('button', { name: 'Pin to this file' }).click();
  await vscode.panel.getByRole('button', { name: 'Pin to this file', pressed: true }).waitFor();
  await vscode.openFile('box.java');
  await vscode.reload();
  await expectText(vscode.panel.locator('h1')).toBe('fragment-region.java');
  await expect.poll(() => vscode.panel.getByRole('combobox', { name: 'mode' }).inputValue()).toBe('INTERSECT');
  await vscode.panel.getByRole('button', { name: 'Pin to this file', pressed: true }).click();
  await expectText(vscode.panel.locator('h1')).toBe('box.java');
});

test('with nothing to preview, the panel offers the gallery', async () => {
  await vscode.openFile('Plain.java');
  await expectText(vscode.panel.locator('h1')).toBe('Nothing to preview in Plain.java');
  await vscode.panel.getByRole('button', { name: 'The six Region ops' }).click();
  await expectText(vscode.panel.locator('h1')).toBe('1-region-ops.kt');
  await expectPanel('data-status').toBe('complete');
});
