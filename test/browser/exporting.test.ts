import { expect, test } from 'vitest';
import type { PanelDriver } from './support/driver';
import { usePanel } from './support/panel';
import { TWO_SQUARES } from './support/programs';

const open = usePanel();

async function exported(panel: PanelDriver, format: 'PNG' | 'SVG') {
  await panel.button('More actions').click();
  await panel.page.getByRole('menuitem', { name: `Export as ${format}` }).click();
  await expect.poll(() => panel.host.last('export')?.fileName).toMatch(format.toLowerCase());
  return panel.host.last('export')!;
}

/** The shares of a picture's pixels that are red and blue, as the browser decodes it. */
function sharesOf(panel: PanelDriver, bytes: Uint8Array, type: string) {
  return panel.page
    .context()
    .browser()!
    .newPage()
    .then(async (page) => {
      const shares = await page.evaluate(
        async (source) => {
          const image = Object.assign(new Image(), { src: source });
          await image.decode();
          const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
          context.drawImage(image, 0, 0);
          const pixels = new Uint32Array(context.getImageData(0, 0, image.width, image.height).data.buffer);
          return [0xff0000ff, 0xffff0000].map(
            (color) => pixels.filter((pixel) => pixel === color).length / pixels.length,
          );
        },
        `data:${type};base64,${Buffer.from(bytes).toString('base64')}`,
      );
      await page.close();
      return shares;
    });
}

test('PNG and SVG show the same picture, that of the current step', async () => {
  const panel = await open(TWO_SQUARES);
  await panel.goTo('drawRect');
  const [png, svg] = [await exported(panel, 'PNG'), await exported(panel, 'SVG')];
  expect(png.fileName).toMatch(/-step-3.png$/);
  const [red, blue] = await sharesOf(panel, png.bytes, 'image/png');
  expect(red).toBeGreaterThan(0.2);
  expect(blue).toBe(0);
  expect(await sharesOf(panel, svg.bytes, 'image/svg+xml')).toEqual([expect.closeTo(red, 2), 0]);
  expect(new TextDecoder().decode(svg.bytes)).not.toContain('<image');
});

test.each([
  [
    'Main.java',
    'Matrix m = new Matrix(); m.setScale(2f, 0.5f);',
    'm.setValues(new float[] {2.0f, 0.0f, 0.0f, 0.0f, 0.5f, 0.0f, 0.0f, 0.0f, 1.0f});',
  ],
  [
    'main.kt',
    'val m = Matrix(); m.setScale(2f, 0.5f)',
    'm.setValues(floatArrayOf(2.0f, 0.0f, 0.0f, 0.0f, 0.5f, 0.0f, 0.0f, 0.0f, 1.0f))',
  ],
  ['main.kt', 'val m = Path(); m.moveTo(1f, 2f); m.quadTo(3f, 4f, 5f, 0f); m.close()', 'M1 2 Q3 4 5 0 Z'],
])('in %s, %s is copied as %s', async (path, text, expected) => {
  const panel = await open(text, { path });
  await panel.openTab('Objects');
  await panel.page.getByRole('button', { name: 'Copy m as' }).click();
  await expect.poll(() => panel.host.last('copy')?.text).toBe(expected);
});

test('markup and command links in strings, names and log lines stay text, in the panel and in the SVG', async () => {
  const markup = '<img src=x onerror=alert(1)></text><a href=command:quit>[go](command:quit)</a>';
  const panel = await open(
    `// @preview name="<b>one</b>"
// @preview name="<i>two</i>"
val \`[a](command-x)&lt\` = RectF(0f, 0f, 90f, 40f)
Log.d("<b>", "${markup}")
canvas.drawText("${markup}", 0f, 20f, Paint())
error("${markup}")`,
    { path: '<u>.kt' },
  );
  const injected = panel.page.locator('#root :is(img, a, i, u, script)');
  expect(await panel.labels()).toContain('[a](command-x)&lt');
  expect(await panel.page.locator('.variant-caption').allTextContents()).toEqual(['<b>one</b>', '<i>two</i>']);
  expect(await panel.page.locator('.banner').innerText()).toContain(markup);
  await panel.goTo('drawText');
  for (const [tab, text] of [
    ['Steps', '<img src=x'],
    ['Objects', '&lt'],
    ['Output', `D/<b>: ${markup}`],
  ]) {
    await panel.openTab(tab);
    expect(await panel.page.getByRole('tabpanel').innerText()).toContain(text);
    expect(await injected.count()).toBe(0);
  }

  const svg = new TextDecoder().decode((await exported(panel, 'SVG')).bytes);
  const parsed = await panel.page.evaluate(
    (source) => {
      const document = new DOMParser().parseFromString(source, 'image/svg+xml');
      const texts = [...document.querySelectorAll('text')].map((text) => text.textContent);
      return { texts, foreign: document.querySelectorAll('img, a, b, i, script, parsererror').length };
    },
    svg.replace(/ style="[^"]*"/g, ''),
  );
  expect(parsed).toEqual({ texts: expect.arrayContaining(['[a](command-x)&lt', '<b>one</b>']), foreign: 0 });
});
