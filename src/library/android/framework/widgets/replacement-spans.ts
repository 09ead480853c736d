/** The base classes of spans that draw, so that the user's own can be previewed. Text does not take spans. */
import { type Declaration, libraryClass } from '../../../../interpreter/declare';
import type { Drawable } from '../drawables/drawable';
import { drawableById } from '../drawables/inflate';
import { gettersOf, intConstantsOf, statelessClass } from '../member-tables';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    DynamicDrawableSpan: DrawableSpan;
    ImageSpan: DrawableSpan;
  }
}

const PACKAGE = 'android.text.style';

class DrawableSpan {
  readonly javaClass: string;

  constructor(
    readonly verticalAlignment: number,
    readonly drawable: Drawable | null = null,
  ) {
    this.javaClass = `${PACKAGE}.${drawable ? 'ImageSpan' : 'DynamicDrawableSpan'}`;
  }
}

export const replacementSpanDeclarations: readonly Declaration[] = [
  statelessClass(PACKAGE, 'ReplacementSpan'),
  libraryClass(
    PACKAGE,
    'DynamicDrawableSpan',
    { extends: 'ReplacementSpan' },
    {
      'new(int verticalAlignment = 0)': (alignment) => new DrawableSpan(alignment),
    },
  ),
  gettersOf('DynamicDrawableSpan', ['int verticalAlignment']),
  intConstantsOf('DynamicDrawableSpan', { ALIGN_BOTTOM: 0, ALIGN_BASELINE: 1, ALIGN_CENTER: 2 }),
  libraryClass(
    PACKAGE,
    'ImageSpan',
    { extends: 'DynamicDrawableSpan' },
    {
      'new(Drawable drawable, int verticalAlignment = 0)': (drawable, alignment) =>
        new DrawableSpan(alignment, drawable),
      'new(Context context, int resourceId, int verticalAlignment = 0)': ({ theme }, id, alignment) => {
        const drawable = drawableById(id, theme);
        drawable.call('setBounds', 0, 0, ...drawable.size());
        return new DrawableSpan(alignment, drawable);
      },
    },
  ),
  gettersOf('ImageSpan', ['Drawable? drawable']),
];
