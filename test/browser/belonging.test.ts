import axe from 'axe-core';
import { expect, test } from 'vitest';
import type { PanelDriver } from './support/driver';
import { usePanel } from './support/panel';
import { BLUE, LONG_RUNS, METER_VIEW, RED, REGION_OP, TWO_SQUARES } from './support/programs';
import { THEMES } from './support/themes';

const open = usePanel();
const TABS = ['Steps', 'Objects', 'Inputs', 'Output'];

async function axeFindings(panel: PanelDriver) {
  await panel.page.evaluate(axe.source);
  const { violations } = await panel.page.evaluate<axe.AxeResults>('axe.run({ preload: false })');
  return violations.flatMap(({ id, impact, nodes }) =>
    nodes.map((node) => `${impact} ${id}: ${node.html} ${node.any[0]?.message}`),
  );
}

test.each(THEMES)('axe finds nothing in the %s theme', async (theme) => {
  const panel = await open(METER_VIEW, { path: 'Meter.kt', theme });
  await panel.goTo('drawText');
  for (const tab of TABS) {
    await panel.openTab(tab);
    expect(await axeFindings(panel)).toEqual([]);
  }
  await panel.host.edit('class Plain');
  expect(await axeFindings(panel)).toEqual([]);
});

test('the colours are those of the theme, and the icons are codicons', async () => {
  const panel = await open(REGION_OP, { theme: 'dark' });
  expect(await panel.page.evaluate('getComputedStyle(document.body).backgroundColor')).toBe('rgb(31, 31, 31)');
  expect(await panel.page.evaluate('document.fonts.load("16px codicon").then((faces) => faces.length)')).toBe(1);
});

test.each([
  [360, 600],
  [640, 480],
  [1920, 1080],
])('at %d × %d no control is cut off or covered', async (width, height) => {
  const panel = await open(METER_VIEW, { path: 'Meter.kt', width, height });
  await panel.goTo('drawRoundRect');
  for (const tab of TABS) {
    await panel.openTab(tab);
    const hidden = await panel.page.locator(':is(button, input, select):visible').evaluateAll((controls) =>
      controls.flatMap((control) => {
        control.scrollIntoView({ block: 'nearest' });
        const { left, right, top, height } = control.getBoundingClientRect();
        const isWhole = [left + 4, right - 4].every((x) =>
          control.contains(document.elementFromPoint(x, top + height / 2)),
        );
        return isWhole && right - left >= 12 && document.body.scrollLeft === 0 ? [] : [control.outerHTML];
      }),
    );
    expect(hidden).toEqual([]);
    expect((await panel.page.locator('.picture').boundingBox())!.height).toBeGreaterThan(height / 5);
  }
});

test('the keyboard alone reaches the picture, the steps and the menu', async () => {
  const panel = await open(TWO_SQUARES);
  const { keyboard } = panel.page;
  const tabTo = async (selector: string) => {
    for (let press = 0; press < 40 && (await panel.page.locator(`${selector}:focus`).count()) === 0; press++)
      await keyboard.press('Tab');
  };
  const fitted = await panel.camera();
  await tabTo('.picture');
  await keyboard.press('+');
  await keyboard.press('Shift+ArrowRight');
  expect((await panel.camera()).scale).toBeCloseTo(1.5 * fitted.scale);
  expect((await panel.camera()).x).toBeGreaterThan(fitted.x);
  await keyboard.press('f');
  expect(await panel.camera()).toEqual(fitted);

  await tabTo('#tab-steps');
  await keyboard.press('Enter');
  await tabTo('[role=tree]');
  for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await keyboard.press(key);
  await expect.poll(() => panel.host.last('reveal')?.location.line).toBe(2);

  await tabTo('[aria-haspopup]');
  for (const key of ['Enter', 'ArrowDown', 'Enter']) await keyboard.press(key);
  await expect.poll(() => panel.host.last('export')?.fileName).toMatch(/svg$/);
});

