import { describe, expect, test } from 'vitest';
import { BLUE, CLEAR, colorsOf, completeRun, RED, runInApp, SOURCES, viewWith, XMLNS } from '../../support/android-app';
import { diagnosticsOf, runJava } from '../../support/run';

const inputs = { size: '100x100' };

test('the callbacks come in a device’s order, once each', async () => {
  const members = `
    init { println("new $width"); post { println("posted $width") } }
    override fun onAttachedToWindow() { super.onAttachedToWindow(); println("attached") }
    override fun onMeasure(w: Int, h: Int) { super.onMeasure(w, h); println(MeasureSpec.toString(w)) }
    override fun onSizeChanged(w: Int, h: Int, oldw: Int, oldh: Int) = println("size $w $h $oldw")
    override fun onLayout(changed: Boolean, l: Int, t: Int, r: Int, b: Int) = println("layout $changed $r")
    override fun onWindowFocusChanged(has: Boolean) = println("focus $width")
    override fun onDraw(canvas: Canvas) = println("draw \${canvas.height}")`;
  expect((await completeRun(viewWith(members), { inputs: { size: '300x200' } })).output).toEqual([
    'new 0',
    'attached',
    'MeasureSpec: EXACTLY 300',
    'size 300 200 0',
    'layout true 300',
    'focus 300',
    'posted 300',
    'draw 200',
  ]);
});

test.each([
  ['fills the screen', '', [1080, 1920]],
  [
    'wraps what it measures',
    'override fun onMeasure(w: Int, h: Int) = setMeasuredDimension(resolveSize(200, w), resolveSize(9000, h))',
    [200, 1920],
  ],
  [
    'gets room where it measures none',
    'override fun onMeasure(w: Int, h: Int) = setMeasuredDimension(resolveSize(0, w), 50)',
    [1080, 50],
  ],
])('without a size, a view %s', async (_, members, [width, height]) => {
  expect((await completeRun(viewWith(members))).surface).toMatchObject({ width, height });
});

test('a base class in another module draws too', async () => {
  const base = `package com.lib; public class Base extends View { public Base(Context c) { super(c); }
    protected void onDraw(Canvas canvas) { canvas.drawColor(Color.RED); } }`;
  const text =
    'import com.lib.Base\nclass Sample(c: Context) : Base(c) { override fun onDraw(canvas: Canvas) { super.onDraw(canvas); canvas.drawRect(0f, 0f, 9f, 9f, Paint().apply { color = Color.BLUE }) } }';
  const trace = await completeRun(text, { inputs, files: { 'lib/src/main/java/com/lib/Base.java': base } });
  expect(await colorsOf(trace, [5, 5], [50, 50])).toEqual([BLUE, RED]);
});

test('an inner class of an Activity sees its fields and resources', async () => {
  const text = `class Screen extends Activity {
    int ink = Color.BLUE;
    class Inner extends View {
      Inner(Context context) { super(context); }
      protected void onDraw(Canvas canvas) { if (getResources() == Screen.this.getResources()) canvas.drawColor(ink); }
    }
  }`;
  expect(await colorsOf(await completeRun(text, { inputs }), [5, 5])).toEqual([BLUE]);
});

test('the Application that the manifest names lends its context', async () => {
  const files = {
    'app/src/main/AndroidManifest.xml': `<manifest ${XMLNS}><application android:name=".App"/></manifest>`,
    [`${SOURCES}/App.kt`]:
      'package com.app\nclass App : Application() {\n override fun onCreate() {\n Crash.init(this)\n instance = this\n }\n companion object { lateinit var instance: App }\n}',
  };
  expect(
    (await completeRun(viewWith('init { println(App.instance.resources.displayMetrics.density) }'), { files })).output,
  ).toEqual(['3.0']);
});

test('an Application that lends its context through a call is started if the view throws without', async () => {
  const files = {
    'demo/src/main/AndroidManifest.xml': `<manifest ${XMLNS} package="com.demo"><application android:name=".App"/></manifest>`,
    'demo/src/main/java/com/demo/App.kt':
      'package com.demo\nclass App : Application() { override fun onCreate() { com.app.Tools.init(this) } }',
    [`${SOURCES}/Tools.kt`]:
      'package com.app\nobject Tools { lateinit var app: Context\n fun init(given: Context) { app = given } }',
  };
  const trace = await completeRun(viewWith('init { println(Tools.app.resources.displayMetrics.density) }'), { files });
  expect([trace.output, trace.inputs.find(({ name }) => name === 'setUp')?.value]).toEqual([['3.0'], 'application']);
});

test("an Application's endless recursion does not cost the View its run", async () => {
  const files = {
    'app/src/main/AndroidManifest.xml': `<manifest ${XMLNS}><application android:name=".App"/></manifest>`,
    [`${SOURCES}/App.kt`]: `package com.app
      lateinit var app: Context
      fun retry(): Boolean = Remote.isReady() || retry()
      class App : Application() { override fun onCreate() {
        app = this
        retry() } }`,
  };
  const trace = await completeRun(viewWith('init { println(app.resources.displayMetrics.density) }'), { files });
  expect(trace.output).toEqual(['3.0']);
});

