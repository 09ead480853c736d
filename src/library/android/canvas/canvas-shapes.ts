import { valuesAt, verticesShape } from '../../../graphics/canvas/vertices';
import { toColorInt } from '../../../graphics/color/color';
import { argb } from '../../../graphics/color/color-int';
import { illegalArgument } from '../../../graphics/exceptions';
import { Path } from '../../../graphics/geometry/path';
import type { RectF } from '../../../graphics/geometry/rect-f';
import { blendModeOf } from '../../../graphics/paint/blend';
import { libraryEnum, membersOf, type Declaration } from '../../../interpreter/declare';
import type { PathData } from '../../../trace/geometry';
import { GRAPHICS } from './host-types';
import { reportWideColors } from './run-links';

const RADII_COUNT = 8;

function roundRect(rect: RectF, radii: ArrayLike<number>): PathData {
  if (radii.length !== RADII_COUNT) {
    throw illegalArgument('Both inner and outer radii arrays must contain exactly 8 values');
  }
  const path = new Path();
  path.addRoundRectWithRadii(rect.bounds, radii, 'CW');
  return path.data;
}

function uniformRadii(rx: number, ry: number): number[] {
  return [rx, ry, rx, ry, rx, ry, rx, ry];
}

const shapeMembers = membersOf('Canvas', {
  'void drawColor(int color)': (canvas, color) => canvas.drawColor(color),
  'void drawColor(int color, PorterDuff.Mode mode)': (canvas, color, mode) =>
    canvas.drawColor(color, blendModeOf(mode)),
  'void drawColor(int color, BlendMode mode)': (canvas, color, mode) => canvas.drawColor(color, mode),
  'void drawColor(long color, BlendMode mode = _)': (canvas, color, mode, run) => {
    reportWideColors([color], run);
    canvas.drawColor(toColorInt(color), mode);
  },
  'void drawRGB(int r, int g, int b)': (canvas, r, g, b) => canvas.drawColor(argb(255, r, g, b)),
  'void drawARGB(int a, int r, int g, int b)': (canvas, a, r, g, b) => canvas.drawColor(argb(a, r, g, b)),
  'void drawPaint(Paint paint)': (canvas, paint) => canvas.drawPaint(paint),

  'void drawPoint(float x, float y, Paint paint)': (canvas, x, y, paint) => canvas.drawPoints([x, y], paint),
  'void drawPoints(float[] pts, Paint paint)': (canvas, pts, paint) => canvas.drawPoints([...pts], paint),
  'void drawPoints(float[] pts, int offset, int count, Paint paint)': (canvas, pts, offset, count, paint) =>
    canvas.drawPoints(valuesAt(pts, offset, count), paint),
  'void drawLine(float startX, float startY, float stopX, float stopY, Paint paint)': (
    canvas,
    startX,
    startY,
    stopX,
    stopY,
    paint,
  ) => canvas.drawLine(startX, startY, stopX, stopY, paint),
  'void drawLines(float[] pts, Paint paint)': (canvas, pts, paint) => canvas.drawLines([...pts], paint),
  'void drawLines(float[] pts, int offset, int count, Paint paint)': (canvas, pts, offset, count, paint) =>
    canvas.drawLines(valuesAt(pts, offset, count), paint),

  'void drawRect(RectF rect, Paint paint)': (canvas, rect, paint) => canvas.drawRect(...rect.bounds, paint),
  'void drawRect(Rect r, Paint paint)': (canvas, r, paint) => canvas.drawRect(...r.bounds, paint),
  'void drawRect(float left, float top, float right, float bottom, Paint paint)': (
    canvas,
    left,
    top,
    right,
    bottom,
    paint,
  ) => canvas.drawRect(left, top, right, bottom, paint),
  'void drawOval(RectF oval, Paint paint)': (canvas, oval, paint) => canvas.drawOval(...oval.bounds, paint),
  'void drawOval(float left, float top, float right, float bottom, Paint paint)': (
    canvas,
    left,
    top,
    right,
    bottom,
    paint,
  ) => canvas.drawOval(left, top, right, bottom, paint),
  'void drawCircle(float cx, float cy, float radius, Paint paint)': (canvas, cx, cy, radius, paint) =>
    canvas.drawCircle(cx, cy, radius, paint),
  'void drawArc(RectF oval, float startAngle, float sweepAngle, boolean useCenter, Paint paint)': (
    canvas,
    oval,
    startAngle,
    sweepAngle,
    useCenter,
    paint,
  ) => canvas.drawArc(...oval.bounds, startAngle, sweepAngle, useCenter, paint),
  'void drawArc(float left, float top, float right, float bottom, float startAngle, float sweepAngle, boolean useCenter, Paint paint)':
    (canvas, left, top, right, bottom, startAngle, sweepAngle, useCenter, paint) =>
      canvas.drawArc(left, top, right, bottom, startAngle, sweepAngle, useCenter, paint),
  'void drawRoundRect(RectF rect, float rx, float ry, Paint paint)': (canvas, rect, rx, ry, paint) =>
    canvas.drawRoundRect(...rect.bounds, rx, ry, paint),
  'void drawRoundRect(float left, float top, float right, float bottom, float rx, float ry, Paint paint)': (
    canvas,
    left,
    top,
    right,
    bottom,
    rx,
    ry,
    paint,
  ) => canvas.drawRoundRect(left, top, right, bottom, rx, ry, paint),
  'void drawDoubleRoundRect(RectF outer, float outerRx, float outerRy, RectF inner, float innerRx, float innerRy, Paint paint)':
    (canvas, outer, outerRx, outerRy, inner, innerRx, innerRy, paint) =>
      canvas.drawRing(
        roundRect(outer, uniformRadii(outerRx, outerRy)),
        roundRect(inner, uniformRadii(innerRx, innerRy)),
        paint,
      ),
  'void drawDoubleRoundRect(RectF outer, float[] outerRadii, RectF inner, float[] innerRadii, Paint paint)': (
    canvas,
    outer,
    outerRadii,
    inner,
    innerRadii,
    paint,
  ) => canvas.drawRing(roundRect(outer, outerRadii), roundRect(inner, innerRadii), paint),
  'void drawPath(Path path, Paint paint)': (canvas, path, paint) => canvas.drawPath(path, paint),
  'void drawRegion(Region region, Paint paint)': (canvas, region, paint) =>
    canvas.drawPath(new Path(region.boundaryPath()), paint),

  'void drawVertices(Canvas.VertexMode mode, int vertexCount, float[] verts, int vertOffset, float[]? texs, int texOffset, int[]? colors, int colorOffset, short[]? indices, int indexOffset, int indexCount, Paint paint)':
    (
      canvas,
      mode,
      vertexCount,
      verts,
      vertOffset,
      texs,
      texOffset,
      colors,
      colorOffset,
      indices,
      indexOffset,
      indexCount,
      paint,
    ) => {
      // `vertexCount` counts floats, two to a vertex.
      const floatCount = vertexCount & ~1;
      const shape = verticesShape(mode, {
        coordinates: valuesAt(verts, vertOffset, floatCount),
        textureCoordinates: texs ? valuesAt(texs, texOffset, floatCount) : undefined,
        colors: colors ? valuesAt(colors, colorOffset, floatCount / 2) : undefined,
        indices: indices && indexCount > 0 ? valuesAt(indices, indexOffset, indexCount) : undefined,
      });
      if (shape) canvas.drawShape(shape, paint.data());
    },
});

export const canvasShapeDeclarations: readonly Declaration[] = [
  shapeMembers,
  libraryEnum(GRAPHICS, 'Canvas.VertexMode', ['TRIANGLES', 'TRIANGLE_STRIP', 'TRIANGLE_FAN']),
];
