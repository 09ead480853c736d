/** Lengths that depend on the density, which is always the device's. */
import { f32, toInt } from '../../../graphics/geometry/float32';
import { type Declaration, extensions, libraryClass, libraryEnum, topLevel } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { compareReals, floatFromBits, floatToBits, INT_MAX } from '../../../jvm/arithmetic';
import { floatText } from '../../../jvm/number-text';
import type { Snapshot, Snapshotable } from '../../../trace/snapshot';
import { reportApproximation } from '../../android/canvas/run-links';
import { DEVICE } from '../../device';
import { UI, UNIT } from '../packages';
import { FloatPair, Size } from './geometry';
import { lerp, ValueClass, valueMembers } from './value-class';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    Dp: Dp;
    DpOffset: DpOffset;
    DpSize: DpSize;
    TextUnit: TextUnit;
    Density: Density;
    LayoutDirection: 'Ltr' | 'Rtl';
  }
}

export class Dp extends ValueClass implements Snapshotable {
  readonly value: number;

  constructor(value: number) {
    super();
    this.value = f32(value);
  }

  get parts(): readonly number[] {
    return [this.value];
  }

  withParts([value]: readonly number[]): Dp {
    return new Dp(value);
  }

  toPx(run: Run): number {
    return f32(this.value * densityOf(run));
  }

  /** NaN stays NaN, and infinity stays infinite. */
  roundToPx(run: Run): number {
    return Math.round(this.toPx(run));
  }

  snapshot(): Snapshot {
    return { kind: 'number', type: 'float', value: this.value };
  }

  override toString(): string {
    return Number.isNaN(this.value) ? 'Dp.Unspecified' : `${floatText(this.value)}.dp`;
  }
}

export class DpOffset extends FloatPair {
  override toString(): string {
    return `(${new Dp(this.x)}, ${new Dp(this.y)})`;
  }
}

export class DpSize extends FloatPair {
  override toString(): string {
    return `${new Dp(this.x)} x ${new Dp(this.y)}`;
  }
}

export class TextUnit extends ValueClass {
  readonly value: number;

  constructor(
    value: number,
    readonly unit: 'sp' | 'em' = 'sp',
  ) {
    super();
    this.value = f32(value);
  }

  get parts(): readonly number[] {
    return [this.value, this.unit === 'sp' ? 0 : 1];
  }

  withParts([value]: readonly number[]): TextUnit {
    return new TextUnit(value, this.unit);
  }

  override toString(): string {
    return Number.isNaN(this.value) ? 'Unspecified' : `${floatText(this.value)}.${this.unit}`;
  }
}

/** The host of Density, and the base of every scope that is one. */
export class Density {
  constructor(readonly javaClass?: string) {}
}

export function densityOf(run: Run): number {
  return f32(run.state(DEVICE).density);
}

const roundedPixels = (pixels: number): number => (pixels === Infinity ? INT_MAX : toInt(Math.round(pixels)));
const packed = (high: number, low: number): bigint => (BigInt(high) << 32n) | BigInt(low >>> 0);

