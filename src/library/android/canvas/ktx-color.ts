/** The extensions of androidx.core.graphics for colour ints, colour longs and Color. */
import { Color, packInt } from '../../../graphics/color/color';
import { alphaOf, blueOf, greenOf, parseColor, redOf } from '../../../graphics/color/color-int';
import { luminanceOf } from '../../../graphics/color/color-mixing';
import { type Declaration, extensions } from '../../../interpreter/declare';
import { KTX } from './host-types';

export const colorExtensions: readonly Declaration[] = [
  extensions(
    KTX,
    'int',
    {
      'int alpha': (color) => alphaOf(color),
      'int red': (color) => redOf(color),
      'int green': (color) => greenOf(color),
      'int blue': (color) => blueOf(color),
      'float luminance': (color) => luminanceOf(color),
      'int component1()': (color) => alphaOf(color),
      'int component2()': (color) => redOf(color),
      'int component3()': (color) => greenOf(color),
      'int component4()': (color) => blueOf(color),
      'Color toColor()': (color) => Color.ofInt(color),
      'long toColorLong()': (color) => packInt(color),
      'long convertTo(ColorSpace colorSpace)': (color, colorSpace) => Color.ofInt(color).convert(colorSpace).pack(),
    },
    { pure: ['alpha', 'red', 'green', 'blue'] },
  ),
  extensions(KTX, 'long', {
    'float red': (color) => Color.ofLong(color).rgb[0],
    'float green': (color) => Color.ofLong(color).rgb[1],
    'float blue': (color) => Color.ofLong(color).rgb[2],
    'float alpha': (color) => Color.ofLong(color).alpha,
    'float luminance': (color) => Color.ofLong(color).luminance(),
    'boolean isSrgb': (color) => Color.ofLong(color).space.isSrgb,
    'boolean isWideGamut': (color) => Color.ofLong(color).space.isWideGamut,
    'ColorSpace colorSpace': (color) => Color.ofLong(color).space,
    'float component1()': (color) => Color.ofLong(color).rgb[0],
    'float component2()': (color) => Color.ofLong(color).rgb[1],
    'float component3()': (color) => Color.ofLong(color).rgb[2],
    'float component4()': (color) => Color.ofLong(color).alpha,
    'Color toColor()': (color) => Color.ofLong(color),
    'int toColorInt()': (color) => Color.ofLong(color).toArgb(),
    'long convertTo(ColorSpace colorSpace)': (color, colorSpace) => Color.ofLong(color).convert(colorSpace).pack(),
  }),
  extensions(KTX, 'Color', {
    'float component1()': (color) => color.rgb[0],
    'float component2()': (color) => color.rgb[1],
    'float component3()': (color) => color.rgb[2],
    'float component4()': (color) => color.alpha,
    'Color plus(Color c)': (color, c) => c.over(color),
    'Color convertTo(ColorSpace colorSpace)': (color, colorSpace) => color.convert(colorSpace),
  }),
  extensions(KTX, 'String', { 'int toColorInt()': (text) => parseColor(text) }),
];
