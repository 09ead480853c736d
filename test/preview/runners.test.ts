import { describe, expect, test } from 'vitest';
import { diagnosticsOf, outputOf, run, runKotlin } from '../support/run';

describe('a snippet', () => {
  test('gets a canvas of the chosen size', async () => {
    const text = 'System.out.println(canvas.getWidth() + " " + canvas.getHeight());';
    expect(await outputOf(text)).toEqual(['1080 1920']);
    expect(await outputOf(text, { inputs: { size: '200x120dp', density: '2' } })).toEqual(['400 240']);
  });

  test('that was lifted from a View can ask for its size', async () => {
    expect(await outputOf('System.out.println(getWidth()); invalidate();', { inputs: { size: '300x200' } })).toEqual([
      '300',
    ]);
  });

  test('runs at the chosen time', async () => {
    const text = 'System.out.println(System.currentTimeMillis() % 10000);';
    expect(await outputOf(text, { inputs: { time: '250' } })).toEqual(['250']);
  });

  test('ends at an exception, and keeps what it did', async () => {
    const trace = await run('Rect r = new Rect();\nint x = 1 / r.width();\nr.inset(1, 1);');
    expect([trace.status, trace.steps.length]).toEqual(['threw', 2]);
    expect(diagnosticsOf(trace)[0]).toMatch(/^2: error: java.lang.ArithmeticException: .*zero \[exception\]/);
  });
});

describe('a function', () => {
  test('has its class constructed from inputs', async () => {
    const text =
      'class Dial { int ticks; Dial(int ticks) { this.ticks = ticks; } void draw(Canvas c, float radius) { System.out.println(ticks + " " + radius); } }';
    expect(await outputOf(text)).toEqual(['5 270.0']);
    expect(await outputOf(text, { inputs: { ticks: '12', radius: '10dp' } })).toEqual(['12 30.0']);
  });

  test('of an inner class gets its outer object', async () => {
    expect(await outputOf('class A { int n = 7; class B { void draw(Canvas c) { System.out.println(n); } } }')).toEqual(
      ['7'],
    );
  });

  test('keeps its Kotlin defaults until they are changed', async () => {
    const text =
      'val unit = 4f\nfun Canvas.dot(size: Float = unit * 2, label: String = "a") { println("$size $label $width") }';
    expect(await outputOf(text, { path: 'a.kt' })).toEqual(['8.0 a 1080']);
    expect(await outputOf(text, { path: 'a.kt', inputs: { size: '3', label: 'b' } })).toEqual(['3.0 b 1080']);
  });

  test('gets sample data for a list of its own class', async () => {
    const trace = await runKotlin(
      'data class Bar(val value: Int)\nfun draw(canvas: Canvas, bars: List<Bar>) { println(bars) }',
    );
    expect(trace.output).toEqual(['[Bar(value=30), Bar(value=69), Bar(value=45), Bar(value=90), Bar(value=60)]']);
  });

  test('gets samples of a bean through its setters and fields, where they are unset', async () => {
    const text = `class Bar {
        private float mValue; public String label; public int iconRes; public int count = 7; public boolean isOn;
        public void setValue(float value) { mValue = value; }
        public String toString() { return mValue + " " + label + " " + iconRes + " " + count + " " + isOn; }
      }
      void draw(Canvas canvas, List<Bar> bars) { System.out.println(bars.subList(0, 2)); }`;
    expect(await outputOf(text)).toEqual(['[30.0 Alpha 0 7 false, 69.0 Beta 0 7 false]']);
    expect(await outputOf(text, { inputs: { 'bars[1].value': '2' } })).toEqual([expect.stringContaining('2.0 Beta')]);
  });

  test('gets a number in the range that its code requires', async () => {
    const text =
      'class Line(val length: Float) { init { require(length in 0f..1f) }\n fun draw(canvas: Canvas) = println(length) }';
    expect(await outputOf(text, { path: 'a.kt' })).toEqual(['0.6']);
  });

  test('gets a picture for a resource id', async () => {
    const trace = await run(
      'void f(Canvas c, Context context, int iconResId) { c.drawBitmap(BitmapFactory.decodeResource(context.getResources(), iconResId), 0, 0, null); }',
    );
    expect([trace.status, trace.draws]).toEqual(['complete', 1]);
  });

  test('of a part of a View is given that View', async () => {
    const text = `class Dial extends View { Dial(Context c) { super(c); } }
      class Needle { Dial dial; void setDial(Dial d) { dial = d; } void draw(Canvas c) { System.out.println(dial.getWidth()); } }`;
    expect(await outputOf(text, { target: 'Needle.draw' })).toEqual(['1080']);
  });

  test('gets lists inside lists, and an end to a class that holds itself', async () => {
    const text =
      'class Dot(val y: Int)\nclass Series(val dots: List<Dot>, val parts: List<Series>, val next: Series?)\nfun draw(canvas: Canvas, data: List<Series>) = println(data[0].dots.size)';
    expect(await outputOf(text, { path: 'a.kt' })).toEqual(['5']);
  });

  test('draws on after an exception in one call', async () => {
    const trace = await run('void draw(Canvas c) {\nc.drawPath(null, new Paint());\nc.drawColor(Color.RED); }');
    expect([trace.status, trace.draws, trace.diagnostics[0].location.line]).toEqual(['threw', 1, 2]);
  });

  test('main gets no arguments', async () => {
    expect(
      await outputOf('class A { public static void main(String[] args) { System.out.println(args.length); } }'),
    ).toEqual(['0']);
  });
});

