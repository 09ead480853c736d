import { expect, test } from 'vitest';
import { colorLiteralsIn } from '../../src/ide/color-literals';
import { parse } from '../../src/syntax/parse';
import { colorText } from '../../src/trace/snapshot-text';

/** The colour of each literal, and its text once the picker has chosen `picked`. */
function check(code: string, picked = 0xff00aa11) {
  const source = code.endsWith(';') ? parse('a.java', code, 'java') : parse('a.kt', code, 'kotlin');
  return colorLiteralsIn(source).map(({ argb, start, end, rewrite }) => [
    colorText(argb),
    code.slice(0, start) + rewrite(picked | 0) + code.slice(end),
  ]);
}

test.each([
  ['int c = 0xFF3366CC;', '#FF3366CC', 'int c = 0xFF00AA11;'],
  ['int c = 0x803366cc;', '#803366CC', 'int c = 0xff00aa11;'],
  ['val c = 0xFF_33_66_CC.toInt()', '#FF3366CC', 'val c = 0xFF00AA11.toInt()'],
  ['val c = Color(0x203366CC)', '#203366CC', 'val c = Color(0xFF00AA11)'],
  ['paint.color = 0x203366CC', '#203366CC', 'paint.color = 0xFF00AA11.toInt()'],
  ['Color.parseColor("#3366CC");', '#FF3366CC', 'Color.parseColor("#00AA11");'],
  ['"#803366CC".toColorInt()', '#803366CC', '"#FF00AA11".toColorInt()'],
  ['Color.rgb(51, 102, 204);', '#FF3366CC', 'Color.rgb(0, 170, 17);'],
  ['Color.argb(128, 51, 102, 204);', '#803366CC', 'Color.argb(255, 0, 170, 17);'],
])('%s keeps its form', (code, color, rewritten) => expect(check(code)).toEqual([[color, rewritten]]));

test('a form without alpha gains one when it must', () => {
  expect(check('f("#3366CC");', 0x80000000)[0][1]).toBe('f("#80000000");');
  expect(check('Color.rgb(1, 2, 3);', 0x80000000)[0][1]).toBe('Color.argb(128, 0, 0, 0);');
});

test.each([
  'int rgb = c & 0x00FFFFFF;',
  'c |= 0xFF000000;',
  'val rgb = c and 0x00FFFFFF',
  'int flags = 0xFF;',
  'Color.rgb(red, 0, 0);',
  'Color.rgb(300, 0, 0);',
  'f("#12345"); // 0xFF3366CC;',
])('%s has no swatch', (code) => expect(check(code)).toEqual([]));
