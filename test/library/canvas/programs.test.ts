import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { rasterize } from '../../../src/render/rasterize';
import { letters } from '../../render/pictures';
import { compareOutput } from '../../support/expectations';
import { diagnosticsOf, outputOf, run } from '../../support/run';
import { loadSkia } from '../../support/skia';

const folder = new URL('.', import.meta.url);

test.each(readdirSync(folder).filter((name) => /\.(java|kt)$/.test(name)))('%s', async (path) => {
  const source = readFileSync(new URL(path, folder), 'utf8');
  expect(compareOutput(source, await outputOf(source, { path }))).toEqual([]);
});

const BITMAP = 'Bitmap.createBitmap(2, 2, Bitmap.Config.ARGB_8888)';

test.each([
  ['canvas.restore()', 'IllegalStateException: Underflow in restore - more restores than saves'],
  ['canvas.restoreToCount(0)', 'IllegalArgumentException: Underflow in restoreToCount'],
  ['canvas.clipRect(0, 0, 1, 1, Region.Op.UNION)', 'IllegalArgumentException: Invalid Region.Op'],
  ['canvas.saveLayer(null, null, 1)', 'IllegalArgumentException: Invalid Layer Save Flag'],
  ['canvas.drawLines(new float[4], 2, 4, new Paint())', 'ArrayIndexOutOfBoundsException'],
  ['canvas.drawText("abc", 2, 4, 0, 0, new Paint())', 'IndexOutOfBoundsException'],
  [
    `Bitmap b = ${BITMAP}; b.recycle(); canvas.drawBitmap(b, 0, 0, null)`,
    'RuntimeException: Canvas: trying to use a recycled bitmap',
  ],
  [`new Canvas(${BITMAP}.copy(Bitmap.Config.ARGB_8888, false))`, 'IllegalStateException: Immutable bitmap passed'],
  ['Bitmap.createBitmap(0, 2, Bitmap.Config.ARGB_8888)', 'IllegalArgumentException: width and height must be > 0'],
  [`${BITMAP}.getPixel(2, 0)`, 'IllegalArgumentException: x must be < bitmap.width()'],
  [`Bitmap.createBitmap(${BITMAP}, 0, 1, 2, 2)`, 'IllegalArgumentException: y + height must be <= bitmap.height()'],
  ['new Paint().measureText(null)', 'IllegalArgumentException: text cannot be null'],
  ['new DashPathEffect(new float[1], 0)', 'ArrayIndexOutOfBoundsException'],
  ['new SweepGradient(0, 0, new int[1], null)', 'IllegalArgumentException: needs >= 2 number of colors'],
  ['new RadialGradient(0, 0, 0, 0, 0, Shader.TileMode.CLAMP)', 'IllegalArgumentException: ending radius must be > 0'],
  ['new Paint().setColor(0xFF3366FFL)', 'IllegalArgumentException: Invalid ID: 63'],
  ['Color.parseColor("#F00")', 'IllegalArgumentException: Unknown color'],
  ['Color.parseColor("constructor")', 'IllegalArgumentException: Unknown color'],
  ['Color.parseColor("#GG0000")', 'NumberFormatException'],
])('%s throws', async (code, exception) => {
  const [printed] = await outputOf(`try { ${code}; } catch (RuntimeException e) { System.out.println(e); }`);
  expect(printed).toContain(`java.lang.${exception}`);
});

describe('clips on older devices', () => {
  async function check(api: number, code: string, expected: string) {
    await loadSkia();
    const source = `canvas.clipRect(0, 0, 2, 1);\n${code};\ncanvas.drawColor(Color.RED);`;
    const trace = await run(source, { inputs: { api: String(api), size: '4x1' } });
    expect(letters(rasterize(trace.drawing))).toBe(expected);
  }

  test('XOR works at 25', () => check(25, 'canvas.clipRect(1, 0, 3, 1, Region.Op.XOR)', 'R.R.'));
  test('UNION too', () => check(25, 'canvas.clipRect(3, 0, 4, 1, Region.Op.UNION)', 'RR.R'));
  test('at 27 it is ignored', () => check(27, 'canvas.clipRect(3, 0, 4, 1, Region.Op.UNION)', 'RR..'));
  test('but REPLACE still works', () => check(27, 'canvas.clipRect(3, 0, 4, 1, Region.Op.REPLACE)', '...R'));
  test('clipRegion ignores the matrix', () =>
    check(25, 'canvas.translate(9, 0); canvas.clipRegion(new Region(1, 0, 4, 1))', '.R..'));
  test('and today does nothing', () => check(35, 'canvas.clipRegion(new Region(1, 0, 4, 1))', 'RR..'));
});

test('a Camera applies its matrix to a canvas', async () => {
  const source = `Camera camera = new Camera();
    camera.rotateX(30);
    camera.applyToCanvas(canvas);
    Matrix matrix = new Matrix();
    camera.getMatrix(matrix);
    System.out.println(matrix.equals(canvas.getMatrix()) + " " + matrix.isAffine());`;
  expect(await outputOf(source)).toEqual(['true false']);
});

test('a Paint is anti-aliased by default only from API 31', async () => {
  const at = (api: string) => outputOf('System.out.println(new Paint().isAntiAlias());', { inputs: { api } });
  expect([await at('30'), await at('31')]).toEqual([['false'], ['true']]);
});

test('letter spacing stays at the ends of a line until API 35', async () => {
  const source = 'Paint p = new Paint();\np.setLetterSpacing(1);\nSystem.out.println(p.measureText("HH"));';
  const at = (api: string) => outputOf(source, { inputs: { api } });
  expect([await at('34'), await at('35')]).toEqual([['42.0'], ['30.0']]);
});

test.each([
  [
    'p.setPathEffect(new DashPathEffect(new float[] {1e-4f, 1e-4f}, 0));\ncanvas.drawLine(0, 0, 900, 9, p);',
    /^3: warning: .* \[path-effect-limit\]$/,
  ],
  [
    'p.setTypeface(Typeface.create("cursive", 0));\np.measureText("a");',
    /^3: info: The font "cursive" .* \[font-substituted\]$/,
  ],
  ['canvas.drawText("\\uFFFF", 9, 20, p);', /^2: info: .*U\+FFFF.* \[glyph-missing\]$/],
  [
    'p.setColor(Color.pack(1, 0, 0, 1, ColorSpace.get(ColorSpace.Named.DISPLAY_P3)));',
    /^2: info: .* \[approximated\]$/,
  ],
  ['while (true) canvas.saveLayer(null, p);', /^2: error: .*31 layers open at once.* \[size-limit\]$/],
  ['Bitmap.createBitmap(9000, 9000, Bitmap.Config.ARGB_8888);', /^2: error: .*9000 × 9000.* \[size-limit\]$/],
])('%s is reported at its line', async (code, diagnostic) => {
  expect(diagnosticsOf(await run(`Paint p = new Paint();\n${code}`))).toContainEqual(expect.stringMatching(diagnostic));
});
