import { illegalArgument } from '../../../graphics/exceptions';
import { type Declaration, libraryClass } from '../../../interpreter/declare';
import { INT_MAX } from '../../../jvm/arithmetic';
import { UNIT } from '../packages';
import { IntSize } from '../values/geometry';
import { ValueClass, valueMembers } from '../values/value-class';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    Constraints: Constraints;
  }
}

/** 0 runs across, and 1 down. */
export type Axis = 0 | 1;

const asInt = (bound: number): number => Math.min(bound, INT_MAX);
const asBound = (value: number): number => (value === INT_MAX ? Infinity : value);

/** In pixels. A side without a bound is Infinity here, and Int.MAX_VALUE to the user's code. */
export class Constraints extends ValueClass {
  static readonly NONE = new Constraints(0, Infinity, 0, Infinity);

  constructor(
    readonly minWidth: number,
    readonly maxWidth: number,
    readonly minHeight: number,
    readonly maxHeight: number,
  ) {
    super();
  }

  static fixed(width: number, height: number): Constraints {
    return new Constraints(width, width, height, height);
  }

  static checked(minWidth: number, maxWidth: number, minHeight: number, maxHeight: number): Constraints {
    if (minWidth < 0 || minHeight < 0)
      throw illegalArgument(`minWidth(${minWidth}) and minHeight(${minHeight}) must be >= 0`);
    if (maxWidth < minWidth) throw illegalArgument(`maxWidth(${maxWidth}) must be >= than minWidth(${minWidth})`);
    if (maxHeight < minHeight) throw illegalArgument(`maxHeight(${maxHeight}) must be >= than minHeight(${minHeight})`);
    return new Constraints(minWidth, asBound(maxWidth), minHeight, asBound(maxHeight));
  }

  get parts(): readonly number[] {
    return [this.minWidth, this.maxWidth, this.minHeight, this.maxHeight];
  }

  get loose(): Constraints {
    return new Constraints(0, this.maxWidth, 0, this.maxHeight);
  }

  withParts([minWidth, maxWidth, minHeight, maxHeight]: readonly number[]): Constraints {
    return new Constraints(minWidth, maxWidth, minHeight, maxHeight);
  }

  min(axis: Axis): number {
    return axis === 0 ? this.minWidth : this.minHeight;
  }

  max(axis: Axis): number {
    return axis === 0 ? this.maxWidth : this.maxHeight;
  }

  along(axis: Axis, min: number, max: number): Constraints {
    return axis === 0
      ? new Constraints(min, max, this.minHeight, this.maxHeight)
      : new Constraints(this.minWidth, this.maxWidth, min, max);
  }

  constrain(axis: Axis, length: number): number {
    return Math.max(this.min(axis), Math.min(this.max(axis), length));
  }

  constrainWidth(width: number): number {
    return this.constrain(0, width);
  }

  constrainHeight(height: number): number {
    return this.constrain(1, height);
  }

  offset(horizontal: number, vertical: number): Constraints {
    return this.withParts(this.parts.map((bound, at) => Math.max(0, bound + (at < 2 ? horizontal : vertical))));
  }

  override toString(): string {
    const { minWidth, maxWidth, minHeight, maxHeight } = this;
    return `Constraints(minWidth = ${minWidth}, maxWidth = ${maxWidth}, minHeight = ${minHeight}, maxHeight = ${maxHeight})`;
  }
}

export const constraintsDeclarations: readonly Declaration[] = [
  libraryClass(
    UNIT,
    'Constraints',
    { host: Constraints },
    {
      'new(int minWidth = 0, int maxWidth = 2147483647, int minHeight = 0, int maxHeight = 2147483647)':
        Constraints.checked,
      'static int Infinity': INT_MAX,
      'static Constraints fixed(int width, int height)': (width, height) =>
        Constraints.checked(width, width, height, height),
      'static Constraints fixedWidth(int width)': (width) => Constraints.checked(width, width, 0, Infinity),
      'static Constraints fixedHeight(int height)': (height) => Constraints.checked(0, Infinity, height, height),
      'int minWidth': ({ minWidth }) => minWidth,
      'int maxWidth': ({ maxWidth }) => asInt(maxWidth),
      'int minHeight': ({ minHeight }) => minHeight,
      'int maxHeight': ({ maxHeight }) => asInt(maxHeight),
      'boolean hasBoundedWidth': ({ maxWidth }) => maxWidth !== Infinity,
      'boolean hasBoundedHeight': ({ maxHeight }) => maxHeight !== Infinity,
      'boolean hasFixedWidth': ({ minWidth, maxWidth }) => minWidth === maxWidth,
      'boolean hasFixedHeight': ({ minHeight, maxHeight }) => minHeight === maxHeight,
      'Constraints copy(int minWidth = _, int maxWidth = _, int minHeight = _, int maxHeight = _)': (
        self,
        minWidth = self.minWidth,
        maxWidth = self.maxWidth,
        minHeight = self.minHeight,
        maxHeight = self.maxHeight,
      ) => Constraints.checked(minWidth, maxWidth, minHeight, maxHeight),
      'Constraints offset(int horizontal = 0, int vertical = 0)': (self, x, y) => self.offset(x, y),
      'int constrainWidth(int width)': (self, width) => self.constrainWidth(width),
      'int constrainHeight(int height)': (self, height) => self.constrainHeight(height),
      'IntSize constrain(IntSize size)': (self, { x, y }) =>
        new IntSize(self.constrainWidth(x), self.constrainHeight(y)),
      'Constraints constrain(Constraints otherConstraints)': (self, other) =>
        self.withParts(other.parts.map((bound, at) => self.constrain(at < 2 ? 0 : 1, bound))),
    },
  ),
  valueMembers('Constraints'),
];
