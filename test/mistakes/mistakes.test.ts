import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import type { Fix } from '../../src/trace/trace';
import { diagnosticsOf, run } from '../support/run';

const PRELUDE =
  'Paint paint = new Paint(); Path path = new Path(); Matrix m = new Matrix(); RectF oval = new RectF(0, 0, 99, 99);\n';

async function findings(text: string, path?: string) {
  const trace = await run(text, { path });
  expect(trace.status, diagnosticsOf(trace).join('\n')).toBe('complete');
  return trace.diagnostics;
}

const warnings = async (text: string, path?: string) =>
  (await findings(text, path)).filter(({ severity }) => severity === 'warning');

function applied(text: string, { edits }: Fix) {
  const lastFirst = edits.toSorted((a, b) => b.location.start - a.location.start);
  return lastFirst.reduce(
    (result, edit) => result.slice(0, edit.location.start) + edit.text + result.slice(edit.location.end),
    text,
  );
}

describe.each(['mistakes.java', 'mistakes.kt', 'indirect.java', 'indirect.kt'])('%s', (path) => {
  const text = readFileSync(new URL(path, import.meta.url), 'utf8');

  test('gives exactly its marked warnings', async () => {
    const marked = text
      .split('\n')
      .flatMap((line, index) => [...line.matchAll(/\/\/ warns: (\S+)/g)].map((match) => `${index + 1} ${match[1]}`));
    expect((await warnings(text, path)).map(({ location, code }) => `${location.line} ${code}`)).toEqual(marked);
  });

  test('each quick fix removes its warning, and the code still runs', async () => {
    const fixable = (await warnings(text, path)).filter(({ fix }) => fix);
    expect(fixable.length).toBeGreaterThanOrEqual(path.startsWith('mistakes') ? 10 : 5);
    for (const { code, fix } of fixable) {
      const mended = applied(text, fix!);
      expect(
        (await warnings(mended, path)).map((each) => each.code),
        mended,
      ).not.toContain(code);
    }
  });
});

test('Compose drawing gets the same warnings', async () => {
  const text = `@Composable fun Gauge(done: Int = 30, total: Int = 80) = Canvas(Modifier.size(200.dp)) {
    drawCircle(Color(0x3366CC))
    drawCircle(Color(0x3366CC).copy(alpha = 0.5f))
    rotate(atan2(3f, 4f)) { drawRect(Color.Red) }
    drawArc(Color.Red, 0f, done / total * 360f, true)
    Path().arcTo(Rect(0f, 0f, 50f, 50f), 0f, 360f, true)
  }`;
  const found = (await warnings(text, 'a.kt')).map(({ location, code }) => `${location.line} ${code}`);
  expect(found).toEqual(['2 transparent-color', '4 radians-as-degrees', '5 integer-division', '6 full-sweep-arc']);
});

test('messages give the numbers of the run', async () => {
  const text = readFileSync(new URL('mistakes.java', import.meta.url), 'utf8');
  expect((await warnings(text)).map(({ message }) => message)).toMatchInlineSnapshot(`
    [
      "\`setRotate(30)\` starts the matrix over, which throws away \`postTranslate(50, 50)\` (line 7) before anything has used it. Use \`postRotate\` or \`preRotate\` to add to it.",
      "This matrix has no inverse, because it scales by 0 and 1. \`invert\` returns false and leaves \`back\` as it was. Check the result before using it.",
      "The rectangle 200, 200, 80, 40 is inverted: right (80) is less than left (200) and bottom (40) is less than top (200), so \`drawRect\` covers the area between those edges. It looks like x, y, width, height, but a rectangle takes left, top, right, bottom: 200, 200, 280, 240.",
      "\`done / total\` is 30 / 80, which is 0 in integer division, so \`drawArc\` gets 0 for \`sweepAngle\` in place of about 135. Make one side a float.",
      "\`arcTo\` takes its sweep modulo 360, so 360° can leave only a point. Use \`addOval\` for the whole oval, or sweep at most 359.99°.",
      "\`rotate\` takes degrees, but 0.64 comes from \`Math.atan2(3, 4)\` (line 28) and is in radians, so this is 0.64° where 36.87° was meant. Convert it with Math.toDegrees.",
      "\`0x3366CC\` has six digits, so its alpha is 0 and it is invisible. Write \`0xFF3366CC\`.",
      "Setting the colour to #FF0000FF sets the alpha to 255 too, which undoes the alpha of 128 (line 33) before anything has used it. Set the alpha after the colour.",
      "\`R.color.accent\` is a resource id, not a colour, so this uses the id itself, #7F010001. Look the colour up with \`getColor(R.color.accent)\` on a Context.",
      "This \`save\` is never restored, so the transform and the clip that follow it stay on for whatever is drawn next. Call \`restore()\` when they have served.",
    ]
  `);
});

