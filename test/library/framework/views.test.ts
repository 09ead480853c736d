import { expect, test } from 'vitest';
import { CLEAR, colorsOf, completeRun, RED, runInApp, valueInView, viewWith, XMLNS } from '../../support/android-app';

const inputs = { size: '100x100', density: '1' };
const thrownBy = (code) => `try { ${code}; "nothing" } catch (e: Exception) { e.javaClass.simpleName }`;

test.each([
  [
    'a focus listener',
    'isFocusableInTouchMode = true; setOnFocusChangeListener { _, has -> println(has) }; requestFocus()',
    ['true'],
  ],
  ['a scroll listener', 'setOnScrollChangeListener { _, x, _, old, _ -> println("$old $x") }; scrollTo(4, 0)', ['0 4']],
  [
    'a removed child',
    `val child = object : View(context) { override fun onDetachedFromWindow() { println("detached") } }
    addView(child); post { removeView(child); println(child.isAttachedToWindow) }`,
    ['detached', 'false'],
  ],
  [
    'a hierarchy listener',
    `setOnHierarchyChangeListener(object : ViewGroup.OnHierarchyChangeListener {
    override fun onChildViewAdded(parent: View, child: View) { println("added") }
    override fun onChildViewRemoved(parent: View, child: View) { println("removed") } })
    addView(View(context)); removeViewAt(0)`,
    ['added', 'removed'],
  ],
  [
    "the view's handler",
    'postDelayed({ println("late") }, 10); post { handler.removeCallbacksAndMessages(null); println("cleared") }',
    ['cleared'],
  ],
  [
    'a HandlerThread',
    'val thread = HandlerThread("t").apply { start() }; Handler(thread.looper).post { println("ran") }',
    ['ran'],
  ],
  [
    'an update listener of animate()',
    'animate().alpha(0.5f).setDuration(10).setUpdateListener { if (it.animatedFraction == 1f) println(alpha) }',
    ['0.5'],
  ],
  [
    'a cancelled Animation',
    `val fade = AlphaAnimation(0f, 1f).apply { duration = 500 }
    fade.setAnimationListener(object : Animation.AnimationListener { override fun onAnimationStart(a: Animation) {}
      override fun onAnimationEnd(a: Animation) { println("ended") } })
    startAnimation(fade); postDelayed({ fade.cancel() }, 20)`,
    ['ended'],
  ],
  [
    "an Animation's initialize",
    `startAnimation(object : Animation() {
    override fun initialize(w: Int, h: Int, pw: Int, ph: Int) { println(w) } }.apply { duration = 50 })`,
    ['100'],
  ],
])('%s hears of what concerns it', async (_, code, expected) => {
  const text = viewWith(`init { ${code} }\n override fun dispatchDraw(canvas: Canvas) {}`, 'FrameLayout');
  expect((await completeRun(text, { inputs: { ...inputs, time: '100' } })).output).toEqual(expected);
});

