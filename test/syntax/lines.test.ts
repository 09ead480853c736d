import { expect, test } from 'vitest';
import { Lines } from '../../src/syntax/lines';

const lines = new Lines('ab\r\nc\rd\n');

test.each([
  [0, 1, 1],
  [2, 1, 3],
  [4, 2, 1],
  [6, 3, 1],
  [8, 4, 1],
])('offset %i is line %i, column %i', (offset, line, column) => {
  expect(lines.positionAt(offset)).toEqual({ line, column });
  expect(lines.offsetAt({ line, column })).toBe(offset);
});

test('a position past an end gives that end', () => {
  expect(lines.offsetAt({ line: 1, column: 99 })).toBe(2);
  expect(lines.offsetAt({ line: 99, column: 1 })).toBe(8);
});
