import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { OpenFiles } from '../../../src/cli/worker/open-files';
import { preview } from '../../../src/preview/previewer';
import type { PreviewRequest } from '../../../src/preview/request';
import { colorsOf } from '../../support/android-app';

async function runExample(name: string, request: Partial<PreviewRequest> = {}) {
  const path = fileURLToPath(
    new URL(`../../../examples/views/app/src/main/java/com/example/views/${name}`, import.meta.url),
  );
  return (await preview(new OpenFiles().open(path), { timeLimitMs: 30_000, ...request })).traces[0];
}

test.each(['GaugeView.java', 'OrbitDrawable.java', 'CurveEditorView.kt', 'WeekChartView.kt'])(
  '%s draws without a remark',
  async (name) => {
    const { status, diagnostics, draws } = await runExample(name);
    expect({ status, diagnostics, hasDraws: draws > 0 }).toEqual({
      status: 'complete',
      diagnostics: [],
      hasDraws: true,
    });
  },
);

test('the gauge follows its layout, the time and the night', async () => {
  const textsOf = (trace) => trace.drawing.commands.flatMap(({ shape }) => shape?.text ?? []);
  expect(textsOf(await runExample('GaugeView.java'))).toEqual(['72%', 'Charge']);
  const trace = await runExample('GaugeView.java', { inputs: { time: '600', night: 'true' } });
  expect(textsOf(trace)).toEqual(['54%', 'Charge']);
  expect(await colorsOf(trace, [390, 20])).toEqual(['#FF1A1F2E']);
});

test('a handle of the curve can be dragged', async () => {
  const touches = [
    { action: 'down', x: 582, y: 714, time: 0 },
    { action: 'move', x: 700, y: 500, time: 16 },
  ] as const;
  expect(await colorsOf(await runExample('CurveEditorView.kt', { touches }), [700, 500])).toEqual(['#FFFF6B5B']);
});
