/** DrawableCompat and the core KTX extensions for drawables. */
import type { Bitmap } from '../../../../graphics/bitmap/bitmap';
import { type BitmapConfig } from '../../../../graphics/bitmap/bitmap';
import { Canvas } from '../../../../graphics/canvas/canvas';
import { type Declaration, extensions, libraryClass, typeAlias } from '../../../../interpreter/declare';
import type { Run } from '../../../../interpreter/run';
import { createBitmap } from '../../canvas/bitmap';
import { canvasOptions } from '../../canvas/run-links';
import { withoutEffectOnPicture } from '../member-tables';
import { BitmapDrawable } from './bitmap-drawable';
import { ColorDrawable } from './color-drawable';
import type { Drawable } from './drawable';

const PACKAGE = 'androidx.core.graphics.drawable';

function toBitmap(
  drawable: Drawable,
  width: number | undefined,
  height: number | undefined,
  config: BitmapConfig | null,
  run: Run,
): Bitmap {
  const [ownWidth, ownHeight] = drawable.size();
  const [wantedWidth, wantedHeight] = [width ?? ownWidth, height ?? ownHeight];
  const own = drawable instanceof BitmapDrawable ? drawable.bitmap : null;
  if (own?.width === wantedWidth && own.height === wantedHeight && (config ?? own.config) === own.config) return own;
  const bitmap = createBitmap(wantedWidth, wantedHeight, config ?? 'ARGB_8888', run);
  const before = drawable.bounds.bounds;
  drawable.call('setBounds', 0, 0, wantedWidth, wantedHeight);
  drawable.paintOn(Canvas.onBitmap(bitmap, canvasOptions(run)));
  drawable.call('setBounds', ...before);
  return bitmap;
}

export const drawableCompatDeclarations: readonly Declaration[] = [
  libraryClass(
    PACKAGE,
    'DrawableCompat',
    {},
    {
      'static Drawable wrap(Drawable drawable)': (drawable) => drawable,
      'static Drawable? unwrap(Drawable? drawable)': (drawable) => drawable,
      'static void setTint(Drawable drawable, int tint)': (drawable, tint) => drawable.call('setTint', tint),
      'static void setTintList(Drawable drawable, ColorStateList? tint)': (drawable, tint) =>
        drawable.call('setTintList', tint),
      'static void setTintMode(Drawable drawable, PorterDuff.Mode? tintMode)': (drawable, mode) =>
        drawable.setTintMode(mode),
      'static void clearColorFilter(Drawable drawable)': (drawable) => drawable.call('clearColorFilter'),
      'static ColorFilter? getColorFilter(Drawable drawable)': (drawable) => drawable.colorFilter,
      'static int getAlpha(Drawable drawable)': (drawable) => drawable.alpha,
      'static int getLayoutDirection(Drawable drawable)': () => 0,
      'static boolean setLayoutDirection(Drawable drawable, int layoutDirection)': () => false,
      'static void setAutoMirrored(Drawable drawable, boolean mirrored)': (drawable, mirrored) =>
        (drawable.isAutoMirrored = mirrored),
    },
  ),
  withoutEffectOnPicture('DrawableCompat', [
    'static void setHotspot(Object drawable, float x, float y)',
    'static void setHotspotBounds(Object drawable, int left, int top, int right, int bottom)',
  ]),
  typeAlias('android.support.v4.graphics.drawable', 'DrawableCompat', 'DrawableCompat'),
  extensions(PACKAGE, 'Drawable', {
    'Bitmap toBitmap(int width = _, int height = _, Bitmap.Config? config = null)': toBitmap,
    'Bitmap? toBitmapOrNull(int width = _, int height = _, Bitmap.Config? config = null)': (
      drawable,
      width,
      height,
      config,
      run,
    ) =>
      drawable instanceof BitmapDrawable && !drawable.bitmap ? null : toBitmap(drawable, width, height, config, run),
    'void updateBounds(int left = _, int top = _, int right = _, int bottom = _)': (
      drawable,
      left,
      top,
      right,
      bottom,
    ) =>
      drawable.call(
        'setBounds',
        ...[left, top, right, bottom].map((edge, index) => edge ?? drawable.bounds.bounds[index]),
      ),
  }),
  extensions(PACKAGE, 'Bitmap', {
    'BitmapDrawable toDrawable(Object resources)': (bitmap, _resources, run) => new BitmapDrawable(run, bitmap),
  }),
  extensions(PACKAGE, 'int', { 'ColorDrawable toDrawable()': (color, run) => new ColorDrawable(run, color) }),
];
