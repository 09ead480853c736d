import { Bitmap, BITMAP_CONFIGS, type BitmapConfig } from '../../../graphics/bitmap/bitmap';
import { alphaOfBitmap, copiedBitmap, scaledBitmap, transformedBitmap } from '../../../graphics/bitmap/derive';
import { bitmapOfColors, getPixels, haveSamePixels, setPixels } from '../../../graphics/bitmap/pixel-blocks';
import { samplePicture } from '../../../graphics/bitmap/sample-picture';
import { Canvas } from '../../../graphics/canvas/canvas';
import { Color, toColorInt } from '../../../graphics/color/color';
import { SRGB } from '../../../graphics/color/color-space';
import { illegalArgument } from '../../../graphics/exceptions';
import { type Declaration, libraryClass, libraryEnum, membersOf } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { GRAPHICS } from './host-types';
import { atScreenDensity, canvasOptions, reportApproximation, reportWideColors } from './run-links';

export function createBitmap(width: number, height: number, config: BitmapConfig, run: Run): Bitmap {
  if (config === 'HARDWARE') throw illegalArgument("can't create mutable bitmap with Config.HARDWARE");
  return atScreenDensity(Bitmap.create(width, height, config), run);
}

const bitmapClass = libraryClass(
  GRAPHICS,
  'Bitmap',
  { host: Bitmap, traced: true, standIn: (run) => atScreenDensity(samplePicture('Sample bitmap'), run) },
  {
    'static Bitmap createBitmap(int width, int height, Bitmap.Config config)': (width, height, config, run) =>
      createBitmap(width, height, config, run),
    'static Bitmap createBitmap(int width, int height, Bitmap.Config config, boolean hasAlpha, ColorSpace colorSpace = _)':
      (width, height, config, hasAlpha, colorSpace, run) => {
        if (colorSpace && !colorSpace.isSrgb)
          reportApproximation(`A bitmap in ${colorSpace.name} is kept in sRGB.`, run);
        return Object.assign(createBitmap(width, height, config, run), { hasAlpha });
      },
    'static Bitmap createBitmap(int[] colors, int width, int height, Bitmap.Config config)': (
      colors,
      width,
      height,
      config,
      run,
    ) => atScreenDensity(bitmapOfColors({ colors, offset: 0, stride: width }, width, height, config), run),
    'static Bitmap createBitmap(int[] colors, int offset, int stride, int width, int height, Bitmap.Config config)': (
      colors,
      offset,
      stride,
      width,
      height,
      config,
      run,
    ) => atScreenDensity(bitmapOfColors({ colors, offset, stride }, width, height, config), run),
    'static Bitmap createBitmap(Bitmap src)': (src) =>
      transformedBitmap(src, { x: 0, y: 0, width: src.width, height: src.height }),
    'static Bitmap createBitmap(Bitmap source, int x, int y, int width, int height)': (source, x, y, width, height) =>
      transformedBitmap(source, { x, y, width, height }),
    'static Bitmap createBitmap(Bitmap source, int x, int y, int width, int height, Matrix? m, boolean filter)': (
      source,
      x,
      y,
      width,
      height,
      m,
      filter,
    ) => transformedBitmap(source, { x, y, width, height }, m?.values, filter),
    'static Bitmap createBitmap(Picture source)': (source, run) => {
      const bitmap = createBitmap(source.width, source.height, 'ARGB_8888', run);
      source.draw(Canvas.onBitmap(bitmap, canvasOptions(run)));
      return Object.assign(bitmap, { isMutable: false });
    },
    'static Bitmap createScaledBitmap(Bitmap src, int dstWidth, int dstHeight, boolean filter)': (
      src,
      dstWidth,
      dstHeight,
      filter,
    ) => scaledBitmap(src, dstWidth, dstHeight, filter),
    'Bitmap copy(Bitmap.Config config, boolean isMutable)': (bitmap, config, isMutable) =>
      copiedBitmap(bitmap, config, isMutable),
    'Bitmap extractAlpha()': (bitmap) => alphaOfBitmap(bitmap, null).bitmap,
    'Bitmap extractAlpha(Paint? paint, int[]? offsetXY)': (bitmap, paint, offsetXY) => {
      const extracted = alphaOfBitmap(bitmap, paint);
      offsetXY?.fill(-extracted.margin, 0, 2);
      return extracted.bitmap;
    },
    'void eraseColor(int c)': (bitmap, c) => bitmap.eraseColor(c),
    'void eraseColor(long color)': (bitmap, color, run) => {
      reportWideColors([color], run);
      bitmap.eraseColor(toColorInt(color));
    },
    'void setPixels(int[] pixels, int offset, int stride, int x, int y, int width, int height)': (
      bitmap,
      colors,
      offset,
      stride,
      x,
      y,
      width,
      height,
    ) => setPixels(bitmap, { colors, offset, stride }, { x, y, width, height }),
    'void recycle()': (bitmap) => (bitmap.isRecycled = true),
  },
);

