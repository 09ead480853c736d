import type { Declaration } from '../../interpreter/declare';
import { animatableDeclarations } from './animation/animatable';
import { converterDeclarations } from './animation/converters';
import { easingDeclarations } from './animation/easing';
import { specDeclarations } from './animation/specs';
import { transitionDeclarations } from './animation/transitions';
import { coilDeclarations } from './coil';
import { fastFunctionDeclarations } from './fast-functions';
import { brushDeclarations } from './graphics/brush';
import { canvasDeclarations } from './graphics/canvas';
import { drawCallDeclarations } from './graphics/draw-calls';
import { drawScopeDeclarations } from './graphics/draw-scope';
import { strokeAndFilterDeclarations } from './graphics/effects';
import { enumDeclarations } from './graphics/enums';
import { imageDeclarations } from './graphics/images';
import { matrixDeclarations } from './graphics/matrix';
import { paintDeclarations } from './graphics/paint';
import { pathDeclarations } from './graphics/path';
import { pathParserDeclarations } from './graphics/path-parser';
import { renderEffectDeclarations } from './graphics/render-effects';
import { shapeDeclarations } from './graphics/shapes';
import { detectorDeclarations } from './input/detectors';
import { dragStateDeclarations } from './input/drag-state';
import { interactionDeclarations } from './input/interactions';
import { pointerEventDeclarations } from './input/pointer-events';
import { velocityDeclarations } from './input/velocity';
import { alignmentDeclarations } from './layout/alignment';
import { constraintsDeclarations } from './layout/constraints';
import { containerDeclarations } from './layout/containers';
import { contentScaleDeclarations } from './layout/content-scale';
import { customLayoutDeclarations } from './layout/custom-layout';
import { drawModifierDeclarations } from './layout/draw-modifiers';
import { layerModifierDeclarations } from './layout/layer-modifiers';
import { lazyLayoutDeclarations } from './layout/lazy-layouts';
import { lazyStateDeclarations } from './layout/lazy-state';
import { modifierDeclarations } from './layout/modifier';
import { modifierNodeDeclarations } from './layout/modifier-nodes';
import { pagerDeclarations } from './layout/pager';
import { painterDeclarations } from './layout/painters';
import { recordedLayerDeclarations } from './layout/recorded-layer';
import { scrollingDeclarations } from './layout/scrolling';
import { shadowModifierDeclarations } from './layout/shadow-modifiers';
import { sizeModifierDeclarations } from './layout/size-modifiers';
import { windowInsetDeclarations } from './layout/window-insets';
import { textDeclarations } from './material/text';
import { themeDeclarations } from './material/theme';
import { polygonDeclarations } from './polygons/declarations';
import { resourceDeclarations } from './resources';
import { coroutineDeclarations } from './runtime/coroutines';
import { effectDeclarations } from './runtime/effects';
import { flowDeclarations } from './runtime/flows';
import { localDeclarations } from './runtime/locals';
import { stateDeclarations } from './runtime/state';
import { viewModelDeclarations } from './runtime/view-models';
import { annotatedStringDeclarations } from './text/annotated-string';
import { drawTextDeclarations } from './text/draw-text';
import { textStyleDeclarations } from './text/text-style';
import { colorDeclarations } from './values/color';
import { offsetAndSizeDeclarations } from './values/offset-and-size';
import { rectDeclarations } from './values/rects';
import { unitDeclarations } from './values/units';

export const composeDeclarations: readonly Declaration[] = [
  ...colorDeclarations,
  ...offsetAndSizeDeclarations,
  ...rectDeclarations,
  ...unitDeclarations,
  ...brushDeclarations,
  ...canvasDeclarations,
  ...drawCallDeclarations,
  ...drawScopeDeclarations,
  ...strokeAndFilterDeclarations,
  ...enumDeclarations,
  ...imageDeclarations,
  ...matrixDeclarations,
  ...paintDeclarations,
  ...pathDeclarations,
  ...shapeDeclarations,
  ...annotatedStringDeclarations,
  ...drawTextDeclarations,
  ...textStyleDeclarations,
  ...coroutineDeclarations,
  ...effectDeclarations,
  ...flowDeclarations,
  ...viewModelDeclarations,
  ...stateDeclarations,
  ...animatableDeclarations,
  ...converterDeclarations,
  ...easingDeclarations,
  ...specDeclarations,
  ...transitionDeclarations,
  ...alignmentDeclarations,
  ...constraintsDeclarations,
  ...containerDeclarations,
  ...customLayoutDeclarations,
  ...drawModifierDeclarations,
  ...layerModifierDeclarations,
  ...modifierNodeDeclarations,
  ...modifierDeclarations,
  ...painterDeclarations,
  ...recordedLayerDeclarations,
  ...scrollingDeclarations,
  ...sizeModifierDeclarations,
  ...detectorDeclarations,
  ...pointerEventDeclarations,
  ...textDeclarations,
  ...themeDeclarations,
  ...resourceDeclarations,
  ...dragStateDeclarations,
  ...interactionDeclarations,
  ...windowInsetDeclarations,
  ...contentScaleDeclarations,
  ...fastFunctionDeclarations,
  ...lazyLayoutDeclarations,
  ...pagerDeclarations,
  ...velocityDeclarations,
  ...polygonDeclarations,
  ...coilDeclarations,
  ...pathParserDeclarations,
  ...localDeclarations,
  ...lazyStateDeclarations,
  ...shadowModifierDeclarations,
  ...renderEffectDeclarations,
];
