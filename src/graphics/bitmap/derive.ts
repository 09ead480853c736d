/** Bitmaps made from other bitmaps. Each is a drawing of its source, so none needs pixels yet. */
import { blurSigma } from '../../render/bounds';
import type { Bounds, MatrixValues } from '../../trace/geometry';
import { Canvas } from '../canvas/canvas';
import { illegalArgument } from '../exceptions';
import { sizeOf } from '../geometry/bounds';
import { f32, toInt } from '../geometry/float32';
import { Matrix } from '../geometry/matrix';
import { IDENTITY, isIdentity, rectStaysRect, scaleTranslate } from '../geometry/matrix-algebra';
import { mapRect } from '../geometry/rect-mapping';
import { Paint } from '../paint/paint';
import { Bitmap, checkOrigin, type BitmapConfig } from './bitmap';
import { checkSize, checkWithin, type Block } from './pixel-blocks';

/** A part of `source`, transformed. All of an immutable source, untransformed, is the source itself. */
export function transformedBitmap(
  source: Bitmap,
  block: Block,
  matrix: MatrixValues = IDENTITY,
  filter = false,
): Bitmap {
  const { x, y, width, height } = block;
  checkOrigin(x, y);
  checkSize(width, height);
  checkWithin(source, block);
  if (source.isRecycled) throw illegalArgument('cannot use a recycled source in createBitmap');
  if (!source.isMutable && width === source.width && height === source.height && isIdentity(matrix)) return source;

  const local: Bounds = [0, 0, width, height];
  const mapped = mapRect(matrix, local);
  const [newWidth, newHeight] = sizeOf(mapped).map((side) => toInt(Math.round(side)));
  const hasEmptyCorners = !rectStaysRect(matrix);
  const needsAlpha = source.config === 'HARDWARE' || (hasEmptyCorners && source.config !== 'RGBA_F16');
  const result = emptyLike(source, newWidth, newHeight, needsAlpha ? 'ARGB_8888' : source.config);
  result.hasAlpha = hasEmptyCorners || source.hasAlpha;

  const paint = new Paint();
  paint.filterBitmap = filter;
  paint.antiAlias = hasEmptyCorners;
  const canvas = Canvas.onBitmap(result);
  canvas.translate(-mapped[0], -mapped[1]);
  canvas.concat(new Matrix(matrix));
  canvas.drawBitmapRect(source, [x, y, x + width, y + height], local, paint);
  return result;
}

export function scaledBitmap(source: Bitmap, width: number, height: number, filter: boolean): Bitmap {
  const matrix = scaleTranslate(f32(width / source.width), f32(height / source.height), 0, 0);
  return transformedBitmap(source, { x: 0, y: 0, width: source.width, height: source.height }, matrix, filter);
}

export function copiedBitmap(source: Bitmap, config: BitmapConfig, isMutable: boolean): Bitmap {
  source.checkNotRecycled("Can't copy a recycled bitmap");
  if (config === 'HARDWARE' && isMutable) throw illegalArgument('Hardware bitmaps are always immutable');
  const copy = emptyLike(source, source.width, source.height, config);
  copy.hasAlpha = source.hasAlpha;
  Canvas.onBitmap(copy).drawBitmap(source, 0, 0, null);
  copy.isMutable = isMutable;
  return copy;
}

/** The alpha alone. A blur in `paint` makes the result larger by `margin` on each side. */
export function alphaOfBitmap(source: Bitmap, paint: Paint | null): { bitmap: Bitmap; margin: number } {
  source.checkNotRecycled("Can't extractAlpha on a recycled bitmap");
  const alpha = copiedBitmap(source, 'ALPHA_8', true);
  const blur = paint?.maskFilter?.blur;
  if (!blur) return { bitmap: alpha, margin: 0 };
  const margin = blur.style === 'INNER' ? 0 : Math.ceil(3 * blurSigma(blur.radius));
  const bitmap = emptyLike(source, source.width + 2 * margin, source.height + 2 * margin, 'ALPHA_8');
  const blurring = new Paint();
  blurring.maskFilter = paint.maskFilter;
  Canvas.onBitmap(bitmap).drawBitmap(alpha, margin, margin, blurring);
  return { bitmap, margin };
}

function emptyLike(source: Bitmap, width: number, height: number, config: BitmapConfig): Bitmap {
  const bitmap = Bitmap.create(width, height, config);
  bitmap.density = source.density;
  return bitmap;
}
