import { describe, expect, test } from 'vitest';
import {
  BLUE,
  CLEAR,
  colorsOf,
  completeRun,
  png,
  RED,
  runInApp,
  valueInView,
  viewWith,
  XMLNS,
} from '../../support/android-app';

const inputs = { size: '100x100', density: '1' };
const DRAWS = 'override fun dispatchDraw(canvas: Canvas) { super.dispatchDraw(canvas) }';
const box = (width: string, height: string, more = '') =>
  `<View android:layout_width="${width}" android:layout_height="${height}" ${more}/>`;

describe('children are placed by', () => {
  async function framesIn(tag: string, attributes: string, children: string[]) {
    const layout = `<${tag} ${XMLNS} android:layout_width="match_parent" android:layout_height="match_parent" ${attributes}>${children.join('')}</${tag}>`;
    const members = `
      init { LayoutInflater.from(context).inflate(R.layout.a, this) }
      override fun dispatchDraw(canvas: Canvas) { for (c in (getChildAt(0) as ViewGroup).children) println("\${c.left},\${c.top},\${c.right},\${c.bottom}") }`;
    return (await completeRun(viewWith(members, 'FrameLayout'), { res: { 'layout/a.xml': layout }, inputs })).output;
  }

  test.each([
    [
      'FrameLayout',
      'android:padding="5dp"',
      [
        box('10dp', '10dp', 'android:layout_gravity="bottom|end" android:layout_margin="1dp"'),
        box('10dp', 'match_parent', 'android:layout_gravity="center"'),
      ],
      ['84,84,94,94', '45,5,55,95'],
    ],
    [
      'LinearLayout',
      '',
      [
        box('10dp', '20dp'),
        box('0dp', '20dp', 'android:layout_weight="1"'),
        box('0dp', 'match_parent', 'android:layout_weight="2"'),
      ],
      ['0,0,10,20', '10,0,40,20', '40,0,100,100'],
    ],
    [
      'LinearLayout',
      'android:orientation="vertical" android:gravity="center"',
      [box('10dp', '20dp'), box('30dp', '20dp', 'android:layout_marginTop="10dp"')],
      ['45,25,55,45', '35,55,65,75'],
    ],
    [
      'RelativeLayout',
      '',
      [
        box('10dp', '10dp', 'android:layout_below="@+id/a" android:layout_alignParentEnd="true"'),
        box('20dp', '20dp', 'android:id="@+id/a" android:layout_centerInParent="true"'),
      ],
      ['90,60,100,70', '40,40,60,60'],
    ],
    [
      'RelativeLayout',
      'android:gravity="center_horizontal|bottom"',
      [box('20dp', '20dp', 'android:id="@+id/a"'), box('10dp', '10dp', 'android:layout_toEndOf="@+id/a"')],
      ['35,80,55,100', '55,80,65,90'],
    ],
    [
      'androidx.constraintlayout.widget.ConstraintLayout',
      '',
      [
        box(
          '0dp',
          '10dp',
          'app:layout_constraintStart_toStartOf="parent" app:layout_constraintEnd_toEndOf="parent" app:layout_constraintBottom_toBottomOf="parent"',
        ),
      ],
      ['0,90,100,100'],
    ],
    [
      'ScrollView',
      '',
      [
        `<FrameLayout android:layout_width="match_parent" android:layout_height="wrap_content">${box('1dp', '300dp')}</FrameLayout>`,
      ],
      ['0,0,100,300'],
    ],
  ])('%s %s', async (tag, attributes, children, expected) => {
    expect(await framesIn(tag, attributes, children)).toEqual(expected);
  });
});

test('a child is drawn with its transform, clipped to its bounds, and not when invisible', async () => {
  const members = `${DRAWS}
    init {
      addView(View(context).apply { setBackgroundColor(Color.RED); translationX = 50f }, 20, 20)
      addView(View(context).apply { setBackgroundColor(Color.BLUE); isInvisible = true }, 20, 20)
    }`;
  expect(
    await colorsOf(await completeRun(viewWith(members, 'FrameLayout'), { inputs }), [10, 10], [60, 10], [80, 10]),
  ).toEqual([CLEAR, RED, CLEAR]);
});

test('a view is clipped to its outline', async () => {
  const members = `init {
    setBackgroundColor(Color.RED)
    clipToOutline = true
    outlineProvider = object : ViewOutlineProvider() { override fun getOutline(v: View, o: Outline) = o.setOval(0, 0, v.width, v.height) }
  }`;
  expect(await colorsOf(await completeRun(viewWith(members), { inputs }), [2, 2], [50, 50])).toEqual([CLEAR, RED]);
});

