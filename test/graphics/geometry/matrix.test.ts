import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { boundsOfPoints, cornersOf, type Position } from '../../../src/graphics/geometry/bounds';
import { Matrix } from '../../../src/graphics/geometry/matrix';
import { concat, IDENTITY, invert } from '../../../src/graphics/geometry/matrix-algebra';
import { rotation, scaling, skewing, translation } from '../../../src/graphics/geometry/matrix-elements';
import { polyToPoly, rectToRect } from '../../../src/graphics/geometry/matrix-fitting';
import { mapPoint, mapVector } from '../../../src/graphics/geometry/matrix-mapping';
import { mapRect } from '../../../src/graphics/geometry/rect-mapping';
import { operationsInOrder } from '../../../src/trace/geometry';
import { holds, matrices, rects, tenths } from './arbitraries';

const points = fc.tuple(tenths(-100, 100), tenths(-100, 100));

function expectNear(actual: readonly number[], expected: readonly number[]) {
  expect(actual).toEqual(expected.map((value) => expect.closeTo(value, 2)));
}

function operationsOf(matrix: Matrix) {
  const snapshot = matrix.snapshot();
  return operationsInOrder(snapshot.kind === 'matrix' ? snapshot.history : undefined);
}

describe('laws', () => {
  test('a × b maps by b, then by a', () =>
    holds(fc.tuple(matrices, matrices, points), ([a, b, point]) =>
      expectNear(mapPoint(concat(a.values, b.values), ...point), mapPoint(a.values, ...mapPoint(b.values, ...point))),
    ));

  test('concatenation is associative', () =>
    holds(fc.tuple(matrices, matrices, matrices), ([{ values: a }, { values: b }, { values: c }]) =>
      expectNear(concat(concat(a, b), c), concat(a, concat(b, c))),
    ));

  test('a matrix times its inverse is the identity', () =>
    holds(matrices, ({ values }) => expectNear(concat(values, invert(values)!), IDENTITY)));

  test('a vector is the difference of two mapped points', () =>
    holds(fc.tuple(matrices, points), ([{ values }, vector]) => {
      const [origin, tip] = [mapPoint(values, 0, 0), mapPoint(values, ...vector)];
      expectNear(mapVector(values, ...vector), [tip[0] - origin[0], tip[1] - origin[1]]);
    }));

  test('a pivot stays where it is', () =>
    holds(fc.tuple(tenths(-3, 3), tenths(-3, 3), points), ([a, b, pivot]) => {
      for (const values of [scaling(a, b, ...pivot), skewing(a, b, ...pivot), rotation(a * 100, ...pivot)]) {
        expectNear(mapPoint(values, ...pivot), pivot);
      }
    }));

  test('rectToRect carries the source onto the destination', () =>
    holds(fc.tuple(rects(0, 100), rects(0, 100)), ([from, to]) =>
      expectNear(mapRect(rectToRect(from, to, 'FILL')!, from), to),
    ));

  test('polyToPoly carries each point onto its partner, and mapRect encloses them', () =>
    holds(
      fc.tuple(fc.integer({ min: 1, max: 4 }), fc.array(points, { minLength: 4, maxLength: 4 })),
      ([count, shifts]) => {
        const source = cornersOf([0, 0, 500, 500]).slice(0, count);
        const target = source.map(([x, y], at): Position => [x + shifts[at][0], y + shifts[at][1]]);
        const values = polyToPoly(source, target)!;
        expectNear(
          source.flatMap((point) => mapPoint(values, ...point)),
          target.flat(),
        );
        if (count === 4) expectNear(mapRect(values, [0, 0, 500, 500]), boundsOfPoints(target)!);
      },
    ));
});

describe('history', () => {
  const ELEMENTS: Record<string, (...values: never[]) => readonly number[]> = {
    translate: translation,
    scale: scaling,
    rotate: rotation,
    skew: skewing,
  };
  const calls = fc.tuple(
    fc.constantFrom('pre', 'post', 'set'),
    fc.constantFrom('Translate', 'Scale', 'Skew'),
    tenths(-1.5, 1.5),
    tenths(-1.5, 1.5),
  );

  test('applying its operations to a point in order gives what the matrix gives', () =>
    holds(
      fc.tuple(fc.array(calls, { maxLength: 6 }), matrices, fc.boolean(), points),
      ([list, other, isPre, point]) => {
        const matrix = new Matrix();
        for (const [side, kind, a, b] of list) matrix[`${side}${kind}`](a, b);
        matrix[isPre ? 'preConcat' : 'postConcat'](other);
        const stepwise = operationsOf(matrix).reduce<Position>(
          (at, { name, values }) => mapPoint(ELEMENTS[name](...(values as never[])), ...at),
          point,
        );
        expectNear(stepwise, mapPoint(matrix.values, ...point));
      },
    ));

  test('squaring a matrix over and over does not double it', () => {
    const matrix = new Matrix();
    matrix.setRotate(1);
    for (let count = 0; count < 50; count++) matrix.preConcat(matrix);
    expect(operationsOf(matrix).length).toBeLessThan(70);
  });
});

test('with perspective, mapRect leaves out what is behind the eye', () => {
  const [left, top, right, bottom] = mapRect([1, 0, 0, 0, 1, 0, 0, -0.01, 1], [10, 0, 20, 200]);
  expectNear([left, top], [10, 0]);
  expect(Math.min(right, bottom)).toBeGreaterThan(1e5);
});
