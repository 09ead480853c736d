import { Canvas } from '../../../graphics/canvas/canvas';
import { f32 } from '../../../graphics/geometry/float32';
import { Matrix } from '../../../graphics/geometry/matrix';
import type { Paint } from '../../../graphics/paint/paint';
import { type Declaration, libraryClass, typeAlias } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import type { Value } from '../../../interpreter/values';
import type { Snapshot, Snapshotable } from '../../../trace/snapshot';
import { canvasOptions } from '../../android/canvas/run-links';
import { GRAPHICS } from '../packages';
import { hostAs } from '../results';
import { ComposeRect, type FloatPair, IntSize, Offset } from '../values/geometry';
import { engineName } from './enums';
import type { ImageBitmap } from './images';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    ComposeCanvas: ComposeCanvas;
  }
}

const views = new WeakMap<Canvas, ComposeCanvas>();

export class ComposeCanvas implements Snapshotable {
  private constructor(readonly native: Canvas) {}

  /** One for each canvas, so that the trace follows it as one object. */
  static of(native: Canvas): ComposeCanvas {
    const view = views.get(native) ?? new ComposeCanvas(native);
    views.set(native, view);
    return view;
  }

  snapshot(): Snapshot {
    return this.native.snapshot();
  }
}

/** Whatever `action` saves is restored too. */
export function saving<T>(canvas: Canvas, action: () => T, save = (): number => canvas.save()): T {
  const count = save();
  try {
    return action();
  } finally {
    canvas.restoreToCount(count);
  }
}

export function drawPoints(canvas: Canvas, mode: string, coordinates: readonly number[], paint: Paint): void {
  if (mode === 'Points') return canvas.drawPoints(coordinates, paint);
  const joined = coordinates.flatMap((_, at) => (at % 2 === 0 ? coordinates.slice(at, at + 4) : []));
  canvas.drawLines(mode === 'Lines' ? coordinates : joined, paint);
}

export function coordinatesOf(points: Value, run: Run): number[] {
  return [...run.elements(points)].flatMap((point) => hostAs(Offset, point, run)?.parts ?? []);
}

/** Each of `parts` may be left out: the source's offset and size, then the destination's. */
export function drawImagePart(
  canvas: Canvas,
  { native }: ImageBitmap,
  parts: readonly (FloatPair | undefined)[],
  paint: Paint,
): void {
  const [from = Offset.ZERO, taken = new IntSize(native.width, native.height), to = Offset.ZERO, given = taken] = parts;
  canvas.drawBitmapRect(native, ComposeRect.at(from, taken).bounds, ComposeRect.at(to, given).bounds, paint);
}

export const radiansToDegrees = (radians: number): number => f32(radians * f32(180 / Math.PI));

