import { expect, test } from 'vitest';
import { NO_CHOICES } from '../../src/panel/protocol';
import type { PanelDriver } from './support/driver';
import { usePanel } from './support/panel';
import { BLUE, CLEAR, RED, TWO_SQUARES } from './support/programs';

const open = usePanel();

const RED_SQUARE = `Paint paint = new Paint(Paint.ANTI_ALIAS_FLAG);
paint.setColor(Color.RED);
canvas.drawRect(0, 0, 100, 100, paint);
paint.setColor(Color.BLUE);`;

/** The red square, then on line 5 something slow, then a blue square over the red one. */
const around = (slow: string) => `${RED_SQUARE}\n${slow}\ncanvas.drawRect(0, 0, 100, 100, paint);`;

const SLOW_DRAWINGS = {
  'a path that crosses itself billions of times': {
    call: 'drawPath',
    code: `Path star = new Path(); for (int i = 0; i < 200000; i++) star.lineTo(200 + i * 7919 % 1000 * 0.8f, i % 2 * 1900); canvas.drawPath(star, paint);`,
  },
  'pictures that each draw the one before twice': {
    call: 'drawPicture',
    code: `Picture last = new Picture(); last.beginRecording(900, 900).drawCircle(500, 500, 99, paint); last.endRecording(); for (int i = 0; i < 40; i++) { Picture next = new Picture(); Canvas on = next.beginRecording(900, 900); on.drawPicture(last); on.drawPicture(last); next.endRecording(); last = next; } canvas.drawPicture(last);`,
  },
  'a layer full of huge blurs': {
    call: 'drawOval',
    code: `paint.setMaskFilter(new BlurMaskFilter(150, BlurMaskFilter.Blur.INNER)); canvas.saveLayer(null, null); for (int i = 0; i < 50000; i++) canvas.drawOval(200, 200, 1000, 1900, paint); canvas.restore();`,
  },
};

const banner = (panel: PanelDriver) => panel.page.locator('.banner').innerText();

test.each(Object.entries(SLOW_DRAWINGS))('%s: the picture so far stays, and the line is named', async (_, slow) => {
  const panel = await open(around(slow.code));
  expect(await banner(panel)).toMatch(new RegExp(`Unfinished picture.*${slow.call}.*line 5`, 's'));
  expect(await panel.paintedAt(50, 50)).toBe(RED);

  await panel.host.edit(TWO_SQUARES);
  expect(await panel.paintedAt(75, 75)).toBe(BLUE);
  expect(await panel.page.locator('.banner').count()).toBe(0);
});

/** Drops the page's long timers, so that it waits for Skia however slow the test's machine is. */
const NEVER_GIVE_UP = `{
  const { setTimeout } = window;
  window.setTimeout = (action, delay) => (delay >= 4000 ? 0 : setTimeout(action, delay));
}; undefined`;

test('while Skia is stuck the controls answer, the old picture is dimmed, and an edit takes over', async () => {
  const panel = await open(RED_SQUARE);
  await panel.page.evaluate(NEVER_GIVE_UP);
  await panel.host.edit(around(SLOW_DRAWINGS['pictures that each draw the one before twice'].code));
  const canvas = panel.page.locator('canvas[aria-busy]');
  await expect.poll(() => canvas.evaluate((element) => getComputedStyle(element).opacity)).toBe('0.55');
  await panel.openTab('Output');
  await panel.page.getByRole('region', { name: 'Printed' }).waitFor();
  await panel.host.edit(TWO_SQUARES);
  expect(await panel.paintedAt(75, 75)).toBe(BLUE);
});

test('a long path is painted, stepped through and picked like any other shape', async () => {
  const panel = await open(`${RED_SQUARE}
Path disc = new Path();
disc.moveTo(150, 100);
for (int i = 0; i < 3000; i++) disc.lineTo(100 + 50 * (float) Math.cos(i / 477.0), 100 + 50 * (float) Math.sin(i / 477.0));
canvas.drawPath(disc, paint);`);
  expect(panel.page.workers()).toHaveLength(1);
  expect([await panel.paintedAt(20, 20), await panel.paintedAt(120, 120)]).toEqual([RED, BLUE]);
  await panel.page.mouse.click(...(await panel.at(20, 20)));
  await expect.poll(() => panel.caption()).toContain('drawRect');
  expect(await panel.paintedAt(120, 120)).toBe(CLEAR);
});

test('the outline of a path that would be a solid blot is cut short, and says so', async () => {
  const zigzag = (count: number) =>
    `Path zigzag = new Path(); for (int i = 0; i < ${count}; i++) zigzag.lineTo(i % 900, i % 2 * 900);`;
  const panel = await open(zigzag(30_000));
  expect(await panel.labels()).toEqual(['zigzag (only its start)']);
  await panel.host.edit(zigzag(2500));
  await expect.poll(() => panel.labels()).toEqual(['zigzag']);
});

test('an ordinary drawing starts no worker', async () => {
  const panel = await open(TWO_SQUARES);
  expect(await panel.paintedAt(75, 75)).toBe(BLUE);
  expect(panel.page.workers()).toEqual([]);
});

/** Every call into Skia reads its memory, so noise there ends in a trap. */
const SPOIL_SKIA = 'new Uint32Array(skiaMemory.buffer).fill(0xfffffff0); undefined';

test('after Skia has trapped, the next picture is painted all the same, and the fault is logged', async () => {
  const panel = await open(RED_SQUARE);
  await panel.page.evaluate(SPOIL_SKIA);
  await panel.host.edit(TWO_SQUARES);
  expect(await panel.paintedAt(75, 75)).toBe(BLUE);
  expect(panel.errors.splice(0)).toEqual([expect.stringContaining('RuntimeError')]);
});

test('a worker that fails is replaced, and the picture says that the fault is ours', async () => {
  const program = (x: number) => around(`canvas.drawPoints(new float[4000], paint); canvas.translate(${x}, 0);`);
  const panel = await open(program(0));
  await panel.page.workers()[0].evaluate('Uint8Array.prototype.slice = null; undefined');
  await panel.host.edit(program(1));
  expect(await panel.paintedAt(50, 50)).toBe(RED);
  expect(await banner(panel)).toContain('DrawLens failed to paint');
  expect(panel.errors.splice(0)).toEqual([expect.stringContaining('TypeError')]);

  await panel.host.edit(program(2));
  expect(await panel.paintedAt(50, 50)).toBe(BLUE);
});

test('a page that lacks the base of a delta asks for the whole run', async () => {
  const panel = await open(RED_SQUARE);
  panel.host.text = TWO_SQUARES;
  const subject = { file: 'Main.java', targets: [], target: 'snippet' };
  await panel.host.post({
    type: 'show',
    run: 8,
    baseRun: 7,
    subject,
    choices: NO_CHOICES,
    traces: [Uint8Array.of(0, 0)],
  });
  await expect.poll(() => panel.paintedAt(75, 75)).toBe(BLUE);
});
