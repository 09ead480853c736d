import { Color, packInt } from '../../../graphics/color/color';
import {
  alphaOf,
  argb,
  argbOfFloats,
  BLACK,
  blueOf,
  greenOf,
  parseColor,
  redOf,
  TRANSPARENT,
  WHITE,
} from '../../../graphics/color/color-int';
import { luminanceOf } from '../../../graphics/color/color-mixing';
import { COLOR_SPACE_NAMES, ColorSpace, colorSpaceNamed } from '../../../graphics/color/color-space';
import { colorToHsv, hsvToColor } from '../../../graphics/color/hue-models';
import { arrayIndexOutOfBounds } from '../../../graphics/exceptions';
import { libraryClass, libraryEnum, membersOf, type Declaration } from '../../../interpreter/declare';
import { JvmException } from '../../../jvm/exception';
import { GRAPHICS } from './host-types';

function threeComponents(hsv: Float32Array): Float32Array {
  if (hsv.length < 3) throw new JvmException('RuntimeException', '3 components required for hsv');
  return hsv;
}

function fromHsv(alpha: number, hsv: Float32Array): number {
  const [hue, saturation, value] = threeComponents(hsv);
  return hsvToColor(alpha, hue, saturation, value);
}

/** sRGB components are clamped. Those of other spaces are taken as they are. */
function colorOf(components: readonly number[], space: ColorSpace | undefined): Color {
  const [red, green, blue, alpha] = space ? components : components.map((value) => Math.max(0, Math.min(value, 1)));
  return new Color([red, green, blue], alpha, space);
}

const colorClass = libraryClass(
  GRAPHICS,
  'Color',
  { host: Color, pure: ['alpha', 'red', 'green', 'blue', 'rgb', 'argb', 'luminance'] },
  {
    'static int BLACK': BLACK,
    'static int DKGRAY': 0xff444444 | 0,
    'static int GRAY': 0xff888888 | 0,
    'static int LTGRAY': 0xffcccccc | 0,
    'static int WHITE': WHITE,
    'static int RED': 0xffff0000 | 0,
    'static int GREEN': 0xff00ff00 | 0,
    'static int BLUE': 0xff0000ff | 0,
    'static int YELLOW': 0xffffff00 | 0,
    'static int CYAN': 0xff00ffff | 0,
    'static int MAGENTA': 0xffff00ff | 0,
    'static int TRANSPARENT': TRANSPARENT,
    'static int alpha(int color)': (color) => alphaOf(color),
    'static int red(int color)': (color) => redOf(color),
    'static int green(int color)': (color) => greenOf(color),
    'static int blue(int color)': (color) => blueOf(color),
    'static int rgb(int red, int green, int blue)': (red, green, blue) => argb(255, red, green, blue),
    'static int rgb(float red, float green, float blue)': (red, green, blue) =>
      BLACK | argbOfFloats(1, red, green, blue),
    'static int argb(int alpha, int red, int green, int blue)': (alpha, red, green, blue) =>
      argb(alpha, red, green, blue),
    'static int argb(float alpha, float red, float green, float blue)': (alpha, red, green, blue) =>
      argbOfFloats(alpha, red, green, blue),
    'static int parseColor(String colorString)': (colorString) => parseColor(colorString),
    'static float luminance(int color)': (color) => luminanceOf(color),
    'static void colorToHSV(int color, float[] hsv)': (color, hsv) => threeComponents(hsv).set(colorToHsv(color)),
    'static void RGBToHSV(int red, int green, int blue, float[] hsv)': (red, green, blue, hsv) =>
      threeComponents(hsv).set(colorToHsv(argb(255, red, green, blue))),
    'static int HSVToColor(float[] hsv)': (hsv) => fromHsv(255, hsv),
    'static int HSVToColor(int alpha, float[] hsv)': (alpha, hsv) => fromHsv(alpha, hsv),
  },
);

