import type { Declaration } from '../../../interpreter/declare';
import { animatorDeclarations } from './animation/animators';
import { evaluatorDeclarations } from './animation/evaluators';
import { animationResourceDeclarations } from './animation/from-xml';
import { interpolatorDeclarations } from './animation/interpolators';
import { animatorListenerDeclarations } from './animation/listeners';
import { nineOldAndroidsDeclarations } from './animation/nine-old-androids';
import { propertyDeclarations } from './animation/property';
import { tweenDeclarations } from './animation/tween-classes';
import { valuesHolderDeclarations } from './animation/values-holder';
import { viewAnimatorDeclarations } from './animation/view-animator';
import { activityWindowDeclarations } from './content/activity-window';
import { contextDeclarations } from './content/context-class';
import { preferenceDeclarations } from './content/preferences';
import { serviceDeclarations } from './content/services';
import { compositeDrawableDeclarations } from './drawables/composite-classes';
import { drawableDeclarations } from './drawables/drawable-class';
import { drawableCompatDeclarations } from './drawables/drawable-compat';
import { gradientDrawableDeclarations } from './drawables/gradient-class';
import { imageDrawableDeclarations } from './drawables/image-classes';
import { shapeDrawableDeclarations } from './drawables/shape-drawable';
import { gestureDetectorDeclarations } from './input/gesture-detector';
import { gestureAtRestDeclarations } from './input/gestures-at-rest';
import { motionEventDeclarations } from './input/motion-event';
import { scrollerDeclarations } from './input/scroller';
import { velocityTrackerDeclarations } from './input/velocity-tracker';
import { viewConfigurationDeclarations } from './input/view-configuration';
import { logDeclarations } from './log';
import { assetDeclarations } from './resources/assets';
import { bitmapFactoryDeclarations } from './resources/bitmap-factory';
import { colorStateListDeclarations } from './resources/color-state-list';
import { displayDeclarations } from './resources/display';
import { generatedDeclarations } from './resources/generated';
import { materialColorDeclarations } from './resources/material-colors';
import { resourcesDeclarations } from './resources/resources-class';
import { stateSetDeclarations } from './resources/state-set';
import { typedArrayDeclarations } from './resources/typed-array';
import { typedValueDeclarations } from './resources/typed-value';
import { handlerDeclarations } from './time/handler';
import { timerDeclarations } from './time/timer';
import { arithmeticDeclarations } from './util/arithmetic';
import { buildDeclarations } from './util/build';
import { containerDeclarations } from './util/containers';
import { dateFormatDeclarations } from './util/date-format';
import { gravityDeclarations } from './util/gravity';
import { lruCacheDeclarations } from './util/lru-cache';
import { preconditionDeclarations } from './util/preconditions';
import { sparseArrayDeclarations } from './util/sparse-arrays';
import { textUtilsDeclarations } from './util/text-utils';
import { layoutInflaterDeclarations } from './views/layout-inflater';
import { layoutParamsDeclarations } from './views/layout-params';
import { measureSpecDeclarations } from './views/measure-spec';
import { viewAppearanceDeclarations } from './views/view-appearance-members';
import { viewDeclarations } from './views/view-class';
import { viewCompatDeclarations } from './views/view-compat';
import { viewGroupDeclarations } from './views/view-group-class';
import { viewInputDeclarations } from './views/view-input-members';
import { viewLayoutDeclarations } from './views/view-layout-members';
import { windowDeclarations } from './views/window';
import { imageViewDeclarations } from './widgets/image-view';
import { layoutDeclarations } from './widgets/layout-classes';
import { progressBarDeclarations } from './widgets/progress-bar';
import { recyclerViewDeclarations } from './widgets/recycler-view';
import { replacementSpanDeclarations } from './widgets/replacement-spans';
import { surfaceViewDeclarations } from './widgets/surface-view';
import { textViewDeclarations } from './widgets/text-classes';
import { textInputDeclarations } from './widgets/text-input';
import { textTransformationDeclarations } from './widgets/text-transformation';
import { viewPagerDeclarations } from './widgets/view-pager';

export const frameworkDeclarations: readonly Declaration[] = [
  ...animatorDeclarations,
  ...animationResourceDeclarations,
  ...nineOldAndroidsDeclarations,
  ...evaluatorDeclarations,
  ...interpolatorDeclarations,
  ...animatorListenerDeclarations,
  ...propertyDeclarations,
  ...tweenDeclarations,
  ...valuesHolderDeclarations,
  ...viewAnimatorDeclarations,
  ...contextDeclarations,
  ...activityWindowDeclarations,
  ...preferenceDeclarations,
  ...serviceDeclarations,
  ...compositeDrawableDeclarations,
  ...drawableDeclarations,
  ...drawableCompatDeclarations,
  ...gradientDrawableDeclarations,
  ...imageDrawableDeclarations,
  ...shapeDrawableDeclarations,
  ...gestureAtRestDeclarations,
  ...gestureDetectorDeclarations,
  ...motionEventDeclarations,
  ...scrollerDeclarations,
  ...velocityTrackerDeclarations,
  ...viewConfigurationDeclarations,
  ...logDeclarations,
  ...assetDeclarations,
  ...bitmapFactoryDeclarations,
  ...colorStateListDeclarations,
  ...displayDeclarations,
  ...generatedDeclarations,
  ...materialColorDeclarations,
  ...resourcesDeclarations,
  ...stateSetDeclarations,
  ...typedArrayDeclarations,
  ...typedValueDeclarations,
  ...handlerDeclarations,
  ...timerDeclarations,
  ...arithmeticDeclarations,
  ...buildDeclarations,
  ...containerDeclarations,
  ...dateFormatDeclarations,
  ...gravityDeclarations,
  ...lruCacheDeclarations,
  ...preconditionDeclarations,
  ...sparseArrayDeclarations,
  ...textUtilsDeclarations,
  ...layoutInflaterDeclarations,
  ...layoutParamsDeclarations,
  ...measureSpecDeclarations,
  ...viewAppearanceDeclarations,
  ...viewDeclarations,
  ...viewCompatDeclarations,
  ...viewGroupDeclarations,
  ...viewInputDeclarations,
  ...viewLayoutDeclarations,
  ...windowDeclarations,
  ...imageViewDeclarations,
  ...layoutDeclarations,
  ...progressBarDeclarations,
  ...recyclerViewDeclarations,
  ...viewPagerDeclarations,
  ...surfaceViewDeclarations,
  ...textViewDeclarations,
  ...textInputDeclarations,
  ...textTransformationDeclarations,
  ...replacementSpanDeclarations,
];
