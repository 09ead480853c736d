import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { invert } from '../../../src/graphics/geometry/matrix-algebra';
import { mapPoint } from '../../../src/graphics/geometry/matrix-mapping';
import { Path } from '../../../src/graphics/geometry/path';
import { approximatePath } from '../../../src/graphics/geometry/path-approximation';
import { rectOfPath } from '../../../src/graphics/geometry/path-as-rect';
import { PathMeasure } from '../../../src/graphics/geometry/path-measure';
import { combinePaths, PATH_OPS } from '../../../src/graphics/geometry/path-ops';
import { parsePathData } from '../../../src/graphics/geometry/path-parser';
import { pointsOf, segmentsOf } from '../../../src/graphics/geometry/path-segments';
import { Region } from '../../../src/graphics/geometry/region';
import type { PathData } from '../../../src/trace/geometry';
import { loadSkia } from '../../support/skia';
import { directions, holds, matrices, paths, rects, tenths } from './arbitraries';

beforeAll(loadSkia);

const anyPath = paths(-100, 100);

function expectNear(actual: readonly number[], expected: readonly number[], digits = 2) {
  expect(actual).toEqual(expected.map((value) => expect.closeTo(value, digits)));
}

function svgOf(data: PathData) {
  const commands = Array.from(segmentsOf(data), ({ verb, points }) => {
    const added = verb === 5 ? [] : points.slice(verb === 0 ? 0 : 1);
    return (
      'MLQKCZ'[verb] +
      added
        .flat()
        .map((value) => Math.round(value * 100) / 100)
        .join(' ')
    );
  });
  return commands.join('');
}

describe('laws', () => {
  test('a transform and its inverse give the path back', () =>
    holds(fc.tuple(anyPath, matrices), ([path, { values }]) => {
      const moved = new Path(path.data);
      moved.transform(values);
      moved.transform(invert(values)!);
      expectNear(pointsOf(moved.data).flat(), pointsOf(path.data).flat());
    }));

  test('an approximation lies within the bounds, and its fractions rise from 0 to 1', () =>
    holds(anyPath, (path) => {
      const stops = approximatePath(path.data, 0.5);
      const column = (offset: number) => stops.filter((_, at) => at % 3 === offset);
      const [left, top, right, bottom] = path.bounds();
      expect(column(0)).toEqual(column(0).sort((a, b) => a - b));
      expect([stops[0], stops.at(-3)]).toEqual([0, 1]);
      expect(column(1).filter((x) => x < left - 0.01 || x > right + 0.01)).toEqual([]);
      expect(column(2).filter((y) => y < top - 0.01 || y > bottom + 0.01)).toEqual([]);
    }));

  test('a rect is a convex rect with its perimeter as its length', () =>
    holds(fc.tuple(rects(-100, 100), directions), ([rect, direction]) => {
      const [shape, copy] = [new Path(), new Path()];
      shape.addRect(rect, direction);
      copy.addPath(shape.data);
      expect([rectOfPath(copy.data), copy.isConvex()]).toEqual([rect, true]);
      expect(new PathMeasure(copy.data).length()).toBeCloseTo(2 * (rect[2] - rect[0] + rect[3] - rect[1]), 2);
    }));

  test('a segment starts and ends where getPosTan says', () =>
    holds(fc.tuple(anyPath, tenths(0, 0.4), tenths(0.5, 1)), ([path, from, to]) => {
      const measure = new PathMeasure(path.data);
      fc.pre(measure.length() > 0);
      const [start, stop] = [from * measure.length(), to * measure.length()];
      const piece = new Path();
      expect(measure.segment(start, stop, piece, true)).toBe(true);
      expectNear(pointsOf(piece.data)[0], measure.positionAndTangent(start)!.position);
      expectNear(piece.lastPoint, measure.positionAndTangent(stop)!.position);
    }));

  test('under perspective a circle goes where its points go', () =>
    holds(fc.tuple(tenths(-2, 2), tenths(-2, 2)), ([a, b]) => {
      const values = [1, 0, 0, 0, 1, 0, a / 1000, b / 1000, 1].map(Math.fround);
      const circle = new Path();
      circle.addCircle(0, 0, 100, 'CW');
      circle.transform(values);
      const { position } = new PathMeasure(circle.data).positionAndTangent(80)!;
      expect(Math.hypot(...mapPoint(invert(values)!, ...position))).toBeCloseTo(100, 2);
    }));

  test.each(PATH_OPS)('%s of two rects covers what it does as a region op', (op) =>
    holds(
      fc.tuple(rects(0, 40), rects(0, 40)),
      (pair) => {
        const [a, b] = pair.map(([l, t, r, bottom]) => new Region([l | 0, t | 0, r | 0, bottom | 0]));
        const [expected, actual] = [new Region(), new Region()];
        expected.op(a, b, op);
        actual.setPath(combinePaths(a.boundaryPath(), b.boundaryPath(), op)!, new Region([0, 0, 99, 99]), () => {});
        expect(actual.rects).toEqual(expected.rects);
      },
      50,
    ),
  );
});

