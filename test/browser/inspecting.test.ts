import { expect, test } from 'vitest';
import { usePanel } from './support/panel';
import { RED, REGION_OP, TWO_SQUARES } from './support/programs';

const open = usePanel();
const words = (text: string) => text.replace(/\s+/g, ' ');

test('arguments stand under their names, with the result and the changed values marked', async () => {
  const panel = await open('Matrix m = new Matrix();\nm.setTranslate(5, 0);\nm.postScale(2, 1);');
  await panel.openTab('Steps');
  await panel.goTo('postScale');
  expect(words(await panel.inspector.innerText())).toMatch(
    /sx 2.0 sy 1.0 result true m before 1.0 0.0 5.0 .* after 2.0 0.0 10.0/,
  );
  expect(await panel.inspector.locator('.matrix mark').allTextContents()).toEqual(['2.0', '10.0']);
});

test('a changed field is marked beside what it was', async () => {
  const panel = await open('Rect box = new Rect(0, 0, 10, 10);\nbox.offset(3, 0);');
  await panel.openTab('Steps');
  await panel.goTo('offset');
  expect(await panel.inspector.locator('del').allTextContents()).toEqual(['0', '10']);
  expect(await panel.inspector.locator('mark').allTextContents()).toEqual(['3', '13']);
});

test("a draw call shows its Paint and the canvas's matrix, clip and saves, with the axes and clip on the picture", async () => {
  const panel = await open(`Paint paint = new Paint();
paint.setColor(Color.RED);
canvas.save();
canvas.translate(40, 30);
canvas.clipRect(0, 0, 50, 60);
canvas.drawCircle(20, 20, 45, paint);
canvas.restore();`);
  await panel.openTab('Steps');
  await panel.goTo('drawCircle');
  expect(words(await panel.inspector.getByRole('group', { name: 'paint' }).innerText())).toContain(
    'color #FFFF0000 style FILL',
  );
  expect(words(await panel.inspector.getByRole('group', { name: 'canvas' }).innerText())).toMatch(
    /1.0 0.0 40.0 0.0 1.0 30.0 .* clip 40, 30, 90, 90 saveCount 2 save 1 origin at 0, 0/,
  );
  expect(await panel.boundsOf('clip')).toEqual([40, 30, 90, 90]);
  expect((await panel.boundsOf('local-axes'))[0]).toBe(40);
  expect((await panel.boundsOf('local-axes', 2))[1]).toBe(30);
});

test('moving between two matrix steps glides', async () => {
  const panel = await open('Matrix m = new Matrix();\nm.postTranslate(200, 0);');
  await panel.page.emulateMedia({ reducedMotion: 'no-preference' });
  await panel.button('First step').click();
  const [start] = await panel.boundsOf('figure');
  // A clock that the test moves by hand, so that no frame is missed however slow the machine.
  // Chromium at times gives two frames one timestamp; here they all have it.
  await panel.page.evaluate(`{
    const { requestAnimationFrame } = window;
    window.requestAnimationFrame = (action) => requestAnimationFrame(() => action(1));
    window.now = 0;
    performance.now = () => window.now;
  }; undefined`);
  await panel.button('Next step').click();
  await panel.page.evaluate('window.now = 160');
  await expect.poll(async () => (await panel.boundsOf('figure'))[0]).toBe(start + 100);
  await panel.page.evaluate('window.now = 1000');
  await expect.poll(async () => (await panel.boundsOf('figure'))[0]).toBe(start + 200);
});

test('pointing shows device and local coordinates, the colour and the call', async () => {
  const panel = await open(TWO_SQUARES);
  await panel.page.mouse.move(...(await panel.at(120, 70)));
  await expect
    .poll(async () => words(await panel.page.locator('.readout').innerText()))
    .toBe('120, 70 local 70, 20 #FF0000FF drawRect, line 6');
});

