import { describe, expect, test } from 'vitest';
import { addPreviewComment } from '../../src/preview/edits';
import { targetsOf } from '../../src/preview/previewer';
import { diagnosticsOf, fileOf, outputOf, run, runVariants } from '../support/run';

describe('an undeclared name', () => {
  async function guessed(text: string, path?: string) {
    const trace = await run(text, { path });
    expect(trace.status, diagnosticsOf(trace).join('\n')).toBe('complete');
    const notes = trace.diagnostics.filter(({ code }) => code === 'undeclared-name');
    return notes.map(({ message }) =>
      /^`(\w+)`.* (?:type|new|stand-in) (\w+(?:\.\w+|\[\])?)/.exec(message)!.slice(1).join(': '),
    );
  }

  test.each([
    ['a.set(1, 2, 3, 4); new Region().set(a);', ['a: Rect']],
    ['a.set(1.5f, 2, 3, 4);', ['a: RectF']],
    ['canvas.drawOval(a, b);', ['a: RectF', 'b: Paint']],
    ['canvas.drawCircle(x, y / 2, 3 * r, p);', ['x: float', 'y: float', 'r: float', 'p: Paint']],
    ['new Rect(0, 0, w / 2, h);', ['w: int', 'h: int']],
    ['a.moveTo(1, 1); b.postRotate(3);', ['a: Path', 'b: Matrix']],
    ['mMatrix.reset(); mPath.reset();', ['mMatrix: Matrix', 'mPath: Path']],
    ['canvas.drawText(s, 0, 0, new Paint());', ['s: String']],
    ['canvas.drawBitmap(b, 0, 0, null);', ['b: Bitmap']],
    ['new Paint().setStyle(s);', ['s: Paint.Style']],
    ['if (shown) new Rect();', ['shown: boolean']],
    ['for (int i = 0; i < n; i++) canvas.translate(values[i], 0);', ['n: int', 'values: float[]']],
    ['new Matrix().mapPoints(p);', ['p: float[]']],
    ['void dot(double size) {} dot(d);', ['d: double']],
    ['System.out.println(box.left);', ['box: Rect']],
    ['new Paint().setStrokeWidth(STROKE);', ['STROKE: float']],
    ['p = new Paint(); p.setColor(-1);', []],
    ['for (int i = 0; i < dots.size(); i++) canvas.translate(dots.get(i).x, 0);', ['dots: List']],
  ])('in Java «%s»', async (text, expected) => {
    expect(await guessed(text)).toEqual(expected);
  });

  test.each([
    ['p.strokeWidth = w', ['p: Paint', 'w: float']],
    ['Paint().apply { color = tint }', ['tint: int']],
    ['Path().apply { lineTo(a, b.toFloat()) }', ['a: float', 'b: int']],
    ['for (i in 0 until n) Rect()', ['n: int']],
    ['for (dot in dots) canvas.translate(dot.x, dot.y)', ['dots: List']],
    ['bars.forEach { canvas.translate(it, 0f) }', ['bars: List']],
    ['when (cap) { Paint.Cap.BUTT -> println() }', ['cap: Paint.Cap']],
  ])('in Kotlin «%s»', async (text, expected) => {
    expect((await guessed(text, 'a.kt')).sort()).toEqual(expected);
  });

  test('gets a control that fits', async () => {
    const { inputs } = await run(
      'new Region().op(new Rect(), mode); new Paint().setColor(c); canvas.rotate(a); if (on) {}',
    );
    const controls = inputs.filter(({ origin }) => origin === 'undeclared').map(({ control }) => control.kind);
    expect(controls).toEqual(['choice', 'color', 'slider', 'switch']);
  });

  test('stays unknown when nothing tells its type', async () => {
    expect((await run('if (sensor.isWarm()) new Rect();')).status).toBe('partial');
  });

  test('stays unknown in a file that has a package', async () => {
    expect((await run('package a; class A { void f(Canvas c) { c.rotate(angle); } }')).status).toBe('partial');
  });
});

