import { expect, test } from 'vitest';
import { inspect, preview } from '../../src/preview/previewer';
import { RunAbandoned } from '../../src/preview/request';
import { fileOf, run } from '../support/run';

const request = { timeLimitMs: 30_000 };

test.each([
  ['step-limit', 'Rect r = new Rect(); while (true) r.isEmpty();', 500_000],
  ['output-limit', 'new Rect(); while (true) System.out.println();', 1],
  ['size-limit', 'new Rect(); int[] a = new int[60_000_000];', 1],
  ['size-limit', 'new Rect(); String s = "ab"; while (true) s += s;', 1],
  ['size-limit', 'new Rect(); Bitmap.createBitmap(9000, 9000, Bitmap.Config.ARGB_8888);', 1],
  ['call-depth-limit', 'new Rect(); int f() { return f(); } f();', 1],
])('%s stops «%s» and keeps the trace', async (code, text, steps) => {
  const trace = await run(`\n${text}`);
  expect([trace.status, trace.steps.length]).toEqual(['stopped', steps]);
  expect(trace.diagnostics).toMatchObject([{ code, severity: 'error', location: { line: 2 } }]);
});

test('a fault of ours is reported as ours, with the trace so far', async () => {
  const trace = await inspect(fileOf('new Rect();\nnew Rect();'), request, 0, (inspected) => ({
    beforeStatement() {
      if (inspected.stepCount === 1) throw new TypeError('broken');
    },
  }));
  expect(trace).toMatchObject({ status: 'threw', steps: [{}], fault: expect.stringContaining('TypeError: broken') });
  expect(trace!.diagnostics).toMatchObject([
    { code: 'internal-error', certain: false, message: expect.stringContaining('fault of DrawLens') },
  ]);
});

test('the host can abandon a run', async () => {
  const checkpoint = () => {
    throw new RunAbandoned();
  };
  await expect(preview(fileOf('while (true) {}'), request, { checkpoint })).rejects.toBeInstanceOf(RunAbandoned);
});

test('what an inspector evaluates leaves no step', async () => {
  const widths: unknown[] = [];
  const trace = await inspect(fileOf('Rect r = new Rect(0, 0, 5, 5);\nr.isEmpty();'), request, 0, (inspected) => ({
    beforeStatement(_site, _depth, stack) {
      const rect = stack()[0]
        .variables()
        .find(([name]) => name === 'r')?.[1];
      if (rect) widths.push(inspected.unobserved(() => inspected.interpreter.invoke(rect, 'width')));
    },
  }));
  expect([widths, trace!.steps.length]).toEqual([[5], 2]);
});

test('a lambda in place of a collection is no fault of ours', async () => {
  const trace = await run('println(HashMap { 1 })', { path: 'main.kt' });
  expect(trace.status).toBe('partial');
});
