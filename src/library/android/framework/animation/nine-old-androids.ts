/** NineOldAndroids, the backport of android.animation that many older views use, mirrors it class for class. */
import { type Declaration, libraryClass, typeAlias } from '../../../../interpreter/declare';
import { forwardersOf } from '../member-tables';

const PACKAGE = 'com.nineoldandroids';

// prettier-ignore
const MIRRORED = [
  'Animator', 'AnimatorInflater', 'AnimatorListenerAdapter', 'AnimatorSet', 'ArgbEvaluator', 'FloatEvaluator',
  'IntEvaluator', 'Keyframe', 'ObjectAnimator', 'PropertyValuesHolder', 'TypeEvaluator', 'ValueAnimator',
];

// prettier-ignore
const VIEW_PROPERTIES = [
  'Alpha', 'PivotX', 'PivotY', 'Rotation', 'RotationX', 'RotationY', 'ScaleX', 'ScaleY', 'ScrollX', 'ScrollY',
  'TranslationX', 'TranslationY', 'X', 'Y',
];

export const nineOldAndroidsDeclarations: readonly Declaration[] = [
  ...MIRRORED.map((key) => typeAlias(`${PACKAGE}.animation`, key, key)),
  typeAlias(`${PACKAGE}.util`, 'Property', 'Property'),
  typeAlias(`${PACKAGE}.view`, 'ViewPropertyAnimator', 'ViewPropertyAnimator'),
  forwardersOf('ViewPropertyAnimator', ['animate']),
  libraryClass(`${PACKAGE}.view`, 'ViewHelper', {}, {}),
  forwardersOf(
    'ViewHelper',
    VIEW_PROPERTIES.flatMap((name) => [`get${name}`, `set${name}`]),
  ),
];
