import { expect, test } from 'vitest';
import { usePanel } from './support/panel';
import { BLUE, RED, REGION_OP, TWO_SQUARES } from './support/programs';

const open = usePanel();

test('geometry shows without a canvas, named, over a grid, and fitted large', async () => {
  const panel = await open(REGION_OP);
  expect(await panel.labels()).toEqual(expect.arrayContaining(['first', 'second', 'shape']));
  expect(await panel.boundsOf('figure', 1)).toEqual([50, 50, 130, 110]);
  expect(await panel.marks('ruler').allTextContents()).toEqual(expect.arrayContaining(['x', 'y', '0', '100']));
  expect(await panel.marks('axis').count()).toBe(1);
  expect((await panel.camera()).scale).toBeGreaterThan(4);
});

test('black paint lies on white paper in a dark theme, and white paint on dark paper', async () => {
  const black = await open('canvas.drawCircle(50, 50, 40, new Paint());', { theme: 'dark' });
  expect(await black.marks('paper').getAttribute('fill')).toBe('#ffffff');
  const white = await open('Paint p = new Paint(); p.setColor(Color.WHITE); canvas.drawCircle(50, 50, 40, p);');
  expect(await white.marks('paper').getAttribute('fill')).toBe('#17181c');
  await white.button('More actions').click();
  await white.page.getByRole('menuitem', { name: 'Use a light background' }).click();
  expect(await white.marks('paper').getAttribute('fill')).toBe('#ffffff');
});

test('what lands outside the canvas is drawn, under a veil', async () => {
  const panel = await open('Paint p = new Paint(); p.setColor(Color.RED); canvas.drawRect(0, -100, 100, -10, p);');
  expect(await panel.paintedAt(50, -50)).toBe(RED);
  expect(await panel.marks('veil').count()).toBe(1);
  expect(await panel.labels()).toContain('outside the canvas');
});

test('the wheel zooms about the pointer, a drag pans, and Fit goes back', async () => {
  const panel = await open(TWO_SQUARES);
  const fitted = await panel.camera();
  const [x, y] = (await panel.at(120, 30)).map(Math.round);
  await panel.page.mouse.move(x, y);
  await panel.page.mouse.wheel(0, -120);
  await expect.poll(async () => (await panel.camera()).scale).toBeGreaterThan(fitted.scale);
  expect(Math.abs((await panel.at(120, 30))[0] - x)).toBeLessThan(1);

  await panel.drag([x, y], [x - 60, y + 40]);
  expect(Math.abs((await panel.at(120, 30))[1] - (y + 40))).toBeLessThan(1);
  expect(await panel.paintedAt(90, 90)).toBe(BLUE);
  await panel.button('Fit').click();
  expect(await panel.camera()).toEqual(fitted);
});

test('the view holds still while one types, and offers to fit what has outgrown it', async () => {
  const panel = await open('Rect box = new Rect(0, 0, 100, 100);');
  const before = await panel.camera();
  await panel.host.edit('Rect box = new Rect(0, 0, 100, 900);');
  await panel.settled();
  expect(await panel.camera()).toEqual(before);
  await panel.page.getByRole('button', { name: 'out of view' }).click();
  expect((await panel.camera()).scale).toBeLessThan(before.scale / 5);
});

test('a syntax error leaves the last picture, marked as stale, until it is mended', async () => {
  const panel = await open(TWO_SQUARES);
  await panel.host.edit(`${TWO_SQUARES}\ncanvas.drawRect(;`);
  expect(await panel.page.locator('.banner').innerText()).toMatch(/Stale picture.*line 7/s);
  expect(await panel.paintedAt(20, 20)).toBe(RED);
  await panel.host.edit(TWO_SQUARES);
  await panel.settled();
  expect(await panel.page.locator('.banner').count()).toBe(0);
});

test('the picture of one file never stands for another', async () => {
  const panel = await open(TWO_SQUARES);
  await panel.host.post({ type: 'running', file: 'Other.java' });
  expect(await panel.page.locator('.picture').count()).toBe(0);
});

test('an exception keeps what ran and names its line', async () => {
  const panel = await open(TWO_SQUARES.replace('canvas.translate(50, 50);', 'int[] none = {}; none[1] = 0;'));
  expect(await panel.page.locator('.banner').innerText()).toMatch(/Stopped early.*ArrayIndexOutOfBounds.*line 5/s);
  expect(await panel.paintedAt(20, 20)).toBe(RED);
  await panel.button('line 5').click();
  await expect.poll(() => panel.host.last('reveal')?.location.line).toBe(5);
});

test('a partial run says so, and what it could not run', async () => {
  const panel = await open(`${TWO_SQUARES}\nif (Remote.isReady()) canvas.drawColor(Color.GREEN);`);
  await panel.button('Partial').click();
  expect(await panel.page.getByRole('tabpanel').innerText()).toMatch(/Remote.*line 7/s);
});

test('with nothing to preview it says what it looks for and offers the examples', async () => {
  const panel = await open('class Plain { int size; }');
  expect(await panel.page.getByRole('main').innerText()).toMatch(/Nothing to preview in Main.java.*View/s);
  await panel.page.getByRole('button', { name: 'The six Region ops' }).click();
  await expect.poll(() => panel.host.last('openExample')?.id).toBe('ops');
});

test('a file with several targets offers them', async () => {
  const panel = await open('fun a() { val near = Rect(0, 0, 9, 9) }\nfun b() { val far = Rect(50, 50, 90, 90) }', {
    path: 'two.kt',
  });
  await panel.page.getByLabel('Target').selectOption({ index: 1 });
  await expect.poll(() => panel.labels()).toContain('far');
});
