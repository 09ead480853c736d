import { arrayIndexOutOfBounds } from '../../../graphics/exceptions';
import { Typeface, TypefaceStyle } from '../../../graphics/text/typeface';
import { libraryClass, type Declaration } from '../../../interpreter/declare';
import { GRAPHICS } from './host-types';

export const typefaceClass: Declaration = libraryClass(
  GRAPHICS,
  'Typeface',
  { host: Typeface, standIn: () => Typeface.DEFAULT },
  {
    'static int NORMAL': TypefaceStyle.NORMAL,
    'static int BOLD': TypefaceStyle.BOLD,
    'static int ITALIC': TypefaceStyle.ITALIC,
    'static int BOLD_ITALIC': TypefaceStyle.BOLD_ITALIC,
    'static Typeface DEFAULT': () => Typeface.DEFAULT,
    'static Typeface DEFAULT_BOLD': () => Typeface.DEFAULT_BOLD,
    'static Typeface SANS_SERIF': () => Typeface.SANS_SERIF,
    'static Typeface SERIF': () => Typeface.SERIF,
    'static Typeface MONOSPACE': () => Typeface.MONOSPACE,
    'static Typeface create(String? familyName, int style)': (familyName, style) =>
      Typeface.named(familyName).withStyle(style),
    'static Typeface create(Typeface? family, int style)': (family, style) =>
      (family ?? Typeface.DEFAULT).withStyle(style),
    'static Typeface create(Typeface? family, int weight, boolean italic)': (family, weight, italic) =>
      (family ?? Typeface.DEFAULT).withWeight(weight, italic),
    'static Typeface defaultFromStyle(int style)': (style) => {
      if (style < 0 || style > TypefaceStyle.BOLD_ITALIC) throw arrayIndexOutOfBounds(`length=4; index=${style}`);
      return Typeface.DEFAULT.withStyle(style);
    },
    'int getStyle()': (typeface) => typeface.style,
    'int getWeight()': (typeface) => typeface.weight,
    'boolean isBold()': (typeface) => typeface.isBold,
    'boolean isItalic()': (typeface) => typeface.italic,
  },
);
