import { alphaOf, withAlpha } from '../../../../graphics/color/color-int';
import { type Declaration, libraryClass } from '../../../../interpreter/declare';
import { JvmException } from '../../../../jvm/exception';
import type { Context } from '../content/context';
import type { View } from '../views/view';
import { colorsIn } from './color-state-list';
import { codeFor } from './ids';

function themeColor(source: Context | View, attribute: number): number | undefined {
  const { theme } = 'theme' in source ? source : source.context;
  const name = theme.resources.ids.attributeOf(attribute);
  return name === undefined ? undefined : colorsIn(theme.resolve(`?${name}`), theme)?.defaultColor;
}

function requiredThemeColor(source: Context | View, attribute: number): number {
  const color = themeColor(source, attribute);
  if (color !== undefined) return color;
  const { resources } = ('theme' in source ? source : source.context).theme;
  throw new JvmException(
    'IllegalArgumentException',
    `The theme has no value for ${codeFor(resources.referenceOf(attribute))}.`,
  );
}

export const materialColorDeclarations: readonly Declaration[] = [
  libraryClass(
    'com.google.android.material.color',
    'MaterialColors',
    {},
    {
      'static int getColor(View view, int colorAttributeResId)': requiredThemeColor,
      'static int getColor(Context context, int colorAttributeResId, String errorMessageComponent)': requiredThemeColor,
      'static int getColor(Context|View source, int colorAttributeResId, int defaultValue)': (
        source,
        attribute,
        fallback,
      ) => themeColor(source, attribute) ?? fallback,
      'static int compositeARGBWithAlpha(int originalARGB, int alpha)': (color, alpha) =>
        withAlpha(color, Math.trunc((alphaOf(color) * alpha) / 255)),
    },
  ),
];
