import type { Path } from '../../../../graphics/geometry/path';
import { type Declaration, libraryClass } from '../../../../interpreter/declare';
import type { Run } from '../../../../interpreter/run';
import { float, type Value } from '../../../../interpreter/values';
import { JvmException } from '../../../../jvm/exception';
import { GrowableList } from '../../../java/collections/list';
import { accessorsOf, gettersOf, intConstantsOf } from '../member-tables';
import { FRAME_MILLIS } from '../time/looper';
import { Animator } from './animator';
import { AnimatorSet } from './animator-set';
import { ARGB_EVALUATOR } from './evaluators';
import { withoutListener } from './listeners';
import { pointsAlong } from './path-points';
import { Property } from './property';
import { INFINITE, ObjectAnimator, RepeatMode, ValueAnimator } from './value-animator';
import { floats, ValuesHolder } from './values-holder';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    Animator: Animator;
    ValueAnimator: ValueAnimator;
    ObjectAnimator: ObjectAnimator;
    AnimatorSet: AnimatorSet;
    'AnimatorSet.Builder': SetBuilder;
  }
}

const PACKAGE = 'android.animation';
const KEYFRAMES_ALONG_PATH = 200;

class SetBuilder {
  constructor(
    readonly set: AnimatorSet,
    readonly subject: Animator,
  ) {
    set.add(subject);
  }

  relate(action: (set: AnimatorSet, subject: Animator) => void): this {
    action(this.set, this.subject);
    return this;
  }
}

function setDuration<T extends Animator>(animator: T, duration: bigint): T {
  if (duration < 0n)
    throw new JvmException('IllegalArgumentException', `Animators cannot have negative duration: ${duration}`);
  animator.duration = Number(duration);
  return animator;
}

function animatorsIn(collection: Value, run: Run): Animator[] {
  return [...run.elements(collection)].map((item) => run.hostOf(item)).filter((item) => item instanceof Animator);
}

export function playTogether(set: AnimatorSet, children: readonly Animator[]): void {
  for (const child of children) set.playWith(children[0], child);
}

export function playSequentially(set: AnimatorSet, children: readonly Animator[]): void {
  children.forEach((child, index) => (index === 0 ? set.add(child) : set.playAfter(children[index - 1], child)));
}

function holdersAlong(path: Path, properties: readonly (string | Property)[]): ValuesHolder[] {
  const pointAt = pointsAlong(path);
  const points = Array.from({ length: KEYFRAMES_ALONG_PATH + 1 }, (_, index) => pointAt(index / KEYFRAMES_ALONG_PATH));
  return properties.map(
    (property, axis) =>
      new ValuesHolder(
        property,
        points.map((point) => float(point[axis])),
      ),
  );
}

