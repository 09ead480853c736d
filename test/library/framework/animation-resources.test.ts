import { expect, test } from 'vitest';
import { BLUE, CLEAR, colorsOf, completeRun, runInApp, viewWith, XMLNS } from '../../support/android-app';

const LINEAR = 'android:interpolator="@android:anim/linear_interpolator"';
const TWEEN = viewWith(`init { startAnimation(AnimationUtils.loadAnimation(context, R.anim.move)) }
  override fun onDraw(canvas: Canvas) { canvas.drawRect(0f, 0f, 10f, 10f, Paint().apply { color = Color.BLUE }) }`);

test('a set of tweens shares its duration and interpolator, and applies its children in order', async () => {
  const move = `<set ${XMLNS} ${LINEAR} android:duration="400">
    <scale android:fromXScale="2" android:toXScale="2" android:fromYScale="1" android:toYScale="1"/>
    <translate android:fromXDelta="0" android:toXDelta="80%"/></set>`;
  const trace = await completeRun(TWEEN, { res: { 'anim/move.xml': move }, inputs: { size: '100x100', time: '100' } });
  expect(await colorsOf(trace, [18, 5], [21, 5], [38, 5], [41, 5])).toEqual([CLEAR, BLUE, BLUE, CLEAR]);
});

test.each([[{}], [{ 'anim/move.xml': '<layoutAnimation/>' }]])('one that cannot be read is reported', async (res) => {
  expect((await runInApp(TWEEN, { res })).status).toBe('partial');
});

test('animators play in sequence, with an interpolator of the project', async () => {
  const res = {
    'interpolator/square.xml': `<accelerateInterpolator ${XMLNS}/>`,
    'animator/turn.xml': `<set ${XMLNS} android:ordering="sequentially">
      <objectAnimator android:propertyName="translationX" android:valueTo="2dp" android:duration="160"/>
      <objectAnimator android:propertyName="rotation" android:valueFrom="0" android:valueTo="100"
        android:duration="320" android:interpolator="@interpolator/square"/></set>`,
  };
  const text =
    viewWith(`init { AnimatorInflater.loadAnimator(context, R.animator.turn).also { it.setTarget(this) }.start() }
    override fun onDraw(canvas: Canvas) { println("$translationX $rotation") }`);
  expect((await completeRun(text, { res, inputs: { time: '320' } })).output.at(-1)).toBe('6.0 25.0');
});

test('NineOldAndroids is android.animation', async () => {
  const text = `import com.nineoldandroids.animation.ObjectAnimator
    import com.nineoldandroids.view.ViewHelper
    ${viewWith(`init { ObjectAnimator.ofFloat(this, "rotation", 0f, 90f).start() }
    override fun onDraw(canvas: Canvas) { println(ViewHelper.getRotation(this)) }`)}`;
  expect((await completeRun(text)).output.at(-1)).toBe('90.0');
});
