import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Lines } from '../../src/syntax/lines';
import { countPixels, expectPanel, expectText, isRed, openTab, useEditor, vscode } from './session';

useEditor();

const GAUGE = 'views/app/src/main/java/com/example/views/GaugeView.java';
const RINGS = 'compose/ActivityRings.kt';
const COLORS = 'views/app/src/main/res/values/colors.xml';

/** The line and column of a piece of a file's saved text. */
function placeOf(file: string, piece: string): [number, number] {
  const text = readFileSync(join(vscode.folder, file), 'utf8');
  const { line, column } = new Lines(text).positionAt(text.indexOf(piece));
  return [line, column];
}

const isTeal = (red: number, green: number, blue: number) => red < 50 && green > 150 && blue > 150 && blue < 200;
const isGreen = (red: number, green: number, blue: number) => red < 190 && green > 200 && blue < 120;

async function expectGaugeText(text: string) {
  await vscode.hoverAt(...placeOf(GAUGE, 'value = getResources'), `value = "${text}"`);
  await vscode.page.keyboard.press('Escape');
}

test('a View is drawn with the resources and the layout of its unbuilt project', async () => {
  await vscode.openFile(GAUGE);
  await vscode.runCommand('DrawLens: Open Preview to the Side');
  await expectPanel('data-status').toBe('complete');
  await expect.poll(() => countPixels(isTeal)).toBeGreaterThan(500);
  expect(await countPixels(isRed)).toBe(0);
  await expectGaugeText('72%');
});

test('an unsaved edit to a colour resource repaints it', async () => {
  await vscode.openFile(COLORS);
  await vscode.goTo(...placeOf(COLORS, '12B5A5'));
  for (let digit = 0; digit < 6; digit++) await vscode.page.keyboard.press('Shift+ArrowRight');
  await vscode.page.keyboard.insertText('FF0000');
  await expect.poll(() => countPixels(isRed)).toBeGreaterThan(500);
  await vscode.runCommand('File: Revert File');
  await expect.poll(() => countPixels(isRed)).toBe(0);
  await vscode.openFile(GAUGE);
});

test('an attribute is an input, and the time slider scrubs the animation', async () => {
  await openTab('Inputs');
  const level = vscode.panel.getByRole('textbox', { name: 'level, exact value' });
  await level.fill('0.4');
  await level.press('Enter');
  await expectGaugeText('40%');
  // Half-way through, a DecelerateInterpolator has gone three quarters of the way.
  await vscode.panel.getByRole('slider', { name: 'Time' }).fill('600');
  await expectGaugeText('30%');
});

test('a composable is drawn, and its state is an input', async () => {
  await vscode.openFile(RINGS);
  await expectText(vscode.panel.locator('h1')).toBe('ActivityRings');
  await expectPanel('data-status').toBe('complete');
  await expect.poll(() => countPixels(isGreen)).toBeGreaterThan(500);
  await openTab('Inputs');
  const move = vscode.panel.getByRole('textbox', { name: 'move, exact value' });
  await move.fill('0.25');
  await move.press('Enter');
  await vscode.hoverAt(...placeOf(RINGS, 'percent = '), 'percent = 25');
});
