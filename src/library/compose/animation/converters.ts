/** How an animated value becomes a few numbers and back. */
import { type Declaration, libraryClass } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { float, Instance, numberOf, Unknown, type Value } from '../../../interpreter/values';
import { saturateInt } from '../../../jvm/arithmetic';
import { ANIMATION_CORE } from '../packages';
import { hostAs } from '../results';
import { computedMembers, computedTopLevel, tableOf } from '../tables';
import { ComposeRect, FloatPair } from '../values/geometry';
import { Dp } from '../values/units';
import { ValueClass } from '../values/value-class';
import type { Vector } from './motion';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    TwoWayConverter: Converter;
    AnimationVector: AnimationVector;
  }
}

export class Converter {
  constructor(
    readonly toVector: (value: Value, run: Run) => Vector,
    /** `like` is another value of the same type. */
    readonly fromVector: (vector: Vector, like: Value, run: Run) => Value,
  ) {}
}

class AnimationVector {
  constructor(readonly parts: Vector) {}
}

/** For numbers and all of Compose's own values. */
export const BUILT_IN = new Converter(
  (value) => (value instanceof ValueClass ? value.parts : [numberOf(value) ?? NaN]),
  (vector, like) => {
    if (like instanceof ValueClass) return like.withParts(vector);
    if (like instanceof Unknown || like instanceof Instance) return like;
    return typeof like === 'number' ? saturateInt(vector[0]) : float(vector[0]);
  },
);

/** How near a spring must come to its target before it stops, if it is not told. */
export function usualThreshold(value: Value): number {
  if (typeof value === 'number') return 1;
  if (value instanceof Dp) return 0.1;
  const isInPixels = value instanceof FloatPair || value instanceof ComposeRect;
  return isInPixels ? 0.5 : 0.01;
}

const DIMENSIONS = [1, 2, 3, 4];

export const converterDeclarations: readonly Declaration[] = [
  libraryClass(
    ANIMATION_CORE,
    'TwoWayConverter',
    { host: Converter },
    {
      'new(Function convertToVector, Function convertFromVector)': (to, from) =>
        new Converter(
          (value, run) => hostAs(AnimationVector, to.call(value), run)?.parts ?? [NaN],
          (vector) => from.call(new AnimationVector(vector)),
        ),
      // Color's converter is a function of the colour space.
      'TwoWayConverter invoke(Object colorSpace)': (converter) => converter,
    },
  ),
  libraryClass(
    ANIMATION_CORE,
    'AnimationVector',
    { host: AnimationVector },
    { 'float value': ({ parts }) => parts[0] },
  ),
  computedMembers(
    'AnimationVector',
    tableOf(DIMENSIONS, (count) => [`float v${count}`, ({ parts }: AnimationVector) => parts[count - 1]]),
  ),
  computedTopLevel(
    ANIMATION_CORE,
    tableOf(
      DIMENSIONS.flatMap((count) =>
        [`AnimationVector${count}D`, 'AnimationVector'].map((name) => [name, count] as const),
      ),
      ([name, count]) => [
        `AnimationVector ${name}(${DIMENSIONS.slice(0, count)
          .map((at) => `float v${at}`)
          .join(', ')})`,
        (...args: number[]) => new AnimationVector(args.slice(0, count)),
      ],
    ),
  ),
  ...[
    'Float',
    'Integer',
    'Dp',
    'DpOffset',
    'Offset',
    'Size',
    'ComposeRect',
    'IntOffset',
    'IntSize',
    'ComposeColor',
  ].map((key) => computedMembers(key, { 'static TwoWayConverter VectorConverter': () => BUILT_IN })),
];
