import { expect, test } from 'vitest';
import { usePanel } from './support/panel';
import { BLUE, CLEAR, METER_VIEW, RED } from './support/programs';

const open = usePanel();
const openMeter = (comment = 'size=600x300 time=1000 progress=1') =>
  open(`// @preview ${comment}\n${METER_VIEW}`, { path: 'Meter.kt' });

const FRAGMENT = `Region shape = new Region(10, 10, 100, 80);
shape.op(new Rect(50, 50, 130, 110), mode);`;

test('an undeclared enum is a drop-down under the picture, and can be shown in all its values', async () => {
  const panel = await open(FRAGMENT);
  await panel.page.getByLabel('mode', { exact: true }).selectOption('INTERSECT');
  await expect.poll(() => panel.boundsOf('rectangles')).toEqual([50, 50, 100, 80]);
  await panel.button('Show all').click();
  await expect
    .poll(() => panel.page.locator('.variant-caption').allTextContents())
    .toEqual(['DIFFERENCE', 'INTERSECT', 'UNION', 'XOR', 'REVERSE_DIFFERENCE', 'REPLACE']);
  await panel.button('XOR').click();
  await panel.button('Last step').click();
  expect(await panel.caption()).toContain('XOR');
  await expect.poll(() => panel.host.last('stepSelected')?.variant).toBe(3);
});

test('a View starts quiet, and its overlays come on request', async () => {
  const panel = await openMeter();
  expect(await panel.paintedAt(500, 50)).toBe(RED);
  expect(await panel.labels()).toEqual([]);
  expect(await panel.marks('grid').count()).toBe(0);
  await panel.button('Show geometry and grid').click();
  expect(await panel.labels()).toContain('bar');
});

test('a slider, a colour picker, a switch and a text field each change the picture', async () => {
  const panel = await openMeter();
  const control = (name: string) => panel.page.getByLabel(name, { exact: true });
  await panel.openTab('Inputs');
  await control('progress').fill('0.5');
  expect([await panel.paintedAt(290, 50), await panel.paintedAt(310, 50)]).toEqual([RED, CLEAR]);
  await control('barColor').fill('#0000ff');
  expect(await panel.paintedAt(3, 3)).toBe(BLUE);
  await control('rounded').check();
  expect(await panel.paintedAt(3, 3)).toBe(CLEAR);
  await control('label').fill('Fuel');
  await control('label').press('Enter');
  await panel.settled();
  await panel.goTo('drawText');
  expect(await panel.caption()).toContain('"Fuel"');

  await panel.button('Save as @preview').click();
  await expect
    .poll(() => panel.host.last('writePreviewComment')?.inputs)
    .toMatchObject({ progress: '0.5', barColor: '#FF0000FF', rounded: 'true', label: 'Fuel' });
  await panel.button('Reset barColor').click();
  expect(await panel.paintedAt(100, 50)).toBe(RED);
  await panel.button('Reset all').click();
  expect(await panel.paintedAt(590, 5)).toBe(RED);
});

test('the size follows a preset and the dragged corner', async () => {
  const panel = await openMeter();
  await panel.openTab('Inputs');
  await panel.page.getByLabel('size preset').selectOption('Square');
  await panel.settled();
  expect(panel.host.traces[0].surface).toMatchObject({ width: 600, height: 600 });
  await panel.drag(await panel.at(600, 600), await panel.at(450, 300));
  expect(panel.host.traces[0].surface).toMatchObject({ width: 450, height: 300 });
  expect(await panel.camera()).toMatchObject({ x: 225, y: 150 });
});

test('several @preview comments stand side by side', async () => {
  const panel = await openMeter('size=600x300 progress=0.2\n// @preview size=600x300 progress=0.9');
  const [left, right] = await panel.page
    .locator('canvas')
    .evaluateAll((all: HTMLCanvasElement[]) => all.map((canvas) => canvas.toDataURL()));
  expect(await panel.page.locator('.variant-caption').count()).toBe(2);
  expect(left === right).toBe(false);
});

test('the time slider scrubs the animation, and its button plays it', async () => {
  const panel = await openMeter();
  const time = panel.page.getByRole('slider', { name: 'Time' });
  await time.fill('0');
  expect([await panel.paintedAt(140, 50), await panel.paintedAt(160, 50)]).toEqual([RED, CLEAR]);
  await time.fill('500');
  expect([await panel.paintedAt(360, 50), await panel.paintedAt(390, 50)]).toEqual([RED, CLEAR]);

  const runs = panel.host.run;
  await panel.button('Play the animation').click();
  await expect.poll(() => panel.host.run).toBeGreaterThan(runs + 2);
  await panel.button('Pause the animation').click();
  await panel.settled();
  expect(panel.host.last('choose')?.choices.inputs.time).toBe(await time.inputValue());
});

test('in touch mode a drag reaches the view, is replayed after an edit, and can be cleared', async () => {
  const panel = await openMeter();
  await panel.button('Touch').click();
  await panel.drag(await panel.at(300, 200), await panel.at(500, 200));
  expect([await panel.paintedAt(500, 200), await panel.paintedAt(300, 200)]).toEqual([BLUE, CLEAR]);
  await panel.host.edit(panel.host.text.replace('it.y, 20f', 'it.y, 60f'));
  expect(await panel.paintedAt(550, 200)).toBe(BLUE);
  await panel.button('Clear').click();
  expect(await panel.paintedAt(500, 200)).toBe(CLEAR);
});
