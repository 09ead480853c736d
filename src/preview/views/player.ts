/** Moves a scene through time and touches, and draws the frame that is to be shown. */
import { Canvas } from '../../graphics/canvas/canvas';
import { canvasOptions } from '../../library/android/canvas/run-links';
import { MotionEvent, TOUCH_ACTIONS } from '../../library/android/framework/input/motion-event';
import { LOOPER, type Looper, type Pace, uptimeMillis } from '../../library/android/framework/time/looper';
import { THREADS, type Threads } from '../../library/android/framework/time/threads';
import { WINDOW, type Window } from '../../library/android/framework/views/window';
import { LATEST_DEFAULT_MILLIS } from '../../library/clock';
import type { Touch } from '../../trace/input';
import type { Size } from '../../trace/input-text';
import type { Stage } from '../target-runner';
import { OPEN_ENDED_MILLIS, SHARE_OF_CYCLE } from '../time-slider';
import type { Coaxer } from './coaxer';
import { leavesInk } from './ink';
import { sampleStroke } from './sample-stroke';
import { surviving } from './surviving';

export interface Scene {
  /** The size of the picture, as of the last layout. */
  readonly size: Size;
  layOut(): void;
  draw(canvas: Canvas): void;
  /** Gives whether the event was taken. */
  touch?(event: MotionEvent): boolean;
}

/** A listener that asks for layout whenever there was one would go on for ever. */
const MOST_LAYOUT_PASSES = 3;

export class Player implements Pace {
  private readonly looper: Looper;
  private readonly threads: Threads;
  private readonly window: Window;
  private drawnAt: number | undefined;

  constructor(
    private readonly stage: Stage,
    private readonly scene: Scene,
    private readonly coaxer: Coaxer | undefined,
  ) {
    this.looper = stage.interpreter.state(LOOPER);
    this.threads = stage.interpreter.state(THREADS);
    this.window = stage.interpreter.state(WINDOW);
  }

  play(): void {
    const { stage, window, coaxer } = this;
    window.needsLayout = window.needsDraw = true;
    coaxer?.beforeLayout();
    this.settle();
    coaxer?.afterLayout();
    this.settle();
    // A still scene that is blank is coaxed at the start of time, so that every later time shows the same scene.
    const isStill = this.length() === 0;
    const showsStart = !stage.chosenTime && stage.touches.length === 0;
    if (isStill && !showsStart && !stage.unrecorded(() => this.drawAside())) coaxer?.remedyBlank();
    let timing = this.runToShownTime();
    let shows = this.show();
    if (!shows && isStill && showsStart && coaxer?.remedyBlank()) {
      timing = this.runToShownTime();
      shows = this.show();
    }
    const isAtUsualStart = showsStart && stage.chosenTime === undefined && this.looper.now === 0;
    if (!shows && isAtUsualStart && (window.needsDraw || this.length() > 0)) {
      // It moves by a clock of its own, from a first frame with nothing in it.
      timing = { ...timing, usualTime: Math.round(SHARE_OF_CYCLE * OPEN_ENDED_MILLIS) };
      this.advanceTo(timing.usualTime);
      this.show();
    }
    coaxer?.offerInputs();
    const length = Math.max(timing.length, this.length(), window.needsDraw ? OPEN_ENDED_MILLIS : 0);
    if (length > 0 || stage.chosenTime) stage.offerTime(Math.ceil(Math.max(length, this.looper.now)), timing.usualTime);
  }

  guard(action: () => void): void {
    surviving(this.stage, action);
  }

  get wantsFrames(): boolean {
    return this.window.needsDraw;
  }

  /**
   * Earlier frames are drawn too, since onDraw may be what moves things on. While an animator does that, they are
   * left out, since their number would make the run slow: all but the first, in which much code builds its shapes.
   */
  betweenFrames(): void {
    this.layOutIfNeeded();
    const { now, frameListeners } = this.looper;
    const isWanted = frameListeners.size === 0 || this.drawnAt === undefined;
    if (this.window.needsDraw && isWanted && this.drawnAt !== now) this.drawAside();
  }

  private runToShownTime(): { readonly length: number; readonly usualTime: number } {
    this.settle();
    const length = this.length();
    this.stage.unrecorded(() => this.replayTouches());
    const usualTime = this.usualTime();
    this.advanceTo(this.stage.chosenTime ?? usualTime);
    return { length, usualTime };
  }

  /** Does what is due now, and the layout that follows from it. */
  private settle(): void {
    this.layOutIfNeeded();
    this.looper.advanceTo(this.looper.now, this);
    this.layOutIfNeeded();
  }

  private advanceTo(time: number): void {
    if (time <= this.looper.now) return;
    this.stage.unrecorded(() => {
      this.betweenFrames();
      this.threads.advanceTo(time, this);
    });
  }

  private layOutIfNeeded(): void {
    for (let pass = 0; this.window.needsLayout && pass < MOST_LAYOUT_PASSES; pass++) {
      this.window.needsLayout = false;
      this.scene.layOut();
      this.guard(() => this.window.afterLayout());
    }
  }

  private drawAside(): boolean {
    const { width, height } = this.scene.size;
    return this.draw(Canvas.recording(width, height, canvasOptions(this.stage.interpreter)));
  }

  private show(): boolean {
    this.layOutIfNeeded();
    return this.draw(this.stage.openCanvas(this.scene.size));
  }

  /** Gives whether the frame has anything in it. */
  private draw(canvas: Canvas): boolean {
    this.guard(() => this.window.beforeDraw());
    this.window.needsDraw = false;
    this.drawnAt = this.looper.now;
    this.guard(() => this.scene.draw(canvas));
    return canvas.drawing().commands.some(leavesInk);
  }

  /** As on a device, a gesture whose first event is not taken sends no more. */
  private replayTouches(): void {
    const { stage, scene } = this;
    const isDue = ({ time }: Touch): boolean => time <= (stage.chosenTime ?? Infinity);
    const touches = stage.touches.length === 0 && this.coaxer?.wantsStroke ? sampleStroke(scene.size) : stage.touches;
    let downTime: bigint | undefined;
    for (const { action, x, y, time } of touches.filter(isDue)) {
      if (action === 'down') this.betweenFrames();
      this.advanceTo(time);
      const now = uptimeMillis(stage.interpreter);
      if (action === 'down') downTime = now;
      if (downTime === undefined) continue;
      const event = new MotionEvent(downTime, now, TOUCH_ACTIONS[action], Math.fround(x), Math.fround(y));
      this.guard(() => {
        if (!scene.touch?.(event) && action === 'down') downTime = undefined;
      });
      this.settle();
    }
  }

  /** Where the animations end, or some way into those that never do. */
  private usualTime(): number {
    const { now, lastAnimationEnd, longestCycle } = this.looper;
    if (this.stage.touches.at(-1)?.action === 'move') return now;
    const inCycle = longestCycle ? longestCycle.start + longestCycle.length * SHARE_OF_CYCLE : 0;
    return Math.max(now, Math.round(Math.min(now + LATEST_DEFAULT_MILLIS, Math.max(lastAnimationEnd, inCycle))));
  }

  /** How much time the slider should cover. Two cycles take in one that runs back as well. */
  private length(): number {
    const { lastAnimationEnd, longestCycle, lastTaskDue, frameListeners } = this.looper;
    const isWaiting = lastTaskDue !== undefined && frameListeners.size === 0;
    return Math.max(
      lastAnimationEnd,
      longestCycle ? longestCycle.start + 2 * longestCycle.length : 0,
      isWaiting ? OPEN_ENDED_MILLIS : 0,
    );
  }
}
