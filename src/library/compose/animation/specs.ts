import {
  type Declaration,
  extensions,
  FIELD,
  libraryClass,
  libraryEnum,
  topLevel,
  typeAlias,
} from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import type { Callable, Unknown, Value } from '../../../interpreter/values';
import { reportApproximation } from '../../android/canvas/run-links';
import { type Curve, linear } from '../../android/framework/animation/curves';
import { ANIMATION, ANIMATION_CORE } from '../packages';
import { BUILT_IN } from './converters';
import { curveOf } from './easing';
import { type Journey, type Motion, repeating, springing, throughKeyframes, type Vector } from './motion';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    AnimationSpec: AnimationSpec;
    DecayAnimationSpec: DecaySpec;
    RepeatMode: 'Restart' | 'Reverse';
    StartOffset: StartOffset;
    StartOffsetType: 'Delay' | 'FastForward';
    KeyframesSpecConfig: KeyframesConfig;
    KeyframeEntity: KeyframeEntity;
  }
}

const DEFAULT_MILLIS = 300;
const DEFAULT_THRESHOLD = 0.01;
const FRICTION_AT_MULTIPLIER_1 = 4.2;

export class AnimationSpec {
  constructor(readonly motionFor: (journey: Journey, toVector: (value: Value) => Vector) => Motion) {}
}

class DecaySpec {
  constructor(
    readonly friction: number,
    readonly slowest: number,
  ) {}
}

class StartOffset {
  constructor(readonly head: number) {}
}

class KeyframeEntity {
  curve: Curve = linear;

  constructor(readonly value: Value) {}
}

class KeyframesConfig {
  durationMillis = DEFAULT_MILLIS;
  delayMillis = 0;
  readonly frames = new Map<number, KeyframeEntity>();
}

/** The `keyframes` blocks that are under way. `at` is a member of theirs, and an extension of any value. */
const OPEN_KEYFRAMES = { create: (): KeyframesConfig[] => [] };

export function spring(damping = 1, stiffness = 1500, threshold = DEFAULT_THRESHOLD): AnimationSpec {
  return new AnimationSpec((journey) => springing(journey, damping, stiffness, threshold));
}

function springWith(damping: number, stiffness: number, threshold: Value, run: Run): AnimationSpec {
  return spring(damping, stiffness, threshold === null ? undefined : BUILT_IN.toVector(threshold, run)[0]);
}

function tween(duration: number, delay: number, easing: Value | undefined, run: Run): AnimationSpec {
  const curve = curveOf(easing, run);
  return new AnimationSpec(({ from, to }) =>
    throughKeyframes(
      [
        { time: 0, vector: from, curve },
        { time: duration, vector: to, curve },
      ],
      delay,
    ),
  );
}

function repeatable(iterations: number, once: AnimationSpec, mode?: string, offset?: StartOffset): AnimationSpec {
  return new AnimationSpec((...trip) =>
    repeating(once.motionFor(...trip), iterations, mode === 'Reverse', offset?.head ?? 0),
  );
}

function endless(once: AnimationSpec, mode?: string, offset?: StartOffset): AnimationSpec {
  return repeatable(Infinity, once, mode, offset);
}

function keyframes(init: Callable, run: Run): AnimationSpec {
  const config = new KeyframesConfig();
  run.state(OPEN_KEYFRAMES).push(config);
  try {
    init.callOn(config);
  } finally {
    run.state(OPEN_KEYFRAMES).pop();
  }
  const { durationMillis: end, delayMillis, frames } = config;
  return new AnimationSpec(({ from, to }, toVector) => {
    const given = [...frames].map(([time, { value, curve }]) => ({ time, curve, vector: toVector(value) }));
    const ends = [
      { time: 0, vector: from, curve: linear },
      { time: end, vector: to, curve: linear },
    ];
    const all = [...given, ...ends.filter(({ time }) => !frames.has(time))].sort((a, b) => a.time - b.time);
    return { ...throughKeyframes(all, delayMillis), duration: delayMillis + end };
  });
}

function addKeyframe(value: Value, timeIn: (config: KeyframesConfig) => number, run: Run): KeyframeEntity | Unknown {
  const config = run.state(OPEN_KEYFRAMES).at(-1);
  if (!config) return run.unknown('`at` is supported only in a `keyframes` block');
  const entity = new KeyframeEntity(value);
  config.frames.set(timeIn(config), entity);
  return entity;
}

function ease(entity: KeyframeEntity, easing: Value, run: Run): KeyframeEntity {
  entity.curve = curveOf(easing, run);
  return entity;
}

function flingDecay(run: Run): DecaySpec {
  reportApproximation("This fling slows down exponentially, not along Android's spline.", run);
  return new DecaySpec(FRICTION_AT_MULTIPLIER_1, 0.1);
}

const SPEC_NAMES = ['FiniteAnimation', 'DurationBasedAnimation', 'Tween', 'Spring', 'InfiniteRepeatable', 'Keyframes'];

