/** The engine does some of Skia's work itself. Here the Skia that draws the preview checks it. */
import type { PathBuilder as SkiaPathBuilder } from 'canvaskit-wasm';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { Path } from '../../../src/graphics/geometry/path';
import { Region } from '../../../src/graphics/geometry/region';
import { renderPixels } from '../../../src/render/pixels';
import { fromSkiaPath, skia, withSkiaPath } from '../../../src/render/skia';
import { loadSkia } from '../../support/skia';
import { directions, holds, paths, rects, tenths } from './arbitraries';

beforeAll(loadSkia);

function builtBySkia(build: (builder: SkiaPathBuilder) => unknown) {
  const builder = new (skia.get().PathBuilder)();
  build(builder);
  const path = builder.detachAndDelete();
  const { commands } = fromSkiaPath(path);
  path.delete();
  return commands;
}

function builtHere(build: (path: Path) => void) {
  const path = new Path();
  build(path);
  return path.data.commands;
}

function pixelsThatDiffer(path: Path, size: number) {
  const paint = new (skia.get().Paint)();
  const { data } = renderPixels(size, size, (canvas) => withSkiaPath(path.data, (it) => canvas.drawPath(it, paint)));
  paint.delete();
  const region = new Region();
  region.setPath(path.data, new Region([0, 0, size, size]), () => {});
  const differing = [];
  for (let y = 0; y < size; y++) {
    for (let x = 0; x < size; x++)
      if (region.contains(x, y) !== data[4 * (y * size + x) + 3] > 0) differing.push([x, y]);
  }
  return differing;
}

test('setPath covers the pixels of a fill without anti-aliasing', () =>
  holds(paths(0, 100), (path) => expect(pixelsThatDiffer(path, 160)).toEqual([])));

test('also where the clip cuts the path', () =>
  holds(paths(-30, 70), (path) => expect(pixelsThatDiffer(path, 48)).toEqual([])));

test('round rects have the same points', () =>
  holds(
    fc.tuple(rects(-100, 100), fc.array(tenths(0, 60), { minLength: 8, maxLength: 8 }), directions),
    ([rect, radii, direction]) => {
      expect(builtHere((path) => path.addRoundRectWithRadii(rect, radii, direction))).toEqual(
        builtBySkia((builder) => builder.addRRect([...rect, ...radii], direction === 'CCW')),
      );
    },
  ));

// This Skia has another C library, whose sine can differ in the last bit.
test('arcs have the same conics', () =>
  holds(fc.tuple(rects(-100, 100), tenths(-359, 359), tenths(-720, 720)), ([oval, start, sweep]) => {
    const expected = builtBySkia((builder) => builder.arcToOval([...oval], start, sweep, true));
    expect(builtHere((path) => path.arcTo(oval, start, sweep))).toEqual(expected.map((n) => expect.closeTo(n, 3)));
  }));
