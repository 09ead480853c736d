import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { Canvas } from '../../../src/graphics/canvas/canvas';
import { Path } from '../../../src/graphics/geometry/path';
import { rasterize } from '../../../src/render/rasterize';
import { boundsOfCoordinates } from '../../../src/render/transform';
import { RED } from '../../render/pictures';
import { loadSkia } from '../../support/skia';

beforeAll(loadSkia);

const SIDE = 24;

function paintedBounds(canvas: Canvas) {
  canvas.drawColor(RED);
  const { data } = rasterize(canvas.drawing());
  const painted = Array.from({ length: SIDE * SIDE }, (_, index) => index).filter((index) => data[index * 4 + 3] > 0);
  return boundsOfCoordinates(
    painted.flatMap((index) => [0, 1].flatMap((edge) => [(index % SIDE) + edge, Math.floor(index / SIDE) + edge])),
  );
}

test('the bounds of rectangular clips are those of the pixels that Skia paints', () => {
  const quarter = fc.integer({ min: -20, max: 110 }).map((value) => value / 4);
  const clip = fc.tuple(quarter, quarter, quarter, quarter, fc.constantFrom('INTERSECT', 'DIFFERENCE'));
  const property = fc.property(fc.array(clip, { maxLength: 4 }), fc.constantFrom(0, 90, 180), (clips, degrees) => {
    const canvas = Canvas.recording(SIDE, SIDE);
    canvas.rotate(degrees, SIDE / 2, SIDE / 2);
    for (const each of clips) canvas.clipRect(...each);
    expect(canvas.state.clipBounds.map((edge) => edge + 0)).toEqual(paintedBounds(canvas));
  });
  fc.assert(property, { seed: 4, numRuns: 200 });
});

test('the bounds of a curved clip follow the curve, not its control points', () => {
  const path = new Path();
  path.moveTo(2, 2);
  path.quadTo(10, 31, 18, 2);
  const canvas = Canvas.recording(SIDE, SIDE);
  canvas.clipPath(path);
  expect([canvas.localClipBounds(), paintedBounds(canvas)]).toEqual([
    [2, 2, 18, 17],
    [2, 2, 18, 17],
  ]);
});

test('quickReject allows a pixel around the clip, and rejects what has no area', () => {
  const canvas = Canvas.recording(SIDE, SIDE);
  const rejected = [
    [24.5, 0, 30, 5],
    [25, 0, 30, 5],
    [5, 5, 5, 9],
    [0, 0, NaN, 5],
  ].map((rect) => canvas.quickReject(rect));
  expect(rejected).toEqual([false, true, true, true]);
});

test('there are no local bounds under a matrix that cannot be inverted', () => {
  const canvas = Canvas.recording(SIDE, SIDE);
  canvas.scale(0, 1);
  expect(canvas.localClipBounds()).toBeUndefined();
});
