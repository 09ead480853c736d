import type { Run } from '../../../../interpreter/run';
import type { Value } from '../../../../interpreter/values';
import { LOOPER, type Looper } from '../time/looper';

export type AnimatorEvent = 'Start' | 'End' | 'Cancel' | 'Repeat' | 'Pause' | 'Resume';

/** What ValueAnimator and AnimatorSet have in common. Times are milliseconds on the virtual clock. */
export abstract class Animator {
  listeners: Value[] = [];
  pauseListeners: Value[] = [];
  startDelay = 0;
  isStarted = false;
  isPaused = false;
  /** Tells the set that plays this animator that it has ended. */
  whenFinished: (() => void) | undefined;
  abstract duration: number;
  abstract interpolator: Value;
  abstract target: Value;
  protected readonly looper: Looper;

  constructor(protected readonly run: Run) {
    this.looper = run.state(LOOPER);
  }

  /** With the delay and all repeats; Infinity if it never ends. */
  abstract get totalDuration(): number;
  abstract get isRunning(): boolean;
  abstract start(): void;
  abstract cancel(): void;
  abstract end(): void;
  abstract copy(): Animator;

  setPaused(isPaused: boolean): void {
    if (!this.isStarted || isPaused === this.isPaused) return;
    this.isPaused = isPaused;
    this.pauseChanged();
    this.notify(isPaused ? 'Pause' : 'Resume', this.pauseListeners);
  }

  protected abstract pauseChanged(): void;

  protected notify(event: AnimatorEvent, listeners = this.listeners): void {
    for (const listener of [...listeners]) this.run.invoke(listener, `onAnimation${event}`, [this]);
  }

  protected finish(): void {
    const { whenFinished } = this;
    this.isStarted = this.isPaused = false;
    this.whenFinished = undefined;
    this.notify('End');
    whenFinished?.();
  }
}