export const canvasDeclarations: readonly Declaration[] = [
  libraryClass(
    GRAPHICS,
    'ComposeCanvas',
    { name: 'Canvas', host: ComposeCanvas, traced: true },
    {
      'new(ImageBitmap image)': ({ native }, run) => ComposeCanvas.of(Canvas.onBitmap(native, canvasOptions(run))),
      'new(Canvas c)': ComposeCanvas.of,
      'Canvas nativeCanvas': ({ native }) => native,
      'void save()': ({ native }) => native.save(),
      'void restore()': ({ native }) => native.restore(),
      'void saveLayer(ComposeRect bounds, ComposePaint paint)': ({ native }, { bounds }, paint) =>
        native.saveLayer(bounds, paint.native),
      'void withSave(Function block)': ({ native }, block) => saving(native, () => block.call()),
      'void withSaveLayer(ComposeRect bounds, ComposePaint paint, Function block)': (
        { native },
        { bounds },
        paint,
        block,
      ) =>
        saving(
          native,
          () => block.call(),
          () => native.saveLayer(bounds, paint.native),
        ),
      'void translate(float dx, float dy)': ({ native }, dx, dy) => native.translate(dx, dy),
      'void scale(float sx, float sy = _, float pivotX = 0, float pivotY = 0)': ({ native }, sx, sy, x, y) =>
        native.scale(sx, sy ?? sx, x, y),
      'void rotate(float degrees, float pivotX = 0, float pivotY = 0)': ({ native }, degrees, x, y) =>
        native.rotate(degrees, x, y),
      'void rotateRad(float radians, float pivotX = 0, float pivotY = 0)': ({ native }, radians, x, y) =>
        native.rotate(radiansToDegrees(radians), x, y),
      'void skew(float sx, float sy)': ({ native }, sx, sy) => native.skew(sx, sy),
      'void concat(ComposeMatrix matrix)': ({ native }, { plane }) => native.concat(new Matrix(plane)),
      'void clipRect(ComposeRect rect, ClipOp clipOp = _)': ({ native }, { bounds }, op = 'Intersect') =>
        native.clipRect(...bounds, engineName(op)),
      'void clipRect(float left, float top, float right, float bottom, ClipOp clipOp = _)': (
        { native },
        l,
        t,
        r,
        b,
        op = 'Intersect',
      ) => native.clipRect(l, t, r, b, engineName(op)),
      'void clipPath(ComposePath path, ClipOp clipOp = _)': ({ native }, path, op = 'Intersect') =>
        native.clipPath(path.native, engineName(op)),
      'void drawLine(Offset p1, Offset p2, ComposePaint paint)': ({ native }, from, to, paint) =>
        native.drawLine(...from.parts, ...to.parts, paint.native),
      'void drawRect(ComposeRect rect, ComposePaint paint)': ({ native }, { bounds }, paint) =>
        native.drawRect(...bounds, paint.native),
      'void drawRect(float left, float top, float right, float bottom, ComposePaint paint)': (
        { native },
        l,
        t,
        r,
        b,
        paint,
      ) => native.drawRect(l, t, r, b, paint.native),
      'void drawRoundRect(float left, float top, float right, float bottom, float radiusX, float radiusY, ComposePaint paint)':
        ({ native }, l, t, r, b, x, y, paint) => native.drawRoundRect(l, t, r, b, x, y, paint.native),
      'void drawOval(ComposeRect rect, ComposePaint paint)': ({ native }, { bounds }, paint) =>
        native.drawOval(...bounds, paint.native),
      'void drawOval(float left, float top, float right, float bottom, ComposePaint paint)': (
        { native },
        l,
        t,
        r,
        b,
        paint,
      ) => native.drawOval(l, t, r, b, paint.native),
      'void drawCircle(Offset center, float radius, ComposePaint paint)': ({ native }, { x, y }, radius, paint) =>
        native.drawCircle(x, y, radius, paint.native),
      'void drawArc(ComposeRect rect, float startAngle, float sweepAngle, boolean useCenter, ComposePaint paint)': (
        { native },
        { bounds },
        start,
        sweep,
        useCenter,
        paint,
      ) => native.drawArc(...bounds, start, sweep, useCenter, paint.native),
      'void drawArc(float left, float top, float right, float bottom, float startAngle, float sweepAngle, boolean useCenter, ComposePaint paint)':
        ({ native }, l, t, r, b, start, sweep, useCenter, paint) =>
          native.drawArc(l, t, r, b, start, sweep, useCenter, paint.native),
      'void drawPath(ComposePath path, ComposePaint paint)': ({ native }, path, paint) =>
        native.drawPath(path.native, paint.native),
      'void drawOutline(ShapeOutline outline, ComposePaint paint)': ({ native }, outline, paint) =>
        outline.drawOn(native, paint.native),
      'void drawImage(ImageBitmap image, Offset topLeftOffset, ComposePaint paint)': ({ native }, image, at, paint) =>
        drawImagePart(native, image, [undefined, undefined, at], paint.native),
      'void drawImageRect(ImageBitmap image, IntOffset srcOffset = _, IntSize srcSize = _, IntOffset dstOffset = _, IntSize dstSize = _, ComposePaint paint)':
        ({ native }, image, from, taken, to, given, paint) =>
          drawImagePart(native, image, [from, taken, to, given], paint.native),
      'void drawPoints(PointMode pointMode, List points, ComposePaint paint)': ({ native }, mode, points, paint, run) =>
        drawPoints(native, mode, coordinatesOf(points, run), paint.native),
      'void drawRawPoints(PointMode pointMode, float[] points, ComposePaint paint)': (
        { native },
        mode,
        points,
        paint,
      ) => drawPoints(native, mode, [...points], paint.native),
    },
  ),
  typeAlias(GRAPHICS, 'NativeCanvas', 'Canvas'),
];
