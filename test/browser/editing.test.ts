import { expect, test } from 'vitest';
import { usePanel } from './support/panel';

const open = usePanel();
const BOX = 'RectF box = new RectF(10f, 10f, 100.0f, 80f);';

test('dragging a corner shows as it goes, and changes the literals in one edit, in their own style', async () => {
  const panel = await open(BOX);
  await panel.drag(await panel.at(100, 80), await panel.at(90, 60), async () => {
    expect(await panel.boundsOf('figure')).toEqual([10, 10, 90, 60]);
    expect(panel.host.text).toBe(BOX);
  });
  expect(panel.host.text).toBe('RectF box = new RectF(10f, 10f, 90.0f, 60f);');
  expect(panel.host.undoStack).toEqual([BOX]);
});

test('only a coordinate that is a literal moves, in the space that it is drawn in', async () => {
  const text = 'float level = 20;\ncanvas.scale(2, 2);\ncanvas.drawCircle(30, level, 15, new Paint());';
  const panel = await open(text);
  await panel.drag(await panel.at(60, 40), await panel.at(80, 60));
  expect(panel.host.text).toBe(text.replace('30', '40'));
});

test("a path's control point can be dragged", async () => {
  const panel = await open('val arch = Path()\narch.moveTo(0f, 100f)\narch.quadTo(50f, 0f, 100f, 100f)', {
    path: 'arch.kt',
  });
  await panel.drag(await panel.at(50, 0), await panel.at(-5, 20));
  expect(panel.host.text).toContain('quadTo(-5f, 20f, 100f, 100f)');
});

test('a corner that later code has moved is not offered', async () => {
  const panel = await open(`${BOX}\nbox.offset(5, 5);`);
  expect(await panel.page.locator('.handle').count()).toBe(0);
  await panel.button('First step').click();
  expect(await panel.page.locator('.handle').count()).toBe(4);
});

test('Escape gives a drag up', async () => {
  const panel = await open(BOX);
  await panel.drag(await panel.at(100, 80), await panel.at(90, 60), () => panel.page.keyboard.press('Escape'));
  expect(panel.host.undoStack).toEqual([]);
  expect(await panel.boundsOf('figure')).toEqual([10, 10, 100, 80]);
});

test('a drag is of the run that it began on, so it changes nothing once the text has moved on', async () => {
  const panel = await open(BOX);
  const typed = BOX.replace('100.0f', '200.0f');
  await panel.drag(await panel.at(100, 80), await panel.at(90, 60), () => panel.host.edit(typed));
  expect(panel.host.text).toBe(typed);
  expect(await panel.page.locator('.notice').innerText()).toContain('has changed');
});

test('a literal argument is scrubbed in the inspector, by pointer or by key', async () => {
  const panel = await open('Matrix m = new Matrix();\nfloat pivot = 5;\nm.setRotate(30, pivot, pivot);');
  await panel.openTab('Steps');
  await panel.goTo('setRotate');
  const degrees = panel.inspector.getByRole('spinbutton');
  const { x, y } = (await degrees.boundingBox())!;
  await panel.drag([x + 5, y + 5], [x + 50, y + 5]);
  expect(panel.host.text).toContain('setRotate(45, pivot');
  await degrees.press('ArrowDown');
  await expect.poll(() => degrees.innerText()).toBe('44.0');
  await panel.settled();
  expect(panel.host.text).toContain('setRotate(44, pivot');
  expect(panel.host.undoStack).toHaveLength(2);
});