export const unitDeclarations: readonly Declaration[] = [
  libraryClass(
    UNIT,
    'Dp',
    { host: Dp, implements: ['Comparable'] },
    {
      'new(float value)': (value) => new Dp(value),
      'static Dp Hairline': () => new Dp(0),
      'static Dp Infinity': () => new Dp(Infinity),
      'static Dp Unspecified': () => new Dp(NaN),
      'float value': ({ value }) => value,
      'Dp plus(Dp other)': (dp, other) => new Dp(dp.value + other.value),
      'Dp minus(Dp other)': (dp, other) => new Dp(dp.value - other.value),
      'Dp unaryMinus()': ({ value }) => new Dp(-value),
      'Dp times(int|float other)': ({ value }, other) => new Dp(value * other),
      'Dp div(int|float other)': ({ value }, other) => new Dp(value / other),
      'float div(Dp other)': (dp, other) => dp.value / other.value,
      'int compareTo(Dp other)': (dp, other) => compareReals(dp.value, other.value),
      'float toPx()': (dp, run) => dp.toPx(run),
      'int roundToPx()': (dp, run) => roundedPixels(dp.toPx(run)),
      'TextUnit toSp()': ({ value }) => new TextUnit(value),
      'boolean isSpecified': ({ value }) => !Number.isNaN(value),
      'boolean isUnspecified': ({ value }) => Number.isNaN(value),
      'boolean isFinite': ({ value }) => value !== Infinity,
      'Object takeOrElse(Function block)': (dp, block) => (Number.isNaN(dp.value) ? block.call() : dp),
    },
  ),
  libraryClass(
    UNIT,
    'TextUnit',
    { host: TextUnit },
    {
      'static TextUnit Unspecified': () => new TextUnit(NaN),
      'float value': ({ value }) => value,
      'boolean isSp': ({ unit, value }) => unit === 'sp' && !Number.isNaN(value),
      'boolean isEm': ({ unit }) => unit === 'em',
      'boolean isSpecified': ({ value }) => !Number.isNaN(value),
      'boolean isUnspecified': ({ value }) => Number.isNaN(value),
      'TextUnit unaryMinus()': (size) => size.withParts([-size.value]),
      'TextUnit times(int|float|double other)': (size, other) => size.withParts([size.value * other]),
      'TextUnit div(int|float|double other)': (size, other) => size.withParts([size.value / other]),
      'int compareTo(TextUnit other)': (size, other) => compareReals(size.value, other.value),
      'float toPx()': ({ value }, run) => value * densityOf(run),
      'int roundToPx()': ({ value }, run) => roundedPixels(value * densityOf(run)),
      'Dp toDp()': ({ value }) => new Dp(value),
    },
  ),
  libraryClass(
    UNIT,
    'DpOffset',
    { host: DpOffset },
    {
      'new(Dp x, Dp y)': (x, y) => new DpOffset(x.value, y.value),
      'static DpOffset Zero': () => new DpOffset(0, 0),
      'static DpOffset Unspecified': () => new DpOffset(NaN, NaN),
      'Dp x': ({ x }) => new Dp(x),
      'Dp y': ({ y }) => new Dp(y),
      'DpOffset plus(DpOffset other)': (offset, other) => offset.plus(other),
      'DpOffset minus(DpOffset other)': (offset, other) => offset.minus(other),
    },
  ),
  libraryClass(
    UNIT,
    'DpSize',
    { host: DpSize },
    {
      'new(Dp width, Dp height)': (width, height) => new DpSize(width.value, height.value),
      'static DpSize Zero': () => new DpSize(0, 0),
      'static DpSize Unspecified': () => new DpSize(NaN, NaN),
      'Dp width': ({ x }) => new Dp(x),
      'Dp height': ({ y }) => new Dp(y),
      'Dp component1()': ({ x }) => new Dp(x),
      'Dp component2()': ({ y }) => new Dp(y),
      'DpSize plus(DpSize other)': (size, other) => size.plus(other),
      'DpSize minus(DpSize other)': (size, other) => size.minus(other),
      'DpSize times(int|float other)': (size, other) => size.times(other),
      'DpSize div(int|float other)': (size, other) => size.div(other),
      'Size toSize()': ({ x, y }, run) => new Size(x, y).times(densityOf(run)),
    },
  ),
  ...['Dp', 'TextUnit', 'DpOffset', 'DpSize'].map(valueMembers),
  libraryClass(
    UNIT,
    'Density',
    { host: Density, standIn: () => new Density() },
    {
      'new(float density, float fontScale = 1)': (density, fontScale, run) => {
        if (density !== densityOf(run) || fontScale !== 1)
          reportApproximation('This Density converts as the device does. Set the `density` input instead.', run);
        return new Density();
      },
      'new(Context context)': () => new Density(),
      'float density': (_, run) => densityOf(run),
      'float fontScale': () => 1,
    },
  ),
  libraryEnum(UNIT, 'LayoutDirection', ['Ltr', 'Rtl']),
  extensions(UNIT, 'int|float|double', {
    'Dp dp': (value) => new Dp(value),
    'TextUnit sp': (value) => new TextUnit(value),
    'TextUnit em': (value) => new TextUnit(value, 'em'),
    'Dp times(Dp other)': (factor, dp) => new Dp(f32(factor) * dp.value),
    'TextUnit times(TextUnit other)': (factor, size) => size.withParts([f32(factor) * size.value]),
    'Dp toDp()': (pixels, run) => new Dp(pixels / densityOf(run)),
    'TextUnit toSp()': (pixels, run) => new TextUnit(pixels / densityOf(run)),
  }),
  extensions(UNIT, 'Size', { 'DpSize toDpSize()': ({ x, y }, run) => new DpSize(x, y).div(densityOf(run)) }),
  topLevel(UNIT, {
    'Dp min(Dp a, Dp b)': (a, b) => new Dp(Math.min(a.value, b.value)),
    'Dp max(Dp a, Dp b)': (a, b) => new Dp(Math.max(a.value, b.value)),
    'Dp lerp(Dp start, Dp stop, float fraction)': (start, stop, fraction) => start.towards(stop, fraction),
    'TextUnit lerp(TextUnit start, TextUnit stop, float fraction)': (start, stop, fraction) =>
      start.towards(stop, fraction),
  }),
  topLevel(`${UI}.util`, {
    'float lerp(float start, float stop, float fraction)': lerp,
    'int lerp(int start, int stop, float fraction)': (start, stop, fraction) =>
      start + Math.round((stop - start) * fraction),
    'long packInts(int val1, int val2)': packed,
    'long packFloats(float val1, float val2)': (high, low) => packed(floatToBits(high), floatToBits(low)),
    'float unpackFloat1(long value)': (value) => floatFromBits(Number(BigInt.asIntN(32, value >> 32n))),
    'float unpackFloat2(long value)': (value) => floatFromBits(Number(BigInt.asIntN(32, value))),
  }),
];
