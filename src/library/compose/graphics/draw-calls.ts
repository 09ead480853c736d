import type { Paint } from '../../../graphics/paint/paint';
import { type Declaration, membersOf } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import type { Bounds } from '../../../trace/geometry';
import { ComposeColor } from '../values/color';
import { ComposeRect, CornerRadius, Offset, type Size } from '../values/geometry';
import { type Brush, brushOf } from './brush';
import { coordinatesOf, drawImagePart, drawPoints } from './canvas';
import type { DrawScope } from './draw-scope';
import { type ComposeColorFilter, type DrawStyle, Stroke } from './effects';
import { blendModeFrom } from './enums';
import { newPaint } from './paint';

/** The last arguments of nearly every draw call. */
type Finish = readonly [
  alpha: number,
  style: DrawStyle | undefined,
  colorFilter: ComposeColorFilter | null,
  blendMode: string | undefined,
  run: Run,
];

type Ink = ComposeColor | Brush;

const INK = 'ComposeColor|Brush ink';

export function paintFor(size: Size, ink: Ink, ...[alpha, style, colorFilter, blendMode, run]: Finish): Paint {
  const paint = newPaint();
  brushOf(ink).applyTo(paint, size, alpha, run);
  style?.applyTo(paint);
  paint.colorFilter = colorFilter?.native ?? null;
  paint.blendMode = blendModeFrom(blendMode);
  return paint;
}

/** Without a size, a shape reaches the far corner of the drawing area. */
function boundsOf(scope: DrawScope, topLeft = Offset.ZERO, size = scope.size.minus(topLeft)): Bounds {
  return ComposeRect.at(topLeft, size).bounds;
}

function drawRoundRect(
  scope: DrawScope,
  ink: Ink,
  bounds: Bounds,
  radius = CornerRadius.ZERO,
  ...finish: Finish
): void {
  scope.canvas.drawRoundRect(...bounds, radius.x, radius.y, paintFor(scope.size, ink, ...finish));
}

/** Declares each member that takes an `ink` twice: with a `color` and with a `brush`. */
function inBothInks(declaration: Declaration): Declaration {
  if (declaration.kind !== 'members') return declaration;
  const members = Object.entries(declaration.members).flatMap(([signature, member]) =>
    ['ComposeColor color', 'Brush brush'].map((ink) => [signature.replace(INK, ink), member]),
  );
  return { ...declaration, members: Object.fromEntries(members) };
}

