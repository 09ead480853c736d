import { describe, expect, test } from 'vitest';
import { hoverAt } from '../../src/ide/hover/hover';
import { hoverHtml } from '../../src/ide/hover/html';
import { type Setting, situation } from './situation';

async function hover(code: string, setting?: Setting) {
  const { runs, question, offset } = situation(code, setting);
  return hoverAt(runs, { ...question, offset });
}

/** The hover as lines of text, with `*` on the cells that a call changed. */
async function check(code: string, setting?: Setting) {
  const found = await hover(code, setting);
  if (!found) return undefined;
  const { title, sections, passes } = found;
  const lines = [passes ? `${title} (pass ${passes.shown} of ${passes.count})` : title];
  for (const { heading, picture, grids = [], facts, notes = [] } of sections) {
    lines.push(`-- ${heading ?? ''} ${picture ? '[picture]' : ''}`.replace(/ +/g, ' ').trim());
    for (const { caption, rows } of grids) {
      const cells = rows.map((row) => row.map(({ text, isChanged }) => (isChanged ? `*${text}` : text)).join(' '));
      lines.push(`${caption ?? 'values'}: ${cells.join(' | ')}`);
    }
    lines.push(...[...facts, ...notes].map(([label, text]) => `${label}: ${text}`));
  }
  return `\n${[...lines, ...(passes?.samples ?? []).map(({ pass, text }) => `pass ${pass}: ${text}`)].join('\n')}\n`;
}

const KOTLIN = { path: 'a.kt' };

describe('matrices', () => {
  test('a call shows before and after, and nothing of later calls', async () => {
    expect(await check(`Matrix m = new Matrix(); m.post‸Scale(2, 3); m.postTranslate(5, 5);`)).toMatchInlineSnapshot(`
      "
      m.postScale(2.0, 3.0)
      -- [picture]
      before: 1.0 0.0 0.0 | 0.0 1.0 0.0 | 0.0 0.0 1.0
      after: *2.0 0.0 0.0 | 0.0 *3.0 0.0 | 0.0 0.0 1.0
      Amounts to: scale 2 × 3; invertible
      Order on a point: scale(2, 3)
      "
    `);
  });

  test('a variable shows the order in which pre and post calls act', async () => {
    const code = `
      val fi‸rst = Matrix().apply {
        preScale(0.5f, 1f); preTranslate(10f, 0f); postScale(0.7f, 1f); postTranslate(15f, 0f)
      }`;
    expect(await check(code, KOTLIN)).toMatchInlineSnapshot(`
      "
      first
      -- [picture]
      values: 0.35 0.0 18.5 | 0.0 1.0 0.0 | 0.0 0.0 1.0
      Amounts to: scale 0.35 × 1, then translation (18.5, 0); invertible
      Order on a point: translate(10, 0) → scale(0.5, 1) → scale(0.7, 1) → translate(15, 0)
      "
    `);
  });

  test('a use of a variable shows it as it stands there', async () => {
    const code = `Matrix m = new Matrix(); m.setRotate(45); System.out.println(‸m); m.reset();`;
    expect(await check(code)).toMatchInlineSnapshot(`
      "
      m
      -- [picture]
      values: 0.70710677 -0.70710677 0.0 | 0.70710677 0.70710677 0.0 | 0.0 0.0 1.0
      Amounts to: rotation 45°; invertible
      Order on a point: rotate(45)
      "
    `);
  });

  test('a call on an implicit receiver', async () => {
    expect(await check(`Matrix().apply { set‸Scale(0f, 1f) }`, KOTLIN)).toMatchInlineSnapshot(`
      "
      Matrix.setScale(0.0, 1.0)
      -- [picture]
      before: 1.0 0.0 0.0 | 0.0 1.0 0.0 | 0.0 0.0 1.0
      after: *0.0 0.0 0.0 | 0.0 1.0 0.0 | 0.0 0.0 1.0
      Amounts to: scale 0 × 1; not invertible
      Order on a point: scale(0, 1)
      "
    `);
  });

  test('mapPoints shows where the points went, and by which matrix', async () => {
    const code = `float[] p = {1, 2}; Matrix m = new Matrix(); m.setTranslate(10, 20); m.map‸Points(p);`;
    expect(await check(code)).toMatchInlineSnapshot(`
      "
      m.mapPoints(p)
      -- p [picture]
      Point: (1.0, 2.0) → (11.0, 22.0)
      -- m
      values: 1.0 0.0 10.0 | 0.0 1.0 20.0 | 0.0 0.0 1.0
      Amounts to: translation (10, 20); invertible
      Order on a point: translate(10, 20)
      "
    `);
  });

  test("Compose's matrix shows its sixteen values", async () => {
    const code = `import androidx.compose.ui.graphics.Matrix\nval m = Matrix()\nm.trans‸late(10f, 20f)`;
    const shown = await check(code, KOTLIN);
    expect(shown).toContain('after: 1.0 0.0 0.0 0.0 | 0.0 1.0 0.0 0.0 | 0.0 0.0 1.0 0.0 | *10.0 *20.0 0.0 1.0');
    expect(shown).toContain('In the plane: translation (10, 20); invertible');
  });

  test('an argument that the call fills in', async () => {
    const code = `Matrix m = new Matrix(), back = new Matrix(); m.setScale(2, 4); m.invert(ba‸ck);`;
    expect(await check(code)).toMatchInlineSnapshot(`
      "
      m.invert(back) → true
      -- back [picture]
      before: 1.0 0.0 0.0 | 0.0 1.0 0.0 | 0.0 0.0 1.0
      after: *0.5 0.0 -0.0 | 0.0 *0.25 -0.0 | 0.0 0.0 1.0
      Amounts to: scale 0.5 × 0.25; invertible
      Order on a point: an inverse [scale 0.5 × 0.25]
      "
    `);
  });
});

