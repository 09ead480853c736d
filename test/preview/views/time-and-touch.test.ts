import { describe, expect, test } from 'vitest';
import type { Touch } from '../../../src/trace/input';
import { completeRun, viewWith } from '../../support/android-app';

const timeOf = (trace) => [trace.inputs.find(({ name }) => name === 'time')?.value, trace.duration];

describe('time', () => {
  const animated = (settings: string, starts = 'init { start() }') =>
    viewWith(`
      private var r = 0f
      fun start() = ValueAnimator.ofFloat(0f, 50f).apply { duration = 1000; interpolator = null; ${settings}; addUpdateListener { r = it.animatedValue as Float } }.start()
      ${starts}
      override fun onDraw(canvas: Canvas) { if (r > 0) canvas.drawCircle(50f, 50f, r, Paint()); println(r) }`);

  test('a still view has no slider', async () => {
    expect(timeOf(await completeRun(viewWith('')))).toEqual([undefined, 0]);
  });

  test('an animation is shown at its end, and drawn only there and at its start', async () => {
    const trace = await completeRun(animated('startDelay = 200'));
    expect([...timeOf(trace), trace.draws, trace.output]).toEqual(['1200', 1200, 1, ['0.0', '50.0']]);
  });

  test('an endless one is shown under way', async () => {
    expect(timeOf(await completeRun(animated('repeatCount = -1')))).toEqual(['350', 2000]);
  });

  test('a view that is blank until it is started is started, whatever the time', async () => {
    const waiting = animated('repeatCount = 0', '');
    const lastOutput = async (inputs) => (await completeRun(waiting, { inputs })).output.at(-1);
    expect([await lastOutput({}), await lastOutput({ time: '500' }), await lastOutput({ start: 'none' })]).toEqual([
      '50.0',
      '25.0',
      '0.0',
    ]);
  });

  test('a view that grows from nothing by its own clock is shown under way', async () => {
    const text = viewWith(`private var r = 0f
      override fun onDraw(canvas: Canvas) { canvas.drawCircle(9f, 9f, r++, Paint()); invalidate() }`);
    const trace = await completeRun(text);
    expect([timeOf(trace)[0], trace.drawing.commands.length, trace.diagnostics]).toEqual(['1750', 1, []]);
  });

  test('an animator sees what the first frame has built', async () => {
    const text = viewWith(`private var track: RectF? = null
      private var spot = -1f
      init { ValueAnimator.ofFloat(0f, 1f).apply { addUpdateListener { track?.let { spot = it.right } } }.start() }
      override fun onDraw(canvas: Canvas) { track = RectF(0f, 0f, 9f, 9f); canvas.drawColor(-1); println(spot) }`);
    expect((await completeRun(text)).output.at(-1)).toBe('9.0');
  });

  test('an onDraw that invalidates is run for each frame, and only the last leaves steps', async () => {
    const text = viewWith(
      'var frames = 0\n override fun onDraw(canvas: Canvas) { canvas.drawCircle(9f, 9f, 9f, Paint()); println(++frames); invalidate() }',
    );
    const trace = await completeRun(text, { inputs: { time: '160' } });
    expect([trace.output.at(-1), trace.draws, trace.duration]).toEqual(['11', 1, 5000]);
  });
});

describe('touch', () => {
  const gesture = (...events: [Touch['action'], number, number][]): Touch[] =>
    events.map(([action, x, time]) => ({ action, x, y: 10, time }));
  const DRAG = gesture(['down', 10, 0], ['move', 110, 20], ['move', 210, 40], ['up', 210, 50]);
  const TAP = gesture(['down', 10, 0], ['up', 10, 50]);
  const outputOf = async (members: string, touches: Touch[], time = 1000, base = 'View') =>
    (await completeRun(viewWith(members, base), { touches, inputs: { time: String(time) } })).output;
  const logging = (result: boolean) =>
    `override fun onTouchEvent(e: MotionEvent): Boolean { println("\${e.action} \${e.x}"); return ${result} }`;

  test('only a view that reacts accepts it', async () => {
    const accepts = async (members: string) => (await completeRun(viewWith(members))).acceptsTouch;
    expect([await accepts(''), await accepts(logging(true)), await accepts('init { setOnClickListener { } }')]).toEqual(
      [false, true, true],
    );
  });

  test('events are replayed up to the chosen time', async () => {
    expect(await outputOf(logging(true), DRAG, 20)).toEqual(['0 10.0', '2 110.0']);
  });

  test('a view that declines the first event gets no more', async () => {
    expect(await outputOf(logging(false), DRAG)).toEqual(['0 10.0']);
  });

  test('a tap is a click', async () => {
    expect(await outputOf('init { setOnClickListener { println("click") } }', TAP)).toEqual(['click']);
  });

  test('a child gets events in its own coordinates', async () => {
    const members = `init { setPadding(4, 0, 0, 0); addView(View(context).apply { setOnTouchListener { _, e -> println(e.x); true } }, 50, 50) }
      override fun dispatchDraw(canvas: Canvas) {}`;
    expect(await outputOf(members, TAP, 100, 'FrameLayout')).toEqual(['6.0', '6.0']);
  });

  const DETECTOR = `
    val detector = GestureDetector(context, object : GestureDetector.SimpleOnGestureListener() {
      fun say(text: String) = true.also { println(text) }
      override fun onDown(e: MotionEvent) = true
      override fun onSingleTapConfirmed(e: MotionEvent) = say("tap")
      override fun onDoubleTap(e: MotionEvent) = say("double")
      override fun onLongPress(e: MotionEvent) { say("long") }
      override fun onScroll(a: MotionEvent?, b: MotionEvent, dx: Float, dy: Float) = say("scroll $dx")
      override fun onFling(a: MotionEvent?, b: MotionEvent, vx: Float, vy: Float) = say("fling $vx")
    })
    override fun onTouchEvent(e: MotionEvent) = detector.onTouchEvent(e)`;

  test.each([
    [['tap'], TAP],
    [['double'], [...TAP, ...gesture(['down', 12, 150], ['up', 12, 200])]],
    [['long'], gesture(['down', 10, 0], ['up', 10, 600])],
    [['scroll -100.0', 'scroll -100.0', 'fling 4000.0'], DRAG],
  ])('a GestureDetector tells of %j', async (expected, touches) => {
    expect(await outputOf(DETECTOR, touches)).toEqual(expected);
  });
});
