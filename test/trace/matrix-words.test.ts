import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Matrix } from '../../src/graphics/geometry/matrix';
import { meaningOf, orderOf } from '../../src/trace/matrix-words';

function built(build: (matrix: Matrix) => unknown) {
  const matrix = new Matrix();
  build(matrix);
  return matrix;
}

test.each<[string, (m: Matrix) => unknown]>([
  ['', () => 0],
  ['translation (5, -7)', (m) => m.postTranslate(5, -7)],
  ['scale 2', (m) => m.postScale(2, 2)],
  ['scale 1 × -1 (mirrored)', (m) => m.postScale(1, -1)],
  ['scale -1 × 1 (mirrored)', (m) => m.postScale(-1, 1)],
  ['scale 0 × 1', (m) => m.postScale(0, 1)],
  ['rotation 90°', (m) => m.postRotate(90)],
  ['rotation 180°', (m) => m.postRotate(180)],
  ['rotation -135°', (m) => m.postRotate(225)],
  ['rotation 0.1°', (m) => m.postRotate(0.1)],
  ['scale 2 × 3, rotation 30°', (m) => m.postScale(2, 3) && m.postRotate(30)],
  ['rotation 30°, scale 2 × 3', (m) => m.postRotate(30) && m.postScale(2, 3)],
  ['scale -1 × 1 (mirrored), rotation 20°', (m) => m.postScale(-1, 1) && m.postRotate(20)],
  ['skew (0.5, 0)', (m) => m.postSkew(0.5, 0)],
  ['skew (0.5, 0.25)', (m) => m.postSkew(0.5, 0.25)],
  ['scale 2 × 4, skew (0, 0.5)', (m) => m.postScale(2, 4) && m.postSkew(0, 0.5)],
  ['skew (0.5, 0), rotation 30°', (m) => m.postSkew(0.5, 0) && m.postRotate(30)],
  ['a flattening onto a line', (m) => m.postSkew(1, 1)],
  ['', (m) => m.postRotate(33) && m.postRotate(-33)],
])('a matrix amounts to "%s"', (words, build) => {
  expect(meaningOf(built(build).values).join(', ')).toBe(words);
});

test('perspective and values that are not finite are named, not factored', () => {
  expect(meaningOf([1, 0, 8, 0, 1, 4, 0.001, 0, 2])).toEqual(['perspective, with the origin at (4, 2)']);
  expect(meaningOf([NaN, 0, 0, 0, 1, 0, 0, 0, 1])).toEqual(['nothing drawable, since a value is not finite']);
});

test('the parts, applied in their order, give the matrix back', () => {
  const entry = fc.integer({ min: -8, max: 8 }).map((value) => value / 2);
  const property = fc.property(entry, entry, entry, entry, (a, b, c, d) => {
    fc.pre(a * d !== b * c);
    const values = [a, b, 3, c, d, 4, 0, 0, 1];
    const rebuilt = new Matrix();
    for (const part of meaningOf(values)) {
      const [x, y = x] = part.match(/-?[\d.]+/g)!.map(Number);
      if (part.startsWith('scale')) rebuilt.postScale(x, y);
      else if (part.startsWith('skew')) rebuilt.postSkew(x, y);
      else if (part.startsWith('rotation')) rebuilt.postRotate(x);
      else rebuilt.postTranslate(x, y);
    }
    values.forEach((value, index) => expect(rebuilt.values[index]).toBeCloseTo(value, 2));
  });
  fc.assert(property, { seed: 7, numRuns: 1000 });
});

test('a long history keeps its two ends', () => {
  const matrix = built((m) => Array.from({ length: 100 }, (_, index) => m.postRotate(index + 1)));
  expect(orderOf(matrix.snapshot().history)).toBe(
    'rotate(1) → rotate(2) → rotate(3) → rotate(4) → 92 more → rotate(97) → rotate(98) → rotate(99) → rotate(100)',
  );
});