test.each([
  ['discarded-transform', 'm.setScale(2, 2); m.setTranslate(5, 5);'],
  ['discarded-transform', 'm.preRotate(5); m.setRectToRect(oval, oval, Matrix.ScaleToFit.FILL);'],
  ['radians-as-degrees', 'm.postRotate((float) Math.toRadians(45));'],
  ['radians-as-degrees', 'canvas.drawArc(oval, 0, (float) (2 * Math.PI * 0.3), true, paint);'],
  ['inverted-rect', 'canvas.drawRect(300, 10, 100, 50, paint);'],
  ['inverted-rect', 'new Rect(50, 50, 10, 10).contains(20, 20);'],
  ['inverted-rect', 'new Region(50, 50, 10, 10);'],
  ['inverted-rect', 'oval.inset(60, 60); path.addOval(oval, Path.Direction.CW);'],
  ['integer-division', 'm.setScale(1080 / 700, 1);'],
  ['integer-division', 'int step = 1080 / 100; canvas.drawRect(0, 0, step * 60, 9, paint);'],
  ['integer-division', 'for (int i = 0; i < 7; i++) m.setRotate(360 / 7 * i);'],
  ['integer-division', 'for (int i = 0; i < 6; i++) path.lineTo(99 * (float) Math.cos(i / 6 * 2 * Math.PI), 0);'],
  ['integer-division', 'float sweep = 3 / 8 * 360; if (sweep > 0) canvas.drawArc(oval, 0, sweep, true, paint);'],
  ['integer-division', 'int done = 3; paint.setAlpha(done / 4 * 255);'],
  ['integer-division', 'long elapsed = 300, length = 1000; m.setTranslate(elapsed / length * 500f, 0);'],
  ['integer-division', 'int share = 30; share /= 80; m.setRotate(share * 360);'],
  ['full-sweep-arc', 'path.arcTo(oval, 0, 450);'],
  ['transparent-color', 'canvas.drawColor(0x000000);'],
  [
    'transparent-color',
    'new LinearGradient(0, 0, 9, 9, new int[] {0xFF0000, Color.BLUE}, null, Shader.TileMode.CLAMP);',
  ],
  ['resource-id-as-color', 'canvas.drawColor(android.R.color.white);'],
  ['unbalanced-save', 'for (int i = 0; i < 3; i++) { canvas.save(); if (i == 1) continue; canvas.restore(); }'],
  ['unbalanced-save', 'canvas.saveLayer(oval, null);'],
])('%s: %s', async (code, text) => {
  expect((await warnings(PRELUDE + text)).map((each) => each.code)).toEqual([code]);
});