test('a click selects the call that drew there and reveals it, and further clicks go beneath', async () => {
  const panel = await open(TWO_SQUARES);
  const lines = [];
  for (let click = 0; click < 3; click++) {
    await panel.page.mouse.click(...(await panel.at(75, 75)));
    await panel.settled();
    lines.push([panel.host.last('stepSelected')?.location?.line, panel.host.last('reveal')?.location.line]);
  }
  expect(lines).toEqual([
    [6, 6],
    [3, 3],
    [6, 6],
  ]);
});

test('a click on geometry selects the step that last shaped it', async () => {
  const panel = await open(REGION_OP);
  await panel.page.mouse.click(...(await panel.at(120, 100)));
  expect(await panel.caption()).toContain('shape.op(second, XOR)');
});

test('a path shows numbered points, handles, directions, contour starts, its fill type and both bounds', async () => {
  const panel = await open(`Path arch = new Path();
arch.setFillType(Path.FillType.EVEN_ODD);
arch.moveTo(0, 100);
arch.quadTo(50, 0, 100, 100);
arch.lineTo(50, 140);
arch.close();`);
  expect(await panel.marks('path-points').count()).toBe(0);
  await panel.openTab('Objects');
  await panel.button('Show the points of arch').click();
  expect(await panel.labels()).toEqual(
    expect.arrayContaining(['arch · EVEN_ODD', '0 start', '1', '2', 'tight bounds', 'bounds with control points']),
  );
  expect(await panel.boundsOf('control-bounds')).toEqual([0, 0, 100, 140]);
  expect(await panel.boundsOf('bounds')).toEqual([0, 50, 100, 140]);
  expect(await panel.boundsOf('control-handles')).toEqual([0, 0, 100, 100]);
  expect((await panel.marks('direction').getAttribute('d'))!.match(/M/g)).toHaveLength(3);
  expect(await panel.marks('contour-start').count()).toBe(1);
});

test('a region shows its bands and bounds, and at high zoom its pixels', async () => {
  const panel = await open(REGION_OP);
  await panel.openTab('Objects');
  await panel.button('Show the bands of shape').click();
  expect(await panel.labels()).toEqual(expect.arrayContaining(['y 50', 'y 80', 'bounds 10, 10, 130, 110']));
  expect(await panel.marks('pixel-grid').count()).toBe(0);

  await panel.page.mouse.move(...(await panel.at(128, 108)));
  for (let turn = 0; turn < 6; turn++) await panel.page.mouse.wheel(0, -120);
  await expect.poll(() => panel.labels()).toContain('last pixel inside: 129, 109');
  expect(await panel.marks('pixel-grid').count()).toBeGreaterThan(0);
});

test('text shows its baseline and metric lines', async () => {
  const panel = await open('Paint p = new Paint();\np.setTextSize(100);\ncanvas.drawText("Typo", 20, 150, p);');
  await panel.goTo('drawText');
  expect(await panel.labels()).toEqual(expect.arrayContaining(['baseline', 'ascent', 'descent', 'top', 'bottom']));
  expect((await panel.boundsOf('baseline'))[1]).toBe(150);
  expect((await panel.boundsOf('metrics'))[1]).toBe(57);
});

test('an offscreen bitmap can be viewed as it is at a step', async () => {
  const panel = await open(`Bitmap stamp = Bitmap.createBitmap(40, 20, Bitmap.Config.ARGB_8888);
Canvas offscreen = new Canvas(stamp);
offscreen.drawColor(Color.RED);
offscreen.drawColor(Color.GREEN);
canvas.drawBitmap(stamp, 500, 500, null);`);
  await panel.openTab('Objects');
  await panel.button('View stamp').click();
  expect(await panel.paintedAt(20, 10)).toBe('0,255,0,255');
  await panel.goTo('drawColor');
  expect(await panel.paintedAt(20, 10)).toBe(RED);
  await panel.button('Back to the canvas').click();
  expect((await panel.camera()).x).toBeGreaterThan(400);
});

test('the object list shows and hides each overlay', async () => {
  const panel = await open(REGION_OP);
  await panel.openTab('Objects');
  await panel.page.getByLabel('Show second').uncheck();
  expect(await panel.labels()).toEqual(['first', 'shape']);
  await panel.page.getByLabel('Show second').check();
  expect(await panel.labels()).toContain('second');
});
