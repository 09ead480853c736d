import { type Declaration, libraryClass, membersOf, typeAlias } from '../../../../interpreter/declare';
import { float, HostFunction, numberOf, type Value } from '../../../../interpreter/values';
import { LOOPER } from '../time/looper';
import type { View } from '../views/view';
import { TRANSFORM_PROPERTIES } from '../views/view-appearance-members';
import { DEFAULT_INTERPOLATOR } from './interpolators';
import { ListenerAdapter } from './listeners';
import { Property } from './property';
import { ObjectAnimator } from './value-animator';
import { ValuesHolder } from './values-holder';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    ViewPropertyAnimator: ViewAnimator;
  }
}

const ANIMATORS = new WeakMap<View, ViewAnimator>();

/** ViewPropertyAnimator: it gathers goals, and starts one animator for them when the thread is next idle. */
class ViewAnimator {
  duration = 300;
  startDelay = 0;
  interpolator: Value = DEFAULT_INTERPOLATOR;
  listener: Value = null;
  updateListener: Value = null;
  startAction: Value = null;
  endAction: Value = null;
  private readonly goals = new Map<string, number>();
  private readonly running = new Set<ObjectAnimator>();

  constructor(private readonly view: View) {}

  aim(name: string, value: number, isRelative: boolean): this {
    const { view } = this;
    const base = isRelative ? (numberOf(new Property(name).read(view, view.run) ?? null) ?? 0) : 0;
    if (this.goals.size === 0) view.run.state(LOOPER).post({ action: () => this.start() });
    this.goals.set(name, base + value);
    for (const animator of this.running)
      animator.holders = animator.holders.filter((holder) => holder.propertyName !== name);
    return this;
  }

  start(): void {
    if (this.goals.size === 0) return;
    const { view, duration, startDelay, interpolator, startAction, endAction } = this;
    const holders = [...this.goals].map(([name, value]) => new ValuesHolder(name, [float(value)]));
    const animator = Object.assign(new ObjectAnimator(view.run, view, holders), { duration, startDelay, interpolator });
    const perform = (action: Value): Value => action !== null && view.run.invoke(action, 'run');
    const End = new HostFunction(() => this.running.delete(animator) && perform(endAction));
    animator.listeners = [
      this.listener,
      new ListenerAdapter({ Start: new HostFunction(() => perform(startAction)), End }),
    ].filter(Boolean);
    const { updateListener } = this;
    // Unlike an ObjectAnimator's listener, this one sees the view as the frame leaves it.
    const update = new HostFunction(() => {
      animator.applyValues();
      return view.run.invoke(updateListener, 'onAnimationUpdate', [animator]);
    });
    if (updateListener !== null) animator.updateListeners.push(update);
    this.goals.clear();
    this.startAction = this.endAction = null;
    this.running.add(animator);
    animator.start();
  }

  cancel(): void {
    const running = [...this.running];
    this.goals.clear();
    this.running.clear();
    for (const animator of running) animator.cancel();
  }
}

const GOAL_MEMBERS = [...TRANSFORM_PROPERTIES, 'x', 'y', 'z'].flatMap((name) => [
  [
    `ViewPropertyAnimator ${name}(float value)`,
    (animator: ViewAnimator, value: number) => animator.aim(name, value, false),
  ],
  [
    `ViewPropertyAnimator ${name}By(float value)`,
    (animator: ViewAnimator, value: number) => animator.aim(name, value, true),
  ],
]);

export const viewAnimatorDeclarations: readonly Declaration[] = [
  membersOf('View', {
    'ViewPropertyAnimator animate()': (view) => {
      const animator = ANIMATORS.get(view) ?? new ViewAnimator(view);
      ANIMATORS.set(view, animator);
      return animator;
    },
  }),
  libraryClass(
    'android.view',
    'ViewPropertyAnimator',
    { host: ViewAnimator },
    {
      'ViewPropertyAnimator setDuration(long duration)': (animator, duration) =>
        Object.assign(animator, { duration: Number(duration) }),
      'ViewPropertyAnimator setStartDelay(long startDelay)': (animator, delay) =>
        Object.assign(animator, { startDelay: Number(delay) }),
      'ViewPropertyAnimator setInterpolator(TimeInterpolator? interpolator)': (animator, interpolator) =>
        Object.assign(animator, { interpolator }),
      'ViewPropertyAnimator setListener(Animator.AnimatorListener? listener)': (animator, listener) =>
        Object.assign(animator, { listener }),
      'ViewPropertyAnimator setUpdateListener(ValueAnimator.AnimatorUpdateListener? listener)': (
        animator,
        updateListener,
      ) => Object.assign(animator, { updateListener }),
      'ViewPropertyAnimator withStartAction(Runnable? runnable)': (animator, startAction) =>
        Object.assign(animator, { startAction }),
      'ViewPropertyAnimator withEndAction(Runnable? runnable)': (animator, endAction) =>
        Object.assign(animator, { endAction }),
      'ViewPropertyAnimator withLayer()': (animator) => animator,
      'long getDuration()': (animator) => BigInt(animator.duration),
      'void start()': (animator) => animator.start(),
      'void cancel()': (animator) => animator.cancel(),
    },
  ),
  { kind: 'members', key: 'ViewPropertyAnimator', members: Object.fromEntries(GOAL_MEMBERS), options: {} },
  typeAlias('androidx.core.view', 'ViewPropertyAnimatorCompat', 'ViewPropertyAnimator'),
];
