import { describe, expect, test } from 'vitest';
import { completeRun, runInApp, values, viewWith, XMLNS } from '../../support/android-app';
import { diagnosticsOf } from '../../support/run';

const controlsOf = (trace, origin: string) =>
  Object.fromEntries(
    trace.inputs
      .filter((input) => input.origin === origin)
      .map((input) => [input.name, `${input.control.kind} ${input.value}`]),
  );

describe('styled attributes', () => {
  const text = viewWith(`
    init {
      context.withStyledAttributes(attrs, R.styleable.Dial) {
        println(listOf(getColor(R.styleable.Dial_ink, Color.RED), getDimension(R.styleable.Dial_size, 6f), getInt(R.styleable.Dial_mode, 1),
          getBoolean(R.styleable.Dial_on, true), getString(R.styleable.Dial_label), getInt(R.styleable.Dial_sides, 0), paddingLeft))
      }
    }`);
  const res = {
    'values/attrs.xml': values(`<declare-styleable name="Dial">
      <attr name="ink" format="color"/><attr name="size" format="dimension"/><attr name="on" format="boolean"/><attr name="label" format="string"/>
      <attr name="mode"><enum name="flat" value="0"/><enum name="round" value="1"/></attr>
      <attr name="sides"><flag name="top" value="1"/><flag name="left" value="0x2"/></attr>
    </declare-styleable>`),
  };
  const layout = `<LinearLayout ${XMLNS}>
    <com.app.Sample android:id="@+id/big" android:layout_width="100dp" android:layout_height="match_parent" android:padding="1dp" app:ink="#00F" app:mode="flat" app:sides="top|left"/>
    <com.app.Sample android:id="@+id/small" android:layout_width="10dp" android:layout_height="10dp" app:label="Hi"/>
  </LinearLayout>`;
  const withLayout = { ...res, 'layout/main.xml': layout };

  test('each gets a fitting control, at the code’s default', async () => {
    expect(controlsOf(await completeRun(text, { res }), 'attribute')).toMatchObject({
      ink: 'color #FFFF0000',
      'app:size': 'slider 2dp',
      mode: 'choice round',
      on: 'switch true',
      label: 'text ',
    });
  });

  test('code that loops over those that are set gets controls too', async () => {
    const loop = viewWith(
      'init { val a = context.obtainStyledAttributes(attrs, R.styleable.Dial); repeat(a.indexCount) { println(a.getString(a.getIndex(it))) } }',
    );
    const trace = await completeRun(loop, { res, inputs: { label: 'A' } });
    expect(trace.output).toEqual(['A']);
    expect(controlsOf(trace, 'attribute')).toMatchObject({ ink: 'color ', mode: 'choice ' });
  });

  test('chosen values reach the code', async () => {
    const inputs = { ink: '#0000FF', 'app:size': '4dp', mode: 'flat', on: 'false', label: 'A', padding: '2dp' };
    expect((await completeRun(text, { res, inputs })).output).toEqual(['[-16776961, 12.0, 0, false, A, 0, 6]']);
  });

  test('they are inputs even where the project declares none', async () => {
    expect((await completeRun(text, { inputs: { label: 'A' } })).output).toEqual(['[-65536, 6.0, 1, true, A, 0, 0]']);
  });

  test('a value of the wrong kind is reported, and the default stands', async () => {
    const trace = await runInApp(text, { res, inputs: { ink: 'blueish' } });
    expect(diagnosticsOf(trace)).toEqual([expect.stringContaining('ink is "blueish", which is no color')]);
    expect(trace.output[0]).toMatch(/^\[-65536,/);
  });

  test('a layout’s use gives its attributes and size', async () => {
    const trace = await completeRun(text, { res: withLayout });
    expect(trace.output).toEqual(['[-16776961, 6.0, 0, true, null, 3, 3]']);
    expect(trace.surface).toMatchObject({ width: 300, height: 1920 });
    expect(trace.inputs.find(({ name }) => name === 'layout')?.control).toEqual({
      kind: 'choice',
      options: ['main#big', 'main#small', 'none'],
    });
  });

  test.each([
    [{ layout: 'main#small' }, 30],
    [{ layout: 'none' }, 1080],
    [{ size: 'wrap' }, 1080],
    [{ size: '50x50' }, 50],
  ])('with %o the width is %d', async (inputs, width) => {
    expect((await completeRun(text, { res: withLayout, inputs })).surface.width).toBe(width);
  });
});

describe('properties', () => {
  const java = `class Sample extends View {
    private int mCount = 3; private boolean filled; private float secret;
    Sample(Context context) { super(context); }
    public void setCount(int count) { mCount = count * 10; }
    public void setFilled(boolean filled) { this.filled = filled; }
    private void setSecret(float secret) { this.secret = secret; }
    protected void onDraw(Canvas canvas) { System.out.println(mCount + " " + filled); }
  }`;

  test('public setters are offered, and called only with a chosen value', async () => {
    const trace = await completeRun(java);
    expect(controlsOf(trace, 'property')).toEqual({ count: 'slider 3', filled: 'switch false' });
    expect(trace.output).toEqual(['3 false']);
    expect((await completeRun(java, { inputs: { count: '4' } })).output).toEqual(['40 false']);
  });

  test('Kotlin properties are offered by their values’ types', async () => {
    const members =
      'enum class Kind { A, B }\n var kind = Kind.B\n var inkColor = Color.RED\n var title = "Hi"\n private var hidden = 1\n val fixed = 2\n var own = 3\n private set\n var seen by Delegates.observable(4) { _, _, _ -> }';
    expect(controlsOf(await completeRun(viewWith(members)), 'property')).toEqual({
      kind: 'choice B',
      inkColor: 'color #FFFF0000',
      title: 'text Hi',
      seen: 'slider 4',
    });
  });

  test.each([
    ['var progress = 0f', '0.6'],
    ['var progress = 0', '60'],
    ['var max = 10\n var progress = 0', '6'],
    ['var progress = 0f\n val sweep get() = 360 * progress / 100', '60.0'],
    ['var progress = 0.1f', '0.1'],
  ])('with `%s` the first picture shows %s', async (members, shown) => {
    expect(
      (await completeRun(viewWith(`${members}\n override fun onDraw(canvas: Canvas) = println(progress)`))).output,
    ).toEqual([shown]);
  });
});

describe('content', () => {
  test.each([
    [
      'data through a setter',
      'private var bars = listOf<Float>()\n fun setData(values: List<Float>) { bars = values }',
      'bars.forEach { canvas.drawCircle(it, it, 5f, Paint()) }',
      5,
    ],
    [
      'a picture through a property',
      'var bitmap: Bitmap? = null',
      'bitmap?.let { canvas.drawBitmap(it, 0f, 0f, null) }',
      1,
    ],
    [
      'a pager',
      'private var pager: ViewPager? = null\n fun setViewPager(p: ViewPager) { pager = p }',
      'repeat(pager?.adapter?.count ?: 0) { canvas.drawCircle(9f * it, 9f, 4f, Paint()) }',
      5,
    ],
    [
      'nothing if it has data of its own',
      'private var bars = listOf(1f)\n fun setData(values: List<Float>) { bars = values }',
      'bars.forEach { canvas.drawCircle(it, it, 5f, Paint()) }',
      1,
    ],
  ])('a view gets %s', async (_, members, drawing, draws) => {
    expect((await completeRun(viewWith(`${members}\n override fun onDraw(canvas: Canvas) { ${drawing} }`))).draws).toBe(
      draws,
    );
  });

  test('an ImageView gets the sample picture', async () => {
    const text = viewWith('override fun onDraw(canvas: Canvas) = println(drawable.intrinsicWidth)', 'ImageView');
    expect((await completeRun(text)).output).toEqual(['400']);
  });
});

test('an abstract parameter gets the subclass that the code names', async () => {
  const trace = await completeRun('fun draw(canvas: Canvas, shape: Figure) { println((shape as Square).side) }', {
    files: {
      'app/src/main/java/com/app/Figure.kt':
        'package com.app\ninterface Figure\nclass Dot : Figure\nclass Square : Figure { val side = 4 }',
    },
  });
  expect(trace.output).toEqual(['4']);
});