describe('a test', () => {
  const junit4 = (members: string) =>
    run(`import static org.junit.Assert.*; import org.junit.*; class ATest extends Base { ${members} }
    class Base { @Before public void base() { System.out.println("base"); } }`);

  test('runs between its set-up and tear-down, those of its superclass outermost', async () => {
    const say = (annotation: string) =>
      `@${annotation} public ${annotation.endsWith('Class') ? 'static' : ''} void on${annotation}() { System.out.println("${annotation}"); }`;
    const trace = await junit4(['AfterClass', 'After', 'Test', 'Before', 'BeforeClass'].map(say).join('\n'));
    expect(trace.output).toEqual(['BeforeClass', 'base', 'Before', 'Test', 'After', 'AfterClass']);
  });

  test('is torn down after a failure', async () => {
    const trace = await junit4(
      '@Test public void a() { assertEquals(1, 2); } @After public void b() { System.out.println("down"); }',
    );
    expect([trace.status, trace.diagnostics[0].code, trace.output.at(-1)]).toEqual([
      'threw',
      'assertion-failed',
      'down',
    ]);
  });

  test.each([
    ['throw new NumberFormatException();', 'complete'],
    ['throw new IllegalStateException();', 'threw'],
    ['', 'threw'],
  ])('that expects IllegalArgumentException and does «%s» is %s', async (body, status) => {
    expect((await junit4(`@Test(expected = IllegalArgumentException.class) public void a() { ${body} }`)).status).toBe(
      status,
    );
  });

  test.each(['assertEquals(1, Missing.one());', 'Missing.checkAll();'])('is partial with «%s»', async (body) => {
    expect((await junit4(`@Test public void a() { ${body} }`)).status).toBe('partial');
  });

  test('whose assumption fails is skipped', async () => {
    const trace = await junit4('@Test public void a() { Assume.assumeTrue(false); fail(); }');
    expect([trace.status, trace.diagnostics[0].code]).toEqual(['complete', 'test-skipped']);
  });

  test('of JUnit 3 has setUp and tearDown', async () => {
    const text = `class ATest extends junit.framework.TestCase {
      int n; protected void setUp() { n = 3; } protected void tearDown() { System.out.println("down"); }
      public void testN() { assertEquals(3, n); } }`;
    expect(await outputOf(text)).toEqual(['down']);
  });
});

describe('a syntax error', () => {
  const text =
    'class A {\n void broken(Canvas c) { int x = ; }\n void sound(Canvas c) { c.drawColor(-1); }\n void caller(Canvas c) { part(); }\n void part() { int y = 1 }\n}';

  test.each([
    ['broken', 'invalid'],
    ['sound', 'complete'],
    ['caller', 'invalid'],
  ])('leaves %s %s', async (target, status) => {
    expect((await run(text, { target })).status).toBe(status);
  });

  test('gives a run even where it hides every target', async () => {
    const trace = await run('package a; class {');
    expect([trace.status, trace.diagnostics[0].code]).toEqual(['invalid', 'syntax-error']);
  });
});

describe('a selection', () => {
  function select(text: string, path?: string) {
    const [start, end] = [text.indexOf('«'), text.indexOf('»') - 1];
    return run(text.replace(/[«»]/g, ''), { path, selection: { start, end } });
  }

  test('runs only the statements that it touches', async () => {
    const trace = await select(
      'System.out.println(1);\nSystem.«out.println(2);\nSystem.out».println(3);\nSystem.out.println(4);',
    );
    expect([trace.target.name, trace.output]).toEqual(['selection', ['2', '3']]);
  });

  test('inside a method makes inputs of the variables around it, and can call its neighbours', async () => {
    const trace = await select(`package a; class V { int gap = 7; int twice(int n) { return 2 * n; }
      void draw(Canvas c, RectF area) { c.save(); «System.out.println(twice(gap)); c.drawRect(area, new Paint());» } }`);
    expect([trace.status, trace.output, trace.draws]).toEqual(['complete', ['14'], 1]);
    expect(trace.inputs.filter(({ origin }) => origin === 'undeclared').map(({ name }) => name)).toEqual([
      'gap',
      'area',
    ]);
  });

  test('of a whole method runs its body', async () => {
    expect((await select('class A {\n«fun f() {\n println(1)\n}»\n}', 'a.kt')).output).toEqual(['1']);
  });
});
