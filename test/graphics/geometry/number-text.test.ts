import fc from 'fast-check';
import { expect, test } from 'vitest';
import { doubleText, floatText } from '../../../src/jvm/number-text';
import { holds } from './arbitraries';

// The texts are those of JDK 17.
test.each([
  [0.1, '0.1'],
  [-0, '-0.0'],
  [100, '100.0'],
  [0.001, '0.001'],
  [0.0001, '1.0E-4'],
  [9999999, '9999999.0'],
  [1e7, '1.0E7'],
  [2 ** 31, '2.14748365E9'],
  [1048576.25, '1048576.2'],
  [1e11, '9.9999998E10'],
  [2 ** -149, '1.4E-45'],
  [2 ** -126, '1.17549435E-38'],
  [3.4028235e38, '3.4028235E38'],
  [-Infinity, '-Infinity'],
  [NaN, 'NaN'],
])('the float %d is %s', (value, text) => expect(floatText(value)).toBe(text));

test.each([
  [0.1 + 0.2, '0.30000000000000004'],
  [Math.fround(0.1), '0.10000000149011612'],
  [2e23, '1.9999999999999998E23'],
  [2 ** 62, '4.6116860184273879E18'],
  [Number.MIN_VALUE, '4.9E-324'],
  [Number.MAX_VALUE, '1.7976931348623157E308'],
])('the double %d is %s', (value, text) => expect(doubleText(value)).toBe(text));

test('every float reads back', () =>
  holds(fc.float(), (value) => expect(Math.fround(Number(floatText(value)))).toBe(value), 2000));
test('every double reads back', () =>
  holds(fc.double(), (value) => expect(Number(doubleText(value))).toBe(value), 2000));
