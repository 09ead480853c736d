import { type Declaration, extensions, libraryClass, topLevel } from '../../../interpreter/declare';
import { GEOMETRY, UNIT } from '../packages';
import { computedMembers } from '../tables';
import { ComposeRect, CornerRadius, type FloatPair, IntOffset, IntRect, IntSize, Offset, Size } from './geometry';
import { valueMembers } from './value-class';

/** What all pairs have. `names` are those of the two parts, which are of type `part`. */
export function pairMembers(key: string, part: 'int' | 'float', [first, second]: readonly string[]): Declaration[] {
  const members = {
    [`${part} ${first}`]: ({ x }: FloatPair) => x,
    [`${part} ${second}`]: ({ y }: FloatPair) => y,
    [`${part} component1()`]: ({ x }: FloatPair) => x,
    [`${part} component2()`]: ({ y }: FloatPair) => y,
    [`${key} copy(${part} ${first} = _, ${part} ${second} = _)`]: (pair: FloatPair, x = pair.x, y = pair.y) =>
      pair.withParts([x, y]),
  };
  return [computedMembers(key, members), valueMembers(key)];
}

export function vectorMembers(key: string): Declaration {
  return computedMembers(key, {
    [`${key} plus(${key} other)`]: (pair: FloatPair, other: FloatPair) => pair.plus(other),
    [`${key} minus(${key} other)`]: (pair: FloatPair, other: FloatPair) => pair.minus(other),
    [`${key} times(float operand)`]: (pair: FloatPair, operand: number) => pair.times(operand),
    [`${key} div(float operand)`]: (pair: FloatPair, operand: number) => pair.div(operand),
    [`${key} unaryMinus()`]: (pair: FloatPair) => pair.times(-1),
  });
}

export const offsetAndSizeDeclarations: readonly Declaration[] = [
  libraryClass(
    GEOMETRY,
    'Offset',
    { host: Offset, traced: ['new'] },
    {
      'new(float x, float y)': (x, y) => new Offset(x, y),
      'static Offset Zero': () => new Offset(0, 0),
      'static Offset Infinite': () => new Offset(Infinity, Infinity),
      'static Offset Unspecified': () => Offset.UNSPECIFIED,
      'float getDistance()': ({ distance }) => distance,
      'float getDistanceSquared()': ({ distanceSquared }) => distanceSquared,
      'Offset rem(float operand)': ({ x, y }, operand) => new Offset(x % operand, y % operand),
      'Offset plus(IntOffset offset)': (offset, other) => offset.plus(other),
      'Offset minus(IntOffset offset)': (offset, other) => offset.minus(other),
      'boolean isValid()': ({ x, y }) => !Number.isNaN(x + y),
    },
  ),
  libraryClass(
    GEOMETRY,
    'Size',
    { host: Size },
    {
      'new(float width, float height)': (width, height) => new Size(width, height),
      'static Size Zero': () => Size.ZERO,
      'static Size Unspecified': () => Size.UNSPECIFIED,
      'float minDimension': ({ minDimension }) => minDimension,
      'float maxDimension': ({ x, y }) => Math.max(Math.abs(x), Math.abs(y)),
      'boolean isEmpty()': ({ x, y }) => !(x > 0 && y > 0),
      'Size times(float operand)': (size, operand) => size.times(operand),
      'Size div(float operand)': (size, operand) => size.div(operand),
    },
  ),
  libraryClass(
    GEOMETRY,
    'CornerRadius',
    { host: CornerRadius },
    {
      'new(float x, float y = _)': (x, y) => new CornerRadius(x, y ?? x),
      'static CornerRadius Zero': () => CornerRadius.ZERO,
    },
  ),
  libraryClass(
    UNIT,
    'IntOffset',
    { host: IntOffset },
    {
      'new(int x, int y)': (x, y) => new IntOffset(x, y),
      'static IntOffset Zero': () => new IntOffset(0, 0),
      'Offset plus(Offset offset)': (self, offset) => offset.plus(self),
      'Offset minus(Offset offset)': ({ x, y }, offset) => new Offset(x, y).minus(offset),
    },
  ),
  libraryClass(
    UNIT,
    'IntSize',
    { host: IntSize },
    {
      'new(int width, int height)': (width, height) => new IntSize(width, height),
      'static IntSize Zero': () => new IntSize(0, 0),
      'IntSize times(int other)': (size, other) => size.times(other),
      'IntSize div(int other)': ({ x, y }, other) => new IntSize(Math.trunc(x / other), Math.trunc(y / other)),
    },
  ),
  ...pairMembers('Offset', 'float', ['x', 'y']),
  ...pairMembers('CornerRadius', 'float', ['x', 'y']),
  ...pairMembers('Size', 'float', ['width', 'height']),
  ...pairMembers('IntOffset', 'int', ['x', 'y']),
  ...pairMembers('IntSize', 'int', ['width', 'height']),
  ...['Offset', 'CornerRadius', 'IntOffset'].map(vectorMembers),
  extensions(GEOMETRY, 'Offset|Size', {
    'boolean isSpecified': (pair) => pair.isSpecified,
    'boolean isUnspecified': (pair) => !pair.isSpecified,
    'boolean isFinite': ({ x, y }) => Number.isFinite(x) && Number.isFinite(y),
    'Object takeOrElse(Function block)': (pair, block) => (pair.isSpecified ? pair : block.call()),
  }),
  extensions(GEOMETRY, 'int|float|double', { 'Size times(Size size)': (factor, size) => size.times(factor) }),
  extensions(GEOMETRY, 'Size', {
    'Offset center': ({ center }) => center,
    'ComposeRect toRect()': (size) => ComposeRect.at(Offset.ZERO, size),
  }),
  extensions(UNIT, 'Size', {
    'IntSize toIntSize()': ({ x, y }) => new IntSize(Math.trunc(x), Math.trunc(y)),
    'IntSize roundToIntSize()': ({ x, y }) => new IntSize(x, y),
  }),
  extensions(UNIT, 'Offset', { 'IntOffset round()': ({ x, y }) => new IntOffset(x, y) }),
  extensions(UNIT, 'IntOffset', { 'Offset toOffset()': ({ x, y }) => new Offset(x, y) }),
  extensions(UNIT, 'IntSize', {
    'IntOffset center': ({ x, y }) => new IntOffset(x >> 1, y >> 1),
    'Size toSize()': ({ x, y }) => new Size(x, y),
    'IntRect toIntRect()': ({ x, y }) => new IntRect([0, 0, x, y]),
  }),
  topLevel(GEOMETRY, {
    'Offset lerp(Offset start, Offset stop, float fraction)': (start, stop, fraction) => start.towards(stop, fraction),
    'Size lerp(Size start, Size stop, float fraction)': (start, stop, fraction) => start.towards(stop, fraction),
    'CornerRadius lerp(CornerRadius start, CornerRadius stop, float fraction)': (start, stop, fraction) =>
      start.towards(stop, fraction),
  }),
  topLevel(UNIT, {
    'IntOffset lerp(IntOffset start, IntOffset stop, float fraction)': (start, stop, fraction) =>
      start.towards(stop, fraction),
  }),
];