test.each([
  ['FIT_CENTER', [CLEAR, RED, BLUE]],
  ['FIT_XY', [RED, RED, BLUE]],
  ['CENTER', [CLEAR, CLEAR, CLEAR]],
])('an ImageView scales by %s', async (scaleType, expected) => {
  const res = { 'drawable/a.png': png(40, 20, (x) => (x < 20 ? 0xffff0000 : 0xff0000ff) | 0) };
  const members = `init { setImageResource(R.drawable.a); scaleType = ImageView.ScaleType.${scaleType} }
    override fun onDraw(canvas: Canvas) { super.onDraw(canvas) }`;
  expect(
    await colorsOf(
      await completeRun(viewWith(members, 'AppCompatImageView'), { res, inputs }),
      [10, 10],
      [10, 50],
      [90, 50],
    ),
  ).toEqual(expected);
});

test('a TextView wraps its text, and draws it', async () => {
  const members = `init { text = "Hello"; textSize = 20f; setPadding(5, 0, 5, 0) }
    override fun onDraw(canvas: Canvas) { super.onDraw(canvas); println(width - Math.ceil(paint.measureText("Hello").toDouble()).toInt()); println(textSize) }`;
  const trace = await completeRun(viewWith(members, 'AppCompatTextView'));
  expect(trace.output).toEqual(['10', '60.0']);
  expect(trace.drawing.commands).toMatchObject([{ shape: { kind: 'text', text: 'Hello' } }]);
});

test('what a SurfaceView posts is its picture', async () => {
  const text = `class Sample extends SurfaceView implements SurfaceHolder.Callback {
    Sample(Context context) { super(context); getHolder().addCallback(this); }
    public void surfaceCreated(SurfaceHolder holder) { Canvas c = holder.lockCanvas(); paint(c); holder.unlockCanvasAndPost(c); }
    public void surfaceChanged(SurfaceHolder holder, int format, int width, int height) {}
    public void surfaceDestroyed(SurfaceHolder holder) {}
    void paint(Canvas canvas) { canvas.drawColor(Color.BLUE); }
  }`;
  expect(await colorsOf(await completeRun(text, { inputs }), [5, 5])).toEqual([BLUE]);
});

test('an item decoration gets a list of rows', async () => {
  const text = `class Lines extends RecyclerView.ItemDecoration {
    public void onDraw(Canvas c, RecyclerView parent, RecyclerView.State state) {
      super.onDraw(c, parent, state);
      for (int i = 0; i < parent.getLayoutManager().getChildCount(); i++) c.drawLine(0, parent.getChildAt(i).getBottom(), parent.getWidth(), parent.getChildAt(i).getBottom(), new Paint());
    }
  }`;
  expect((await completeRun(text)).draws).toBe(5);
});

test('a member that would change the picture and is left out makes the run partial', async () => {
  expect((await runInApp(viewWith('init { setRenderEffect(null) }'))).status).toBe('partial');
});

test('members without effect on a picture make no noise', async () => {
  const trace = await completeRun(
    viewWith('init { contentDescription = "dial"; isHapticFeedbackEnabled = false; setOnKeyListener(null) }'),
  );
  expect([...trace.diagnostics, ...trace.skipped]).toEqual([]);
});

test.each([
  [
    'View.MeasureSpec.toString(View.MeasureSpec.makeMeasureSpec(40, View.MeasureSpec.AT_MOST))',
    'MeasureSpec: AT_MOST 40',
  ],
  ['resolveSize(50, MeasureSpec.makeMeasureSpec(40, MeasureSpec.AT_MOST))', '40'],
  [
    'Rect().also { Gravity.apply(Gravity.END or Gravity.CENTER_VERTICAL, 10, 10, Rect(0, 0, 100, 50), it) }',
    'Rect(90, 20 - 100, 30)',
  ],
  ['MathUtils.clamp(1.5f, 0f, 1f)', '1.0'],
  ['TextUtils.isEmpty(null) && TextUtils.join("-", listOf(1, 2)) == "1-2"', 'true'],
  [
    'SparseArray<String>().apply { put(5, "b"); put(2, "a"); put(5, "c") }.run { "${size()} ${keyAt(0)} ${get(5)} ${get(9)}" }',
    '2 2 c null',
  ],
  [
    'LruCache<Int, Int>(2).apply { put(1, 1); put(2, 2); get(1); put(3, 3) }.run { listOf(get(1), get(2)) }',
    '[1, null]',
  ],
  ['ViewConfiguration.get(context).scaledTouchSlop', '24'],
  ['Log.w("tag", "a\\nb")', 'W/tag: a\nW/tag: b\n1'],
])('%s', async (expression, expected) => {
  expect(await valueInView(expression)).toBe(expected);
});
