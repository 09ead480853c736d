/** The picture has no system bars, keyboard or cut-out, so every inset is 0. */
import { type Declaration, libraryClass } from '../../../interpreter/declare';
import { LAYOUT } from '../packages';
import { computedMembers, tableOf, words } from '../tables';
import { Padding } from './size-modifiers';

const NO_INSETS = { javaClass: `${LAYOUT}.WindowInsets` };
const KINDS = words(
  'systemBars statusBars navigationBars captionBar ime displayCutout safeDrawing safeContent safeGestures',
);

export const windowInsetDeclarations: readonly Declaration[] = [
  libraryClass(
    LAYOUT,
    'WindowInsets',
    { standIn: () => NO_INSETS },
    {
      'PaddingValues asPaddingValues(Density density = _)': () => Padding.ZERO,
      'int getTop(Density density)': () => 0,
      'int getBottom(Density density)': () => 0,
      'int getLeft(Density density, LayoutDirection layoutDirection)': () => 0,
      'int getRight(Density density, LayoutDirection layoutDirection)': () => 0,
    },
  ),
  computedMembers(
    'WindowInsets',
    tableOf(KINDS, (kind) => [`static WindowInsets ${kind}`, () => NO_INSETS]),
  ),
];