describe('other values', () => {
  test('a Rect', async () => {
    expect(await check(`Rect r = new Rect(10, 20, 100, 70); r.off‸set(5, 5);`)).toMatchInlineSnapshot(`
      "
      r.offset(5, 5)
      -- [picture]
      Before: Rect(10, 20 - 100, 70)
      After: Rect(15, 25 - 105, 75)
      Size: 90×50
      Centre: (60, 50)
      "
    `);
  });

  test('an assignment to an edge', async () => {
    expect(await check(`RectF r = new RectF(0, 0, 10, 10); r.le‸ft = 25;`)).toMatchInlineSnapshot(`
      "
      r.left = 25.0
      -- [picture]
      Before: RectF(0.0, 0.0, 10.0, 10.0)
      After: RectF(25.0, 0.0, 10.0, 10.0)
      Size: -15×10, inverted
      Centre: (17.5, 5)
      "
    `);
  });

  test('a query', async () => {
    expect(await check(`Rect r = new Rect(0, 0, 4, 4); boolean b = r.con‸tains(4, 4);`)).toMatchInlineSnapshot(`
      "
      r.contains(4, 4) → false
      -- [picture]
      Value: Rect(0, 0 - 4, 4)
      Size: 4×4
      Centre: (2, 2)
      "
    `);
  });

  test('a Region', async () => {
    const code = `Region r = new Region(0, 0, 4, 4); ‸r.op(2, 2, 6, 6, Region.Op.UNION);`;
    expect(await check(code)).toMatchInlineSnapshot(`
      "
      r.op(2, 2, 6, 6, UNION) → true
      -- [picture]
      Made of: 3 rectangles
      Bounds: (0, 0 - 6, 6) 6×6
      Area: 28 pixels
      Before: SkRegion((0,0,4,4))
      After: SkRegion((0,0,4,2)(0,2,6,4)(2,4,6,6))
      "
    `);
  });

  test('a Path', async () => {
    const code = `val ‸p = Path().apply { moveTo(1f, 1f); lineTo(9f, 1f); quadTo(9f, 9f, 1f, 9f); close() }`;
    expect(await check(code, KOTLIN)).toMatchInlineSnapshot(`
      "
      p
      -- [picture]
      Made of: 1 contour, 1 line, 1 curve
      Bounds: (1, 1 - 9, 9) 8×8
      Fill type: WINDING
      "
    `);
  });

  test('a Paint', async () => {
    expect(await check(`Paint p = new Paint(); p.setStroke‸Width(8);`)).toMatchInlineSnapshot(`
      "
      p.setStrokeWidth(8.0)
      -- [picture]
      Colour: #FF000000
      Style: FILL
      Stroke: width 8, BUTT cap, MITER join (was hairline, BUTT cap, MITER join)
      Text: size 12, LEFT, sans-serif 400
      Effects: none
      "
    `);
  });

  test('a Canvas', async () => {
    const code = `canvas.save(); canvas.clipRect(0, 0, 50, 60); canvas.drawColor(Color.RED); canvas.ro‸tate(30);`;
    expect(await check(code)).toMatchInlineSnapshot(`
      "
      canvas.rotate(30.0)
      -- [picture]
      Size: 1080×1920
      Matrix: rotation 30° (was identity)
      Clip: within (0, 0 - 50, 60) on the device
      Save count: 2
      "
    `);
  });

  test('a point array where it is declared', async () => {
    expect(await check(`float[] ‸p = {1, 2, 3, 4}; new Matrix().mapPoints(p);`)).toMatchInlineSnapshot(`
      "
      p
      -- [picture]
      Point 0: (1.0, 2.0)
      Point 1: (3.0, 4.0)
      "
    `);
  });

  test('a colour literal and an int that is named as a colour', async () => {
    const literal = await check(`new Paint().setColor(0x8033‸66CC);`);
    expect(literal).toMatchInlineSnapshot(`
      "
      0x803366CC
      -- [picture]
      Colour: #803366CC
      Alpha: 128, 50% opaque
      RGB: 51, 102, 204
      As an int: -2144114996
      "
    `);
    expect(await check(`int fill‸Color = Color.argb(128, 51, 102, 204); new Paint();`)).toBe(
      literal!.replace('0x803366CC', 'fillColor'),
    );
  });

  test.each([
    ['float ‸f = 1f / 3; new Rect();', 'f = 0.33333334'],
    ['int a = 30, b = 80; new Rect(0, 0, a ‸/ b, 1);', 'a / b = 0'],
    ['Rect r = new Rect(1, 2, 3, 4); int x = r.ri‸ght;', 'r.right = 3'],
    ['int n = 1; ‸n += 2; new Rect();', 'n = 3'],
    ['int n = 1; ‸n = 5; new Rect();', 'n = 5'],
    ['int n = 1; ‸n++; new Rect();', 'n = 2'],
    ['int[] a = {1, 2}; ‸a[1] = 5; new Rect();', 'a = [1, 2]'],
    ['for (int ‸n : new int[] {4}) new Rect();', 'n = 4'],
    ['double d = Math.sq‸rt(2); new Rect();', 'Math.sqrt(2) = 1.4142135623730951'],
    ['void f(int si‸ze) { new Rect(0, 0, size, size); }\nf(7);', 'size = 7'],
  ])('a number: %s', async (code, title) => expect(await check(code)).toBe(`\n${title}\n`));

  test('an unknown value says where it began', async () => {
    expect(await check(`int ‸w = Missing.width(); new Rect(0, 0, w, w);`)).toContain('Missing');
  });
});

