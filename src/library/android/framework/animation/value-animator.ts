import type { Run } from '../../../../interpreter/run';
import type { Value } from '../../../../interpreter/values';
import type { FrameListener } from '../time/looper';
import { clamp } from '../util/arithmetic';
import { Animator } from './animator';
import { DEFAULT_INTERPOLATOR, interpolate } from './interpolators';
import { ValuesHolder } from './values-holder';

export const RepeatMode = { RESTART: 1, REVERSE: 2 } as const;
export const INFINITE = -1;

export class ValueAnimator extends Animator implements FrameListener {
  duration = 300;
  interpolator: Value = DEFAULT_INTERPOLATOR;
  target: Value = null;
  repeatCount = 0;
  repeatMode: number = RepeatMode.RESTART;
  updateListeners: Value[] = [];
  animatedFraction = 0;
  private hasBegun = false;
  private isReversing = false;
  private iteration = 0;
  /** When the first iteration begins, which is after the delay. */
  private beginsAt = 0;
  private pausedAt = 0;
  /** A play time that was set before the start. */
  private seekedTo = 0;

  constructor(
    run: Run,
    public holders: ValuesHolder[] = [],
  ) {
    super(run);
  }

  get totalDuration(): number {
    return this.startDelay + this.playLength;
  }

  get isRunning(): boolean {
    return this.isStarted && this.hasBegun;
  }

  get playTime(): number {
    if (!this.isStarted) return this.seekedTo;
    return Math.max(0, (this.isPaused ? this.pausedAt : this.looper.now) - this.beginsAt);
  }

  get firstHolder(): ValuesHolder {
    if (this.holders.length === 0) this.holders.push(new ValuesHolder('', []));
    return this.holders[0];
  }

  private get playLength(): number {
    return this.repeatCount === INFINITE ? Infinity : this.duration * (this.repeatCount + 1);
  }

  start(isReversing = false): void {
    this.isReversing = isReversing;
    this.isStarted = true;
    this.isPaused = this.hasBegun = false;
    this.iteration = 0;
    this.beginsAt = this.looper.now + (isReversing || this.seekedTo > 0 ? 0 : this.startDelay) - this.seekedTo;
    this.seekedTo = 0;
    this.schedule();
    if (this.looper.now < this.beginsAt) return;
    this.begin();
    this.show(this.playTime);
  }

  reverse(): void {
    if (!this.isRunning || this.playLength === Infinity) return this.start(!this.isRunning || !this.isReversing);
    this.beginsAt = this.looper.now - (this.playLength - this.playTime);
    this.isReversing = !this.isReversing;
    this.schedule();
  }

  cancel(): void {
    if (!this.isStarted) return;
    if (!this.hasBegun) this.notify('Start');
    this.unschedule();
    this.isStarted = false;
    this.notify('Cancel');
    this.finish();
  }

  end(): void {
    if (!this.isRunning) this.begin();
    this.unschedule();
    this.showProgress(this.repeatCount === INFINITE ? 1 : this.repeatCount + 1, true);
    this.finish();
  }

  seek(wanted: number): void {
    const playTime = Number.isFinite(wanted) ? clamp(wanted, 0, this.playLength) : 0;
    if (this.isStarted) {
      this.beginsAt = (this.isPaused ? this.pausedAt : this.looper.now) - playTime;
      if (!this.isPaused) this.schedule();
    } else this.seekedTo = playTime;
    if (!this.isRunning) this.readStartValues();
    this.show(playTime);
  }

  onFrame(): void {
    if (this.looper.now < this.beginsAt) return;
    if (!this.hasBegun) this.begin();
    const { playTime, beginsAt } = this;
    const isOver = playTime >= this.playLength;
    const iteration = Math.floor(playTime / this.duration);
    if (!isOver && iteration > this.iteration) this.notify('Repeat');
    this.iteration = iteration;
    if (!this.isStarted) return;
    this.show(playTime);
    const wasRestarted = this.beginsAt !== beginsAt;
    if (!isOver || !this.isStarted || wasRestarted) return;
    this.unschedule();
    this.finish();
  }

  copy(): ValueAnimator {
    const copy = Object.assign(Object.create(Object.getPrototypeOf(this) as object) as ValueAnimator, this);
    copy.holders = this.holders.map((holder) => holder.copy());
    copy.listeners = [...this.listeners];
    copy.pauseListeners = [...this.pauseListeners];
    copy.updateListeners = [...this.updateListeners];
    copy.isStarted = false;
    return copy;
  }

  protected pauseChanged(): void {
    if (this.isPaused) {
      this.pausedAt = this.looper.now;
      return this.unschedule();
    }
    this.beginsAt += this.looper.now - this.pausedAt;
    this.schedule();
  }

  protected readStartValues(): void {
    // Only an ObjectAnimator has a target to read them from.
  }

  protected applyValues(): void {
    // Only an ObjectAnimator has a target to write them to.
  }

  private begin(): void {
    this.hasBegun = true;
    this.readStartValues();
    this.notify('Start');
  }

  /** Besides the frames, it wakes at its exact beginning and end, so that a sequence of animators does not drift. */
  private schedule(): void {
    const { looper } = this;
    looper.remove(this);
    looper.frameListeners.add(this);
    looper.expectAnimation(this.beginsAt, this.duration, this.playLength);
    const wake = { owner: this, action: () => this.onFrame() };
    if (this.beginsAt > looper.now) looper.post(wake, this.beginsAt - looper.now);
    if (this.playLength < Infinity) looper.post(wake, this.beginsAt + this.playLength - looper.now);
  }

  private unschedule(): void {
    this.looper.remove(this);
    this.looper.frameListeners.delete(this);
  }

  private show(playTime: number): void {
    const isOver = playTime >= this.playLength;
    this.showProgress(
      isOver ? this.repeatCount + 1 : this.duration > 0 ? Math.fround(playTime / this.duration) : 1,
      isOver,
    );
  }

  /** `progress` counts iterations. As on a device, a whole number belongs to the iteration that it ends. */
  private showProgress(progress: number, isOver: boolean): void {
    const iteration = Number.isInteger(progress) && (progress > 0 || isOver) ? progress - 1 : Math.floor(progress);
    const forwardIteration = this.isReversing && this.repeatCount > 0 ? this.repeatCount - iteration : iteration;
    const isBackward = this.isReversing !== (this.repeatMode === RepeatMode.REVERSE && forwardIteration % 2 === 1);
    const fraction = Math.fround(isBackward ? 1 - (progress - iteration) : progress - iteration);
    this.animatedFraction = interpolate(this.interpolator, fraction, this.run);
    for (const holder of this.holders) holder.animatedValue = holder.valueAt(this.animatedFraction, this.run);
    for (const listener of [...this.updateListeners]) this.run.invoke(listener, 'onAnimationUpdate', [this]);
    this.applyValues();
  }
}

export class ObjectAnimator extends ValueAnimator {
  constructor(run: Run, target: Value, holders: ValuesHolder[]) {
    super(run, holders);
    this.target = target;
  }

  protected override readStartValues(): void {
    if (this.target === null) return;
    for (const holder of this.holders) holder.readStartFrom(this.target, this.run);
  }

  override applyValues(): void {
    if (this.target === null) return;
    for (const holder of this.holders) this.run.invoke(holder.property, 'set', [this.target, holder.animatedValue]);
  }
}
