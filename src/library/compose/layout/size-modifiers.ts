/** The modifiers that give a layout its size and place. */
import { illegalArgument } from '../../../graphics/exceptions';
import { type Declaration, extensions, libraryClass, libraryEnum } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import type { Callable, Value } from '../../../interpreter/values';
import { LAYOUT } from '../packages';
import { hostAs } from '../results';
import { IntOffset } from '../values/geometry';
import { Density, Dp, type DpSize } from '../values/units';
import { Alignment } from './alignment';
import { type Axis, Constraints } from './constraints';
import { measuring, type Modifier } from './modifier';
import { Placeable } from './placeable';
import { aligned } from './policies';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    PaddingValues: Padding;
  }
}

type Limit = Dp | undefined;
type Range = readonly [min?: Dp, max?: Dp];

const AXES: readonly Axis[] = [0, 1];
const NONE = new Dp(0);

export class Padding {
  static readonly ZERO = new Padding();

  constructor(
    readonly start = NONE,
    readonly top = NONE,
    readonly end = NONE,
    readonly bottom = NONE,
  ) {
    if ([start, top, end, bottom].some(({ value }) => value < 0)) throw illegalArgument('Padding must be non-negative');
  }
}

function pixels(length: Dp | undefined, run: Run): number | undefined {
  return length === undefined || Number.isNaN(length.value) ? undefined : Math.max(0, length.roundToPx(run));
}

/** A `required` size wins over the constraints; any other gives way to them. */
export function sized(modifier: Value | undefined, ranges: readonly Range[], required: boolean, run: Run): Modifier {
  return measuring(modifier, (inner, room) => {
    const narrow = (given: Constraints, axis: Axis): Constraints => {
      const [least, most] = [0, 1].map((end) => pixels(ranges[axis][end], run));
      const max = most ?? Math.max(room.max(axis), least ?? 0);
      const min = Math.min(least !== undefined && least !== Infinity ? least : room.min(axis), max);
      return required
        ? given.along(axis, min, max)
        : given.along(axis, room.constrain(axis, min), room.constrain(axis, max));
    };
    return inner(AXES.reduce(narrow, room));
  });
}

export function filling(modifier: Value | undefined, axes: readonly Axis[], fraction: number): Modifier {
  return measuring(modifier, (inner, room) => {
    const fill = (given: Constraints, axis: Axis): Constraints => {
      const length = room.constrain(axis, Math.round(room.max(axis) * fraction));
      return Number.isFinite(room.max(axis)) ? given.along(axis, length, length) : given;
    };
    return inner(axes.reduce(fill, room));
  });
}

function wrapping(modifier: Value, axes: readonly Axis[], alignment = Alignment.CENTER, unbounded: boolean): Modifier {
  return measuring(modifier, (inner, room) => {
    const placeable = inner(
      axes.reduce((given, axis) => given.along(axis, 0, unbounded ? Infinity : room.max(axis)), room),
    );
    const [width, height] = AXES.map((axis) => room.constrain(axis, placeable.length(axis)));
    return new Placeable(width, height, [aligned(placeable, alignment, width, height)]);
  });
}

/** Both intrinsic sizes are taken to be the size that the content wants when nothing bounds it. */
function intrinsic(modifier: Value, axis: Axis): Modifier {
  return measuring(modifier, (inner, room) => {
    const length = room.constrain(axis, inner(room.along(axis, 0, Infinity)).length(axis));
    return inner(room.along(axis, length, length));
  });
}

export function atLeast(modifier: Value | undefined, least: readonly (Dp | undefined)[], run: Run): Modifier {
  return measuring(modifier, (inner, room) => {
    const raise = (given: Constraints, axis: Axis): Constraints =>
      given.along(axis, room.min(axis) || room.constrain(axis, pixels(least[axis], run) ?? 0), room.max(axis));
    return inner(AXES.reduce(raise, room));
  });
}