test('a loose onDraw gets a view, and its set-up is run', async () => {
  const text = `Paint paint = new Paint(); int half;
    private void init() { paint.setColor(Color.RED); }
    protected void onSizeChanged(int w, int h, int oldw, int oldh) { super.onSizeChanged(w, h, oldw, oldh); half = w / 2; }
    protected void onDraw(Canvas canvas) { super.onDraw(canvas); canvas.drawRect(0, 0, half, getHeight(), paint); }`;
  const trace = await runJava(text, { inputs });
  expect(diagnosticsOf(trace)).toEqual([]);
  expect(await colorsOf(trace, [40, 90], [60, 90])).toEqual([RED, CLEAR]);
});

describe('an abstract base', () => {
  const text =
    'abstract class Sample(c: Context) : View(c) { abstract val ink: Int\n override fun onDraw(canvas: Canvas) = canvas.drawColor(ink) }';
  const files = {
    [`${SOURCES}/Middle.kt`]: 'package com.app\nabstract class Middle(c: Context) : Sample(c)',
    [`${SOURCES}/Cool.kt`]: 'package com.app\nclass Cool(c: Context) : Sample(c) { override val ink = Color.BLUE }',
    [`${SOURCES}/Warm.java`]:
      'package com.app; class Warm extends Middle { Warm(Context c) { super(c); } public int getInk() { return Color.RED; } }',
  };

  test('offers its concrete subclasses', async () => {
    const trace = await completeRun(text, { files, inputs });
    expect(trace.inputs.find(({ name }) => name === 'subclass')?.control).toEqual({
      kind: 'choice',
      options: ['Cool', 'Warm'],
    });
    expect(await colorsOf(trace, [5, 5])).toEqual([BLUE]);
  });

  test('shows the chosen one', async () => {
    expect(await colorsOf(await completeRun(text, { files, inputs: { ...inputs, subclass: 'Warm' } }), [5, 5])).toEqual(
      [RED],
    );
  });
});

test.each([
  ['the constructor', 'init { check(false) }', ''],
  ['onMeasure', 'override fun onMeasure(w: Int, h: Int) { check(false) }', ''],
  ['a posted task', 'init { post { check(false) } }', ''],
  ['one statement of onDraw', '', 'check(false)'],
])('an exception in %s is marked, and the rest is drawn', async (_, member, statement) => {
  const trace = await runInApp(
    viewWith(`${member}; override fun onDraw(canvas: Canvas) { ${statement}\n canvas.drawColor(Color.RED) }`),
    { inputs },
  );
  expect(trace.status).toBe('threw');
  expect(diagnosticsOf(trace)).toContainEqual(
    expect.stringMatching(/^3: error: java.lang.IllegalStateException: Check failed/),
  );
  expect(await colorsOf(trace, [5, 5])).toEqual([RED]);
});

test('a layout’s onDraw is shown, with a note that a device would skip it', async () => {
  const codesOf = async (setUp: string) => {
    const trace = await completeRun(
      viewWith(`init { ${setUp} }\n override fun onDraw(canvas: Canvas) = canvas.drawColor(Color.RED)`, 'LinearLayout'),
    );
    return [trace.draws, ...trace.diagnostics.map(({ code }) => code)];
  };
  expect([await codesOf(''), await codesOf('setWillNotDraw(false)')]).toEqual([[1, 'will-not-draw'], [1]]);
});

test.each([
  ['FancyView', 'partial'],
  ['Slider', 'partial'],
  ['ListView', 'complete'],
])('a view whose base %s is missing is drawn, is %s, and says why', async (base, status) => {
  const trace = await runInApp(
    viewWith('override fun dispatchDraw(canvas: Canvas) = canvas.drawColor(Color.RED)', base),
    { inputs },
  );
  expect([trace.status, ...(await colorsOf(trace, [5, 5]))]).toEqual([status, RED]);
  expect(diagnosticsOf(trace)).toContainEqual(expect.stringContaining(`base class \`${base}\` is not available`));
});

test('an unknown measurement makes the run partial, and no more', async () => {
  expect(
    (await runInApp(viewWith('override fun onMeasure(w: Int, h: Int) = setMeasuredDimension(Sizes.width(), 10)')))
      .status,
  ).toBe('partial');
});

describe('a drawable', () => {
  const drawable = (members: string) =>
    `class Sample : Drawable() {\n${members}\n override fun getOpacity() = PixelFormat.OPAQUE }`;

  test('gets bounds of its own size', async () => {
    const members =
      'override fun getIntrinsicWidth() = 30\n override fun getIntrinsicHeight() = 20\n override fun onBoundsChange(b: Rect) = println(b)\n override fun draw(canvas: Canvas) {}';
    expect((await completeRun(drawable(members))).output).toEqual(['Rect(0, 0 - 30, 20)']);
  });

  test('gets a level and a state', async () => {
    const text = drawable(
      'override fun draw(canvas: Canvas) = println("$level ${android.R.attr.state_pressed in getState()}")',
    );
    expect((await completeRun(text)).output).toEqual(['6000 false']);
    expect((await completeRun(text, { inputs: { level: '25', state: 'pressed' } })).output).toEqual(['25 true']);
  });
});

test('a Drawable has its bounds before its level', async () => {
  const text = `class Sample : Drawable() {
    override fun onLevelChange(level: Int): Boolean { println(bounds.width()); return true }
    override fun draw(canvas: Canvas) { canvas.drawColor(-1) }
  }`;
  expect((await completeRun(text, { inputs: { size: '40x40' } })).output).toEqual(['40']);
});