describe('sharing', () => {
  test('the snapshots of a growing path share one array', () => {
    const path = new Path();
    path.lineTo(1, 1);
    const early = path.data;
    for (let x = 2; x < 100; x++) path.lineTo(x, x);
    expect(path.data.commands).toBe(early.commands);
    expect(svgOf(early)).toBe('M0 0L1 1');
  });

  test('copies and snapshots never see one another’s edits', () => {
    const first = new Path(parsePathData('M0 0L1 1'));
    const [second, snapshot] = [new Path(first.data), first.data];
    first.lineTo(2, 2);
    second.lineTo(3, 3);
    first.setLastPoint(4, 4);
    second.addPath(second.data);
    expect([first.data, second.data, snapshot].map(svgOf)).toEqual([
      'M0 0L1 1L4 4',
      'M0 0L1 1L3 3M0 0L1 1L3 3',
      'M0 0L1 1',
    ]);
  });
});

test('measures keep their place when there are more of them than Skia is asked to hold', () => {
  const measures = Array.from({ length: 200 }, (_, n) => new PathMeasure(parsePathData(`M0 0h1M0 5h${n + 1}`)));
  expect(measures.every((measure) => measure.nextContour())).toBe(true);
  expect(measures.map((measure) => measure.length())).toEqual(measures.map((_, n) => n + 1));
});

test.each([
  ['M1 2 3 4', 'M1 2L3 4'],
  ['m1,2l1-1.5.5.5h2v-2', 'M1 2L2 0.5L2.5 1L4.5 1L4.5 -1'],
  ['M1e1 0H0V5z', 'M10 0L0 0L0 5ZM10 0'],
  ['M0 0Q5 5 10 0t10 0', 'M0 0Q5 5 10 0Q15 -5 20 0'],
  ['M0 0c0 5 5 5 5 0S10 -5 10 0', 'M0 0C0 5 5 5 5 0C5 -5 10 -5 10 0'],
  ['M0 0L5 0S10 5 10 0', 'M0 0L5 0C5 0 10 5 10 0'],
  ['M10 0A10 10 0 0 1 7.071068 7.071068', 'M10 0L10 0C10 2.65 8.95 5.2 7.07 7.07'],
  ['M0 0A0 0 0 0 1 5 5', 'M0 0L5 5'],
])('path data %s', (text, expected) => expect(svgOf(parsePathData(text))).toBe(expected));

test.each([
  ['0 0', [0, 0, 10, 2.07]],
  ['0 1', [0, -2.07, 10, 0]],
])('an arc with the flags %s bulges to its side', (flags, bounds) => {
  expectNear(new Path(parsePathData(`M0 0A7.0711 7.0711 0 ${flags} 10 0`)).bounds(), bounds);
});

test('the bounds of a long path follow it as it grows, and its earlier states keep theirs', () => {
  const path = new Path();
  const states = Array.from({ length: 200 }, (_, x) => {
    path.lineTo(x, -x - 1);
    expect(path.bounds()).toEqual([0, -x - 1, x, 0]);
    return { ...path.data };
  });
  expect(new Path(states[150]).bounds()).toEqual([0, -151, 150, 0]);
});