describe('loops', () => {
  const loop = (body: string) => `Rect r = new Rect();\nfor (int i = 0; i < 10; i++) {\n${body}\n}`;

  test('without a timeline: the last pass, and the first and last few', async () => {
    expect(await check(loop('int ‸x = i * i; r.offset(x, 0);'))).toMatchInlineSnapshot(`
      "
      x = 81 (pass 10 of 10)
      pass 1: 0
      pass 2: 1
      pass 3: 4
      pass 8: 49
      pass 9: 64
      pass 10: 81
      "
    `);
  });

  test.each([
    ['above', 'int ‸x = i; r.offset(1, 0); r.offset(0, 1);'],
    ['in', 'r.offset(‸i, 0); r.offset(0, 1);'],
    ['below', 'r.offset(1, 0); r.offset(0, 1); int ‸x = i;'],
    ['that is', 'r.off‸set(1, 0); r.offset(0, 1);'],
    ['that follows', 'r.offset(1, 0); r.off‸set(0, 1);'],
  ])('code %s a call shows the pass that the timeline is on', async (_, body) => {
    // Step 0 makes the Rect, so steps 9 and 10 are the fifth pass.
    for (const timeline of [9, 10]) expect((await hover(loop(body), { timeline }))?.passes?.shown).toBe(5);
  });
});

describe('silence', () => {
  test.each([
    ['a keyword', 'Rect r = new Rect(); i‸f (true) r.offset(1, 1);'],
    ['a comment', 'Rect r = new Rect(1 + /* ‸r */ 1, 0, 0, 0);'],
    ['code that did not run', 'Rect r = new Rect(); if (r.left > 0) r.off‸set(1, 1);'],
    ['a call with nothing to tell', 'new Rect(); System.out.print‸ln(1);'],
    ['a plain object', 'class A {} A ‸a = new A(); new Rect();'],
  ])('%s', async (_, code) => expect(await hover(code)).toBeUndefined());
});

test('a helper is shown as the target that calls it ran it', async () => {
  const code = `
    class Shapes {
      private static int half(int n) { return ‸n / 2; }
      public static void main(String[] args) { new Rect(0, 0, half(18), 1); }
    }`;
  expect((await hover(code))?.title).toBe('n = 18');
});

test('markup and links in strings and names stay text', async () => {
  const text = '<img src=x>\\n\\n[a](command:b) `c` $(zap)';
  const html = hoverHtml((await hover(`canvas.draw‸Text("${text}", 0, 0, new Paint());`))!);
  expect(html).toMatch(/^<div>[^\n]*$/);
  expect(html).toContain('&lt;img src=x&gt;');
  expect(html.match(/<img /g)).toHaveLength(1);
});

test('a hover with a busy picture stays within what VS Code shows', async () => {
  const code = `
    Bitmap noise = Bitmap.createBitmap(300, 200, Bitmap.Config.ARGB_8888);
    Random random = new Random(1);
    for (int i = 0; i < 60000; i++) noise.setPixel(i % 300, i / 300, random.nextInt());
    canvas.drawBitmap(no‸ise, 0, 0, null);`;
  const html = hoverHtml((await hover(code))!);
  expect(html).toContain('300×200 pixels');
  expect(html.length).toBeLessThan(100_000);
});

test('a drawing that would keep Skia busy is left out of the picture, and the facts stay', async () => {
  const starOf = (points: number) =>
    hover(`Path star = new Path();
      for (int i = 0; i < ${points}; i++) star.lineTo(i * 7919 % 1000, i % 2 * 1900);
      canvas.drawPath(star, new Paint());
      can‸vas.translate(5, 5);`);
  const [light, heavy] = [(await starOf(9))!.sections[0], (await starOf(30_000))!.sections[0]];
  expect(light.picture).toContain('<image');
  expect(heavy.picture).toContain('too much to paint');
  expect(heavy.facts).toEqual(light.facts);
});
