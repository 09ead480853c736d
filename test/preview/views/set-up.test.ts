import { describe, expect, test } from 'vitest';
import { BLUE, CLEAR, colorsOf, completeRun, RED, runInApp, SOURCES, viewWith } from '../../support/android-app';

async function setUpOf(text, options?) {
  const trace = await runInApp(text, options);
  return [trace.status, trace.inputs.find(({ name }) => name === 'setUp')?.value];
}

const NEEDS_INIT = `class Sample extends View {
  Paint paint;
  Sample(Context context) { super(context); }
  public void init(int color) { paint = new Paint(); paint.setColor(color); }
  protected void onDraw(Canvas canvas) { canvas.drawRect(0, 0, 9, 9, paint); }
}`;

test('the getter of a property that cannot be edited is not called', async () => {
  const text = viewWith(`fun setMask(mask: Path) {}
    fun getMask(): Path { calls++; return Path() }
    private var calls = 0
    override fun onDraw(canvas: Canvas) { canvas.drawColor(-1); println(calls) }`);
  expect((await completeRun(text)).output).toEqual(['0']);
});

describe('a set-up', () => {
  test('is found for a view that throws, and is told of', async () => {
    const trace = await completeRun(NEEDS_INIT, { inputs: { 'init.color': '#F00' } });
    expect(await colorsOf(trace, [4, 4])).toEqual([RED]);
    expect(trace.diagnostics.map(({ code }) => code)).toEqual(['set-up']);
  });

  test('is found where it writes its field through `this`', async () => {
    const text = NEEDS_INIT.replace(/public void init.*/, 'public void use(Paint paint) { this.paint = paint; }');
    expect(await setUpOf(text)).toEqual(['complete', 'use']);
  });

  test('can be turned off', async () => {
    expect(await setUpOf(NEEDS_INIT, { inputs: { setUp: 'none' } })).toEqual(['threw', 'none']);
  });

  test('stays when a time is chosen', async () => {
    expect(await setUpOf(NEEDS_INIT, { inputs: { time: '100' } })).toEqual(['complete', 'init']);
  });

  test('that names no method is a bad input', async () => {
    const { diagnostics } = await runInApp(NEEDS_INIT, { inputs: { setUp: 'innit' } });
    expect(diagnostics.find(({ code }) => code === 'bad-input')?.message).toContain('innit');
  });

  const DOTS = viewWith(`var count = 0
    fun onPagesChanged(pageCount: Int) { count = pageCount }
    override fun onDraw(canvas: Canvas) { repeat(count) { canvas.drawCircle(9f * it, 9f, 4f, Paint()) } }`);

  test('is found for a view that is blank', async () => {
    expect(await setUpOf(DOTS.replace('var count', 'private var count'))).toEqual(['complete', 'onPagesChanged']);
  });

  test('leaves alone what the user chose', async () => {
    expect(await setUpOf(DOTS, { inputs: { count: '0' } })).toEqual(['complete', undefined]);
  });

  test("runs a helper's initializers, the base class's first", async () => {
    const text = `class Base { float size; void init(Context context) { size = 20; } }
      class Sample extends Base {
        RectF oval;
        protected void initShape() { oval = new RectF(0, 0, size, size); }
        void draw(Canvas canvas) { canvas.drawOval(oval, new Paint()); }
      }`;
    expect(await setUpOf(text)).toEqual(['complete', 'init,initShape']);
  });

  test('sets the options that a helper holds', async () => {
    const text = `class Options { var radius: Float = 0f; var dotCount = 0 }
      class Sample(private val options: Options) {
        fun draw(canvas: Canvas) { repeat(options.dotCount) { canvas.drawCircle(9f, 9f, options.radius, Paint()) } }
      }`;
    expect(await setUpOf(text)).toEqual(['complete', 'options.radius,options.dotCount']);
  });

  test('draws a stroke on a view that waits for a finger, until the user does', async () => {
    const text = viewWith(`private val marks = Path()
      override fun onTouchEvent(event: MotionEvent): Boolean { marks.addCircle(event.x, event.y, 3f, Path.Direction.CW); return true }
      override fun onDraw(canvas: Canvas) { canvas.drawPath(marks, Paint().apply { color = Color.RED }) }`);
    const inputs = { size: '100x100' };
    expect(await colorsOf(await completeRun(text, { inputs }), [50, 50])).toEqual([RED]);
    const touched = await completeRun(text, { inputs, touches: [{ action: 'down', x: 9, y: 9, time: 0 }] });
    expect(await colorsOf(touched, [50, 50], [9, 9])).toEqual([CLEAR, RED]);
  });

  test('takes the constructor that does the work', async () => {
    const constructor = 'Sample(Context context, int color) { super(context); init(color); } private void init';
    expect(await setUpOf(NEEDS_INIT.replace('public void init', constructor))).toEqual(['complete', 'fullConstructor']);
  });

  test('is found for a view that draws an empty bitmap', async () => {
    const text = viewWith(`var radius = 0f
      private val sheet = Bitmap.createBitmap(20, 20, Bitmap.Config.ARGB_8888)
      override fun onDraw(canvas: Canvas) {
        Canvas(sheet).drawCircle(9f, 9f, radius, Paint()); canvas.drawBitmap(sheet, 0f, 0f, null)
      }`);
    expect(await setUpOf(text)).toEqual(['complete', 'radius']);
  });

  test("serves a helper's other methods too", async () => {
    const text = `class Sample extends Object {
      RectF box;
      void setUp() { box = new RectF(0, 0, 9, 9); }
      void moveBy(float dx) { box.offset(dx, 0); }
      void draw(Canvas canvas) { canvas.drawRect(box, new Paint()); }
    }`;
    expect(await setUpOf(text, { target: 'Sample.moveBy' })).toEqual(['complete', 'setUp']);
  });

  test('does without a sample that the view refuses', async () => {
    const text = viewWith(`private var items: List<Int>? = null
      fun setData(data: List<Int>) { require(data.size == 12); items = data }
      override fun onDraw(canvas: Canvas) { canvas.drawColor(Color.BLUE) }`);
    expect(await setUpOf(text)).toEqual(['complete', 'noSamples']);
    expect(await colorsOf(await runInApp(text), [0, 0])).toEqual([BLUE]);
  });

  test('does without a progress that the view refuses', async () => {
    const text = viewWith(`fun setProgress(progress: Float) { error("not now") }
      override fun onDraw(canvas: Canvas) { canvas.drawColor(Color.BLUE) }`);
    expect(await setUpOf(text)).toEqual(['complete', 'noSamples']);
  });

  test('gives the objects that a view lacks, together', async () => {
    const text = `class Sample extends View {
      Paint fill, rim;
      Sample(Context context) { super(context); }
      public void setFill(Paint p) { fill = p; }
      public void setRim(Paint p) { rim = p; }
      protected void onDraw(Canvas canvas) { canvas.drawRect(0, 0, fill.getAlpha(), rim.getAlpha(), fill); }
    }`;
    expect(await setUpOf(text)).toEqual(['complete', 'setFill,setRim']);
  });

  test('does not hide an exception that no method cures', async () => {
    expect(await setUpOf(NEEDS_INIT.replace('paint = new Paint();', ''))).toEqual(['threw', undefined]);
  });

  test('is not kept where it gains nothing', async () => {
    const trace = await completeRun(DOTS.replace('4f', '0f'));
    expect(trace.inputs.map(({ name }) => name)).not.toContain('setUp');
    expect(await colorsOf(trace, [9, 9])).toEqual([CLEAR]);
  });
});

