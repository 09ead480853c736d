import { type Declaration, FIELD, libraryClass } from '../../../../interpreter/declare';
import {
  dimensionLiteral,
  fractionLiteral,
  numberLiteral,
  pixelSizeOf,
  pixelsOf,
} from '../../../../project/resources/literals';
import type { Resolved } from '../../../../project/resources/resolver';
import { readBoolean, readColor } from '../../../../trace/input-text';
import { intConstantsOf } from '../member-tables';
import { stringIn } from './app-resources';
import type { ResourceIds } from './ids';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    TypedValue: TypedValue;
  }
}

const TYPES = {
  TYPE_NULL: 0,
  TYPE_REFERENCE: 1,
  TYPE_ATTRIBUTE: 2,
  TYPE_STRING: 3,
  TYPE_FLOAT: 4,
  TYPE_DIMENSION: 5,
  TYPE_FRACTION: 6,
  TYPE_FIRST_INT: 16,
  TYPE_INT_DEC: 16,
  TYPE_INT_HEX: 17,
  TYPE_INT_BOOLEAN: 18,
  TYPE_FIRST_COLOR_INT: 28,
  TYPE_INT_COLOR_ARGB8: 28,
  TYPE_INT_COLOR_RGB8: 29,
  TYPE_INT_COLOR_ARGB4: 30,
  TYPE_INT_COLOR_RGB4: 31,
  TYPE_LAST_COLOR_INT: 31,
  TYPE_LAST_INT: 31,
};

const UNIT_MASK = 0xf;
/** How many of a complex number's 24 bits lie after the point, for each of its four radixes. */
const FRACTION_BITS = [0, 7, 15, 23];

function complexOf(amount: number, unit: number): number {
  const fits = (bits: number): boolean => Math.abs(amount) < 2 ** (23 - bits);
  const radix = Number.isInteger(amount) ? 0 : Math.max(0, FRACTION_BITS.findLastIndex(fits));
  return (Math.round(amount * 2 ** FRACTION_BITS[radix]) << 8) | (radix << 4) | unit;
}

function amountOf(complex: number): number {
  return (complex >> 8) / 2 ** FRACTION_BITS[(complex >> 4) & 3];
}

function pixelsOfComplex(complex: number, { density }: { density: number }): number {
  return pixelsOf({ amount: amountOf(complex), unit: complex & UNIT_MASK }, density);
}

function encode(text: string): readonly [type: number, data: number] {
  const number = numberLiteral(text);
  if (number !== undefined) {
    const isInt = /^[-+]?\d+$|^0x/.test(text);
    return isInt ? [TYPES.TYPE_INT_DEC, number] : [TYPES.TYPE_FLOAT, new Int32Array(Float32Array.of(number).buffer)[0]];
  }
  const [color, truth, dimension] = [readColor(text), readBoolean(text), dimensionLiteral(text)];
  if (color !== undefined) return [text.length === 7 ? TYPES.TYPE_INT_COLOR_RGB8 : TYPES.TYPE_INT_COLOR_ARGB8, color];
  if (truth !== undefined) return [TYPES.TYPE_INT_BOOLEAN, truth ? -1 : 0];
  if (dimension) return [TYPES.TYPE_DIMENSION, complexOf(dimension.amount, dimension.unit)];
  const fraction = fractionLiteral(text, 1, 1);
  return fraction === undefined
    ? [TYPES.TYPE_STRING, 0]
    : [TYPES.TYPE_FRACTION, complexOf(fraction, Number(text.endsWith('p')))];
}

export class TypedValue {
  type = TYPES.TYPE_NULL;
  data = 0;
  resourceId = 0;
  string: string | null = null;

  /** Gives whether there is a value. */
  assign(value: Resolved, ids: ResourceIds): boolean {
    this.resourceId = value.reference === undefined ? 0 : ids.idOf(value.reference);
    if (value.kind === 'literal') [this.type, this.data] = encode(value.text);
    else if (value.kind === 'file') [this.type, this.data] = [TYPES.TYPE_STRING, 0];
    else [this.type, this.data] = [value.kind === 'nothing' ? TYPES.TYPE_NULL : TYPES.TYPE_REFERENCE, this.resourceId];
    this.string = this.type === TYPES.TYPE_STRING ? (stringIn(value) ?? null) : null;
    return this.type !== TYPES.TYPE_NULL;
  }
}

export const typedValueDeclarations: readonly Declaration[] = [
  libraryClass(
    'android.util',
    'TypedValue',
    { host: TypedValue },
    {
      'new()': () => new TypedValue(),
      'int type': FIELD,
      'int data': FIELD,
      'int resourceId': FIELD,
      'CharSequence? string': FIELD,
      'static float applyDimension(int unit, float value, DisplayMetrics metrics)': (unit, amount, metrics) =>
        pixelsOf({ amount, unit }, unit === 2 ? metrics.scaledDensity : metrics.density),
      'static float deriveDimension(int unitToConvertTo, float pixelValue, DisplayMetrics metrics)': (
        unit,
        pixels,
        metrics,
      ) => pixels / pixelsOf({ amount: 1, unit }, metrics.density),
      'static float complexToFloat(int complex)': (complex) => amountOf(complex),
      'static float complexToDimension(int data, DisplayMetrics metrics)': (data, metrics) =>
        pixelsOfComplex(data, metrics),
      'static int complexToDimensionPixelOffset(int data, DisplayMetrics metrics)': (data, metrics) =>
        pixelsOfComplex(data, metrics),
      'static int complexToDimensionPixelSize(int data, DisplayMetrics metrics)': (data, metrics) =>
        pixelSizeOf(pixelsOfComplex(data, metrics)),
      'float getFloat()': ({ data }) => new Float32Array(Int32Array.of(data).buffer)[0],
      'float getDimension(DisplayMetrics metrics)': ({ data }, metrics) => pixelsOfComplex(data, metrics),
      'float getFraction(float base, float pbase)': ({ data }, base, parentBase) =>
        amountOf(data) * (data & UNIT_MASK ? parentBase : base),
      'int getComplexUnit()': ({ data }) => data & UNIT_MASK,
      'boolean isColorType()': ({ type }) => type >= TYPES.TYPE_FIRST_COLOR_INT,
    },
  ),
  intConstantsOf('TypedValue', {
    ...TYPES,
    COMPLEX_UNIT_PX: 0,
    COMPLEX_UNIT_DIP: 1,
    COMPLEX_UNIT_SP: 2,
    COMPLEX_UNIT_PT: 3,
    COMPLEX_UNIT_IN: 4,
    COMPLEX_UNIT_MM: 5,
    COMPLEX_UNIT_SHIFT: 0,
    COMPLEX_UNIT_MASK: UNIT_MASK,
  }),
];