function aspectRatio(modifier: Value, ratio: number, heightFirst: boolean): Modifier {
  if (!(ratio > 0)) throw illegalArgument(`aspectRatio ${ratio} must be > 0`);
  return measuring(modifier, (inner, room) => {
    const byWidth = (width: number): number[] => [width, Math.round(width / ratio)];
    const byHeight = (height: number): number[] => [Math.round(height * ratio), height];
    const pairs = [
      [byWidth(room.maxWidth), byHeight(room.maxHeight)],
      [byWidth(room.minWidth), byHeight(room.minHeight)],
    ];
    const sizes = pairs.flatMap((pair) => (heightFirst ? pair.toReversed() : pair));
    const possible = sizes.filter((size) => size.every((length) => length > 0 && length < Infinity));
    const size =
      possible.find((each) => AXES.every((axis) => room.constrain(axis, each[axis]) === each[axis])) ?? possible.at(0);
    return inner(size ? Constraints.fixed(size[0], size[1]) : room);
  });
}

export function padded(modifier: Value | undefined, { start, top, end, bottom }: Padding, run: Run): Modifier {
  return measuring(modifier, (inner, room) => {
    const [x, y, right, below] = [start, top, end, bottom].map((length) => pixels(length, run) ?? 0);
    const placeable = inner(room.offset(-x - right, -y - below));
    const [width, height] = [
      room.constrainWidth(placeable.width + x + right),
      room.constrainHeight(placeable.height + y + below),
    ];
    return new Placeable(width, height, [{ placeable, x, y }]);
  });
}

function shifted(modifier: Value, offset: () => IntOffset | undefined): Modifier {
  return measuring(modifier, (inner, room) => {
    const placeable = inner(room);
    const { x, y } = offset() ?? { x: 0, y: 0 };
    return new Placeable(placeable.width, placeable.height, [{ placeable, x, y }]);
  });
}

function offsetBy(modifier: Value, x = NONE, y = NONE, run: Run): Modifier {
  return shifted(modifier, () => new IntOffset(x.roundToPx(run), y.roundToPx(run)));
}

function offsetByBlock(modifier: Value, block: Callable, run: Run): Modifier {
  return shifted(modifier, () => hostAs(IntOffset, block.callOn(new Density()), run));
}

function sizeIn(required: boolean): (self: Value, ...limits: [Limit, Limit, Limit, Limit, Run]) => Modifier {
  return (self, minX, minY, maxX, maxY, run) =>
    sized(
      self,
      [
        [minX, maxX],
        [minY, maxY],
      ],
      required,
      run,
    );
}

const exactly = (width?: Dp, height?: Dp): Range[] => [
  [width, width],
  [height, height],
];
const sidesOf = ({ x, y }: DpSize): Range[] => exactly(new Dp(x), new Dp(y));

