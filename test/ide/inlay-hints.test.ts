import { expect, test } from 'vitest';
import { inlayHintsIn } from '../../src/ide/inlay-hints';
import { type Setting, situation } from './situation';

/** Each `«hint»` in the code must appear just there, and no other. */
async function check(expected: string, setting?: Setting) {
  const { runs, question, text } = situation(expected.replace(/ «.*?»/g, ''), setting);
  const hints = await inlayHintsIn(runs, { ...question, span: { start: 0, end: text.length } });
  const shown = hints.reduceRight(
    (all, { offset, label }) => `${all.slice(0, offset)} «${label}»${all.slice(offset)}`,
    text,
  );
  expect(shown).toBe(expected.replace(/^\n/, ''));
}

test('a rect, before a comment', () =>
  check(`
    Rect r = new Rect(10, 20, 100, 70); «Rect(10, 20 - 100, 70) 90×50»
    r.offset(5, 5); «Rect(15, 25 - 105, 75) 90×50» // moved
    boolean hit = r.contains(15, 25); «→ true»`));

test('a matrix and the point that it maps', () =>
  check(`
    float[] point = {1000f, 100f};
    Matrix m = new Matrix();
    m.postTranslate(100, 300); «move (100, 300)»
    m.postScale(0.6f, 0.3f); «scale 0.6 × 0.3, move (60, 90)»
    m.postRotate(45); «scale 0.6×0.3, 45°, move (-21.2, 106.1)»
    m.mapPoints(point); «→ (381.8, 551.5)»`));

test('a region and a path', () =>
  check(`
    Region r = new Region(0, 0, 4, 4); «1 rect in (0, 0 - 4, 4)»
    r.op(0, 0, 4, 4, Region.Op.XOR); «empty Region»
    Path p = new Path();
    p.setFillType(Path.FillType.EVEN_ODD);
    p.addRect(0, 0, 8, 6, Path.Direction.CW); «3 segments in (0, 0 - 8, 6)»`));

test('a draw tells only numbers that the line does not show', () =>
  check(`
    Paint paint = new Paint();
    paint.setStrokeWidth(4);
    paint.setStrokeWidth(4 * 1.5f); «6»
    canvas.drawCircle(1, 2, 3, paint);
    canvas.drawCircle(canvas.getWidth() / 2f, 2, 3, paint); «cx 540»`));

test('an answer shows only where it is the result of the line', () =>
  check(`
    Rect r = new Rect(0, 0, 8, 8); «Rect(0, 0 - 8, 8) 8×8»
    System.out.println(r.width()); «→ 8»
    int half = r.width() / 2;
    int less = 1 - r.width();
    int most = Math.max(20, r.width());
    if (r.isEmpty()) half = 0;
    if (r.isEmpty()) { «→ false»
    }`));

test('a call of several lines has its hint at its end', () =>
  check(
    `
    val r = Rect(
      0, 0, 2, 3,
    ) «Rect(0, 0 - 2, 3) 2×3»`,
    { path: 'a.kt' },
  ));

const loop = (hint: string) => `
  Rect r = new Rect();
  for (int i = 0; i < 5; i++) {
    r.right += 10; «${hint}»
  }`;

test('a loop shows its last pass', () => check(loop('pass 5: Rect(0, 0 - 50, 0) 50×0')));

test('or the pass that the timeline is on', () => check(loop('pass 2: Rect(0, 0 - 20, 0) 20×0'), { timeline: 2 }));

test('every target of a file that is not previewed gets hints', () =>
  check(`
    class Tests {
      @Test public void a() {
        new Rect(0, 0, 1, 1); «Rect(0, 0 - 1, 1) 1×1»
      }
      @Test public void b() {
        new Rect(0, 0, 2, 2); «Rect(0, 0 - 2, 2) 2×2»
      }
    }`));

test('code that cannot run gets none', () => check(`Rect r = new Rect(1, 2, 3, 4);\nr.offset(1, ;`));
