/** The older animations of android.view.animation, which transform a whole view. */
import { Matrix } from '../../../../graphics/geometry/matrix';
import type { Run } from '../../../../interpreter/run';
import { float, type Value } from '../../../../interpreter/values';
import { type FrameListener, LOOPER, uptimeMillis } from '../time/looper';
import type { View } from '../views/view';
import { DEFAULT_INTERPOLATOR, interpolate } from './interpolators';
import { INFINITE, RepeatMode } from './value-animator';

export const START_ON_FIRST_FRAME = -1n;

export class Transformation {
  alpha = 1;
  readonly matrix = new Matrix();
}

/** The width and height of the view, then of its parent. */
export type Sizes = readonly [number, number, number, number];

export class Tween implements FrameListener {
  duration = 0;
  startOffset = 0;
  startTime = START_ON_FIRST_FRAME;
  repeatCount = 0;
  repeatMode: number = RepeatMode.RESTART;
  interpolator: Value = DEFAULT_INTERPOLATOR;
  fillAfter = false;
  listener: Value = null;
  hasStarted = false;
  hasEnded = false;
  sizes: Sizes = [0, 0, 0, 0];
  view: View | undefined;
  private iteration = 0;

  constructor(
    private readonly run: Run,
    readonly javaClass: string,
    readonly effect?: (fraction: number, into: Transformation, sizes: Sizes) => void,
  ) {}

  get length(): number {
    return this.repeatCount === INFINITE ? Infinity : (this.startOffset + this.duration) * (this.repeatCount + 1);
  }

  restart(startTime: bigint): void {
    Object.assign(this, { startTime, hasStarted: false, hasEnded: false, iteration: 0 });
    const looper = this.run.state(LOOPER);
    looper.expectAnimation(looper.now, this.duration, this.length);
  }

  /** Gives whether there is more to come. */
  transformAt(uptime: bigint, into: Transformation): boolean {
    if (this.startTime === START_ON_FIRST_FRAME) this.startTime = uptime;
    const elapsed = Math.max(0, Number(uptime - this.startTime));
    const cycle = this.startOffset + this.duration;
    const isOver = elapsed >= this.length || cycle === 0;
    const iteration = isOver ? Math.max(0, this.repeatCount) : Math.floor(elapsed / cycle);
    const share = isOver ? 1 : Math.max(0, ((elapsed % cycle) - this.startOffset) / (this.duration || 1));
    const fraction = this.repeatMode === RepeatMode.REVERSE && iteration % 2 === 1 ? 1 - share : share;
    const events = [
      !this.hasStarted && 'Start',
      iteration > this.iteration && 'Repeat',
      isOver && !this.hasEnded && 'End',
    ];
    Object.assign(this, { hasStarted: true, hasEnded: isOver, iteration });
    this.run.invoke(this, 'applyTransformation', [
      float(interpolate(this.interpolator, Math.fround(fraction), this.run)),
      into,
    ]);
    this.notify(events);
    return !this.hasEnded;
  }

  playOn(view: View): void {
    const looper = this.run.state(LOOPER);
    this.view = view;
    this.restart(uptimeMillis(this.run));
    looper.frameListeners.add(this);
    looper.post({ owner: this, action: () => this.onFrame() });
  }

  onFrame(): void {
    const { view } = this;
    if (!view) return;
    this.fitTo([view.width, view.height, view.parent?.width ?? 0, view.parent?.height ?? 0]);
    view.tween = new Transformation();
    if (!this.hasStarted) view.call('onAnimationStart');
    if (this.transformAt(uptimeMillis(this.run), view.tween)) return;
    this.stop(this.fillAfter);
    view.call('onAnimationEnd');
  }

  /** The user's `initialize` is called before the first frame of each play. */
  fitTo(sizes: Sizes): void {
    this.sizes = sizes;
    if (!this.hasStarted) this.run.invoke(this, 'initialize', sizes);
  }

  cancel(): void {
    const wasPlaying = this.hasStarted && !this.hasEnded;
    this.hasEnded = true;
    this.stop();
    this.notify([wasPlaying && 'End']);
  }

  stop(keepsEffect = false): void {
    if (this.view && !keepsEffect) this.view.tween = undefined;
    this.view = undefined;
    this.run.state(LOOPER).frameListeners.delete(this);
  }

  protected notify(events: readonly (string | false)[]): void {
    for (const event of events)
      if (event && this.listener !== null) this.run.invoke(this.listener, `onAnimation${event}`, [this]);
  }
}
