import { expect, test } from 'vitest';
import { abridged, withinBudget } from '../../src/extension/worker/trace-budget';
import { loadingOnDemand } from '../../src/render/on-demand';
import { exportSvg } from '../../src/render/overlay/export';
import { encodeTrace } from '../../src/trace/codec';
import { runKotlin } from '../support/run';

const MEGABYTE = 2 ** 20;
const NEW_BITMAP = 'Bitmap.createBitmap(IntArray(512 * 512) { it }, 512, 512, Bitmap.Config.ARGB_8888)';

test('a trace ends at the step that takes it past the budget', async () => {
  const whole = await runKotlin(`repeat(5) {\nval bitmap = ${NEW_BITMAP}\ncanvas.drawBitmap(bitmap, 0f, 0f, null) }`);
  const traces = withinBudget([whole, whole], 2.5 * MEGABYTE);
  expect(traces).toMatchObject([{ status: 'stopped', diagnostics: [{ code: 'size-limit', location: { line: 2 } }] }]);
  expect([traces[0].steps.length, traces[0].drawing.commands.length]).toEqual([4, 2]);
  expect(encodeTrace(traces[0]).length).toBeLessThan(2.5 * MEGABYTE);
  expect(await loadingOnDemand(() => exportSvg(traces))).toContain('<image');
});

test('a bitmap that is drawn many times counts once', async () => {
  const whole = await runKotlin(`val bitmap = ${NEW_BITMAP}\nrepeat(50) { canvas.drawBitmap(bitmap, 0f, 0f, null) }`);
  expect(withinBudget([whole], 2.5 * MEGABYTE)[0]).toBe(whole);
});

test('of a long run, only one that was stopped is abridged', async () => {
  const loop = 'val paint = Paint()\nrepeat(12_000) { canvas.drawPoint(1f, 1f, paint) }';
  const complete = await runKotlin(loop);
  expect(abridged(complete) === complete).toBe(true);

  const { steps, drawing, stepsLeftOut, diagnostics } = abridged(await runKotlin(`${loop}\nIntArray(60_000_000)`));
  expect([steps.length, drawing.commands.length, stepsLeftOut]).toEqual([10_000, 9999, 2001]);
  expect(diagnostics).toMatchObject([{ code: 'size-limit', location: { line: 3 } }]);
});
