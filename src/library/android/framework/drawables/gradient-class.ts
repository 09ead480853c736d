import { type Declaration, libraryEnum, membersOf } from '../../../../interpreter/declare';
import { accessorsOf, gettersOf, intConstantsOf } from '../member-tables';
import { ColorStateList } from '../resources/color-state-list';
import { builtInDrawable, DRAWABLES } from './drawable-class';
import { GRADIENT_TYPES, GradientDrawable, type Orientation, ORIENTATIONS, SHAPES } from './gradient-drawable';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    GradientDrawable: GradientDrawable;
    'GradientDrawable.Orientation': Orientation;
  }
}

export const gradientDrawableDeclarations: readonly Declaration[] = [
  builtInDrawable('GradientDrawable', GradientDrawable),
  libraryEnum(DRAWABLES, 'GradientDrawable.Orientation', Object.keys(ORIENTATIONS)),
  intConstantsOf('GradientDrawable', { ...SHAPES, ...GRADIENT_TYPES }),
  membersOf('GradientDrawable', {
    'new()': (run) => new GradientDrawable(run),
    'new(GradientDrawable.Orientation orientation, int[]? colors)': (orientation, colors, run) =>
      Object.assign(new GradientDrawable(run), { orientation, colors }),
    'void setColor(int color)': (shape, argb) => Object.assign(shape, { color: ColorStateList.of(argb), colors: null }),
    'void setColor(ColorStateList? colorStateList)': (shape, color) => Object.assign(shape, { color, colors: null }),
    'void setColors(int[]? colors)': (shape, colors) => Object.assign(shape, { color: null, colors, offsets: null }),
    'void setColors(int[]? colors, float[]? offsets)': (shape, colors, offsets) =>
      Object.assign(shape, { color: null, colors, offsets: offsets && [...offsets] }),
    'void setCornerRadius(float radius)': (shape, cornerRadius) =>
      Object.assign(shape, { cornerRadius, cornerRadii: null }),
    'void setStroke(int width, int|ColorStateList? color, float dashWidth = 0, float dashGap = 0)': (
      shape,
      width,
      color,
      dashWidth,
      dashGap,
    ) => (shape.stroke = { width, colors: color === null ? null : ColorStateList.from(color), dashWidth, dashGap }),
    'void setSize(int width, int height)': (shape, width, height) => (shape.ownSize = [width, height]),
    'void setPadding(int left, int top, int right, int bottom)': (shape, left, top, right, bottom) =>
      (shape.ownPadding = [left, top, right, bottom]),
    'void setGradientCenter(float x, float y)': (shape, x, y) =>
      Object.assign(shape, { gradientCenterX: x, gradientCenterY: y }),
  }),
  gettersOf('GradientDrawable', [
    'ColorStateList? color',
    'int[]? colors',
    'float cornerRadius',
    'float gradientCenterX',
    'float gradientCenterY',
  ]),
  accessorsOf('GradientDrawable', [
    'int shape',
    'int gradientType',
    'float gradientRadius',
    'GradientDrawable.Orientation orientation',
    'float[]? cornerRadii',
    'int innerRadius',
    'float innerRadiusRatio',
    'int thickness',
    'float thicknessRatio',
  ]),
];
