import { expect, test } from 'vitest';
import { literalReplacements, restyleLiteral, withReplacements } from '../../src/panel/literal-edit';

test.each([
  ['10', 12.6, '13'],
  ['10', -4, '-4'],
  ['-10', 4, '4'],
  ['- 10', -0.2, '0'],
  ['+10', 3, '+3'],
  ['10f', 12, '12f'],
  ['10F', 12.5, '12.5F'],
  ['10.0f', 12, '12.0f'],
  ['45.f', 50, '50.f'],
  ['.5f', 0.25, '.25f'],
  ['.5f', 1, '1.0f'],
  ['0.50', 0.1 + 0.2, '0.30'],
  ['1e2', 120, '120.0'],
  ['1e2f', 120, '120f'],
  ['2d', 3, '3d'],
  ['10L', 11, '11L'],
  ['1_000', 12345, '12_345'],
  ['0x0F', 171, '0xAB'],
  ['0xff', 15, '0x0f'],
  ['0x10', -15, '-0x0F'],
  ['0b0101', 2, '0b0010'],
  ['010', 9, '011'],
  ['width', 1, undefined],
  ['', 1, undefined],
  ['10', NaN, undefined],
])('%s set to %d is written %s', (literal, value, expected) => {
  expect(restyleLiteral(literal, value)).toBe(expected);
});

const at = (start: number, end: number) => ({ file: 'a.kt', start, end, line: 1, column: start + 1 });

test('several literals change at once, whatever their order and new length', () => {
  const text = 'lineTo(1f, 2f)';
  const edits = [
    { location: at(7, 9), value: 100 },
    { location: at(11, 13), value: -3 },
  ];
  expect(withReplacements(text, literalReplacements(text, edits)!)).toBe('lineTo(100f, -3f)');
});

test('nothing changes when one place no longer holds a number', () => {
  const edits = [
    { location: at(7, 9), value: 100 },
    { location: at(11, 13), value: -3 },
  ];
  expect(literalReplacements('lineTo(1f, up)', edits)).toBeUndefined();
});
