import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { beforeAll, describe, expect, test } from 'vitest';
import { Bitmap } from '../../src/graphics/bitmap/bitmap';
import type { Canvas } from '../../src/graphics/canvas/canvas';
import { Path } from '../../src/graphics/geometry/path';
import { DashPathEffect } from '../../src/graphics/paint/path-effect';
import { LinearGradient } from '../../src/graphics/paint/shader';
import { skia } from '../../src/render/skia';
import { drawingToSvg, type SvgOptions } from '../../src/render/svg/drawing-to-svg';
import { svgPathData } from '../../src/render/svg/path-data';
import { loadSkia } from '../support/skia';
import { BLUE, paint, polygon, record, RED, stroke } from './pictures';
import { SCENE_SIZE, SCENES } from './scenes';

beforeAll(loadSkia);

function svgOf(draw: (canvas: Canvas) => void, options?: SvgOptions) {
  return drawingToSvg(record(SCENE_SIZE, SCENE_SIZE, draw), options);
}

function check(draw: (canvas: Canvas) => void, expected: string) {
  expect(svgOf(draw)).toContain(expected);
}

function elementsOf(fragment: string): XmlElement[] {
  const descend = (element: XmlElement): XmlElement[] => [
    element,
    ...element.children.filter((child) => child instanceof XmlElement).flatMap(descend),
  ];
  return descend(parseXml(`<svg>${fragment}</svg>`).root!);
}

describe('elements', () => {
  test('a rect', () =>
    check(
      (canvas) => canvas.drawRect(1, 2, 4, 8, paint({ alpha: 51 })),
      '<rect x="1" y="2" width="3" height="6" fill="#ff0000" opacity="0.2"/>',
    ));
  test('a stroked circle', () =>
    check(
      (canvas) => canvas.drawCircle(5, 6, 2, stroke(3)),
      '<ellipse cx="5" cy="6" rx="2" ry="2" fill="none" stroke="#ff0000" stroke-width="3"/>',
    ));
  test('radii shrink together', () =>
    check((canvas) => canvas.drawRoundRect(0, 0, 100, 50, 500, 500, paint()), 'rx="25" ry="25"'));
  test('a line is stroked even by a paint that fills', () =>
    check(
      (canvas) => canvas.drawLine(0, 0, 5, 5, paint()),
      'd="M0 0 L5 5" fill="none" stroke="#ff0000" vector-effect="non-scaling-stroke"',
    ));

  test('a dash stays a dash', () =>
    check(
      (canvas) => canvas.drawLine(0, 0, 9, 0, stroke(1, { pathEffect: new DashPathEffect([2, 1], 4) })),
      'stroke-dasharray="2 1" stroke-dashoffset="4"',
    ));

  test('a gradient', () =>
    check(
      (canvas) => canvas.drawPaint(paint({ shader: new LinearGradient(0, 0, 9, 0, [RED, BLUE], null, 'MIRROR') })),
      'spreadMethod="reflect"><stop offset="0" stop-color="#ff0000"/><stop offset="1" stop-color="#0000ff"/>',
    ));

  test('the matrix', () =>
    check((canvas) => {
      canvas.translate(3, 4);
      canvas.skew(0.5, 0);
      canvas.drawRect(0, 0, 1, 1, paint());
    }, '<g transform="matrix(1 0 0.5 1 3 4)"><rect'));
});

const HOLD_BITMAPS = ['tiled', 'bitmaps', 'glow'];
const BEYOND_SVG = ['sweep', 'perspective', 'mesh', 'sourceIn'];

test.each(Object.keys(SCENES))('%s is well formed, and has an image only if it needs one', (name) => {
  const svg = svgOf(SCENES[name]);
  const elements = elementsOf(svg);
  expect(elements.some((element) => element.name === 'image')).toBe([...HOLD_BITMAPS, ...BEYOND_SVG].includes(name));
  const references = [...svg.matchAll(/(?:url\(|href=")#(\w+)/g)].map((match) => match[1]);
  expect(elements.map((element) => element.attributes.id)).toEqual(expect.arrayContaining(references));
});

test('what is drawn around an inexpressible blend stays vector', () => {
  const names = elementsOf(svgOf(SCENES.sourceIn)).map((element) => element.name);
  expect(names.slice(-4)).toEqual(['rect', 'g', 'image', 'ellipse']);
});

test('a bitmap drawn twice is embedded once', () => {
  const bitmap = Bitmap.create(2, 2);
  const svg = svgOf((canvas) => [0, 5].forEach((left) => canvas.drawBitmap(bitmap, left, 0, null)));
  expect([svg.match(/<image/g)?.length, svg.match(/<use/g)?.length]).toEqual([1, 2]);
});

test('later commands and those switched off are left out', () => {
  const svg = svgOf((canvas) => [1, 2, 3].forEach((radius) => canvas.drawCircle(0, 0, radius, paint())), {
    count: 2,
    hidden: new Set([0]),
  });
  expect(svg.match(/rx="\d"/g)).toEqual(['rx="2"']);
});

test('markup in text stays text', () => {
  const text = '</text><script>alert("&")</script>';
  const elements = elementsOf(svgOf((canvas) => canvas.drawText(`${text}\u0000`, 0, 20, paint())));
  expect(elements.map((element) => element.name)).not.toContain('script');
  expect(elements.find((element) => element.name === 'text')?.text).toBe(`${text}\ufffd`);
});

describe('path data', () => {
  test('has a letter for each verb', () => {
    const path = polygon([0, 0, Math.fround(0.1), -2], false);
    path.quadTo(1, 2, 3, 4);
    path.cubicTo(1, 2, 3, 4, 5, 6);
    path.close();
    expect(svgPathData(path.data)).toBe('M0 0 L0.1 -2 Q1 2 3 4 C1 2 3 4 5 6 Z');
  });

  test('keeps a large circle round', () => {
    const circle = new Path();
    circle.addCircle(0, 0, 1000, 'CW');
    const parsed = skia.get().Path.MakeFromSVGString(svgPathData(circle.data))!;
    const angles = Array.from({ length: 90 }, (_, index) => index * 0.07);
    const inside = (radius: number) =>
      angles.filter((angle) => parsed.contains(radius * Math.cos(angle), radius * Math.sin(angle))).length;
    expect([inside(999.95), inside(1000.05)]).toEqual([90, 0]);
    parsed.delete();
  });
});
