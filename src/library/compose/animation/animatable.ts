import { type Declaration, libraryClass, topLevel } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { type Callable, float, Unknown, type Value } from '../../../interpreter/values';
import { FRAME_MILLIS, LOOPER } from '../../android/framework/time/looper';
import { ANIMATION_CORE } from '../packages';
import { hostAs } from '../results';
import { SCHEDULER } from '../runtime/scheduler';
import { State } from '../runtime/state';
import { Timeline } from '../runtime/timeline';
import { BUILT_IN, type Converter } from './converters';
import { decaying, type Motion, type Vector, velocityOf } from './motion';
import { AnimationSpec, spring } from './specs';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    ComposeAnimatable: Animatable;
    AnimationResult: AnimationResult;
  }
}

/** One animation, or a rest where there is no `motion`. */
interface Leg {
  readonly target: Value;
  readonly motion?: Motion;
}

/** Its value is worked out from the clock when it is read, so that no frame need be run to move it. */
export class Animatable {
  lowerBound: Value = null;
  upperBound: Value = null;
  private readonly legs: Timeline<Leg>;

  constructor(
    value: Value,
    private readonly run: Run,
    private readonly converter: Converter = BUILT_IN,
    /** For an `animateTo` that names none. */
    readonly usualSpec: AnimationSpec = spring(),
  ) {
    this.legs = new Timeline<Leg>({ target: value }, run);
  }

  get target(): Value {
    return this.legs.get().target;
  }

  get value(): Value {
    const { target, motion } = this.legs.get();
    return motion ? this.valueFrom(this.bounded(motion.at(Math.min(this.played, motion.duration)))) : target;
  }

  get velocity(): Vector {
    const { target, motion } = this.legs.get();
    return motion && this.isRunning ? velocityOf(motion, this.played) : this.vectorOf(target).map(() => 0);
  }

  get isRunning(): boolean {
    const { motion } = this.legs.get();
    const isCancelled = this.run.state(SCHEDULER).now >= (this.legs.entry.job?.cancelTime ?? Infinity);
    return motion !== undefined && !isCancelled && this.played < motion.duration;
  }

  vectorOf(value: Value): Vector {
    return this.converter.toVector(value, this.run);
  }

  valueFrom(vector: Vector): Value {
    return this.converter.fromVector(vector, this.legs.entry.value.target, this.run);
  }

  snapTo(target: Value): void {
    const isBounded = (this.lowerBound ?? this.upperBound) !== null;
    this.begin({ target: isBounded ? this.valueFrom(this.bounded(this.vectorOf(target))) : target });
  }

  /** Gives how long it will take. */
  moveTo(target: Value, spec: AnimationSpec, initialVelocity?: Value): number {
    const { value } = this;
    if (target instanceof Unknown || value instanceof Unknown) return this.begin({ target });
    const velocity = initialVelocity === undefined ? this.velocity : this.vectorOf(initialVelocity);
    const journey = { from: this.vectorOf(value), to: this.vectorOf(target), velocity };
    return this.begin({ target, motion: spec.motionFor(journey, (each) => this.vectorOf(each)) });
  }

  /** Ends the coroutine of any other animation that is under way, as a device does. */
  begin(leg: Leg): number {
    const { now, current } = this.run.state(SCHEDULER);
    const { job } = this.legs.entry;
    if (this.isRunning && job !== current) job?.cancel(now);
    this.legs.set(leg);
    if (!leg.motion) return 0;
    const { duration, cycle = duration } = leg.motion;
    this.run.state(LOOPER).expectAnimation(now, cycle, duration);
    if (Number.isFinite(duration)) this.legs.signal.changed(duration);
    return duration;
  }

  /** An animation stands still from the moment that its coroutine is cancelled. */
  private get played(): number {
    const { time, job } = this.legs.entry;
    return Math.min(this.run.state(SCHEDULER).now, job?.cancelTime ?? Infinity) - time;
  }

  private bounded(vector: Vector): Vector {
    const [lower, upper] = [this.lowerBound, this.upperBound].map((bound) =>
      bound === null ? [] : this.vectorOf(bound),
    );
    return vector.map((part, at) => Math.max(lower.at(at) ?? -Infinity, Math.min(upper.at(at) ?? Infinity, part)));
  }
}

