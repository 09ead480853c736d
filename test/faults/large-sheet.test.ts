import { expect, test } from 'vitest';
import { layOutSheet } from '../../src/render/overlay/sheet';
import { runVariants } from '../support/run';

test('many large variants shrink to a picture that Skia can hold', async () => {
  const view = 'class V extends View { V(Context c) { super(c); } void onDraw(Canvas c) { c.drawColor(-1); } }';
  const traces = await runVariants(`${'// @preview size=7900x7900\n'.repeat(12)}${view}`);
  const { width, height, pixelRatio, cells } = layOutSheet(traces, {});
  expect(cells).toHaveLength(12);
  expect(width * height * pixelRatio ** 2).toBeCloseTo(64_000_000, -1);
});