test.each([
  'm.postScale(2, 2); m.reset(); m.setRotate(5);',
  'm.postScale(2, 2); System.out.println(m); m.setRotate(5);',
  'm.postScale(2, 2); m.setConcat(m, m);',
  'for (int i = 0; i < 3; i++) m.setRotate(i);',
  'm.setScale(0, 1); boolean ok = m.invert(m); System.out.println(ok);',
  'm.setRotate((float) (Math.atan2(1, 2) * 180 / Math.PI));',
  'm.setRotate(90 * (float) Math.sin(Math.PI / 3));',
  'Rect r = new Rect(50, 50, 10, 10); r.sort(); canvas.drawRect(r, paint);',
  'Rect r = new Rect(50, 50, 10, 10); r.isEmpty();',
  'for (int i = 0; i < 9; i++) canvas.translate(i % 3 * 100, i / 3 * 100);',
  'for (int i = 0; i < 9; i++) canvas.translate(0, i / 3 * 100);',
  'int index = 7; int row = index / 3; canvas.translate(0, row * 100);',
  'int x = 47; canvas.translate(x / 10 * 10, 0);',
  'int stroke = 5; oval.inset(stroke / 2, stroke / 2);',
  'canvas.translate(1080 / 7 * 2, 100 / 3);',
  'System.out.println(3 / 8 * 360);',
  'path.addArc(oval, 90, 360); path.arcTo(oval, 0, 359.9f);',
  'paint.setColor(0x00FF0000); canvas.drawColor(Color.TRANSPARENT);',
  'paint.setColor(0x3366CC); paint.setAlpha(128); canvas.drawPaint(paint);',
  'paint.setColor(Color.WHITE & 0xFFFFFF); paint.setColor(0x3366CC | 0xFF000000);',
  'paint.setColor(Color.RED); paint.setAlpha(9); canvas.drawPaint(paint); paint.setColor(Color.BLUE);',
  'paint.setAlpha(9); canvas.drawPaint(paint); paint.setAlpha(255); paint.setColor(0x80FF0000);',
  'paint.setAlpha(63); paint.setColor(Color.RED); paint.setAlpha(63); canvas.drawPaint(paint);',
  'int n = 30; for (int i = 0; i < n / 4; i++) paint.setAlpha((int) (255 * (i / (float) (n / 4))));',
  'void resize(int size) { oval.set(9, 9, size - 9, size - 9); path.addArc(oval, 0, 90); } resize(0);',
  'int count = canvas.save(); canvas.save(); canvas.restoreToCount(count);',
])('no warning: %s', async (text) => {
  expect(await warnings(PRELUDE + text)).toEqual([]);
});

test.each([
  ['invisible-draw', 'canvas.drawCircle(-50, 9, 10, paint);', 'outside the canvas of 1080×1920'],
  ['invisible-draw', 'canvas.clipRect(0, 0, 9, 9); canvas.drawCircle(50, 50, 10, paint);', 'clipped away'],
  ['invisible-draw', 'canvas.drawRect(5, 5, 5, 50, paint);', 'no area'],
  ['invisible-draw', 'canvas.drawCircle(5, 5, 0, paint);', 'no area'],
  ['invisible-draw', 'canvas.drawCircle(0f / 0f, 5, 9, paint);', 'not finite'],
  ['intersect-as-test', 'if (oval.intersect(50, 50, 200, 200)) {}', 'to RectF(50.0, 50.0, 99.0, 99.0)'],
])('information %s: %s', async (code, text, words) => {
  expect(await findings(PRELUDE + text)).toMatchObject([
    { code, severity: 'info', message: expect.stringContaining(words) },
  ]);
});

test.each([
  'for (int x = -50; x < 50; x += 20) canvas.drawCircle(x, 9, 5, paint);',
  'canvas.drawLine(5, 5, 5, 50, paint);',
  'oval.intersect(50, 50, 200, 200);',
])('no information: %s', async (text) => {
  expect(await findings(PRELUDE + text)).toEqual([]);
});

test.each([
  ['restore-underflow', 'canvas.restore();', /Underflow in restore.*save\(\)/],
  ['forbidden-clip-op', 'canvas.clipRect(new Rect(), Region.Op.XOR);', /only INTERSECT and DIFFERENCE.*Path\.op/],
])('error %s', async (code, text, words) => {
  expect(await run(text)).toMatchObject({
    status: 'threw',
    diagnostics: [{ code, severity: 'error', message: expect.stringMatching(words) }],
  });
});

describe('silencing', () => {
  test.each([
    ['canvas.save(); // drawlens-ignore unbalanced-save', 0],
    ['// drawlens-ignore inverted-rect, unbalanced-save\ncanvas.save();', 0],
    ['canvas.save(); // drawlens-ignore', 0],
    ['// drawlens-ignore-file unbalanced-save\n\ncanvas.save();\ncanvas.save();', 0],
    ['canvas.save(); // drawlens-ignore inverted-rect', 1],
    ['canvas.save(); // drawlens-ignore\ncanvas.save();', 1],
  ])('%j leaves %i', async (text, count) => {
    expect(await warnings(text)).toHaveLength(count);
  });

  test('by setting', async () => {
    expect((await run('canvas.save();', { silenced: ['unbalanced-save'] })).diagnostics).toEqual([]);
  });

  test('leaves errors alone', async () => {
    expect((await run('canvas.restore(); // drawlens-ignore')).diagnostics).toHaveLength(1);
  });
});
