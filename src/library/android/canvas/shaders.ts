import { illegalArgument } from '../../../graphics/exceptions';
import { blendModeOf } from '../../../graphics/paint/blend';
import {
  BitmapShader,
  ComposeShader,
  LinearGradient,
  RadialGradient,
  Shader,
  SweepGradient,
} from '../../../graphics/paint/shader';
import { libraryClass, libraryEnum, type Declaration } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { GRAPHICS } from './host-types';
import { reportWideColors } from './run-links';

const FILTER_MODE_DEFAULT = 0;
const FILTER_MODE_NEAREST = 1;
const FILTER_MODE_LINEAR = 2;

function longs(colors: Iterable<bigint>, run: Run): bigint[] {
  reportWideColors(colors, run);
  return [...colors];
}

const shaderClass = libraryClass(
  GRAPHICS,
  'Shader',
  { host: Shader, traced: true },
  {
    'new()': () => new Shader(),
    'void setLocalMatrix(Matrix? localM)': (shader, localM) => (shader.localMatrix = localM?.values),
    'boolean getLocalMatrix(Matrix localM)': ({ localMatrix }, localM) => {
      if (localMatrix) localM.setValues(localMatrix);
      return localMatrix !== undefined;
    },
  },
);

const linearGradientClass = libraryClass(
  GRAPHICS,
  'LinearGradient',
  { host: LinearGradient, extends: 'Shader', traced: true },
  {
    'new(float x0, float y0, float x1, float y1, int color0, int color1, Shader.TileMode tile)': (
      x0,
      y0,
      x1,
      y1,
      color0,
      color1,
      tile,
    ) => new LinearGradient(x0, y0, x1, y1, [color0, color1], null, tile),
    'new(float x0, float y0, float x1, float y1, long color0, long color1, Shader.TileMode tile)': (
      x0,
      y0,
      x1,
      y1,
      color0,
      color1,
      tile,
      run,
    ) => new LinearGradient(x0, y0, x1, y1, longs([color0, color1], run), null, tile),
    'new(float x0, float y0, float x1, float y1, int[] colors, float[]? positions, Shader.TileMode tile)': (
      x0,
      y0,
      x1,
      y1,
      colors,
      positions,
      tile,
    ) => new LinearGradient(x0, y0, x1, y1, colors, positions, tile),
    'new(float x0, float y0, float x1, float y1, long[] colors, float[]? positions, Shader.TileMode tile)': (
      x0,
      y0,
      x1,
      y1,
      colors,
      positions,
      tile,
      run,
    ) => new LinearGradient(x0, y0, x1, y1, longs(colors, run), positions, tile),
  },
);

const radialGradientClass = libraryClass(
  GRAPHICS,
  'RadialGradient',
  { host: RadialGradient, extends: 'Shader', traced: true },
  {
    'new(float centerX, float centerY, float radius, int centerColor, int edgeColor, Shader.TileMode tileMode)': (
      x,
      y,
      radius,
      center,
      edge,
      tileMode,
    ) => new RadialGradient(x, y, radius, [center, edge], null, tileMode),
    'new(float centerX, float centerY, float radius, long centerColor, long edgeColor, Shader.TileMode tileMode)': (
      x,
      y,
      radius,
      center,
      edge,
      tileMode,
      run,
    ) => new RadialGradient(x, y, radius, longs([center, edge], run), null, tileMode),
    'new(float centerX, float centerY, float radius, int[] colors, float[]? stops, Shader.TileMode tileMode)': (
      x,
      y,
      radius,
      colors,
      stops,
      tileMode,
    ) => new RadialGradient(x, y, radius, colors, stops, tileMode),
    'new(float centerX, float centerY, float radius, long[] colors, float[]? stops, Shader.TileMode tileMode)': (
      x,
      y,
      radius,
      colors,
      stops,
      tileMode,
      run,
    ) => new RadialGradient(x, y, radius, longs(colors, run), stops, tileMode),
    'new(float startX, float startY, float startRadius, float endX, float endY, float endRadius, long[] colors, float[]? stops, Shader.TileMode tileMode)':
      (x, y, radius, endX, endY, endRadius, colors, stops, tileMode, run) =>
        new RadialGradient(endX, endY, endRadius, longs(colors, run), stops, tileMode, { x, y, radius }),
  },
);

const sweepGradientClass = libraryClass(
  GRAPHICS,
  'SweepGradient',
  { host: SweepGradient, extends: 'Shader', traced: true },
  {
    'new(float cx, float cy, int color0, int color1)': (cx, cy, color0, color1) =>
      new SweepGradient(cx, cy, [color0, color1], null),
    'new(float cx, float cy, long color0, long color1)': (cx, cy, color0, color1, run) =>
      new SweepGradient(cx, cy, longs([color0, color1], run), null),
    'new(float cx, float cy, int[] colors, float[]? positions)': (cx, cy, colors, positions) =>
      new SweepGradient(cx, cy, colors, positions),
    'new(float cx, float cy, long[] colors, float[]? positions)': (cx, cy, colors, positions, run) =>
      new SweepGradient(cx, cy, longs(colors, run), positions),
  },
);

const bitmapShaderClass = libraryClass(
  GRAPHICS,
  'BitmapShader',
  { host: BitmapShader, extends: 'Shader', traced: true },
  {
    'new(Bitmap? bitmap, Shader.TileMode tileX, Shader.TileMode tileY)': (bitmap, tileX, tileY) => {
      if (!bitmap) throw illegalArgument('Bitmap must be non-null');
      return new BitmapShader(bitmap, tileX, tileY);
    },
    'static int FILTER_MODE_DEFAULT': FILTER_MODE_DEFAULT,
    'static int FILTER_MODE_NEAREST': FILTER_MODE_NEAREST,
    'static int FILTER_MODE_LINEAR': FILTER_MODE_LINEAR,
    'void setFilterMode(int mode)': (shader, mode) =>
      (shader.filter = mode === FILTER_MODE_DEFAULT ? undefined : mode === FILTER_MODE_LINEAR),
    'int getFilterMode()': ({ filter }) => {
      if (filter === undefined) return FILTER_MODE_DEFAULT;
      return filter ? FILTER_MODE_LINEAR : FILTER_MODE_NEAREST;
    },
  },
);

const composeShaderClass = libraryClass(
  GRAPHICS,
  'ComposeShader',
  { host: ComposeShader, extends: 'Shader', traced: true },
  {
    'new(Shader shaderA, Shader shaderB, PorterDuff.Mode mode)': (shaderA, shaderB, mode) =>
      new ComposeShader(shaderA, shaderB, blendModeOf(mode)),
    'new(Shader shaderA, Shader shaderB, BlendMode blendMode)': (shaderA, shaderB, blendMode) =>
      new ComposeShader(shaderA, shaderB, blendMode),
    'new(Shader shaderA, Shader shaderB, Xfermode mode)': (shaderA, shaderB, mode) =>
      new ComposeShader(shaderA, shaderB, mode.blendMode),
  },
);

export const shaderDeclarations: readonly Declaration[] = [
  shaderClass,
  linearGradientClass,
  radialGradientClass,
  sweepGradientClass,
  bitmapShaderClass,
  composeShaderClass,
  libraryEnum(GRAPHICS, 'Shader.TileMode', ['CLAMP', 'REPEAT', 'MIRROR', 'DECAL']),
];