/** These are not steps. A step keeps the bitmap as it stood, which in a loop over pixels would copy it each time. */
const untracedMembers = membersOf(
  'Bitmap',
  {
    'static int DENSITY_NONE': 0,
    'int getPixel(int x, int y)': (bitmap, x, y) => bitmap.getPixel(x, y),
    'Color getColor(int x, int y)': (bitmap, x, y) => Color.ofInt(bitmap.getPixel(x, y)),
    'void setPixel(int x, int y, int color)': (bitmap, x, y, color) => bitmap.setPixel(x, y, color),
    'void getPixels(int[] pixels, int offset, int stride, int x, int y, int width, int height)': (
      bitmap,
      colors,
      offset,
      stride,
      x,
      y,
      width,
      height,
    ) => getPixels(bitmap, { colors, offset, stride }, { x, y, width, height }),
    'boolean sameAs(Bitmap? other)': (bitmap, other) => other !== null && haveSamePixels(bitmap, other),
    'int getWidth()': (bitmap) => bitmap.width,
    'int getHeight()': (bitmap) => bitmap.height,
    'int getScaledWidth(int targetDensity)': (bitmap, targetDensity) => bitmap.sizeAt(targetDensity)[0],
    'int getScaledHeight(int targetDensity)': (bitmap, targetDensity) => bitmap.sizeAt(targetDensity)[1],
    'int getScaledWidth(Canvas canvas)': (bitmap, canvas) => bitmap.sizeAt(canvas.density)[0],
    'int getScaledHeight(Canvas canvas)': (bitmap, canvas) => bitmap.sizeAt(canvas.density)[1],
    'Bitmap.Config getConfig()': (bitmap) => bitmap.config,
    'ColorSpace? getColorSpace()': (bitmap) => (bitmap.config === 'ALPHA_8' ? null : SRGB),
    'int getDensity()': (bitmap) => bitmap.density,
    'void setDensity(int density)': (bitmap, density) => (bitmap.density = density),
    'boolean hasAlpha()': (bitmap) => bitmap.hasAlpha,
    'void setHasAlpha(boolean hasAlpha)': (bitmap, hasAlpha) => (bitmap.hasAlpha = hasAlpha),
    'boolean isPremultiplied()': (bitmap) => bitmap.hasAlpha,
    'boolean isMutable()': (bitmap) => bitmap.isMutable,
    'boolean isRecycled()': (bitmap) => bitmap.isRecycled,
    'int getGenerationId()': (bitmap) => bitmap.generation,
    'int getRowBytes()': (bitmap) => bitmap.rowBytes,
    'int getByteCount()': (bitmap) => bitmap.rowBytes * bitmap.height,
    'int getAllocationByteCount()': (bitmap) => bitmap.rowBytes * bitmap.height,
    // It only uploads the pixels to the GPU ahead of time.
    'void prepareToDraw()': (bitmap) => bitmap.checkNotRecycled("Can't prepareToDraw on a recycled bitmap!"),
  },
  { traced: false, pure: ['getWidth', 'getHeight', 'getPixel'] },
);

export const bitmapDeclarations: readonly Declaration[] = [
  bitmapClass,
  untracedMembers,
  libraryEnum(GRAPHICS, 'Bitmap.Config', BITMAP_CONFIGS),
  libraryEnum(GRAPHICS, 'Bitmap.CompressFormat', ['JPEG', 'PNG', 'WEBP', 'WEBP_LOSSY', 'WEBP_LOSSLESS']),
];
