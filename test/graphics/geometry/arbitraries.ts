import fc from 'fast-check';
import { Matrix } from '../../../src/graphics/geometry/matrix';
import { Path } from '../../../src/graphics/geometry/path';
import { DIRECTIONS } from '../../../src/graphics/geometry/path-shapes';
import { type Bounds, FILL_TYPES } from '../../../src/trace/geometry';

/** Checks a property on the same cases every time. */
export function holds<T>(arbitrary: fc.Arbitrary<T>, check: (value: T) => void, numRuns = 200) {
  const property = fc.property(arbitrary, (value) => void check(value));
  fc.assert(property, { seed: 35, numRuns });
}

/** A float with one decimal, as people write them. */
export function tenths(min: number, max: number) {
  return fc
    .noBias(fc.integer({ min: Math.round(min * 10), max: Math.round(max * 10) }))
    .map((count) => Math.fround(count / 10));
}

export function rects(min: number, max: number): fc.Arbitrary<Bounds> {
  const size = tenths(1, (max - min) / 2);
  return fc
    .tuple(tenths(min, max), tenths(min, max), size, size)
    .map(([x, y, width, height]) => [x, y, Math.fround(x + width), Math.fround(y + height)]);
}

export const directions = fc.constantFrom(...DIRECTIONS);

/** Lines, curves and shapes that start between `min` and `max`. */
export function paths(min: number, max: number): fc.Arbitrary<Path> {
  const at = tenths(min, max);
  const radius = tenths(0, (max - min) / 3);
  const angle = tenths(-350, 350);
  const step = <A extends unknown[]>(add: (path: Path, ...args: A) => void, args: fc.Arbitrary<A>) =>
    args.map((values) => (path: Path) => add(path, ...values));
  const steps = fc.oneof(
    step((path, x, y) => path.lineTo(x, y), fc.tuple(at, at)),
    step((path, ...args) => path.quadTo(...args), fc.tuple(at, at, at, at)),
    step((path, ...args) => path.cubicTo(...args), fc.tuple(at, at, at, at, at, at)),
    step((path, ...args) => path.addRect(...args), fc.tuple(rects(min, max), directions)),
    step((path, ...args) => path.addOval(...args), fc.tuple(rects(min, max), directions)),
    step((path, ...args) => path.addRoundRect(...args), fc.tuple(rects(min, max), radius, radius, directions)),
    step((path, ...args) => path.arcTo(...args), fc.tuple(rects(min, max), angle, angle)),
  );
  return fc
    .tuple(at, at, fc.array(steps, { minLength: 1, maxLength: 4 }), fc.constantFrom(...FILL_TYPES))
    .map(([x, y, additions, fillType]) => {
      const path = new Path();
      path.moveTo(x, y);
      path.lineTo(y, x);
      additions.forEach((add) => add(path));
      path.fillType = fillType;
      return path;
    });
}

/** Affine and well away from singular. */
export const matrices = fc
  .tuple(tenths(0.5, 3), tenths(0.5, 3), tenths(-0.5, 0.5), tenths(-360, 360), tenths(-100, 100), tenths(-100, 100))
  .map(([sx, sy, skew, degrees, dx, dy]) => {
    const matrix = new Matrix();
    matrix.setScale(sx, sy);
    matrix.postSkew(skew, 0);
    matrix.postRotate(degrees);
    matrix.postTranslate(dx, dy);
    return matrix;
  });
