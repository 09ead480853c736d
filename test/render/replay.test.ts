import { beforeAll, describe, expect, test } from 'vitest';
import { Bitmap } from '../../src/graphics/bitmap/bitmap';
import type { Canvas } from '../../src/graphics/canvas/canvas';
import { Picture } from '../../src/graphics/canvas/picture';
import { IDENTITY } from '../../src/graphics/geometry/matrix-algebra';
import { BlurMaskFilter } from '../../src/graphics/paint/mask-filter';
import { ComposePathEffect, CornerPathEffect, DashPathEffect } from '../../src/graphics/paint/path-effect';
import { LinearGradient } from '../../src/graphics/paint/shader';
import { deviceBounds } from '../../src/render/bounds';
import { commandsAt } from '../../src/render/hit-test';
import { openLayerCount } from '../../src/render/layers';
import { colorAt, renderPixels } from '../../src/render/pixels';
import { rasterize } from '../../src/render/rasterize';
import { withRenderer, type ReplayOptions } from '../../src/render/renderer';
import { drawingToSvg } from '../../src/render/svg/drawing-to-svg';
import { loadSkia } from '../support/skia';
import { BLUE, GREEN, hexAt, letters, paint, polygon, record, RED, stroke } from './pictures';
import { SCENE_SIZE, SCENES } from './scenes';

beforeAll(loadSkia);

/** Draws on one row of four pixels. */
function check(draw: (canvas: Canvas) => void, expected: string, options?: ReplayOptions) {
  expect(letters(rasterize(record(4, 1, draw), options))).toBe(expected);
}

/** The same row at twice the size, two pixels in from the left of a view twelve wide. */
function checkInView(draw: (canvas: Canvas) => void, expected: string, options?: ReplayOptions) {
  const pixels = renderPixels(12, 1, (view) => {
    view.translate(2, 0);
    view.scale(2, 2);
    withRenderer((renderer) => renderer.replay(view, record(4, 1, draw), options));
    expect([view.getSaveCount(), ...view.getTotalMatrix()]).toEqual([1, 2, 0, 2, 0, 2, 0, 0, 0, 1]);
  });
  expect(letters(pixels)).toBe(expected);
}

function span(canvas: Canvas, left: number, right: number, color = RED) {
  canvas.drawRect(left, 0, right, 1, paint({ color }));
}

function stairs(canvas: Canvas) {
  span(canvas, 0, 4, RED);
  span(canvas, 1, 4, GREEN);
  span(canvas, 2, 4, BLUE);
}

describe('a part of the commands', () => {
  test('all of them', () => check(stairs, 'RGBB'));
  test('a prefix', () => check(stairs, 'RGGG', { count: 2 }));
  test('a later start', () => check(stairs, '.GBB', { from: 1 }));
  test('one switched off', () => check(stairs, 'RRBB', { hidden: new Set([1]) }));
});

describe('clips', () => {
  test('come and go with saves', () =>
    check((canvas) => {
      canvas.clipRect(1, 0, 4, 1);
      canvas.drawColor(RED);
      canvas.save();
      canvas.clipRect(2, 0, 3, 1);
      canvas.drawColor(GREEN);
      canvas.restore();
      canvas.clipRect(0, 0, 3, 1, 'DIFFERENCE');
      canvas.drawColor(BLUE);
    }, '.RGB'));

  test('come and go at any depth', () =>
    check((canvas) => {
      for (let depth = 0; depth < 100; depth++) {
        canvas.save();
        canvas.clipRect(depth < 10 ? 0 : 1, 0, depth < 70 ? 3 : 2, 1);
        canvas.drawColor(RED);
      }
      canvas.restoreToCount(60);
      span(canvas, 2, 4, GREEN);
      canvas.restoreToCount(5);
      span(canvas, 0, 1, BLUE);
    }, 'BRG.'));

  test('stay where they were set when the matrix moves on', () =>
    check((canvas) => {
      canvas.translate(1, 0);
      canvas.clipPath(polygon([0, 0, 2, 0, 2, 1, 0, 1]));
      canvas.translate(1, 0);
      span(canvas, 0, 4);
    }, '..R.'));
});

describe('layers', () => {
  const erasing = (canvas: Canvas) => {
    span(canvas, 0, 4, BLUE);
    canvas.saveLayer([0, 0, 3, 1], null);
    span(canvas, 0, 4, RED);
    canvas.drawRect(1, 0, 2, 1, paint({ blendMode: 'CLEAR' }));
    canvas.restore();
    span(canvas, 3, 4, GREEN);
  };

  test('keep a blend mode from what lies beneath', () => check(erasing, 'RBRG'));
  test('show while still open', () => check(erasing, 'RRRB', { count: 3 }));

  test('are counted at each index', () => {
    const drawing = record(4, 1, erasing);
    expect([0, 1, 2, 3, 4, 5, 6].map((index) => openLayerCount(drawing, index))).toEqual([0, 0, 1, 1, 1, 0, 0]);
  });

  test('fade as a whole', () => {
    const drawing = record(4, 1, (canvas) => {
      canvas.saveLayerAlpha(undefined, 128);
      stairs(canvas);
    });
    expect(hexAt(rasterize(drawing), 3, 0)).toBe('800000ff');
  });
});