export const specDeclarations: readonly Declaration[] = [
  libraryClass(ANIMATION_CORE, 'AnimationSpec', { host: AnimationSpec, standIn: () => spring() }, {}),
  ...SPEC_NAMES.map((name) => typeAlias(ANIMATION_CORE, `${name}Spec`, 'AnimationSpec')),
  libraryClass(ANIMATION_CORE, 'DecayAnimationSpec', { host: DecaySpec }, {}),
  libraryEnum(ANIMATION_CORE, 'RepeatMode', ['Restart', 'Reverse']),
  libraryEnum(ANIMATION_CORE, 'StartOffsetType', ['Delay', 'FastForward']),
  libraryClass(
    ANIMATION_CORE,
    'StartOffset',
    { host: StartOffset },
    {
      'new(int offsetMillis, StartOffsetType offsetType = _)': (millis, type) =>
        new StartOffset(type === 'FastForward' ? millis : -millis),
    },
  ),
  libraryClass(
    ANIMATION_CORE,
    'Spring',
    {},
    {
      'static float StiffnessHigh': 10_000,
      'static float StiffnessMedium': 1500,
      'static float StiffnessMediumLow': 400,
      'static float StiffnessLow': 200,
      'static float StiffnessVeryLow': 50,
      'static float DampingRatioHighBouncy': 0.2,
      'static float DampingRatioMediumBouncy': 0.5,
      'static float DampingRatioLowBouncy': 0.75,
      'static float DampingRatioNoBouncy': 1,
      'static float DefaultDisplacementThreshold': DEFAULT_THRESHOLD,
    },
  ),
  libraryClass(ANIMATION_CORE, 'AnimationConstants', {}, { 'static int DefaultDurationMillis': DEFAULT_MILLIS }),
  libraryClass(
    ANIMATION_CORE,
    'KeyframesSpecConfig',
    { host: KeyframesConfig },
    { 'int durationMillis': FIELD, 'int delayMillis': FIELD },
  ),
  libraryClass(
    ANIMATION_CORE,
    'KeyframeEntity',
    { host: KeyframeEntity },
    { 'KeyframeEntity using(Easing easing)': ease, 'KeyframeEntity with(Easing easing)': ease },
  ),
  extensions(ANIMATION_CORE, 'Number|Dp|Offset|Size|ComposeRect|IntOffset|IntSize|ComposeColor', {
    'KeyframeEntity at(int timeStamp)': (value, time, run) => addKeyframe(value, () => time, run),
    'KeyframeEntity atFraction(float fraction)': (value, fraction, run) =>
      addKeyframe(value, ({ durationMillis }) => Math.round(durationMillis * fraction), run),
  }),
  topLevel(ANIMATION, {
    'DecayAnimationSpec splineBasedDecay(Density density)': (_, run) => flingDecay(run),
    'DecayAnimationSpec rememberSplineBasedDecay()': flingDecay,
  }),
  topLevel(ANIMATION_CORE, {
    'AnimationSpec tween(int durationMillis = 300, int delayMillis = 0, Easing easing = _)': tween,
    'AnimationSpec TweenSpec(int durationMillis = 300, int delay = 0, Easing easing = _)': tween,
    'AnimationSpec FloatTweenSpec(int duration = 300, int delay = 0, Easing easing = _)': tween,
    'AnimationSpec snap(int delayMillis = 0)': (delay, run) => tween(0, delay, undefined, run),
    'AnimationSpec spring(float dampingRatio = 1, float stiffness = 1500, Object visibilityThreshold = null)':
      springWith,
    'AnimationSpec SpringSpec(float dampingRatio = 1, float stiffness = 1500, Object visibilityThreshold = null)':
      springWith,
    'AnimationSpec FloatSpringSpec(float dampingRatio = 1, float stiffness = 1500, Object visibilityThreshold = null)':
      springWith,
    'AnimationSpec keyframes(Function init)': keyframes,
    'AnimationSpec keyframesWithSpline(Function init)': (init, run) => {
      reportApproximation('These keyframes are joined by straight lines, not by a spline.', run);
      return keyframes(init, run);
    },
    'AnimationSpec repeatable(int iterations, AnimationSpec animation, RepeatMode repeatMode = _, StartOffset initialStartOffset = _)':
      repeatable,
    'AnimationSpec infiniteRepeatable(AnimationSpec animation, RepeatMode repeatMode = _, StartOffset initialStartOffset = _)':
      endless,
    'AnimationSpec InfiniteRepeatableSpec(AnimationSpec animation, RepeatMode repeatMode = _, StartOffset initialStartOffset = _)':
      endless,
    'DecayAnimationSpec exponentialDecay(float frictionMultiplier = 1, float absVelocityThreshold = 0.1)': (
      multiplier,
      slowest,
    ) => new DecaySpec(FRICTION_AT_MULTIPLIER_1 * Math.max(0.0001, multiplier), Math.max(1e-7, Math.abs(slowest))),
  }),
];
