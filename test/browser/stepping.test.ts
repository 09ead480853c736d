import { expect, test } from 'vitest';
import { usePanel } from './support/panel';
import { BLUE, CLEAR, LONG_RUNS, RED, REGION_OP, TWO_SQUARES } from './support/programs';

const open = usePanel();

test('buttons, keys and the slider move through the steps, and the editor is told', async () => {
  const panel = await open(TWO_SQUARES);
  await panel.button('First step').click();
  expect(await panel.caption()).toContain('paint = new Paint()');
  await panel.button('Next step').click();
  await panel.page.keyboard.press('ArrowRight');
  expect(await panel.caption()).toContain('canvas.drawRect(0.0, 0.0, 100.0, 100.0, paint)');
  expect([await panel.paintedAt(75, 75), await panel.paintedAt(125, 125)]).toEqual([RED, CLEAR]);
  expect(panel.host.last('stepSelected')).toMatchObject({ step: 2, location: { line: 3 }, scroll: true });

  await panel.button('Last step').click();
  expect(await panel.paintedAt(75, 75)).toBe(BLUE);
  await panel.button('Previous step').click();
  expect(await panel.paintedAt(75, 75)).toBe(RED);
  await panel.slider.press('ArrowLeft');
  expect(await panel.slider.getAttribute('aria-valuetext')).toBe('4 of 6');
  await panel.page.keyboard.press('Escape');
  expect(await panel.paintedAt(75, 75)).toBe(BLUE);
  expect(panel.host.last('stepSelected')?.location).toBeUndefined();
});

test('Play goes through the steps and ends at the finished picture', async () => {
  const panel = await open('Rect box = new Rect(0, 0, 9, 9);\nbox.offset(5, 5);');
  await panel.button('Play').click();
  await expect
    .poll(() => panel.host.received.some((each) => each.type === 'stepSelected' && each.step === 0))
    .toBe(true);
  await expect.poll(() => panel.caption()).toContain('The finished picture');
  expect(await panel.button('Play').count()).toBe(1);
});

test('the cursor selects the step on its line, until the next edit', async () => {
  const panel = await open(TWO_SQUARES);
  await panel.host.post({ type: 'cursor', file: 'Main.java', offset: TWO_SQUARES.indexOf('translate'), line: 5 });
  expect(await panel.caption()).toContain('canvas.translate(50.0, 50.0)');
  await panel.host.edit(TWO_SQUARES.replace('50, 50', '60, 60'));
  expect(await panel.paintedAt(155, 155)).toBe(BLUE);
});

test('an op shows both operands and the result', async () => {
  const panel = await open(REGION_OP);
  await panel.goTo('op');
  expect(await panel.labels()).toEqual(expect.arrayContaining(['shape', 'shape before', 'second']));
  expect(await panel.boundsOf('before')).toEqual([10, 10, 100, 80]);
  expect(await panel.boundsOf('rectangles')).toEqual([10, 10, 130, 110]);
});

const NESTED = `void tick(Canvas canvas, Paint paint) {
    canvas.drawLine(0, 0, 50, 0, paint);
}
Paint ink = new Paint();
for (int i = 0; i < 2; i++) {
    canvas.save();
    canvas.rotate(45 * i);
    tick(canvas, ink);
    canvas.restore();
}`;

const rowsOf = (panel: Awaited<ReturnType<typeof open>>) =>
  panel.page
    .getByRole('treeitem')
    .evaluateAll((rows) =>
      rows.map(
        (row) => '  '.repeat(Number(row.ariaLevel) - 1) + row.querySelector('.clipped')!.textContent!.split('(')[0],
      ),
    );

test('the list nests by loop pass, save and call, and folds', async () => {
  const panel = await open(NESTED);
  await panel.openTab('Steps');
  const pass = ['  canvas.save', '    canvas.rotate', '    tick', '      canvas.drawLine', '  canvas.restore'];
  expect(await rowsOf(panel)).toEqual(['ink = new Paint', 'pass 1', ...pass, 'pass 2', ...pass]);

  await panel.page.getByRole('treeitem', { name: 'pass 1' }).click();
  await panel.page.keyboard.press('ArrowLeft');
  expect(await rowsOf(panel)).toEqual(['ink = new Paint', 'pass 1', 'pass 2', ...pass]);
  for (let press = 0; press < 3; press++) await panel.page.keyboard.press('ArrowDown');
  expect(await panel.caption()).toContain('canvas.rotate(45.0)');
});

test('the list is filtered by text and by object', async () => {
  const panel = await open(NESTED);
  await panel.openTab('Steps');
  await panel.page.getByLabel('Filter steps by text').fill('ROTATE');
  await expect.poll(() => rowsOf(panel)).toEqual(['canvas.rotate', 'canvas.rotate']);
  await panel.page.getByLabel('Filter steps by text').fill('');
  await panel.page.getByLabel('Filter steps by object').selectOption('ink');
  await expect.poll(() => rowsOf(panel)).toEqual(['ink = new Paint', 'canvas.drawLine', 'canvas.drawLine']);
});

test('a draw call can be switched off and on', async () => {
  const panel = await open(TWO_SQUARES);
  await panel.openTab('Steps');
  await panel.page.getByRole('treeitem').last().click();
  await panel.button('Switch this draw call off').click();
  expect(await panel.paintedAt(75, 75)).toBe(RED);
  await panel.page.getByRole('tree').press('h');
  expect(await panel.paintedAt(75, 75)).toBe(BLUE);
});

test('a run of 100,000 steps keeps only the rows in view, and can be searched', async () => {
  const panel = await open(LONG_RUNS.objects(100_000));
  await panel.openTab('Steps');
  await panel.button('Last step').click();
  expect(await panel.slider.getAttribute('aria-valuetext')).toBe('100,003 of 100,003');
  expect(await panel.page.getByRole('treeitem').count()).toBeLessThan(50);
  expect(await rowsOf(panel)).toContain('pass 33334');
  await panel.page.getByLabel('Filter steps by text').fill('postRotate');
  await expect
    .poll(() => panel.page.locator('.list-note').innerText(), { timeout: 60_000 })
    .toBe('33,334 of 100,003 steps');
});

test('the picture at a step is the same whichever way one came to it', async () => {
  const layered =
    'canvas.saveLayerAlpha(0, 0, 900, 900, 128);\nfor (int k = 0; k < 90; k++) canvas.drawCircle(9 * k, 300, 40, paint);\ncanvas.restore();';
  const panel = await open(`${LONG_RUNS['draw calls'](2000)}\n${layered}`);
  const pixels = async () => {
    await panel.settled();
    return panel.page.locator('canvas').evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  };
  for (const circle of [1070, 640, 63]) {
    await panel.goTo('drawCircle', circle + 3);
    for (let press = 0; press < (circle > 1000 ? 3 : 6); press++) await panel.page.keyboard.press('ArrowLeft');
    const backwards = await pixels();
    await panel.button('First step').click();
    expect((await pixels()) === backwards).toBe(false);
    await panel.goTo('drawCircle', circle);
    expect((await pixels()) === backwards).toBe(true);
  }
});