describe('under a view transform', () => {
  test('drawColor fills only the canvas', () => checkInView((canvas) => canvas.drawColor(RED), '..RRRRRRRR..'));

  test('setMatrix is relative to the view', () =>
    checkInView((canvas) => {
      canvas.translate(3, 0);
      canvas.setMatrixValues(IDENTITY);
      span(canvas, 1, 2);
    }, '....RR......'));

  test('a hard clip falls on whole pixels of the canvas', () =>
    checkInView((canvas) => {
      canvas.clipRect(0.6, 0, 2.4, 1);
      canvas.drawColor(RED);
    }, '....RR......'));

  const overhanging = (canvas: Canvas) => {
    span(canvas, -1, 5);
    canvas.drawColor(0, 'CLEAR');
    canvas.drawColor(BLUE);
  };
  test('what lands outside is cut off', () => checkInView(overhanging, '..BBBBBBBB..'));
  test('or kept, where no flood reaches it', () => checkInView(overhanging, 'RRBBBBBBBBRR', { unclipped: true }));
});

test('a picture is drawn under the matrix, stretched', () =>
  check((canvas) => {
    const picture = new Picture();
    span(picture.beginRecording(1, 1, canvas.options), 0, 1);
    canvas.translate(1, 0);
    picture.draw(canvas, [0, 0, 2, 1]);
  }, '.RR.'));

test.each([NaN, Infinity, -Infinity, 3e38])('%d as any number leaves the rest of the picture whole', (bad) => {
  const pathEffect = new ComposePathEffect(new DashPathEffect([2, 2], 0), new CornerPathEffect(2));
  const shader = new LinearGradient(bad, 0, 1, bad, [RED, BLUE], [0, bad], 'REPEAT');
  const shadowed = paint({ shader, maskFilter: new BlurMaskFilter(3e38, 'NORMAL') });
  shadowed.setShadowLayer(bad, bad, bad, RED);
  const drawing = record(4, 1, (canvas) => {
    canvas.save();
    for (const each of [paint(), stroke(bad), stroke(1, { pathEffect }), shadowed, paint({ textSize: bad })]) {
      canvas.drawRect(0, 0, bad, bad, each);
      canvas.drawCircle(bad, 0, bad, each);
      canvas.drawArc(0, 0, 3, 3, bad, 30, true, each);
      canvas.drawRoundRect(0, 0, 3, 3, bad, bad, each);
      canvas.drawLine(0, 0, bad, bad, each);
      canvas.drawPath(polygon([0, 0, bad, 1, 2, bad]), each);
      canvas.drawText('a', bad, 0, each);
      canvas.drawBitmap(Bitmap.create(1, 1), bad, 0, each);
    }
    canvas.saveLayer([0, 0, bad, bad], null);
    canvas.rotate(bad, bad, 0);
    canvas.clipRect(0, 0, 1, 1);
    canvas.clipPath(polygon([0, 0, bad, 1, 2, 2]), 'DIFFERENCE');
    canvas.drawColor(RED);
    canvas.restoreToCount(1);
    canvas.drawColor(GREEN);
  });
  expect(letters(rasterize(drawing))).toBe('GGGG');
  expect(commandsAt(drawing, 0, 0)[0]).toBe(drawing.commands.length - 1);
  expect(drawingToSvg(drawing, { unclipped: true })).not.toMatch(/[ "(](NaN|-?Infinity)/);
});

test.each(Object.keys(SCENES))('the ink of %s lies within its device bounds', (name) => {
  const drawing = record(SCENE_SIZE, SCENE_SIZE, SCENES[name]);
  const strays: string[] = [];
  for (const command of drawing.commands.filter((each) => each.kind === 'draw')) {
    const [left, top, right, bottom] = deviceBounds(command) ?? [0, 0, SCENE_SIZE, SCENE_SIZE];
    const pixels = rasterize({ ...drawing, commands: [command] });
    for (let y = 0; y < SCENE_SIZE; y++) {
      for (let x = 0; x < SCENE_SIZE; x++) {
        const isOutside = x + 1 < left || x > right || y + 1 < top || y > bottom;
        if (isOutside && colorAt(pixels, x, y) >>> 24 > 1) strays.push(`${x},${y}`);
      }
    }
  }
  expect(strays).toEqual([]);
});