const colorLongMembers = membersOf('Color', {
  'static long pack(int color)': (color) => packInt(color),
  'static long pack(float red, float green, float blue, float alpha = 1, ColorSpace colorSpace = _)': (
    red,
    green,
    blue,
    alpha,
    colorSpace,
  ) => new Color([red, green, blue], alpha, colorSpace).pack(),
  'static int toArgb(long color)': (color) => Color.ofLong(color).toArgb(),
  'static float red(long color)': (color) => Color.ofLong(color).rgb[0],
  'static float green(long color)': (color) => Color.ofLong(color).rgb[1],
  'static float blue(long color)': (color) => Color.ofLong(color).rgb[2],
  'static float alpha(long color)': (color) => Color.ofLong(color).alpha,
  'static float luminance(long color)': (color) => Color.ofLong(color).luminance(),
  'static ColorSpace colorSpace(long color)': (color) => Color.ofLong(color).space,
  'static boolean isSrgb(long color)': (color) => Color.ofLong(color).space.isSrgb,
  'static boolean isWideGamut(long color)': (color) => Color.ofLong(color).space.isWideGamut,
  'static boolean isInColorSpace(long color, ColorSpace colorSpace)': (color, colorSpace) =>
    Color.ofLong(color).space === colorSpace,
  'static long convert(int color, ColorSpace colorSpace)': (color, colorSpace) =>
    Color.ofInt(color).convert(colorSpace).pack(),
  'static long convert(long color, ColorSpace colorSpace)': (color, colorSpace) =>
    Color.ofLong(color).convert(colorSpace).pack(),
});

const colorObjectMembers = membersOf('Color', {
  'new()': () => Color.ofInt(BLACK),
  'static Color valueOf(int color)': (color) => Color.ofInt(color),
  'static Color valueOf(long color)': (color) => Color.ofLong(color),
  'static Color valueOf(float r, float g, float b, float a = 1, ColorSpace colorSpace = _)': (r, g, b, a, colorSpace) =>
    colorOf([r, g, b, a], colorSpace),
  'float red()': (color) => color.rgb[0],
  'float green()': (color) => color.rgb[1],
  'float blue()': (color) => color.rgb[2],
  'float alpha()': (color) => color.alpha,
  'float luminance()': (color) => color.luminance(),
  'float[] getComponents()': (color) => Float32Array.from(color.components),
  'int getComponentCount()': (color) => color.components.length,
  'float getComponent(int component)': ({ components }, component) => {
    if (component >= 0 && component < components.length) return components[component];
    throw arrayIndexOutOfBounds(`length=${components.length}; index=${component}`);
  },
  'ColorSpace getColorSpace()': (color) => color.space,
  'boolean isSrgb()': (color) => color.space.isSrgb,
  'boolean isWideGamut()': (color) => color.space.isWideGamut,
  'long pack()': (color) => color.pack(),
  'int toArgb()': (color) => color.toArgb(),
  'Color convert(ColorSpace colorSpace)': (color, colorSpace) => color.convert(colorSpace),
  'boolean equals(Object o)': (color, o) => o instanceof Color && color.equals(o),
  'int hashCode()': (color) => color.hashCode(),
  'String toString()': (color) => color.toString(),
});

const colorSpaceClass = libraryClass(
  GRAPHICS,
  'ColorSpace',
  { host: ColorSpace },
  {
    'static ColorSpace get(ColorSpace.Named name)': (name, run) =>
      colorSpaceNamed(name) ?? run.unknown(`The colour space ${name} is not supported`),
    'String getName()': (space) => space.name,
    'int getId()': (space) => space.id,
    'int getComponentCount()': () => 3,
    'boolean isSrgb()': (space) => space.isSrgb,
    'boolean isWideGamut()': (space) => space.isWideGamut,
    'float getMinValue(int component)': (space) => space.range[0],
    'float getMaxValue(int component)': (space) => space.range[1],
    'String toString()': (space) => space.toString(),
  },
);

export const colorDeclarations: readonly Declaration[] = [
  colorClass,
  colorLongMembers,
  colorObjectMembers,
  colorSpaceClass,
  libraryEnum(GRAPHICS, 'ColorSpace.Named', COLOR_SPACE_NAMES),
];
