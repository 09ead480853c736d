import { beforeAll, describe, expect, test } from 'vitest';
import { fontFiles } from '../../../src/graphics/text/font-files';
import { fallbackFont } from '../../../src/graphics/text/font-choice';
import { ellipsize, lineEnds } from '../../../src/graphics/text/line-breaking';
import { layoutText } from '../../../src/graphics/text/text-layout';
import { textRuns } from '../../../src/graphics/text/text-runs';
import { textOnLine, textOnPath } from '../../../src/graphics/text/text-shapes';
import { Typeface } from '../../../src/graphics/text/typeface';
import { rasterize } from '../../../src/render/rasterize';
import { differingPixels, paint, polygon, record } from '../../render/pictures';
import { loadSkia } from '../../support/skia';

beforeAll(loadSkia);

/** A digit is 56 pixels wide at this size, and the ellipsis 67. */
const large = () => paint({ textSize: 100 });

describe('line breaks', () => {
  /** Every character is one pixel wide. */
  function check(text: string, width: number, expected: string[]) {
    const ends = lineEnds(
      { text, advances: Array.from(text, () => 1), width: text.length, glyphs: [], remarks: [] },
      width,
    );
    expect(ends.map((end, index) => text.slice(ends[index - 1] ?? 0, end))).toEqual(expected);
  }

  test('fall after blanks, which hang', () => check('ab cd   ef', 5, ['ab cd   ', 'ef']));
  test('and after a hyphen', () => check('well-known', 7, ['well-', 'known']));
  test('cut a word that fits no line', () => check('a bcdefg', 4, ['a ', 'bcde', 'fg']));
  test('fall between ideographs, but not before punctuation', () => check('你好吗，朋友', 3, ['你好', '吗，朋', '友']));
  test('follow line feeds', () => check('a\n\nb\n', 9, ['a\n', '\n', 'b\n', '']));
  test('make progress in no width at all', () => check('ab', 0, ['a', 'b']));
});

test.each([
  ['END', '123…'],
  ['START', '…789'],
  ['MIDDLE', '12…9'],
] as const)('an ellipsis at the %s', (where, expected) =>
  expect(ellipsize('123456789', large(), 240, where)).toBe(expected),
);

test('right-to-left words are ordered from the right, around numbers that are not', () => {
  const text = 'a אב 12 גד b';
  expect(
    textRuns(text, Typeface.DEFAULT)
      .map(({ start, end }) => text.slice(start, end))
      .join(''),
  ).toBe('a גד 12 אב b');
});

test('a drawn line carries its baseline, width and metrics', () => {
  const centred = paint({ textSize: 100, textAlign: 'CENTER' });
  const { line } = textOnLine(layoutText('11', centred), 200, 50, centred);
  expect(line).toMatchObject({ left: 144, baseline: 50, width: 112, metrics: { ascent: -92.7734375 } });
});

test('glyphs past the end of a path pile up there', () => {
  const { glyphs } = textOnPath(layoutText('111', large()), polygon([0, 0, 0, 60], false).data, [0, 0], large());
  expect(glyphs.map(({ transform }) => transform[5])).toEqual([0, 32, 32]);
});

test('cached glyphs and outlines draw alike', () => {
  const shape = textOnLine(layoutText('Kerned Wave', paint({ textSize: 40 })), 3.5, 40, paint({ textSize: 40 }));
  const draw = (font: typeof shape.font) =>
    rasterize(record(250, 50, (canvas) => canvas.drawShape({ ...shape, font }, paint().data()))).data;
  expect(differingPixels(draw(shape.font), new Uint8Array(250 * 50 * 4), 100)).toBeGreaterThan(1000);
  expect(differingPixels(draw(shape.font), draw(undefined), 100)).toBe(0);
});

test('a font of the project is used without remark, and a broken one is replaced', () => {
  const layoutIn = (file: Uint8Array) =>
    layoutText('Wide', paint({ textSize: 100, typeface: Typeface.fromFile('mine.ttf', file) }));
  const black = layoutText('Wide', paint({ textSize: 100, typeface: Typeface.named('sans-serif-black') }));
  expect(layoutIn(fontFiles.get().roboto(900, false))).toMatchObject({ width: black.width, remarks: [] });
  expect(layoutIn(fontFiles.get().roboto(900, false).slice(0, 9000)).remarks[0].message).toContain('is broken');
  expect(layoutIn(new Uint8Array(40))).toMatchObject({
    width: layoutText('Wide', large()).width,
    remarks: [{ code: 'font-substituted' }],
  });
});

test('Chinese is an em wide in a font of this machine, or else is said to be missing', () => {
  const hasFont = fallbackFont('中'.charCodeAt(0), Typeface.DEFAULT) !== undefined;
  const expected = hasFont
    ? { width: 200, remarks: [{ code: 'font-substituted' }] }
    : { remarks: [{ code: 'glyph-missing' }] };
  expect(layoutText('中文', large())).toMatchObject(expected);
});
