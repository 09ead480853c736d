import { expect, test } from 'vitest';
import { colorsOf, completeRun, RED, runInApp, viewWith } from '../../support/android-app';

const COUNTER = 'Thread { while (true) { Thread.sleep(100); count++; postInvalidate() } }.start()';

function counting(start: string) {
  return viewWith(`private var count = 0
    init { ${start} }
    override fun onDraw(canvas: Canvas) { println(count) }`);
}

test.each([
  ['0', '0'],
  ['250', '2'],
  ['300', '3'],
])('at %s ms a sleeping thread has counted to %s', async (time, count) => {
  expect((await completeRun(counting(COUNTER), { inputs: { time } })).output.at(-1)).toBe(count);
});

test('the main thread runs while a thread sleeps', async () => {
  const text = counting('Thread { Thread.sleep(50); post { count += 10 }; Thread.sleep(50); count *= 2 }.start()');
  expect((await completeRun(text, { inputs: { time: '200' } })).output.at(-1)).toBe('20');
});

test('a thread draws the frames of a SurfaceView', async () => {
  const text = viewWith(
    `init { Thread { while (true) { val c = holder.lockCanvas(); c.drawColor(Color.RED); holder.unlockCanvasAndPost(c) } }.start() }
    override fun draw(canvas: Canvas) { super.draw(canvas) }`,
    'SurfaceView',
  );
  expect(await colorsOf(await completeRun(text, { inputs: { size: '9x9' } }), [4, 4])).toEqual([RED]);
});

test.each([
  ['a second thread', `${COUNTER}; ${COUNTER}`],
  ['a thread that never sleeps', 'Thread { while (true) count++ }.start()'],
  ['an executor', 'java.util.concurrent.Executors.newSingleThreadExecutor().execute { count++ }'],
  ['a spring', 'SpringAnimation(this, DynamicAnimation.ROTATION, 90f).start()'],
  ['an unknown background', 'background = com.other.Backgrounds.make()'],
  ['a right-to-left layout', 'layoutDirection = LAYOUT_DIRECTION_RTL'],
])('%s makes the run partial', async (_name, start) => {
  expect((await runInApp(counting(start))).status).toBe('partial');
});
