import { type Declaration, libraryClass, topLevel, typeAlias } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import type { Value } from '../../../interpreter/values';
import { floatText } from '../../../jvm/number-text';
import { LAYOUT, UI } from '../packages';
import { hostAs } from '../results';
import { computedMembers, tableOf } from '../tables';
import { IntOffset } from '../values/geometry';
import { ValueClass, valueMembers } from '../values/value-class';
import type { Axis } from './constraints';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    Alignment: Alignment;
    Arrangement: Arrangement;
  }
}

/** A bias runs from -1 at the start to 1 at the end. An alignment along one axis has NaN for the other. */
export class Alignment extends ValueClass {
  static readonly TOP_START = new Alignment([-1, -1]);
  static readonly CENTER = new Alignment([0, 0]);

  constructor(readonly parts: readonly number[]) {
    super();
  }

  withParts(parts: readonly number[]): Alignment {
    return new Alignment(parts);
  }

  override toString(): string {
    const [x, y] = this.parts.map(floatText);
    if (x === 'NaN' || y === 'NaN') return x === 'NaN' ? `Vertical(bias=${y})` : `Horizontal(bias=${x})`;
    return `BiasAlignment(horizontalBias=${x}, verticalBias=${y})`;
  }

  offset(axis: Axis, spare: number): number {
    const bias = this.parts[axis];
    return Number.isNaN(bias) ? 0 : Math.round((spare / 2) * (1 + bias)) + 0;
  }
}

export class Arrangement {
  static readonly START = Arrangement.packed(-1);

  /** `spread` gives the room before the first of `count` children, and what is added between them. */
  constructor(
    readonly spread: (spare: number, count: number) => readonly [before: number, between: number],
    readonly spacing = 0,
  ) {}

  static packed(bias: number, spacing = 0): Arrangement {
    return new Arrangement((spare) => [(spare / 2) * (1 + bias), 0], spacing);
  }

  positions(lengths: readonly number[], total: number): number[] {
    const taken = lengths.reduce((sum, length) => sum + length + this.spacing, -this.spacing);
    const [before, between] = this.spread(total - taken, lengths.length);
    let next = before;
    return lengths.map((length) => {
      const position = Math.round(next);
      next += length + this.spacing + between;
      return position;
    });
  }
}

export function alignmentFrom(value: Value | undefined, run: Run, usual = Alignment.TOP_START): Alignment {
  return hostAs(Alignment, value, run) ?? usual;
}

// prettier-ignore
const BIASES = {
  TopStart: [-1, -1], TopCenter: [0, -1], TopEnd: [1, -1], CenterStart: [-1, 0], Center: [0, 0], CenterEnd: [1, 0],
  BottomStart: [-1, 1], BottomCenter: [0, 1], BottomEnd: [1, 1], Top: [NaN, -1], CenterVertically: [NaN, 0],
  Bottom: [NaN, 1], Start: [-1, NaN], CenterHorizontally: [0, NaN], End: [1, NaN],
};

const ARRANGEMENTS = {
  Start: Arrangement.START,
  Top: Arrangement.START,
  Center: Arrangement.packed(0),
  End: Arrangement.packed(1),
  Bottom: Arrangement.packed(1),
  SpaceBetween: new Arrangement((spare, count) => [0, spare / Math.max(1, count - 1)]),
  SpaceAround: new Arrangement((spare, count) => [spare / count / 2, spare / count]),
  SpaceEvenly: new Arrangement((spare, count) => [spare / (count + 1), spare / (count + 1)]),
};

export const alignmentDeclarations: readonly Declaration[] = [
  libraryClass(
    UI,
    'Alignment',
    { host: Alignment, standIn: () => Alignment.CENTER },
    {
      'float horizontalBias': ({ parts }) => parts[0],
      'float verticalBias': ({ parts }) => parts[1],
      'IntOffset align(IntSize size, IntSize space, LayoutDirection layoutDirection)': (alignment, size, space) =>
        new IntOffset(alignment.offset(0, space.x - size.x), alignment.offset(1, space.y - size.y)),
    },
  ),
  computedMembers(
    'Alignment',
    tableOf(Object.entries(BIASES), ([name, biases]) => [`static Alignment ${name}`, () => new Alignment(biases)]),
  ),
  valueMembers('Alignment'),
  typeAlias(UI, 'BiasAlignment', 'Alignment'),
  topLevel(UI, {
    'Alignment BiasAlignment(float horizontalBias, float verticalBias)': (x, y) => new Alignment([x, y]),
  }),
  libraryClass(
    LAYOUT,
    'Arrangement',
    { host: Arrangement, standIn: () => Arrangement.START },
    {
      'static Arrangement spacedBy(Dp space, Alignment alignment = _)': (space, alignment, run) =>
        Arrangement.packed(alignment?.parts.find((bias) => !Number.isNaN(bias)) ?? -1, space.roundToPx(run)),
    },
  ),
  computedMembers(
    'Arrangement',
    tableOf(Object.entries(ARRANGEMENTS), ([name, arrangement]) => [`static Arrangement ${name}`, () => arrangement]),
  ),
  ...['Horizontal', 'Vertical'].flatMap((axis) => [
    typeAlias(UI, `Alignment.${axis}`, 'Alignment'),
    typeAlias(LAYOUT, `Arrangement.${axis}`, 'Arrangement'),
  ]),
];