describe('a chosen value', () => {
  const echo = (type: string, name = 'v') =>
    `void f(Canvas c, ${type} ${name}) { System.out.println(${type.endsWith(']') ? `Arrays.toString(${name})` : name}); }`;

  test.each([
    ['int', '12dp', '36'],
    ['long', '-7', '-7'],
    ['float', '0.4', '0.4'],
    ['boolean', 'false', 'false'],
    ['char', 'x', 'x'],
    ['String', 'a b=c', 'a b=c'],
    ['Region.Op', 'xor', 'XOR'],
    ['Region.Op', 'Region.Op.UNION', 'UNION'],
    ['Rect', '1,2,3,4', 'Rect(1, 2 - 3, 4)'],
    ['PointF', '1.5, 2', 'PointF(1.5, 2.0)'],
    ['float[]', '1,2.5', '[1.0, 2.5]'],
    ['List<Integer>', '3,4', '[3, 4]'],
  ])('%s from «%s»', async (type, v, printed) => {
    expect(await outputOf(echo(type), { inputs: { v } })).toEqual([printed]);
  });

  test('of a colour may leave out the alpha', async () => {
    expect(await outputOf(echo('int', 'color'), { inputs: { color: '#0000FF' } })).toEqual([String(0xff0000ff | 0)]);
  });

  test.each([
    ['int', '1.5', 'a whole number'],
    ['Paint.Cap', 'POINTY', 'one of BUTT, ROUND, SQUARE'],
    ['Rect', '1,2', '4 numbers'],
  ])('%s refuses «%s» and says what it takes', async (type, v, expected) => {
    const trace = await run(echo(type), { inputs: { v } });
    expect(trace.output).toHaveLength(1);
    expect(diagnosticsOf(trace)).toEqual([expect.stringMatching(new RegExp(`It takes ${expected}.*\\[bad-input\\]`))]);
  });

  test.each(['constructor', '__proto__', 'toString', 'hasOwnProperty'])('may be named %s', async (name) => {
    expect(await outputOf(echo('int', name))).toEqual(['10']);
    expect(await outputOf(echo('int', name), { inputs: Object.fromEntries([[name, '4']]) })).toEqual(['4']);
  });
});

describe('@preview', () => {
  const method =
    'void f(Canvas c, float progress, String label) { System.out.println(c.getWidth() + " " + progress + " " + label); }';
  const outputs = async (text: string, options = {}) =>
    (await runVariants(text, options)).map((trace) => [trace.variant, ...trace.output]);

  test('gives a variant for each comment', async () => {
    expect(
      await outputs(
        `// @preview size=200x120dp progress=0.4\n// @preview name=Full progress=1 label="all done"\n${method}`,
      ),
    ).toEqual([
      ['size=200x120dp progress=0.4', '600 0.4 Sample'],
      ['Full', '1080 1.0 all done'],
    ]);
  });

  test('may be a tag of a documentation comment', async () => {
    expect(await outputs(`/**\n * Draws.\n * @preview progress=0.1\n */\n${method}`)).toEqual([
      ['progress=0.1', '1080 0.1 Sample'],
    ]);
  });

  test('may follow an annotation', async () => {
    expect(await outputOf(`@UiThread\n// @preview progress=0.1\n${method}`)).toEqual(['1080 0.1 Sample']);
  });

  test('gives at most 32 variants in all', async () => {
    expect(await outputs(`${'// @preview cap=*\n'.repeat(12)}new Paint().setStrokeCap(cap);`)).toHaveLength(32);
  });

  test('gives way to what the user chose', async () => {
    expect(await outputOf(`// @preview progress=0.4 label=a\n${method}`, { inputs: { progress: '0.9' } })).toEqual([
      '1080 0.9 a',
    ]);
  });

  test('says when it names no input', async () => {
    expect(diagnosticsOf(await run(`// @preview progres=1\n${method}`))).toEqual([
      expect.stringMatching(/^1: warning: .*`progres`.*progress/),
    ]);
  });

  test.each(['say "hi" \\ now', 'a*/b', 'a\tb\u0001'])('is written so that %j reads back', async (label) => {
    const text = `class A {\n  ${method}\n}`;
    const file = fileOf(text);
    const { location, text: comment } = addPreviewComment(file.source, targetsOf(file)[0], {
      label,
      progress: '1',
    });
    expect(await outputOf(text.slice(0, location.start) + comment + text.slice(location.end))).toEqual([
      `1080 1.0 ${label}`,
    ]);
  });

  test.each([
    ['the request', '', { allValuesOf: 'cap' }],
    ['a comment', '// @preview cap=*\n', {}],
  ])('all values of an enum, asked for by %s', async (_, comment, options) => {
    const variants = await outputs(`${comment}new Paint().setStrokeCap(cap); System.out.println(cap);`, options);
    expect(variants).toEqual(['BUTT', 'ROUND', 'SQUARE'].map((name) => [name, name]));
  });
});
