import { argb, withAlpha } from '../../../graphics/color/color-int';
import {
  blendArgb,
  compositeColors,
  contrastOf,
  luminanceOf,
  minimumAlpha,
} from '../../../graphics/color/color-mixing';
import { colorToHsl, hslToColor } from '../../../graphics/color/hue-models';
import { arrayIndexOutOfBounds, illegalArgument } from '../../../graphics/exceptions';
import { type Declaration, libraryClass } from '../../../interpreter/declare';
import { KTX } from './host-types';

function threeLong(hsl: Float32Array): Float32Array {
  if (hsl.length < 3) throw arrayIndexOutOfBounds(`length=${hsl.length}; index=${hsl.length}`);
  return hsl;
}

export const colorUtilsClass: Declaration = libraryClass(
  KTX,
  'ColorUtils',
  { pure: ['blendARGB', 'setAlphaComponent', 'calculateLuminance'] },
  {
    'static int setAlphaComponent(int color, int alpha)': (color, alpha) => {
      if (alpha < 0 || alpha > 255) throw illegalArgument('alpha must be between 0 and 255.');
      return withAlpha(color, alpha);
    },
    'static int blendARGB(int color1, int color2, float ratio)': (color1, color2, ratio) =>
      blendArgb(color1, color2, ratio),
    'static int compositeColors(int foreground, int background)': (foreground, background) =>
      compositeColors(foreground, background),
    'static Color compositeColors(Color foreground, Color background)': (foreground, background) =>
      foreground.over(background),
    'static double calculateLuminance(int color)': (color) => luminanceOf(color),
    'static double calculateContrast(int foreground, int background)': (foreground, background) =>
      contrastOf(foreground, background),
    'static int calculateMinimumAlpha(int foreground, int background, float minContrastRatio)': (
      foreground,
      background,
      minContrastRatio,
    ) => minimumAlpha(foreground, background, minContrastRatio),
    'static void colorToHSL(int color, float[] outHsl)': (color, outHsl) => threeLong(outHsl).set(colorToHsl(color)),
    'static void RGBToHSL(int r, int g, int b, float[] outHsl)': (r, g, b, outHsl) =>
      threeLong(outHsl).set(colorToHsl(argb(255, r, g, b))),
    'static int HSLToColor(float[] hsl)': (hsl) => {
      const [hue, saturation, lightness] = threeLong(hsl);
      return hslToColor(hue, saturation, lightness);
    },
  },
);
