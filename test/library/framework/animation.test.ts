import { describe, expect, test } from 'vitest';
import { completeRun, runInApp, valueInView, viewWith } from '../../support/android-app';

/** What the view's `shown` is at that time, after `start` ran in its constructor. */
async function shownAt(time: number, start: string) {
  const members = `
    var shown: Any? = "unset"
    var level = 10f
    fun linear(animator: ValueAnimator) = animator.apply { duration = 1000; interpolator = LinearInterpolator(); addUpdateListener { shown = it.animatedValue } }
    init { ${start} }
    override fun onDraw(canvas: Canvas) { println(if (shown == "unset") level else shown) }`;
  return (await completeRun(viewWith(members), { inputs: { time: String(time) } })).output.at(-1);
}

const ZERO_TO_100 = 'linear(ValueAnimator.ofFloat(0f, 100f))';
const levelTo = (goal: number) =>
  `ObjectAnimator.ofFloat(this, "level", ${goal}f).apply { duration = 1000; interpolator = null }`;

test.each([
  [0, `${ZERO_TO_100}.start()`, '0.0'],
  [250, `${ZERO_TO_100}.start()`, '25.0'],
  [5000, `${ZERO_TO_100}.start()`, '100.0'],
  [750, `${ZERO_TO_100}.apply { startDelay = 500 }.start()`, '25.0'],
  [1250, `${ZERO_TO_100}.apply { repeatCount = 1 }.start()`, '25.0'],
  [
    1250,
    `${ZERO_TO_100}.apply { repeatCount = ValueAnimator.INFINITE; repeatMode = ValueAnimator.REVERSE }.start()`,
    '75.0',
  ],
  [9000, `${ZERO_TO_100}.apply { repeatCount = 1; repeatMode = ValueAnimator.REVERSE }.start()`, '0.0'],
  [250, `${ZERO_TO_100}.reverse()`, '75.0'],
  [750, `val a = ${ZERO_TO_100}; a.start(); postDelayed({ a.reverse() }, 500)`, '25.0'],
  [900, `val a = ${ZERO_TO_100}; a.start(); postDelayed({ a.cancel() }, 128)`, '12.8'],
  [0, `${ZERO_TO_100}.apply { start(); end() }`, '100.0'],
  [750, `val a = ${ZERO_TO_100}; a.start(); postDelayed({ a.pause() }, 100); postDelayed({ a.resume() }, 600)`, '25.0'],
  [0, `${ZERO_TO_100}.currentPlayTime = 500`, '50.0'],
  [750, 'linear(ValueAnimator.ofInt(0, 10, 0)).start()', '5'],
  [500, 'linear(ValueAnimator.ofArgb(Color.BLACK, Color.WHITE)).start()', String(0xffbababa | 0)],
  [500, 'linear(ValueAnimator.ofObject(TypeEvaluator<String> { f, a, b -> "$a$f$b" }, "<", ">")).start()', '<0.5>'],
  [500, `${levelTo(20)}.start()`, '15.0'],
  [
    1500,
    `val a = ${levelTo(20)}; val b = ${levelTo(40)}; AnimatorSet().apply { playSequentially(a, b) }.start()`,
    '30.0',
  ],
  [1500, `val a = ${levelTo(20)}; val b = ${levelTo(40)}; AnimatorSet().apply { play(a).after(b) }.start()`, '30.0'],
  [100, `val a = ${levelTo(20)}; AnimatorSet().apply { playTogether(a); duration = 200 }.start()`, '15.0'],
  [2000, `val a = ${levelTo(20)}; AnimatorSet().apply { play(a); doOnEnd { shown = "ended" } }.start()`, 'ended'],
  [2500, `var n = 0; ${levelTo(1)}.apply { repeatCount = 5; doOnRepeat { shown = ++n } }.start()`, '2'],
  [150, 'animate().translationX(80f).setInterpolator(null).setUpdateListener { shown = it.animatedFraction }', '0.5'],
  [999, 'postDelayed({ shown = "due" }, 1000)', '10.0'],
  [1000, 'postDelayed({ shown = "due" }, 1000)', 'due'],
  [1000, 'val r = Runnable { shown = "due" }; postDelayed(r, 10); removeCallbacks(r)', '10.0'],
  [
    50,
    'object : Handler(Looper.getMainLooper()) { override fun handleMessage(m: Message) { shown = m.what } }.sendEmptyMessageDelayed(7, 50)',
    '7',
  ],
  [
    2500,
    'object : CountDownTimer(5000, 1000) { override fun onTick(left: Long) { shown = left }\n override fun onFinish() {} }.start()',
    '3000',
  ],
  [
    500,
    'startAnimation(object : Animation() { override fun applyTransformation(t: Float, m: Transformation) { shown = t } }.apply { duration = 2000; interpolator = LinearInterpolator() })',
    '0.25',
  ],
  [2500, 'var n = 0; fixedRateTimer(period = 1000) { shown = ++n }', '3'],
  [
    2500,
    'var n = 0; Timer().schedule(object : TimerTask() { override fun run() { shown = ++n; cancel() } }, 10, 10)',
    '1',
  ],
  [64, 'post(object : Runnable { override fun run() { shown = "alive"; post(this) } })', 'alive'],
  [
    86_400_000,
    'val t = SystemClock.uptimeMillis(); postDelayed({ shown = SystemClock.uptimeMillis() - t }, 86_400_000)',
    '86400000',
  ],
])('at %d ms after %s', async (time, start, expected) => {
  expect(await shownAt(time, start)).toBe(expected);
});

describe('an interpolator at a quarter of the time', () => {
  test.each([
    ['AccelerateDecelerateInterpolator()', (1 - Math.SQRT1_2) / 2],
    ['AccelerateInterpolator()', 0.0625],
    ['DecelerateInterpolator(2f)', 1 - 0.75 ** 4],
    ['AnticipateInterpolator()', -0.078125],
    ['OvershootInterpolator()', 0.859375],
    ['AnticipateOvershootInterpolator()', -0.125],
    ['BounceInterpolator()', 8 * (0.25 * 1.1226) ** 2],
    ['CycleInterpolator(1f)', 1],
    ['PathInterpolator(0.3f, 0.3f, 0.6f, 0.6f)', 0.25],
    ['PathInterpolator(Path().apply { lineTo(0.5f, 1f); lineTo(1f, 1f) })', 0.5],
  ])('%s', async (interpolator, expected) => {
    expect(Number(await valueInView(`${interpolator}.getInterpolation(0.25f)`))).toBeCloseTo(expected, 4);
  });
});

test('an animator of a property that is not there gets a warning', async () => {
  const trace = await runInApp(viewWith('init { ObjectAnimator.ofFloat(this, "levle", 0f, 1f).start() }'));
  expect(trace.diagnostics.map(({ code }) => code)).toEqual(['no-such-property']);
});

test('a scroller moves with the clock', async () => {
  const members = `
    val scroller = Scroller(context, LinearInterpolator()).apply { startScroll(0, 0, 100, 0, 1000) }
    override fun computeScroll() { if (scroller.computeScrollOffset()) { scrollTo(scroller.currX, 0); invalidate() } }
    override fun onDraw(canvas: Canvas) { println(scrollX) }`;
  expect((await completeRun(viewWith(members), { inputs: { time: '400' } })).output.at(-1)).toBe('40');
});