test('on a dense screen the drawing has a pixel for each of its pixels', async () => {
  const panel = await open(TWO_SQUARES, { pixelRatio: 2 });
  const [pixels, width] = await panel.page
    .locator('canvas')
    .evaluate((canvas: HTMLCanvasElement) => [canvas.width, canvas.clientWidth]);
  expect(pixels).toBe(2 * width);
  expect([await panel.paintedAt(49.5, 75), await panel.paintedAt(50.5, 75)]).toEqual([RED, BLUE]);
});

test('pinning asks the host, and shows what it answers', async () => {
  const panel = await open(REGION_OP);
  await panel.button('Pin to this file').click();
  await expect.poll(() => panel.button('Pin to this file').getAttribute('aria-pressed')).toBe('true');
  expect(panel.host.last('pin')?.pinned).toBe(true);
});

test('a hidden panel stops playing and draws nothing until it shows again', async () => {
  const panel = await open(LONG_RUNS['draw calls'](2000));
  await panel.button('Play').click();
  await panel.host.post({ type: 'visible', visible: false });
  await panel.settled();
  await panel.page.evaluate(`
    window.work = 0;
    new MutationObserver(() => work++).observe(document.body, { subtree: true, attributes: true, childList: true });
    for (const [owner, name] of [[window, 'requestAnimationFrame'], [CanvasRenderingContext2D.prototype, 'putImageData']]) {
      const original = owner[name];
      owner[name] = function (...all) { work++; return original.apply(this, all); };
    }`);
  await panel.host.edit(TWO_SQUARES);
  await panel.page.waitForTimeout(500);
  expect(await panel.page.evaluate('work')).toBe(0);
  await panel.host.post({ type: 'visible', visible: true });
  await panel.page.keyboard.press('Escape');
  expect(await panel.paintedAt(75, 75)).toBe(BLUE);
});

test('the step, the view and the open tab come back after a reload', async () => {
  const panel = await open(TWO_SQUARES);
  await panel.openTab('Objects');
  await panel.goTo('translate');
  await panel.page.keyboard.press('+');
  const camera = await panel.camera();
  await expect
    .poll(() => panel.page.evaluate('JSON.parse(sessionStorage.state)'))
    .toMatchObject({ version: 1, file: 'Main.java', camera });
  await panel.page.reload();
  await expect.poll(() => panel.caption()).toContain('translate');
  expect(await panel.camera()).toEqual(camera);
  expect(await panel.page.getByRole('tab', { selected: true }).innerText()).toBe('Objects');
});

test('labels of shapes that lie on each other do not', async () => {
  const names = Array.from({ length: 10 }, (_, index) => `rectangle${index}`);
  const panel = await open(names.map((name, index) => `Rect ${name} = new Rect(${index}, 0, 100, 100);`).join('\n'), {
    width: 480,
  });
  expect((await panel.labels()).sort()).toEqual(names);
  const boxes = await panel.page
    .locator('text[data-role=label]')
    .evaluateAll((all) => all.map((text) => text.getBoundingClientRect().toJSON()));
  const overlapping = boxes.filter((a) =>
    boxes.some((b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom),
  );
  expect(overlapping).toEqual([]);
});

test("edits, steps and zooms leave nothing behind in Skia's memory", async () => {
  const program = (round: number) => `Paint paint = new Paint();
paint.setShader(new LinearGradient(0, 0, 99, 0, Color.RED, Color.BLUE, Shader.TileMode.CLAMP));
canvas.drawCircle(50, 50, ${round}, paint);
Bitmap sheet = Bitmap.createBitmap(1000, 1000, Bitmap.Config.ARGB_8888);
canvas.drawBitmap(sheet, 0, 0, null);`;
  const panel = await open(program(1));
  const heapAfter = async (rounds: number) => {
    for (let round = 0; round < rounds; round++) {
      await panel.host.edit(program(round));
      await panel.page.mouse.move(...(await panel.at(50, 50 + round)));
      for (const key of ['Home', round % 2 ? '+' : '-', 'Escape']) await panel.page.keyboard.press(key);
      await panel.settled();
    }
    return panel.page.evaluate<number>('skiaMemory.buffer.byteLength');
  };
  // Each round takes more than 8 MB, so forty would outgrow the heap if it kept them.
  const early = await heapAfter(4);
  expect(await heapAfter(40)).toBe(early);
});