class AnimationResult {
  readonly javaClass = `${ANIMATION_CORE}.AnimationResult`;
}

/** Waits for an animation, which takes a frame at the least, and calls `onFrame` at each. */
function awaitEnd(duration: number, onFrame: (() => unknown) | undefined, run: Run): AnimationResult {
  const scheduler = run.state(SCHEDULER);
  const end = scheduler.now + Math.max(duration, FRAME_MILLIS);
  scheduler.expectWaitUntil(end);
  while (onFrame && scheduler.now < end) {
    onFrame();
    scheduler.waitUntil(Math.min(end, scheduler.now + FRAME_MILLIS));
  }
  scheduler.waitUntil(end);
  onFrame?.();
  return new AnimationResult();
}

const onFrameOf = (block: Callable | null, self: Animatable): (() => unknown) | undefined =>
  block ? () => block.callOn(self) : undefined;

export const animatableDeclarations: readonly Declaration[] = [
  libraryClass(
    ANIMATION_CORE,
    'ComposeAnimatable',
    { name: 'Animatable', host: Animatable, standIn: (run) => new Animatable(float(0.6), run) },
    {
      'new(Object initialValue, float visibilityThreshold = _)': (value, threshold, run) =>
        new Animatable(value, run, BUILT_IN, spring(undefined, undefined, threshold)),
      'new(Object initialValue, TwoWayConverter typeConverter, Object visibilityThreshold = _, String label = _)': (
        value,
        converter,
        threshold = null,
        _label,
        run,
      ) =>
        new Animatable(
          value,
          run,
          converter,
          spring(undefined, undefined, threshold === null ? undefined : converter.toVector(threshold, run)[0]),
        ),
      'Object value': ({ value }) => value,
      'Object targetValue': ({ target }) => target,
      'Object velocity': (self) => self.valueFrom(self.velocity),
      'boolean isRunning': ({ isRunning }) => isRunning,
      'Object lowerBound': ({ lowerBound }) => lowerBound,
      'Object upperBound': ({ upperBound }) => upperBound,
      'State asState()': (self) => new State(() => self.value),
      'void updateBounds(Object lowerBound = _, Object upperBound = _)': (
        self,
        lowerBound = self.lowerBound,
        upperBound = self.upperBound,
      ) => Object.assign(self, { lowerBound, upperBound }),
      'void snapTo(Object targetValue)': (self, target) => self.snapTo(target),
      'void stop()': (self) => self.snapTo(self.value),
      'AnimationResult animateTo(Object targetValue, Object animationSpec = _, Object initialVelocity = _, Function? block = null)':
        (self, target, spec, velocity, block, run) =>
          awaitEnd(self.moveTo(target, specFrom(spec, run) ?? self.usualSpec, velocity), onFrameOf(block, self), run),
      'AnimationResult animateDecay(Object initialVelocity, DecayAnimationSpec animationSpec, Function? block = null)':
        (self, velocity, { friction, slowest }, block, run) => {
          const motion = decaying(self.vectorOf(self.value), self.vectorOf(velocity), friction, slowest);
          return awaitEnd(
            self.begin({ target: self.valueFrom(motion.at(Infinity)), motion }),
            onFrameOf(block, self),
            run,
          );
        },
    },
  ),
  libraryClass(ANIMATION_CORE, 'AnimationResult', {}, {}),
  topLevel(ANIMATION_CORE, {
    'void animate(float initialValue, float targetValue, float initialVelocity = 0, AnimationSpec animationSpec = _, Function block)':
      (from, to, velocity, spec, block, run) => {
        const moving = new Animatable(float(from), run);
        const duration = moving.moveTo(float(to), spec ?? spring(), float(velocity));
        awaitEnd(duration, () => block.call(moving.value, moving.valueFrom(moving.velocity)), run);
      },
  }),
];

/** A spec that we lack costs only the way to the target, not the animation. */
export function specFrom(spec: Value | undefined, run: Run): AnimationSpec | undefined {
  return hostAs(AnimationSpec, spec, run);
}