describe('a part that cannot draw alone', () => {
  const PART = `class Sample extends Object {
    RectF box;
    void draw(Canvas canvas) { Paint paint = new Paint(); paint.setColor(Color.RED); canvas.drawRect(box, paint); }
  }`;
  const ownerThat = (drawing) => ({
    [`${SOURCES}/Parts.java`]: 'package com.app; class Parts { Sample part = new Sample(); }',
    [`${SOURCES}/Dial.java`]: `package com.app; class Dial extends View {
      Parts parts = new Parts();
      Dial(Context context) { super(context); parts.part.box = new RectF(0, 0, 9, 9); }
      protected void onDraw(Canvas canvas) { canvas.drawColor(Color.BLUE); ${drawing} }
    }`,
  });
  const files = ownerThat('parts.part.draw(canvas);');

  test('is shown inside the View that uses it, with a note', async () => {
    const trace = await completeRun(PART, { files });
    expect(await colorsOf(trace, [4, 4], [20, 20])).toEqual([RED, BLUE]);
    expect(trace.diagnostics.map(({ message }) => message)).toEqual([expect.stringContaining('inside `Dial`')]);
  });

  test('stays there when a time is chosen, and not when that is turned off', async () => {
    expect(await setUpOf(PART, { files, inputs: { time: '9' } })).toEqual(['complete', 'inside:Dial']);
    expect(await setUpOf(PART, { files, inputs: { setUp: 'none' } })).toEqual(['threw', 'none']);
  });

  test('is not shown inside a View that never has it draw', async () => {
    expect(await setUpOf(PART, { files: ownerThat('') })).toEqual(['threw', undefined]);
  });

  test('names the Views that there are, if another is asked for', async () => {
    const { diagnostics } = await runInApp(PART, { files, inputs: { setUp: 'inside:Dail' } });
    expect(diagnostics.find(({ code }) => code === 'bad-input')?.message).toContain('inside:Dial');
  });
});