export const sizeModifierDeclarations: readonly Declaration[] = [
  libraryEnum(LAYOUT, 'IntrinsicSize', ['Min', 'Max']),
  libraryClass(
    LAYOUT,
    'PaddingValues',
    { host: Padding, standIn: () => Padding.ZERO },
    {
      'new(Dp all)': (all) => new Padding(all, all, all, all),
      'new(Dp horizontal = _, Dp vertical = _)': (x, y) => new Padding(x, y, x, y),
      'new(Dp start = _, Dp top = _, Dp end = _, Dp bottom = _)': (start, top, end, bottom) =>
        new Padding(start, top, end, bottom),
      'Dp calculateTopPadding()': ({ top }) => top,
      'Dp calculateBottomPadding()': ({ bottom }) => bottom,
      'Dp calculateStartPadding(LayoutDirection layoutDirection)': ({ start }) => start,
      'Dp calculateLeftPadding(LayoutDirection layoutDirection)': ({ start }) => start,
      'Dp calculateEndPadding(LayoutDirection layoutDirection)': ({ end }) => end,
      'Dp calculateRightPadding(LayoutDirection layoutDirection)': ({ end }) => end,
    },
  ),
  extensions(LAYOUT, 'Modifier', {
    'Modifier size(Dp size)': (self, size, run) => sized(self, exactly(size, size), false, run),
    'Modifier size(DpSize size)': (self, size, run) => sized(self, sidesOf(size), false, run),
    'Modifier size(Dp width, Dp height)': (self, width, height, run) => sized(self, exactly(width, height), false, run),
    'Modifier width(Dp width)': (self, width, run) => sized(self, exactly(width), false, run),
    'Modifier height(Dp height)': (self, height, run) => sized(self, exactly(undefined, height), false, run),
    'Modifier width(IntrinsicSize intrinsicSize)': (self) => intrinsic(self, 0),
    'Modifier height(IntrinsicSize intrinsicSize)': (self) => intrinsic(self, 1),
    'Modifier widthIn(Dp min = _, Dp max = _)': (self, min, max, run) => sized(self, [[min, max], []], false, run),
    'Modifier heightIn(Dp min = _, Dp max = _)': (self, min, max, run) => sized(self, [[], [min, max]], false, run),
    'Modifier sizeIn(Dp minWidth = _, Dp minHeight = _, Dp maxWidth = _, Dp maxHeight = _)': sizeIn(false),
    'Modifier requiredSize(Dp size)': (self, size, run) => sized(self, exactly(size, size), true, run),
    'Modifier requiredSize(DpSize size)': (self, size, run) => sized(self, sidesOf(size), true, run),
    'Modifier requiredSize(Dp width, Dp height)': (self, width, height, run) =>
      sized(self, exactly(width, height), true, run),
    'Modifier requiredWidth(Dp width)': (self, width, run) => sized(self, exactly(width), true, run),
    'Modifier requiredHeight(Dp height)': (self, height, run) => sized(self, exactly(undefined, height), true, run),
    'Modifier requiredWidthIn(Dp min = _, Dp max = _)': (self, min, max, run) =>
      sized(self, [[min, max], []], true, run),
    'Modifier requiredHeightIn(Dp min = _, Dp max = _)': (self, min, max, run) =>
      sized(self, [[], [min, max]], true, run),
    'Modifier requiredSizeIn(Dp minWidth = _, Dp minHeight = _, Dp maxWidth = _, Dp maxHeight = _)': sizeIn(true),
    'Modifier defaultMinSize(Dp minWidth = _, Dp minHeight = _)': (self, width, height, run) =>
      atLeast(self, [width, height], run),
    'Modifier fillMaxSize(float fraction = 1)': (self, fraction) => filling(self, AXES, fraction),
    'Modifier fillMaxWidth(float fraction = 1)': (self, fraction) => filling(self, [0], fraction),
    'Modifier fillMaxHeight(float fraction = 1)': (self, fraction) => filling(self, [1], fraction),
    'Modifier wrapContentSize(Alignment align = _, boolean unbounded = false)': (self, align, unbounded) =>
      wrapping(self, AXES, align, unbounded),
    'Modifier wrapContentWidth(Alignment align = _, boolean unbounded = false)': (self, align, unbounded) =>
      wrapping(self, [0], align, unbounded),
    'Modifier wrapContentHeight(Alignment align = _, boolean unbounded = false)': (self, align, unbounded) =>
      wrapping(self, [1], align, unbounded),
    'Modifier aspectRatio(float ratio, boolean matchHeightConstraintsFirst = false)': aspectRatio,
    'Modifier padding(Dp all)': (self, all, run) => padded(self, new Padding(all, all, all, all), run),
    'Modifier padding(Dp horizontal = _, Dp vertical = _)': (self, x, y, run) =>
      padded(self, new Padding(x, y, x, y), run),
    'Modifier padding(Dp start = _, Dp top = _, Dp end = _, Dp bottom = _)': (self, start, top, end, bottom, run) =>
      padded(self, new Padding(start, top, end, bottom), run),
    'Modifier absolutePadding(Dp left = _, Dp top = _, Dp right = _, Dp bottom = _)': (
      self,
      left,
      top,
      right,
      bottom,
      run,
    ) => padded(self, new Padding(left, top, right, bottom), run),
    'Modifier padding(PaddingValues paddingValues)': padded,
    'Modifier offset(Dp x = _, Dp y = _)': offsetBy,
    'Modifier absoluteOffset(Dp x = _, Dp y = _)': offsetBy,
    'Modifier offset(Function offset)': offsetByBlock,
    'Modifier absoluteOffset(Function offset)': offsetByBlock,
  }),
];
