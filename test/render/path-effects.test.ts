import { beforeAll, describe, expect, test } from 'vitest';
import { Canvas } from '../../src/graphics/canvas/canvas';
import { Path } from '../../src/graphics/geometry/path';
import * as effects from '../../src/graphics/paint/path-effect';
import type { Remark } from '../../src/graphics/remark';
import { pathBounds } from '../../src/render/bounds';
import { fillPathOf, resolvePathEffect } from '../../src/render/effects/apply-effect';
import { rasterize } from '../../src/render/rasterize';
import { loadSkia } from '../support/skia';
import { differingPixels, letters, polygon, record, stroke } from './pictures';

beforeAll(loadSkia);

function mixedPath() {
  const path = polygon([10, 10, 60, 14, 62, 18, 20, 50]);
  path.moveTo(70, 10);
  path.lineTo(90, 40);
  path.cubicTo(100, 90, 60, 40, 55, 70);
  path.lineTo(90, 90);
  path.addCircle(28, 75, 17, 'CW');
  return path;
}

const arrow = polygon([0, -3, 7, 0, 0, 3]).data;

describe.each(['STROKE', 'FILL'] as const)('worked out as geometry, with %s', (style) => {
  test.each([
    ['dash', new effects.DashPathEffect([9, 4, 2, 4], 5)],
    ['dash with a negative phase', new effects.DashPathEffect([9, 4], -30)],
    ['corner', new effects.CornerPathEffect(12)],
    ['discrete', new effects.DiscretePathEffect(6, 3)],
    ['translated stamp', new effects.PathDashPathEffect(arrow, 11, 3, 'TRANSLATE')],
    ['rotated stamp', new effects.PathDashPathEffect(arrow, 11, -25, 'ROTATE')],
    ['morphed stamp', new effects.PathDashPathEffect(arrow, 11, 0, 'MORPH')],
  ])('%s looks as Skia draws it', (_, pathEffect) => {
    const paint = stroke(2, { pathEffect, style });
    const resolved = resolvePathEffect(mixedPath().data, paint.data());
    const ours = rasterize(
      record(100, 100, (canvas) => canvas.drawShape({ kind: 'path', path: resolved.path }, resolved.paint)),
    );
    const skias = rasterize(record(100, 100, (canvas) => canvas.drawPath(mixedPath(), paint)));
    expect(differingPixels(ours.data, skias.data, 80)).toBe(0);
  });
});

describe('two effects together', () => {
  const dash = (...intervals: number[]) => new effects.DashPathEffect(intervals, 0);
  const check = (pathEffect: effects.PathEffect, expected: string) =>
    expect(
      letters(rasterize(record(12, 1, (canvas) => canvas.drawLine(0, 0.5, 12, 0.5, stroke(1, { pathEffect }))))),
    ).toBe(expected);

  test('composed, the outer acts on each piece of the inner', () =>
    check(new effects.ComposePathEffect(dash(2, 1), dash(4, 2)), 'RR.R..RR.R..'));
  test('summed, both are drawn', () => check(new effects.SumPathEffect(dash(1, 3), dash(1, 5)), 'R...R.R.R...'));
  test('one that Skia rejects is left out', () =>
    check(new effects.SumPathEffect(dash(0, 0), dash(1, 5)), 'R.....R.....'));
});

describe('the fill path', () => {
  const line = polygon([10, 10, 50, 10], false).data;

  test('outlines a stroke', () => {
    expect(pathBounds(fillPathOf(line, stroke(4, { strokeCap: 'SQUARE' }).data()).path)).toEqual([8, 8, 52, 12]);
  });

  test('of a hairline is the line itself', () =>
    expect(fillPathOf(line, stroke(0).data())).toEqual({ path: line, isHairline: true }));

  test('of FILL_AND_STROKE has no hole', () => {
    const { path } = fillPathOf(
      polygon([1, -5, 1, 5, 5, 5, 5, -5]).data,
      stroke(2, { style: 'FILL_AND_STROKE' }).data(),
    );
    const drawing = record(7, 1, (canvas) => canvas.drawPath(new Path(path), stroke(0, { style: 'FILL' })));
    expect(letters(rasterize(drawing))).toBe('RRRRRR.');
  });
});

describe('an effect that would keep Skia busy', () => {
  function drawDashed(interval: number, times: number) {
    const remarks: Remark[] = [];
    const canvas = Canvas.recording(10, 10, {
      apiLevel: 35,
      report: (remark) => remarks.push(remark),
      tick: () => undefined,
    });
    const paint = stroke(1, { pathEffect: new effects.DashPathEffect([interval, interval], 0) });
    for (let count = 0; count < times; count++) canvas.drawLine(0, 0, 1000, 0, paint);
    const dashed = canvas.drawing().commands.filter((command) => command.kind === 'draw' && command.paint.pathEffect);
    return { messages: remarks.map(({ message }) => message), dashedCount: dashed.length };
  }

  test('is refused, with its size', () => {
    expect(drawDashed(0.001, 1)).toEqual({
      messages: [expect.stringContaining('about 500,000 pieces')],
      dashedCount: 0,
    });
  });

  test('is refused once many draws add up to as much', () => {
    expect(drawDashed(0.1, 21)).toEqual({ messages: [expect.stringContaining('pieces in all')], dashedCount: 20 });
  });
});