test.each([
  [thrownBy('FrameLayout(context).addView(View(context), 2)'), 'IndexOutOfBoundsException'],
  [thrownBy('PathInterpolator(Path().apply { lineTo(2f, 1f) })'), 'IllegalArgumentException'],
  [thrownBy('BitmapFactory.decodeByteArray(ByteArray(4), 2, 4)'), 'ArrayIndexOutOfBoundsException'],
  [
    'CheckBox(context).run { setOnClickListener { }; listOf(callOnClick(), isChecked, performClick(), isChecked) }',
    '[true, false, true, true]',
  ],
  ['CheckedTextView(context).run { toggle(); android.R.attr.state_checked in drawableState }', 'true'],
  ['View(context).run { layout(0, 0, 10, 10); scaleX = 3f; Rect().also { getHitRect(it) } }', 'Rect(-10, 0 - 20, 10)'],
  [
    'TextView(context).run { filters = arrayOf(InputFilter.LengthFilter(3), InputFilter.AllCaps()); text = "hello"; text }',
    'HEL',
  ],
  [
    'TextView(context).run { measure(0, 0); val one = measuredHeight; setLines(3); measure(0, 0); (measuredHeight - one) / lineHeight }',
    '2',
  ],
  ['ValueAnimator.ofFloat(0f, 1f).run { setCurrentFraction(Float.NaN); currentPlayTime }', '0'],
  ['Gravity.getAbsoluteGravity(Gravity.START, View.LAYOUT_DIRECTION_RTL) == Gravity.RIGHT', 'true'],
  ['GradientDrawable().run { colors = intArrayOf(1, 2); colors?.size }', '2'],
  ['MotionEvent.obtain(0, 0, 0, 0f, 0f, 0).pressure', '1.0'],
  ['onCreateDrawableState(-1).size', '1'],
  ['display.mode.run { listOf(refreshRate, physicalWidth) }', '[60.0, 1080]'],
  ['FrameLayout.LayoutParams(1, 1).gravity == FrameLayout.LayoutParams.UNSPECIFIED_GRAVITY', 'true'],
  ['TextUtils.getLayoutDirectionFromLocale(Locale("ar"))', '1'],
  ['setOf(android.util.Pair(1, "a"), android.util.Pair(1, "a"))', '[Pair{1 a}]'],
  ['setOf(android.util.Size(1, 2), android.util.Size(1, 2), SizeF(1f, 2f))', '[1x2, 1.0x2.0]'],
  [
    'object : LruCache<Int, Int>(1) { override fun entryRemoved(evicted: Boolean, k: Int, old: Int, new: Int?) { println("$evicted $k") } }.run { put(1, 1); put(2, 2); size() }',
    'true 1\n1',
  ],
  [
    'PreferenceManager.getDefaultSharedPreferences(context).run { val before = getFloat("a", 1f); edit { putFloat("a", 2f) }; listOf(before, getFloat("a", 1f), context.getSharedPreferences("other", 0).contains("a")) }',
    '[1.0, 2.0, false]',
  ],
  ['Html.fromHtml("a  &amp; <b>b</b><br> c").toString()', 'a & b\nc'],
  [
    'ImageSpan(ColorDrawable(Color.RED), ImageSpan.ALIGN_BASELINE).run { listOf(verticalAlignment, drawable is ColorDrawable) }',
    '[1, true]',
  ],
])('%s', async (expression, expected) => {
  expect(await valueInView(expression)).toBe(expected);
});

test('HTML that would lay the text out makes the run partial', async () => {
  expect((await runInApp(viewWith('init { println(Html.fromHtml("<ul>a</ul>")) }'))).status).toBe('partial');
});

test("a child has its layout's transform, tag, shadow and length", async () => {
  const layout = `<TextView ${XMLNS} android:text="hello" android:maxLength="2" android:tag="t" android:translationX="2dp"
    android:shadowColor="#F00" android:shadowRadius="3" android:inputType="number|numberDecimal"/>`;
  const read =
    '(View.inflate(context, R.layout.a, null) as TextView).run { listOf(text, tag, translationX, paint.shadowLayerRadius, inputType) }';
  expect(await valueInView(read, { res: { 'layout/a.xml': layout } })).toBe('[he, t, 6.0, 3.0, 8194]');
});

test('a touch reaches a scaled child in its own coordinates', async () => {
  const members = `init { addView(View(context).apply { pivotX = 0f; scaleX = 4f; setOnTouchListener { _, e -> println(e.x); true } }, 20, 20) }
    override fun dispatchDraw(canvas: Canvas) {}`;
  const touches = [{ action: 'down', x: 60, y: 5, time: 0 }] as const;
  expect((await completeRun(viewWith(members, 'FrameLayout'), { inputs, touches })).output).toEqual(['15.0']);
});

test('a background takes the tint that was set before it', async () => {
  const text = viewWith(
    'init { backgroundTintList = ColorStateList.valueOf(Color.RED); setBackgroundColor(Color.BLUE) }',
  );
  expect(await colorsOf(await completeRun(text, { inputs }), [5, 5])).toEqual([RED]);
});

test("a raised child's shadow has its spot colour", async () => {
  const members = `init { addView(View(context).apply { setBackgroundColor(Color.WHITE); elevation = 8f; outlineSpotShadowColor = Color.RED }, 40, 40) }
    override fun dispatchDraw(canvas: Canvas) { super.dispatchDraw(canvas) }`;
  const [near, far] = await colorsOf(
    await completeRun(viewWith(members, 'FrameLayout'), { inputs }),
    [20, 42],
    [20, 90],
  );
  expect([near.slice(3), far]).toEqual(['FF0000', CLEAR]);
});

test('a span that draws is previewed', async () => {
  const text = `class Pill extends ReplacementSpan {
    public void draw(Canvas canvas, CharSequence text, int start, int end, float x, int top, int y, int bottom, Paint paint) { canvas.drawColor(Color.RED); }
  }`;
  expect(await colorsOf(await completeRun(text, { inputs }), [5, 5])).toEqual([RED]);
});
