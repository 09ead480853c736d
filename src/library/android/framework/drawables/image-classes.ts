/** The drawables that show one colour or one image. */
import { type Declaration, libraryClass, membersOf, typeAlias } from '../../../../interpreter/declare';
import { BASE_DPI } from '../../../../project/resources/qualifiers';
import { accessorsOf, gettersOf } from '../member-tables';
import { RESOURCES } from '../resources/app-resources';
import { BitmapDrawable } from './bitmap-drawable';
import { ColorDrawable } from './color-drawable';
import { builtInDrawable } from './drawable-class';
import { drawableById } from './inflate';
import { NinePatchDrawable } from './nine-patch-drawable';
import { VectorDrawable } from './vector-drawable';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    ColorDrawable: ColorDrawable;
    BitmapDrawable: BitmapDrawable;
  }
}

export const imageDrawableDeclarations: readonly Declaration[] = [
  builtInDrawable('ColorDrawable', ColorDrawable),
  membersOf('ColorDrawable', {
    'new(int color = 0)': (color, run) => new ColorDrawable(run, color),
    'void setColor(int color)': (drawable, color) => (drawable.color = color),
    'int getAlpha()': (drawable) => drawable.color >>> 24,
  }),
  gettersOf('ColorDrawable', ['int color']),

  builtInDrawable('BitmapDrawable', BitmapDrawable),
  membersOf('BitmapDrawable', {
    // Without resources it takes the screen for one of 160 dpi, so its own size is that much less than the bitmap's.
    'new(Bitmap? bitmap = null)': (bitmap, run) => new BitmapDrawable(run, bitmap, BASE_DPI),
    'new(Resources? res, Bitmap? bitmap)': (resources, bitmap, run) =>
      new BitmapDrawable(run, bitmap, resources ? undefined : BASE_DPI),
    'void setTargetDensity(int|DisplayMetrics density)': (drawable, density) =>
      (drawable.targetDensity = (typeof density === 'number' ? density : density.densityDpi) || BASE_DPI),
    'void setTileModeXY(Shader.TileMode? xmode, Shader.TileMode? ymode)': (drawable, tileModeX, tileModeY) =>
      Object.assign(drawable, { tileModeX, tileModeY }),
    'void setAntiAlias(boolean aa)': (drawable, antiAlias) => (drawable.paint.antiAlias = antiAlias),
    'void setFilterBitmap(boolean filter)': (drawable, filter) => (drawable.paint.filterBitmap = filter),
  }),
  gettersOf('BitmapDrawable', ['Paint paint']),
  accessorsOf('BitmapDrawable', [
    'Bitmap? bitmap',
    'int gravity',
    'Shader.TileMode? tileModeX',
    'Shader.TileMode? tileModeY',
  ]),

  builtInDrawable('NinePatchDrawable', NinePatchDrawable),
  builtInDrawable('VectorDrawable', VectorDrawable),
  libraryClass(
    'androidx.vectordrawable.graphics.drawable',
    'VectorDrawableCompat',
    { extends: 'Drawable' },
    {
      'static Drawable create(Resources res, int resId, Resources.Theme? theme)': (_resources, id, theme, run) =>
        drawableById(id, theme ?? run.state(RESOURCES).theme),
    },
  ),
  typeAlias('android.support.graphics.drawable', 'VectorDrawableCompat', 'VectorDrawableCompat'),
];
