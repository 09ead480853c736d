import type { Declaration } from '../../../interpreter/declare';
import { bitmapDeclarations } from './bitmap';
import { canvasStateDeclarations } from './canvas';
import { canvasImageDeclarations } from './canvas-images';
import { canvasShapeDeclarations } from './canvas-shapes';
import { canvasTextMembers } from './canvas-text';
import { colorDeclarations } from './color';
import { colorUtilsClass } from './color-utils';
import { filterDeclarations } from './filters';
import { fontMetricsDeclarations } from './font-metrics';
import { canvasExtensions } from './ktx-canvas';
import { colorExtensions } from './ktx-color';
import { outlineClass } from './outline';
import { paintDeclarations } from './paint';
import { paintTextMembers } from './paint-text';
import { pathEffectDeclarations } from './path-effects';
import { shaderDeclarations } from './shaders';
import { spannedTextDeclarations } from './spanned-text';
import { staticLayoutDeclarations } from './static-layout';
import { textLocaleDeclarations } from './text-locales';
import { typefaceClass } from './typeface';

export const canvasDeclarations: readonly Declaration[] = [
  ...canvasStateDeclarations,
  ...canvasShapeDeclarations,
  ...canvasImageDeclarations,
  canvasTextMembers,
  ...paintDeclarations,
  paintTextMembers,
  ...fontMetricsDeclarations,
  typefaceClass,
  ...textLocaleDeclarations,
  ...spannedTextDeclarations,
  ...staticLayoutDeclarations,
  ...colorDeclarations,
  colorUtilsClass,
  ...shaderDeclarations,
  ...pathEffectDeclarations,
  ...filterDeclarations,
  ...bitmapDeclarations,
  outlineClass,
  ...canvasExtensions,
  ...colorExtensions,
];