export const animatorDeclarations: readonly Declaration[] = [
  libraryClass(
    PACKAGE,
    'Animator',
    { host: Animator },
    {
      'static long DURATION_INFINITE': -1n,
      'void start()': (animator) => animator.start(),
      'void cancel()': (animator) => animator.cancel(),
      'void end()': (animator) => animator.end(),
      'void pause()': (animator) => animator.setPaused(true),
      'void resume()': (animator) => animator.setPaused(false),
      'Animator clone()': (animator) => animator.copy(),
      'Animator setDuration(long duration)': setDuration,
      'long getDuration()': (animator) => BigInt(animator.duration),
      'long getTotalDuration()': ({ totalDuration }) => BigInt(totalDuration === Infinity ? INFINITE : totalDuration),
      'void setStartDelay(long startDelay)': (animator, delay) => (animator.startDelay = Math.max(0, Number(delay))),
      'long getStartDelay()': (animator) => BigInt(animator.startDelay),
      'void setInterpolator(TimeInterpolator? value)': (animator, value) => (animator.interpolator = value),
      'TimeInterpolator? getInterpolator()': (animator) => animator.interpolator,
      'void addListener(Animator.AnimatorListener listener)': (animator, listener) => animator.listeners.push(listener),
      'void removeListener(Object listener)': (animator, listener) =>
        (animator.listeners = withoutListener(animator.listeners, listener)),
      'void addPauseListener(Animator.AnimatorPauseListener listener)': (animator, listener) =>
        animator.pauseListeners.push(listener),
      'void removeAllListeners()': (animator) => Object.assign(animator, { listeners: [], pauseListeners: [] }),
      'List? getListeners()': ({ listeners }) => (listeners.length > 0 ? new GrowableList([...listeners]) : null),
    },
  ),
  gettersOf('Animator', ['boolean isStarted', 'boolean isRunning', 'boolean isPaused']),
  accessorsOf('Animator', ['Object target']),

  libraryClass(
    PACKAGE,
    'ValueAnimator',
    { host: ValueAnimator, extends: 'Animator' },
    {
      'new()': (run) => new ValueAnimator(run),
      'static ValueAnimator ofFloat(float... values)': (values, run) =>
        new ValueAnimator(run, [new ValuesHolder('', floats(values))]),
      'static ValueAnimator ofInt(int... values)': (values, run) =>
        new ValueAnimator(run, [new ValuesHolder('', values)]),
      'static ValueAnimator ofArgb(int... values)': (values, run) =>
        new ValueAnimator(run, [new ValuesHolder('', values, ARGB_EVALUATOR)]),
      'static ValueAnimator ofObject(TypeEvaluator evaluator, Object... values)': (evaluator, values, run) =>
        new ValueAnimator(run, [new ValuesHolder('', values, evaluator)]),
      'static ValueAnimator ofPropertyValuesHolder(PropertyValuesHolder... values)': (holders, run) =>
        new ValueAnimator(run, holders),
      'static boolean areAnimatorsEnabled()': () => true,
      'static float getDurationScale()': () => 1,
      'static long getFrameDelay()': () => BigInt(FRAME_MILLIS),
      'ValueAnimator setDuration(long duration)': setDuration,
      'ValueAnimator clone()': (animator) => animator.copy(),
      'void setFloatValues(float... values)': (animator, values) => animator.firstHolder.setValues(floats(values)),
      'void setIntValues(int... values)': (animator, values) => animator.firstHolder.setValues(values),
      'void setObjectValues(Object... values)': (animator, values) => animator.firstHolder.setValues(values),
      'void setValues(PropertyValuesHolder... values)': (animator, holders) => (animator.holders = holders),
      'void setEvaluator(TypeEvaluator? value)': (animator, evaluator) => (animator.firstHolder.evaluator = evaluator),
      'Object getAnimatedValue()': ({ firstHolder }, run) => firstHolder.animatedValue ?? firstHolder.valueAt(0, run),
      'Object getAnimatedValue(String propertyName)': ({ holders }, name) =>
        holders.find((holder) => holder.propertyName === name)?.animatedValue ?? null,
      'long getCurrentPlayTime()': (animator) => BigInt(Math.floor(animator.playTime)),
      'void setCurrentPlayTime(long playTime)': (animator, time) => animator.seek(Number(time)),
      'void setCurrentFraction(float fraction)': (animator, fraction) => animator.seek(fraction * animator.duration),
      'void reverse()': (animator) => animator.reverse(),
      'void addUpdateListener(ValueAnimator.AnimatorUpdateListener? listener)': (animator, listener) =>
        listener !== null && animator.updateListeners.push(listener),
      'void removeUpdateListener(Object listener)': (animator, listener) =>
        (animator.updateListeners = withoutListener(animator.updateListeners, listener)),
      'void removeAllUpdateListeners()': (animator) => (animator.updateListeners = []),
    },
  ),
  intConstantsOf('ValueAnimator', { ...RepeatMode, INFINITE }),
  gettersOf('ValueAnimator', ['float animatedFraction']),
  accessorsOf('ValueAnimator', ['int repeatCount', 'int repeatMode']),

  libraryClass(
    PACKAGE,
    'ObjectAnimator',
    { host: ObjectAnimator, extends: 'ValueAnimator' },
    {
      'new()': (run) => new ObjectAnimator(run, null, []),
      'static ObjectAnimator ofFloat(Object target, String|Property property, float... values)': (
        target,
        property,
        values,
        run,
      ) => new ObjectAnimator(run, target, [new ValuesHolder(property, floats(values))]),
      'static ObjectAnimator ofFloat(Object target, String|Property xProperty, String|Property yProperty, Path path)': (
        target,
        x,
        y,
        path,
        run,
      ) => new ObjectAnimator(run, target, holdersAlong(path, [x, y])),
      'static ObjectAnimator ofInt(Object target, String|Property property, int... values)': (
        target,
        property,
        values,
        run,
      ) => new ObjectAnimator(run, target, [new ValuesHolder(property, values)]),
      'static ObjectAnimator ofArgb(Object target, String|Property property, int... values)': (
        target,
        property,
        values,
        run,
      ) => new ObjectAnimator(run, target, [new ValuesHolder(property, values, ARGB_EVALUATOR)]),
      'static ObjectAnimator ofObject(Object target, String|Property property, TypeEvaluator evaluator, Object... values)':
        (target, property, evaluator, values, run) =>
          new ObjectAnimator(run, target, [new ValuesHolder(property, values, evaluator)]),
      'static ObjectAnimator ofPropertyValuesHolder(Object target, PropertyValuesHolder... values)': (
        target,
        holders,
        run,
      ) => new ObjectAnimator(run, target, holders),
      'ObjectAnimator setDuration(long duration)': setDuration,
      'String getPropertyName()': (animator) => animator.firstHolder.propertyName,
      'void setPropertyName(String propertyName)': (animator, name) =>
        (animator.firstHolder.property = new Property(name)),
      'void setProperty(Property property)': (animator, property) => (animator.firstHolder.property = property),
    },
  ),

  libraryClass(
    PACKAGE,
    'AnimatorSet',
    { host: AnimatorSet, extends: 'Animator' },
    {
      'new()': (run) => new AnimatorSet(run),
      'AnimatorSet setDuration(long duration)': setDuration,
      'void playTogether(Animator... items)': playTogether,
      'void playTogether(Collection items)': (set, items, run) => playTogether(set, animatorsIn(items, run)),
      'void playSequentially(Animator... items)': playSequentially,
      'void playSequentially(Collection items)': (set, items, run) => playSequentially(set, animatorsIn(items, run)),
      'AnimatorSet.Builder play(Animator anim)': (set, animator) => new SetBuilder(set, animator),
      'List getChildAnimations()': (set, run) => new GrowableList(set.children.map((child) => run.valueOf(child))),
    },
  ),
  libraryClass(
    PACKAGE,
    'AnimatorSet.Builder',
    { host: SetBuilder },
    {
      'AnimatorSet.Builder with(Animator anim)': (builder, other) =>
        builder.relate((set, subject) => set.playWith(subject, other)),
      'AnimatorSet.Builder before(Animator anim)': (builder, other) =>
        builder.relate((set, subject) => set.playAfter(subject, other)),
      'AnimatorSet.Builder after(Animator anim)': (builder, other) =>
        builder.relate((set, subject) => set.playAfter(other, subject)),
      'AnimatorSet.Builder after(long delay)': (builder, delay, run) =>
        builder.relate((set, subject) => set.playAfter(setDuration(new ValueAnimator(run), delay), subject)),
    },
  ),
];
