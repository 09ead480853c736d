/** The drawables that show one of several: by state, by level or by time. */
import type { Canvas } from '../../../../graphics/canvas/canvas';
import type { Bounds } from '../../../../trace/geometry';
import { statesMatch } from '../resources/state-set';
import { LOOPER } from '../time/looper';
import { CompositeDrawable } from './composite-drawable';
import { type Drawable, NO_INSETS } from './drawable';

/** `Condition` says when a part shows. */
abstract class ChoosingDrawable<Condition> extends CompositeDrawable {
  conditions: readonly Condition[] = [];

  protected abstract get chosenIndex(): number;

  override get current(): Drawable {
    return this.chosen ?? this;
  }

  override get intrinsicWidth(): number {
    return this.chosen?.size()[0] ?? -1;
  }

  override get intrinsicHeight(): number {
    return this.chosen?.size()[1] ?? -1;
  }

  override get padding(): Bounds {
    return this.chosen?.padding ?? NO_INSETS;
  }

  private get chosen(): Drawable | undefined {
    return this.parts[this.chosenIndex];
  }

  addChoice(condition: Condition, part: Drawable): void {
    this.conditions = [...this.conditions, condition];
    this.add(part);
  }

  draw(canvas: Canvas): void {
    if (this.chosen) this.drawPart(canvas, this.chosen, this.bounds.bounds);
  }
}

export class StateListDrawable extends ChoosingDrawable<ArrayLike<number>> {
  override get isStateful(): boolean {
    return true;
  }

  protected get chosenIndex(): number {
    return this.conditions.findIndex((spec) => statesMatch(spec, this.state));
  }
}

export class LevelListDrawable extends ChoosingDrawable<readonly [low: number, high: number]> {
  protected get chosenIndex(): number {
    return this.conditions.findIndex(([low, high]) => low <= this.level && this.level <= high);
  }
}

/** Its conditions are the frames' durations. */
export class AnimationDrawable extends ChoosingDrawable<number> {
  isOneShot = false;
  private startedAt: number | undefined;

  get isRunning(): boolean {
    return this.startedAt !== undefined;
  }

  private get length(): number {
    return this.conditions.reduce((total, duration) => total + duration, 0);
  }

  protected get chosenIndex(): number {
    if (this.startedAt === undefined || this.length === 0) return 0;
    const elapsed = this.run.state(LOOPER).now - this.startedAt;
    let left = this.isOneShot ? Math.min(elapsed, this.length - 1) : elapsed % this.length;
    return this.conditions.findIndex((duration) => (left -= duration) < 0);
  }

  start(): void {
    const looper = this.run.state(LOOPER);
    this.startedAt ??= looper.now;
    looper.expectAnimation(this.startedAt, this.length, this.isOneShot ? this.length : Infinity);
  }

  stop(): void {
    this.startedAt = undefined;
  }
}
