/** What the platform does around a view's onDraw. */
import type { Canvas } from '../../../../graphics/canvas/canvas';
import { Outline } from '../../../../graphics/canvas/outline';
import { Camera } from '../../../../graphics/geometry/camera';
import { Matrix } from '../../../../graphics/geometry/matrix';
import { Path } from '../../../../graphics/geometry/path';
import { BlurMaskFilter } from '../../../../graphics/paint/mask-filter';
import { Paint } from '../../../../graphics/paint/paint';
import type { Bounds } from '../../../../trace/geometry';
import { type Drawable, saving } from '../drawables/drawable';
import { withAlphaScaled } from '../resources/color-state-list';
import type { View } from './view';

const SHADOW_ALPHA = 0.24;

/** View.draw. */
export function drawView(view: View, canvas: Canvas): void {
  drawBehindScroll(view, view.background, canvas);
  view.call('onDraw', canvas);
  view.call('dispatchDraw', canvas);
  view.call('onDrawForeground', canvas);
}

/** Draws a background or a foreground, which stays put while the content scrolls. */
export function drawBehindScroll(view: View, drawable: Drawable | null, canvas: Canvas): void {
  if (!drawable) return;
  drawable.callback ??= view;
  drawable.call('setBounds', 0, 0, view.width, view.height);
  if (drawable.call('isStateful') === true) drawable.setState(view.drawableState());
  saving(canvas, () => {
    canvas.translate(view.scrollX, view.scrollY);
    drawable.paintOn(canvas);
  });
}

/** Whether a device would pass over this view's draw() and onDraw(), and go straight to its children. */
export function skipsOwnDrawing(view: View): boolean {
  return view.willNotDraw && !view.background && !view.foreground;
}

/** Draws the view as its parent would, on a canvas whose origin is at its top left corner. */
export function drawAsChild(view: View, canvas: Canvas, clips: boolean): void {
  const bounds: Bounds = [0, 0, view.width, view.height];
  view.call('computeScroll');
  if (view.tween) canvas.concat(view.tween.matrix);
  canvas.concat(transformOf(view));
  if (view.elevation + view.translationZ > 0) drawShadow(view, canvas);
  if (clips) canvas.clipRect(...bounds);
  if (view.clipBounds) canvas.clipRect(...view.clipBounds);
  const outline = view.clipToOutline ? outlineOf(view) : undefined;
  if (outline) canvas.clipPath(outline);
  const alpha = Math.max(0, view.alpha * (view.tween?.alpha ?? 1));
  if (alpha < 1) canvas.saveLayerAlpha(bounds, Math.trunc(alpha * 255));
  // Without clipping the view has the canvas to itself, which is as good as a layer.
  if (view.layerType !== 0 && (clips || view.layerPaint)) canvas.saveLayer(bounds, view.layerPaint);
  if (view.scrollX !== 0 || view.scrollY !== 0) canvas.translate(-view.scrollX, -view.scrollY);
  view.call(skipsOwnDrawing(view) ? 'dispatchDraw' : 'draw', canvas);
}

export function transformOf(view: View): Matrix {
  const matrix = new Matrix();
  if (view.rotationX !== 0 || view.rotationY !== 0) {
    const camera = new Camera();
    camera.location = [0, 0, -view.cameraDistance / view.dp(160)];
    camera.rotateX(view.rotationX);
    camera.rotateY(view.rotationY);
    matrix.setValues(camera.matrix());
  }
  if (view.rotation !== 0) matrix.preRotate(view.rotation);
  if (view.scaleX !== 1 || view.scaleY !== 1) matrix.preScale(view.scaleX, view.scaleY);
  matrix.preTranslate(-view.pivotX, -view.pivotY);
  matrix.postTranslate(view.pivotX + view.translationX, view.pivotY + view.translationY);
  return matrix;
}

/** ViewOutlineProvider.BACKGROUND. */
export function outlineBackground({ background, width, height }: View, outline: Outline): void {
  if (background) {
    background.call('setBounds', 0, 0, width, height);
    background.call('getOutline', outline);
  } else {
    outline.setRoundRect([0, 0, width, height], 0);
    outline.alpha = 0;
  }
}

function outlineOf(view: View, mustBeOpaque = false): Path | undefined {
  const outline = Object.assign(new Outline(), { alpha: 1 });
  if (view.outlineProvider === undefined) outlineBackground(view, outline);
  else if (view.outlineProvider !== null) view.run.invoke(view.outlineProvider, 'getOutline', [view, outline]);
  return outline.path && (outline.alpha > 0 || !mustBeOpaque) ? new Path(outline.path) : undefined;
}

/** One blurred shape, where a device works out two shadows from its lights. */
function drawShadow(view: View, canvas: Canvas): void {
  const outline = outlineOf(view, true);
  if (!outline) return;
  const z = view.elevation + view.translationZ;
  outline.offset(0, z / 2);
  canvas.drawPath(
    outline,
    Object.assign(new Paint(), {
      color: withAlphaScaled(view.outlineSpotShadowColor, SHADOW_ALPHA),
      maskFilter: new BlurMaskFilter(z, 'NORMAL'),
    }),
  );
}
