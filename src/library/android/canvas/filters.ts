/** Blend modes, colour filters and mask filters. */
import { ColorMatrix } from '../../../graphics/color/color-matrix';
import { PORTER_DUFF_MODES, PorterDuffXfermode, Xfermode } from '../../../graphics/paint/blend';
import {
  BlendModeColorFilter,
  ColorFilter,
  ColorMatrixColorFilter,
  LightingColorFilter,
  PorterDuffColorFilter,
} from '../../../graphics/paint/color-filter';
import { BlurMaskFilter, MaskFilter } from '../../../graphics/paint/mask-filter';
import { libraryClass, libraryEnum, type Declaration } from '../../../interpreter/declare';
import { BLEND_MODES } from '../../../trace/drawing';
import { GRAPHICS, KTX } from './host-types';

const FILTER = { extends: 'ColorFilter', traced: ['new'] };

const blendDeclarations = [
  libraryClass(GRAPHICS, 'PorterDuff', {}, {}),
  libraryEnum(GRAPHICS, 'PorterDuff.Mode', PORTER_DUFF_MODES),
  libraryEnum(GRAPHICS, 'BlendMode', BLEND_MODES),
  libraryEnum(KTX, 'BlendModeCompat', BLEND_MODES),
  libraryClass(GRAPHICS, 'Xfermode', { host: Xfermode }, { 'new()': () => new Xfermode() }),
  libraryClass(
    GRAPHICS,
    'PorterDuffXfermode',
    { host: PorterDuffXfermode, extends: 'Xfermode' },
    {
      'new(PorterDuff.Mode mode)': (mode) => new PorterDuffXfermode(mode),
    },
  ),
];

const colorFilterDeclarations = [
  libraryClass(GRAPHICS, 'ColorFilter', { host: ColorFilter }, { 'new()': () => new ColorFilter() }),
  libraryClass(
    GRAPHICS,
    'PorterDuffColorFilter',
    { ...FILTER, host: PorterDuffColorFilter },
    {
      'new(int color, PorterDuff.Mode mode)': (color, mode) => new PorterDuffColorFilter(color, mode),
      'boolean equals(Object object)': (filter, object) =>
        object instanceof PorterDuffColorFilter && object.color === filter.color && object.mode === filter.mode,
      'int hashCode()': (filter) => 31 * PORTER_DUFF_MODES.indexOf(filter.mode) + filter.color,
    },
  ),
  libraryClass(
    GRAPHICS,
    'BlendModeColorFilter',
    { ...FILTER, host: BlendModeColorFilter },
    {
      'new(int color, BlendMode mode)': (color, mode) => new BlendModeColorFilter(color, mode),
      'int getColor()': (filter) => filter.color,
      'BlendMode getMode()': (filter) => filter.mode,
      'boolean equals(Object object)': (filter, object) =>
        object instanceof BlendModeColorFilter && object.color === filter.color && object.mode === filter.mode,
      'int hashCode()': (filter) => 31 * BLEND_MODES.indexOf(filter.mode) + filter.color,
    },
  ),
  libraryClass(
    KTX,
    'BlendModeColorFilterCompat',
    {},
    {
      'static ColorFilter createBlendModeColorFilterCompat(int color, BlendModeCompat blendModeCompat)': (
        color,
        mode,
      ) => new BlendModeColorFilter(color, mode),
    },
  ),
  libraryClass(
    GRAPHICS,
    'LightingColorFilter',
    { ...FILTER, host: LightingColorFilter },
    {
      'new(int mul, int add)': (mul, add) => new LightingColorFilter(mul, add),
      'int getColorMultiply()': (filter) => filter.multiply,
      'int getColorAdd()': (filter) => filter.add,
    },
  ),
  libraryClass(
    GRAPHICS,
    'ColorMatrixColorFilter',
    { ...FILTER, host: ColorMatrixColorFilter },
    {
      'new(ColorMatrix matrix)': (matrix) => new ColorMatrixColorFilter(matrix.values),
      'new(float[] array)': (array) => new ColorMatrixColorFilter(array),
      'void getColorMatrix(ColorMatrix colorMatrix)': (filter, colorMatrix) => colorMatrix.set(filter.matrix.values),
    },
  ),
];

const colorMatrixClass = libraryClass(
  GRAPHICS,
  'ColorMatrix',
  { host: ColorMatrix },
  {
    'new()': () => new ColorMatrix(),
    'new(float[] src)': (src) => new ColorMatrix(src),
    'new(ColorMatrix src)': (src) => new ColorMatrix(src.values),
    'float[] getArray()': (matrix) => matrix.values,
    'void reset()': (matrix) => matrix.reset(),
    'void set(float[] src)': (matrix, src) => matrix.set(src),
    'void set(ColorMatrix src)': (matrix, src) => matrix.set(src.values),
    'void setScale(float rScale, float gScale, float bScale, float aScale)': (matrix, red, green, blue, alpha) =>
      matrix.setScale(red, green, blue, alpha),
    'void setRotate(int axis, float degrees)': (matrix, axis, degrees) => matrix.setRotate(axis, degrees),
    'void setSaturation(float sat)': (matrix, sat) => matrix.setSaturation(sat),
    'void setConcat(ColorMatrix matA, ColorMatrix matB)': (matrix, matA, matB) => matrix.setConcat(matA, matB),
    'void preConcat(ColorMatrix prematrix)': (matrix, prematrix) => matrix.setConcat(matrix, prematrix),
    'void postConcat(ColorMatrix postmatrix)': (matrix, postmatrix) => matrix.setConcat(postmatrix, matrix),
    'void setRGB2YUV()': (matrix) => matrix.setRgbToYuv(),
    'void setYUV2RGB()': (matrix) => matrix.setYuvToRgb(),
    'boolean equals(Object obj)': (matrix, obj) => obj instanceof ColorMatrix && matrix.equals(obj),
  },
);

const maskFilterDeclarations = [
  libraryClass(GRAPHICS, 'MaskFilter', { host: MaskFilter }, { 'new()': () => new MaskFilter() }),
  libraryClass(
    GRAPHICS,
    'BlurMaskFilter',
    { host: BlurMaskFilter, extends: 'MaskFilter', traced: true },
    {
      'new(float radius, BlurMaskFilter.Blur style)': (radius, style) => new BlurMaskFilter(radius, style),
    },
  ),
  libraryEnum(GRAPHICS, 'BlurMaskFilter.Blur', ['NORMAL', 'SOLID', 'OUTER', 'INNER']),
];

export const filterDeclarations: readonly Declaration[] = [
  ...blendDeclarations,
  ...colorFilterDeclarations,
  colorMatrixClass,
  ...maskFilterDeclarations,
];