export const drawCallDeclarations: readonly Declaration[] = [
  inBothInks(
    membersOf('DrawScope', {
      'void drawRect(ComposeColor|Brush ink, Offset topLeft = _, Size size = _, float alpha = 1, DrawStyle style = _, ComposeColorFilter? colorFilter = null, ComposeBlendMode blendMode = _)':
        (scope, ink, topLeft, size, ...finish) =>
          scope.canvas.drawRect(...boundsOf(scope, topLeft, size), paintFor(scope.size, ink, ...finish)),
      'void drawOval(ComposeColor|Brush ink, Offset topLeft = _, Size size = _, float alpha = 1, DrawStyle style = _, ComposeColorFilter? colorFilter = null, ComposeBlendMode blendMode = _)':
        (scope, ink, topLeft, size, ...finish) =>
          scope.canvas.drawOval(...boundsOf(scope, topLeft, size), paintFor(scope.size, ink, ...finish)),
      'void drawCircle(ComposeColor|Brush ink, float radius = _, Offset center = _, float alpha = 1, DrawStyle style = _, ComposeColorFilter? colorFilter = null, ComposeBlendMode blendMode = _)':
        ({ canvas, size }, ink, radius = size.minDimension / 2, center = size.center, ...finish) =>
          canvas.drawCircle(center.x, center.y, radius, paintFor(size, ink, ...finish)),
      'void drawArc(ComposeColor|Brush ink, float startAngle, float sweepAngle, boolean useCenter, Offset topLeft = _, Size size = _, float alpha = 1, DrawStyle style = _, ComposeColorFilter? colorFilter = null, ComposeBlendMode blendMode = _)':
        (scope, ink, start, sweep, useCenter, topLeft, size, ...finish) =>
          scope.canvas.drawArc(
            ...boundsOf(scope, topLeft, size),
            start,
            sweep,
            useCenter,
            paintFor(scope.size, ink, ...finish),
          ),
      'void drawRoundRect(Brush brush, Offset topLeft = _, Size size = _, CornerRadius cornerRadius = _, float alpha = 1, DrawStyle style = _, ComposeColorFilter? colorFilter = null, ComposeBlendMode blendMode = _)':
        (scope, brush, topLeft, size, ...rest) => drawRoundRect(scope, brush, boundsOf(scope, topLeft, size), ...rest),
      'void drawRoundRect(ComposeColor color, Offset topLeft = _, Size size = _, CornerRadius cornerRadius = _, DrawStyle style = _, float alpha = 1, ComposeColorFilter? colorFilter = null, ComposeBlendMode blendMode = _)':
        (scope, color, topLeft, size, radius, style, alpha, ...rest) =>
          drawRoundRect(scope, color, boundsOf(scope, topLeft, size), radius, alpha, style, ...rest),
      'void drawPath(ComposePath path, ComposeColor|Brush ink, float alpha = 1, DrawStyle style = _, ComposeColorFilter? colorFilter = null, ComposeBlendMode blendMode = _)':
        ({ canvas, size }, path, ink, ...finish) => canvas.drawPath(path.native, paintFor(size, ink, ...finish)),
      'void drawOutline(ShapeOutline outline, ComposeColor|Brush ink, float alpha = 1, DrawStyle style = _, ComposeColorFilter? colorFilter = null, ComposeBlendMode blendMode = _)':
        ({ canvas, size }, outline, ink, ...finish) => outline.drawOn(canvas, paintFor(size, ink, ...finish)),
      'void drawLine(ComposeColor|Brush ink, Offset start, Offset end, float strokeWidth = 0, StrokeCap cap = _, UiPathEffect? pathEffect = null, float alpha = 1, ComposeColorFilter? colorFilter = null, ComposeBlendMode blendMode = _)':
        ({ canvas, size }, ink, start, end, width, cap, effect, alpha, ...rest) => {
          const paint = paintFor(size, ink, alpha, new Stroke(width, undefined, cap, undefined, effect), ...rest);
          canvas.drawLine(...start.parts, ...end.parts, paint);
        },
      'void drawPoints(List points, PointMode pointMode, ComposeColor|Brush ink, float strokeWidth = 0, StrokeCap cap = _, UiPathEffect? pathEffect = null, float alpha = 1, ComposeColorFilter? colorFilter = null, ComposeBlendMode blendMode = _)':
        ({ canvas, size }, points, mode, ink, width, cap, effect, alpha, filter, blendMode, run) => {
          const stroke = new Stroke(width, undefined, cap, undefined, effect);
          drawPoints(
            canvas,
            mode,
            coordinatesOf(points, run),
            paintFor(size, ink, alpha, stroke, filter, blendMode, run),
          );
        },
      'void drawImage(ImageBitmap image, Offset topLeft = _, float alpha = 1, DrawStyle style = _, ComposeColorFilter? colorFilter = null, ComposeBlendMode blendMode = _)':
        ({ canvas, size }, image, topLeft, ...finish) =>
          drawImagePart(canvas, image, [undefined, undefined, topLeft], paintFor(size, ComposeColor.BLACK, ...finish)),
      'void drawImage(ImageBitmap image, IntOffset srcOffset = _, IntSize srcSize = _, IntOffset dstOffset = _, IntSize dstSize = _, float alpha = 1, DrawStyle style = _, ComposeColorFilter? colorFilter = null, ComposeBlendMode blendMode = _, FilterQuality filterQuality = _)':
        ({ canvas, size }, image, from, taken, to, given, alpha, style, filter, blendMode, quality, run) => {
          const paint = paintFor(size, ComposeColor.BLACK, alpha, style, filter, blendMode, run);
          paint.filterBitmap = quality !== 'None';
          drawImagePart(canvas, image, [from, taken, to, given], paint);
        },
    }),
  ),
];
