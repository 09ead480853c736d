/** The extensions of androidx.core.graphics for Canvas, Bitmap, Picture, Paint and Shader. */
import { scaledBitmap } from '../../../graphics/bitmap/derive';
import { Canvas } from '../../../graphics/canvas/canvas';
import { Matrix } from '../../../graphics/geometry/matrix';
import { PorterDuffXfermode } from '../../../graphics/paint/blend';
import { PorterDuffColorFilter } from '../../../graphics/paint/color-filter';
import { type Declaration, extensions, topLevel } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { type Callable, float, type Value } from '../../../interpreter/values';
import { createBitmap } from './bitmap';
import { KTX } from './host-types';
import { canvasOptions } from './run-links';

/** Each part goes through the run, as the inlined Kotlin would, so that it is a step of its own. */
function within(canvas: Canvas, block: Callable, run: Run, change?: string, ...args: Value[]): void {
  const checkpoint = run.invoke(canvas, 'save');
  try {
    if (change) run.invoke(canvas, change, args);
    block.callOn(canvas);
  } finally {
    run.invoke(canvas, 'restoreToCount', [checkpoint]);
  }
}

export const canvasExtensions: readonly Declaration[] = [
  extensions(KTX, 'Canvas', {
    'void withSave(Function block)': (canvas, block, run) => within(canvas, block, run),
    'void withTranslation(float x = 0, float y = 0, Function block)': (canvas, x, y, block, run) =>
      within(canvas, block, run, 'translate', ...[x, y].map(float)),
    'void withRotation(float degrees = 0, float pivotX = 0, float pivotY = 0, Function block)': (
      canvas,
      degrees,
      pivotX,
      pivotY,
      block,
      run,
    ) => within(canvas, block, run, 'rotate', ...[degrees, pivotX, pivotY].map(float)),
    'void withScale(float x = 1, float y = 1, float pivotX = 0, float pivotY = 0, Function block)': (
      canvas,
      x,
      y,
      pivotX,
      pivotY,
      block,
      run,
    ) => within(canvas, block, run, 'scale', ...[x, y, pivotX, pivotY].map(float)),
    'void withSkew(float x = 0, float y = 0, Function block)': (canvas, x, y, block, run) =>
      within(canvas, block, run, 'skew', ...[x, y].map(float)),
    'void withMatrix(Matrix matrix = _, Function block)': (canvas, matrix, block, run) =>
      within(canvas, block, run, 'concat', matrix ?? new Matrix()),
    'void withClip(Rect|RectF clipRect, Function block)': (canvas, clipRect, block, run) =>
      within(canvas, block, run, 'clipRect', clipRect),
    'void withClip(float left, float top, float right, float bottom, Function block)': (
      canvas,
      left,
      top,
      right,
      bottom,
      block,
      run,
    ) => within(canvas, block, run, 'clipRect', ...[left, top, right, bottom].map(float)),
    'void withClip(Path clipPath, Function block)': (canvas, clipPath, block, run) =>
      within(canvas, block, run, 'clipPath', clipPath),
  }),
  topLevel(
    KTX,
    {
      'Bitmap createBitmap(int width, int height, Bitmap.Config config = _, boolean hasAlpha = true)': (
        width,
        height,
        config,
        hasAlpha,
        run,
      ) => Object.assign(createBitmap(width, height, config ?? 'ARGB_8888', run), { hasAlpha }),
    },
    { traced: true },
  ),
  extensions(
    KTX,
    'Bitmap',
    {
      'Bitmap applyCanvas(Function block)': (bitmap, block, run) => {
        block.callOn(Canvas.onBitmap(bitmap, canvasOptions(run)));
        return bitmap;
      },
      'Bitmap scale(int width, int height, boolean filter = true)': (bitmap, width, height, filter) =>
        scaledBitmap(bitmap, width, height, filter),
      'int get(int x, int y)': (bitmap, x, y) => bitmap.getPixel(x, y),
      'void set(int x, int y, int color)': (bitmap, x, y, color) => bitmap.setPixel(x, y, color),
      'boolean contains(Point|PointF p)': ({ width, height }, { x, y }) => x >= 0 && x < width && y >= 0 && y < height,
    },
    { traced: ['scale'] },
  ),
  extensions(KTX, 'Picture', {
    'Picture record(int width, int height, Function block)': (picture, width, height, block, run) => {
      const canvas = picture.beginRecording(width, height, canvasOptions(run));
      try {
        block.callOn(canvas);
      } finally {
        picture.endRecording();
      }
      return picture;
    },
  }),
  extensions(KTX, 'Shader', {
    'void transform(Function block)': (shader, block) => {
      const matrix = new Matrix(shader.localMatrix);
      block.callOn(matrix);
      shader.localMatrix = matrix.values;
    },
  }),
  extensions(
    KTX,
    'Paint',
    {
      'boolean setBlendMode(BlendModeCompat? blendModeCompat)': (paint, mode) => {
        paint.blendMode = mode;
        return true;
      },
    },
    { traced: true },
  ),
  extensions(KTX, 'PorterDuff.Mode', {
    'PorterDuffXfermode toXfermode()': (mode) => new PorterDuffXfermode(mode),
    'PorterDuffColorFilter toColorFilter(int color)': (mode, color) => new PorterDuffColorFilter(color, mode),
  }),
];
